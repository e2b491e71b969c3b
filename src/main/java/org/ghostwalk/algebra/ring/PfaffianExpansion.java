package org.ghostwalk.algebra.ring;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The expansion of a Pfaffian along its first row, with each sub-Pfaffian computed once. It needs
 * no division and forms no term that cancels, which suits many indeterminates. A dense matrix of
 * order n has about 1.62^n sub-Pfaffians.
 */
public final class PfaffianExpansion {
  /** Keeps planning under half a second; a dense matrix of order 22 fits. */
  private static final int MAX_PRODUCTS = 500_000;

  /** An entry times the sub-Pfaffian with index {@code rest} in the next level. */
  private record Product(int sign, int row, int column, int rest) {}

  private final List<List<List<Product>>> levels;

  private PfaffianExpansion(List<List<List<Product>>> levels) {
    this.levels = levels;
  }

  /** Plans the expansion from the pattern of zeros, unless it has too many sub-Pfaffians. */
  public static <E> Optional<PfaffianExpansion> plan(Ring<E> ring, SkewMatrix<E> matrix) {
    int order = matrix.order();
    List<List<List<Product>>> levels = new ArrayList<>();
    Set<BigInteger> level = Set.of(BigInteger.ONE.shiftLeft(order).subtract(BigInteger.ONE));
    int products = 0;
    for (int left = order; left > 0; left -= 2) {
      Map<BigInteger, Integer> next = new LinkedHashMap<>();
      List<List<Product>> expansions = new ArrayList<>();
      for (BigInteger indices : level) {
        List<Product> expansion = new ArrayList<>();
        int row = indices.getLowestSetBit();
        BigInteger others = indices.clearBit(row);
        int sign = 1;
        for (int column = row + 1; column < order; column++) {
          if (others.testBit(column)) {
            if (!ring.isZero(matrix.upper(row, column))) {
              int rest = next.computeIfAbsent(others.clearBit(column), key -> next.size());
              expansion.add(new Product(sign, row, column, rest));
            }
            sign = -sign;
          }
        }
        expansions.add(expansion);
        products += expansion.size();
        ring.job().tick(order);
        if (products > MAX_PRODUCTS) {
          return Optional.empty();
        }
      }
      levels.add(expansions);
      level = next.keySet();
    }
    return Optional.of(new PfaffianExpansion(levels));
  }

  /** Evaluates the plan on a matrix with the same pattern of zeros. */
  public <E> E evaluate(Ring<E> ring, SkewMatrix<E> matrix) {
    List<E> values = List.of(ring.one());
    for (List<List<Product>> level : Lists.reverse(levels)) {
      List<E> smaller = values;
      values =
          ring.map(
              level.size(),
              i -> {
                Sum<E> sum = ring.sum();
                for (Product p : level.get(i)) {
                  sum.add(p.sign(), matrix.upper(p.row(), p.column()), smaller.get(p.rest()));
                }
                return sum.total();
              });
    }
    return values.get(0);
  }
}
