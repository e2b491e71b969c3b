package org.ghostwalk.algebra.ring.fraction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds how the last column of a matrix of polynomials depends on the others, without fractions.
 */
public final class Dependency {
  private record Pivot(int column, List<IntegerPolynomial> row) {}

  private Dependency() {}

  /**
   * Returns weights with which the columns add up to zero, and of which the last is not zero. The
   * columns are eliminated in order, so triangular ones should come first.
   *
   * @param matrix the rows; at least one
   */
  public static Optional<List<IntegerPolynomial>> of(List<List<IntegerPolynomial>> matrix) {
    int last = matrix.get(0).size() - 1;
    List<List<IntegerPolynomial>> rows = new ArrayList<>(matrix);
    Deque<Pivot> pivots = new ArrayDeque<>();
    for (int column = 0; column < last; column++) {
      int at = column;
      Optional<List<IntegerPolynomial>> sparsest =
          rows.stream()
              .filter(row -> !row.get(at).isZero())
              .min(
                  Comparator.<List<IntegerPolynomial>>comparingLong(
                          row -> row.stream().filter(entry -> !entry.isZero()).count())
                      .thenComparingInt(row -> row.get(at).terms()));
      if (sparsest.isPresent()) {
        Pivot pivot = new Pivot(column, sparsest.get());
        pivots.push(pivot);
        rows.remove(pivot.row());
        rows.replaceAll(row -> cleared(row, pivot));
      }
    }
    if (rows.stream().anyMatch(row -> !row.get(last).isZero())) {
      return Optional.empty();
    }
    IntegerPolynomial zero = matrix.get(0).get(0).constant(0);
    List<IntegerPolynomial> weights = new ArrayList<>(Collections.nCopies(last, zero));
    weights.add(zero.constant(1));
    for (Pivot pivot : pivots) {
      IntegerPolynomial sum = zero;
      for (int j = pivot.column() + 1; j <= last; j++) {
        sum = sum.minus(pivot.row().get(j).times(weights.get(j)));
      }
      List<IntegerPolynomial> fraction =
          withoutCommonFactor(List.of(sum, pivot.row().get(pivot.column())));
      weights.replaceAll(weight -> weight.times(fraction.get(1)));
      weights.set(pivot.column(), fraction.get(0));
    }
    return Optional.of(weights);
  }

  /** Divides polynomials by their greatest common divisor, unless all are zero. */
  public static List<IntegerPolynomial> withoutCommonFactor(List<IntegerPolynomial> polynomials) {
    return polynomials.stream()
        .filter(entry -> !entry.isZero())
        .sorted(Comparator.comparingInt(IntegerPolynomial::terms))
        .reduce((common, next) -> next.dividedBy(common).isPresent() ? common : common.gcd(next))
        .map(
            common ->
                polynomials.stream().map(entry -> entry.dividedBy(common).orElseThrow()).toList())
        .orElse(polynomials);
  }

  private static List<IntegerPolynomial> cleared(List<IntegerPolynomial> row, Pivot pivot) {
    if (row.get(pivot.column()).isZero()) {
      return row;
    }
    List<IntegerPolynomial> factors =
        withoutCommonFactor(List.of(pivot.row().get(pivot.column()), row.get(pivot.column())));
    List<IntegerPolynomial> combined =
        IntStream.range(0, row.size())
            .mapToObj(
                j ->
                    row.get(j)
                        .times(factors.get(0))
                        .minus(pivot.row().get(j).times(factors.get(1))))
            .toList();
    return factors.get(0).isConstant() ? combined : withoutCommonFactor(combined);
  }
}
