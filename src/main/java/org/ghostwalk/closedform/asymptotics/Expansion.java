package org.ghostwalk.closedform.asymptotics;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.series.Series;
import org.ghostwalk.algebra.ring.series.SeriesRing;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A function of t as Σ b^t · (a series in t^(−1/2)), over finitely many bases b.
 *
 * @param parts the series of each base
 */
record Expansion(Map<IExpr, Series> parts) {
  /** The product of two expansions. */
  record Product(Expansion left, Expansion right) {}

  static Expansion of(Series series) {
    return of(F.C1, series);
  }

  static Expansion of(IExpr base, Series series) {
    return new Expansion(Map.of(base, series));
  }

  /** Returns a sum of products. */
  static Expansion total(List<Product> products, SeriesRing ring, Scales scales) {
    Map<IExpr, Sum<Series>> sums = new LinkedHashMap<>();
    for (Product product : products) {
      product.left.parts.forEach(
          (a, f) ->
              product.right.parts.forEach(
                  (b, g) ->
                      sums.computeIfAbsent(scales.product(a, b), base -> ring.sum()).add(1, f, g)));
    }
    Map<IExpr, Series> parts = new LinkedHashMap<>(Maps.transformValues(sums, Sum::total));
    parts.values().removeIf(ring::isZero);
    return new Expansion(parts);
  }

  /**
   * Returns the bases from the greatest down. Those below a series that never ends cannot matter,
   * and are not put in order.
   */
  List<IExpr> bases(Scales scales) {
    List<IExpr> rest = new ArrayList<>(parts.keySet());
    List<IExpr> sorted = new ArrayList<>();
    while (!rest.isEmpty() && sorted.stream().allMatch(base -> series(base).isExact())) {
      sorted.add(Collections.max(rest, scales::compare));
      rest.remove(Iterables.getLast(sorted));
    }
    return sorted;
  }

  Series series(IExpr base) {
    return Objects.requireNonNull(parts.get(base));
  }
}
