package org.ghostwalk.particles.process.transition;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.matheclipse.core.interfaces.IExpr;

/**
 * All that the formulas need to know about one particle, started from each source in turn.
 *
 * @param <E> the ring's elements
 */
public interface Transitions<E> {
  /** Each particle's weight of being removed by the left wall, and by the right one. */
  record Absorbed<E>(List<E> left, List<E> right) {}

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
   * Returns the weight of all pairs of paths, whether they meet or survive apart (A + Q₁). It lacks
   * only the pairs that stay apart while a wall removes one or both.
   */
  default SkewMatrix<E> free() {
    List<E> totals = totals();
    Optional<Absorbed<E>> absorbed = absorbed();
    if (absorbed.isEmpty()) {
      return products(totals);
    }
    List<E> left = absorbed.get().left();
    List<E> right = absorbed.get().right();
    List<E> all =
        ring()
            .map(totals.size(), i -> ring().sum(List.of(left.get(i), totals.get(i), right.get(i))));
    return products(all).plusWedge(ring(), all, left).plusWedge(ring(), right, totals);
  }

  private SkewMatrix<E> products(List<E> factors) {
    return SkewMatrix.byKeys(
        factors.size(), (i, j) -> List.of(factors.get(i), factors.get(j)), ring()::product);
  }

  /** Returns the weights of one survivor and of two, each multiplied by g of its position. */
  Weighted<E> weighted(SiteFunction g);

  /** Returns the weights of one survivor and of two in an interval of one piece. */
  Weighted<E> within(IExpr interval);

  /** Returns what the walls remove, if any absorbs. No other weight includes it. */
  default Optional<Absorbed<E>> absorbed() {
    return Optional.empty();
  }

  /**
   * Returns the transitions for an odd number of particles, if they differ from these, as on a
   * ring.
   */
  default Optional<Transitions<E>> odd() {
    return Optional.empty();
  }

  /** Returns W from every source to all the sites that matter. */
  default WeightTable<E> table() {
    throw FreeLaw.noClosedForm("A table of the sites");
  }

  /**
   * Returns an error that holds the weight of the paths from one source that end beyond the table.
   */
  default E beyondTable() {
    return ring().zero();
  }

  /**
   * Returns a homogeneous walk from every site of the whole line.
   *
   * @param loss ρ(1+θ), for the probability ρ of a start
   */
  default EndlessLine<E> endless(IExpr loss) {
    throw FreeLaw.noClosedForm("An infinite start");
  }
}
