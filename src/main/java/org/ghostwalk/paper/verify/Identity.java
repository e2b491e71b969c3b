package org.ghostwalk.paper.verify;

import java.util.List;
import java.util.function.Function;
import org.ghostwalk.algebra.ring.polynomial.Size;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.matheclipse.core.interfaces.IExpr;

/** An identity between a formula and the dynamics on a graph, which can be tested in any ring. */
public interface Identity {
  SpacetimeGraph graph();

  /** Charges a dry run for the comparison, given the size of each edge weight. */
  void estimate(SizeRing sizes, Function<IExpr, Size> weights);

  /** Computes both sides, and records the outcome. */
  <E> void test(ComparisonRing<E> arena, Report report);

  /** Returns the indeterminates that the formula has beside the weights. */
  default List<IExpr> formalVariables() {
    return List.of();
  }

  /** Tells whether the comparison never divides, so that integer weights keep it over ℤ. */
  default boolean isDivisionFree() {
    return false;
  }

  /** Returns how many times over a formula works on the terms of n particles' evolutions. */
  static double repeats(int actors) {
    // The number of ways to choose disjoint pairs, halved for each pair's order.
    double before = 1;
    double count = 1;
    for (int n = 2; n <= actors; n++) {
      double next = Math.min(1e100, count + (n - 1) * before / 2);
      before = count;
      count = next;
    }
    return 2 * count;
  }
}
