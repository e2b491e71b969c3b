package org.ghostwalk.motion.transition;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ghostwalk.RefusalException;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.space.Sites;
import org.matheclipse.core.interfaces.IExpr;

/**
 * All that the formulas need to know about one particle, started from each source in turn.
 *
 * @param <E> the ring's elements
 */
public interface Transitions<E> {
  ExpressionReader<E> reader();

  default Ring<E> ring() {
    return reader().ring();
  }

  /** Tells whether the weight at a point is a density. */
  default boolean isDensity() {
    return false;
  }

  /** Returns W(x_I → position) for each actor I; for an interval, its total over the interval. */
  List<E> column(IExpr position);

  /** Returns each actor's total weight of ending strictly to the left of a point. */
  List<E> below(IExpr position);

  /** Returns each actor's total weight. */
  List<E> totals();

  /** Returns the pairwise annihilation weights A. */
  SkewMatrix<E> pairwise();

  /**
   * Returns A + Q₁. On the line two paths either meet or do not, so it is the product of the
   * totals.
   */
  default SkewMatrix<E> free() {
    List<E> totals = totals();
    if (absorbed().isPresent()) {
      // Two particles at the wall have met there, and one that is there alone has not.
      return new SkewMatrix<>(
          totals.size(),
          (i, j) ->
              ring()
                  .sum()
                  .add(ring().one())
                  .add(totals.get(i))
                  .add(-1, totals.get(j), ring().one())
                  .total());
    }
    Map<List<E>, E> known = new HashMap<>();
    return new SkewMatrix<>(
        totals.size(),
        (i, j) -> known.computeIfAbsent(List.of(totals.get(i), totals.get(j)), ring()::product));
  }

  /** Returns b_g and Q_g. */
  Weighted<E> weighted(SiteFunction g);

  /** Returns b_g and Q_g for the g that is 1 on an interval of one piece, and 0 elsewhere. */
  default Weighted<E> within(IExpr interval) {
    Sites sites = Sites.of(interval);
    return sites.isBounded()
        ? WeightTable.ofColumns(this, sites.list(ring().job())).weighted()
        : weighted(SiteFunction.indicator(interval));
  }

  /**
   * Returns each actor's probability of being removed by a wall, if there is one. No other weight
   * includes it.
   */
  default Optional<List<E>> absorbed() {
    return Optional.empty();
  }

  /**
   * Returns the transitions for an odd number of particles, if they differ from these, as on a
   * ring.
   */
  default Optional<Transitions<E>> odd() {
    return Optional.empty();
  }

  /**
   * Returns the same motion from every site.
   *
   * @param loss ρ(1+θ), for the probability or intensity ρ of a start; infinite if every real point
   *     is one
   */
  default EndlessLine<E> endless(IExpr loss) {
    throw new RefusalException(
        "No formula is known for infinitely many such particles. Use the whole line, LatticeWalks"
            + " with a number of steps, or finitely many starts.");
  }
}
