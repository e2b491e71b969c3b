package org.ghostwalk.particles.waiting;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.Weighted;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Transitions that know only the chances of meeting, which is all that a count law reads.
 *
 * @param meetings for an even number of particles, and then for an odd number if that differs
 */
record MeetingTransitions(ExpressionReader<Ball> reader, List<SkewMatrix<Ball>> meetings)
    implements Transitions<Ball> {
  @Override
  public List<Ball> totals() {
    return Collections.nCopies(pairwise().order(), Ball.ONE);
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
        ? Optional.of(new MeetingTransitions(reader, meetings.subList(1, 2)))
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
