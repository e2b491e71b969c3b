package org.ghostwalk.particles.process.transition;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Transitions that know only the weights of meeting and of being removed, which is all that a count
 * law reads.
 *
 * @param total the weight of all paths from one start
 * @param meetings for an even number of particles, and then for an odd number if that differs
 */
public record MeetingTransitions<E>(
    ExpressionReader<E> reader,
    E total,
    List<SkewMatrix<E>> meetings,
    Optional<Absorbed<E>> absorbed)
    implements Transitions<E> {
  /** Returns those of probabilities, in a space whose walls remove nothing. */
  public static <E> MeetingTransitions<E> of(
      ExpressionReader<E> reader, List<SkewMatrix<E>> meetings) {
    return new MeetingTransitions<>(reader, reader.ring().one(), meetings, Optional.empty());
  }

  @Override
  public List<E> totals() {
    return ring()
        .map(
            pairwise().order(),
            i ->
                absorbed
                    .map(
                        walls ->
                            ring()
                                .subtract(
                                    total, ring().add(walls.left().get(i), walls.right().get(i))))
                    .orElse(total));
  }

  @Override
  public SkewMatrix<E> pairwise() {
    return meetings.get(0);
  }

  /**
   * On a ring, the matrix for an odd number of particles also has a term for their mean number of
   * turns. A count law does not change with that term, so it is left out.
   */
  @Override
  public Optional<Transitions<E>> odd() {
    return meetings.size() > 1
        ? Optional.of(new MeetingTransitions<>(reader, total, meetings.subList(1, 2), absorbed))
        : Optional.empty();
  }

  @Override
  public List<E> column(IExpr position) {
    throw noPositions();
  }

  @Override
  public List<E> below(IExpr position) {
    throw noPositions();
  }

  @Override
  public Weighted<E> weighted(SiteFunction g) {
    throw noPositions();
  }

  @Override
  public Weighted<E> within(IExpr interval) {
    throw noPositions();
  }

  private static RefusalException noPositions() {
    return FreeLaw.noClosedForm("On a ring of symbolic length, a question about positions");
  }
}
