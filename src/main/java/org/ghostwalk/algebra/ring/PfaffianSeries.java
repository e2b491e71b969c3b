package org.ghostwalk.algebra.ring;

import java.util.ArrayList;
import java.util.List;

/**
 * A Pfaffian in O(n⁴) ring operations and no division.
 *
 * <p>Let J be block diagonal with blocks [[0,1],[−1,0]]. Pf A is the leading coefficient of Pf(J +
 * tA). Adding two rows, with columns u and v above them and entry a between them, multiplies that
 * polynomial by the Schur complement 1 + ta + t² uᵀ(J + tA)⁻¹v, and (J + tA)⁻¹ = −Σ tᵐ (JA)ᵐ J.
 */
public final class PfaffianSeries {
  private PfaffianSeries() {}

  public static <E> E evaluate(Ring<E> ring, SkewMatrix<E> matrix) {
    if (matrix.order() % 2 != 0) {
      return ring.zero();
    }
    List<E> polynomial = List.of(ring.one());
    for (int size = 0; size < matrix.order(); size += 2) {
      List<E> factor = schurComplement(ring, matrix, size);
      List<E> before = polynomial;
      polynomial =
          ring.map(
              before.size() + 1,
              degree -> {
                Sum<E> sum = ring.sum();
                for (int i = 0; i <= degree && i < before.size(); i++) {
                  sum.add(1, before.get(i), factor.get(degree - i));
                }
                return sum.total();
              });
    }
    return polynomial.get(matrix.order() / 2);
  }

  /** Returns the series up to degree size/2 + 1, past which the product has no terms. */
  private static <E> List<E> schurComplement(Ring<E> ring, SkewMatrix<E> matrix, int size) {
    List<E> series = new ArrayList<>(List.of(ring.one(), matrix.upper(size, size + 1)));
    List<E> vector = ring.map(size, i -> matrix.upper(i, size + 1));
    for (int degree = 2; degree <= size / 2 + 1; degree++) {
      List<E> current = vector;
      Sum<E> coefficient = ring.sum();
      // (Jx)[i] is x[i + 1] for even i and −x[i − 1] for odd i.
      for (int i = 0; i < size; i++) {
        coefficient.add(i % 2 == 0 ? -1 : 1, matrix.upper(i, size), current.get(i ^ 1));
      }
      series.add(coefficient.total());
      if (degree <= size / 2) {
        vector =
            ring.map(
                size,
                i -> {
                  Sum<E> sum = ring.sum();
                  for (int j = 0; j < size; j++) {
                    if (j != i) {
                      int sign = (i < j) == (j % 2 == 0) ? 1 : -1;
                      sum.add(
                          sign, matrix.upper(Math.min(i, j), Math.max(i, j)), current.get(j ^ 1));
                    }
                  }
                  return sum.total();
                });
      }
    }
    return series;
  }
}
