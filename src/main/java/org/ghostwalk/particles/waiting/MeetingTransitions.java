package org.ghostwalk.particles.waiting;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.Weighted;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Transitions that know only the chances of meeting and of being removed, which is all that a count
 * law reads.
 *
 * @param meetings for an even number of particles, and then for an odd number if that differs
 */
record MeetingTransitions(
    ExpressionReader<Ball> reader,
    List<SkewMatrix<Ball>> meetings,
    Optional<Absorbed<Ball>> absorbed)
    implements Transitions<Ball> {
  /** Returns those of a space whose walls remove nothing. */
  static MeetingTransitions of(BallRing ring, List<SkewMatrix<Ball>> meetings) {
    return new MeetingTransitions(ring.reader(), meetings, Optional.empty());
  }

  @Override
  public List<Ball> totals() {
    return ring()
        .map(
            pairwise().order(),
            i ->
                absorbed
                    .map(
                        walls ->
                            ring()
                                .subtract(
                                    Ball.ONE,
                                    ring().add(walls.left().get(i), walls.right().get(i))))
                    .orElse(Ball.ONE));
  }

  @Override
  public SkewMatrix<Ball> pairwise() {
    return meetings.get(0);
  }

  /**
   * On a ring, the matrix for an odd number of particles also has a term for their mean number of
   * turns. A count law does not change with that term, so it is left out.
   */
  @Override
  public Optional<Transitions<Ball>> odd() {
    return meetings.size() > 1
        ? Optional.of(new MeetingTransitions(reader, meetings.subList(1, 2), absorbed))
        : Optional.empty();
  }

  @Override
  public List<Ball> column(IExpr position) {
    throw new UnsupportedOperationException("A count law has no positions.");
  }

  @Override
  public List<Ball> below(IExpr position) {
    return column(position);
  }

  @Override
  public Weighted<Ball> weighted(SiteFunction g) {
    throw new UnsupportedOperationException("A count law has no function of the positions.");
  }

  @Override
  public Weighted<Ball> within(IExpr interval) {
    throw new UnsupportedOperationException("A count law has no window.");
  }
}
