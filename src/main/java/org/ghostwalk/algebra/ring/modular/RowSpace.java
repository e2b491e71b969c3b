package org.ghostwalk.algebra.ring.modular;

import java.util.ArrayList;
import java.util.List;

/**
 * The span of some vectors modulo a prime, in echelon form. A vector may be longer than the space's
 * dimension: its tail is then carried along, and records what the vector was made of.
 */
final class RowSpace {
  /** How many rows may be subtracted from a vector before its entries must be reduced. */
  private static final int LAZY_ROWS = Modulus.LAZY_PRODUCTS - 2;

  private final int dimension;
  private final Modulus modulus;

  /**
   * The basis. Each row is 1 at its own pivot column, and 0 before that column and at the pivot
   * columns of the earlier rows.
   */
  private final List<long[]> rows = new ArrayList<>();

  private final int[] pivots;

  RowSpace(int dimension, Modulus modulus) {
    this.dimension = dimension;
    this.modulus = modulus;
    this.pivots = new int[dimension];
  }

  int size() {
    return rows.size();
  }

  long[] row(int index) {
    return rows.get(index);
  }

  int pivot(int index) {
    return pivots[index];
  }

  /**
   * Takes from a vector of residues its part in the span, and keeps the rest as a new row.
   *
   * @param end where the vector and all the rows end
   * @return false if there is no rest; the vector's tail then tells how it depends on the rows
   */
  boolean add(long[] vector, int end) {
    // Two rows at a time halve the passes over the vector.
    for (int i = 0; i < rows.size(); i += 2) {
      int next = Math.min(i + 1, rows.size() - 1);
      long first = modulus.reduce(vector[pivots[i]]);
      long second = modulus.reduce(vector[pivots[next]] - first * rows.get(i)[pivots[next]]);
      SkewElimination.update(
          vector,
          rows.get(i),
          rows.get(next),
          -first,
          second,
          Math.min(pivots[i], pivots[next]),
          end);
      if (i % LAZY_ROWS == LAZY_ROWS - 2) {
        modulus.reduce(vector, 0, end);
      }
    }
    modulus.reduce(vector, 0, end);
    int pivot = 0;
    while (pivot < dimension && vector[pivot] == 0) {
      pivot++;
    }
    if (pivot == dimension) {
      return false;
    }
    long inverse = modulus.inverse(vector[pivot]);
    for (int j = pivot; j < end; j++) {
      vector[j] = modulus.multiply(vector[j], inverse);
    }
    pivots[rows.size()] = pivot;
    rows.add(vector);
    return true;
  }

  /**
   * Returns a vector, other than 0, whose product with every row is 0. The rows must not span all.
   *
   * @param length at least the dimension; the tail is 0
   */
  long[] annihilator(int length) {
    long[] x = new long[length];
    // Any values but 0 would do. Irregular ones seldom lie in a small invariant subspace.
    long value = 1;
    for (int j = 0; j < dimension; j++) {
      value = modulus.multiply(value, j % 1000 + 2L);
      x[j] = value;
    }
    for (int i = rows.size() - 1; i >= 0; i--) {
      x[pivots[i]] = modulus.reduce(x[pivots[i]] - modulus.dot(rows.get(i), 0, x, 0, dimension));
    }
    return x;
  }
}
