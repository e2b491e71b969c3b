package org.ghostwalk.algebra.ring.modular;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import org.ghostwalk.algebra.ring.Integers;

/**
 * The span of some vectors modulo a prime, in echelon form. A vector may be longer than the space's
 * dimension: its tail is then carried along, and records what the vector was made of.
 */
public final class RowSpace {
  private static final int GROUP = 4;

  private final int dimension;
  private final int length;
  private final Modulus modulus;

  /**
   * The basis, and after it zeros. Each row is 1 at its own pivot column, and 0 before that column
   * and at the pivot columns of the earlier rows and of its own group, which is subtracted at once.
   */
  private final double[][] rows;

  private final int[] pivots;

  /** For each group of rows, the columns outside which it is zero. */
  private final int[] starts;

  private final int[] ends;
  private final double[] factors;
  private int size;
  private int lastPivot = -1;

  /** The product of the pivots, by which the rows were divided. */
  private double pivotProduct = 1;

  /** Starts with no vector. All will have this length, tail included. */
  public RowSpace(int dimension, int length, Modulus modulus) {
    this.dimension = dimension;
    this.length = length;
    this.modulus = modulus;
    this.rows = new double[dimension + GROUP][];
    Arrays.fill(rows, new double[length]);
    this.pivots = new int[rows.length];
    this.starts = new int[rows.length / GROUP];
    this.ends = new int[starts.length];
    this.factors = new double[rows.length];
  }

  int size() {
    return size;
  }

  double[] row(int index) {
    return rows[index];
  }

  double pivotProduct() {
    return pivotProduct;
  }

  int pivot(int index) {
    return pivots[index];
  }

  /**
   * Takes from a vector of residues its part in the span, and keeps the rest as a new row.
   *
   * @param end the column from which the vector and all the rows are zero
   * @return false if there is no rest; the vector's tail then tells how it depends on the rows
   */
  public boolean add(double[] vector, int end) {
    int pivot = firstNonZero(vector, 0);
    if (pivot <= lastPivot) {
      subtractRows(vector, end);
      pivot = firstNonZero(vector, lastPivot < size ? size : 0);
    }
    if (pivot == dimension) {
      return false;
    }
    pivotProduct = modulus.multiply(pivotProduct, vector[pivot]);
    modulus.multiply(vector, modulus.inverse(vector[pivot]), pivot, end);
    int group = size / GROUP;
    starts[group] = size % GROUP == 0 ? pivot : Math.min(pivot, starts[group]);
    ends[group] = Math.max(end, ends[group]);
    for (int i = group * GROUP; i < size; i++) {
      modulus.subtract(rows[i], rows[i][pivot], vector, pivot, end);
    }
    pivots[size] = pivot;
    lastPivot = Math.max(lastPivot, pivot);
    rows[size++] = vector;
    return true;
  }

  private void subtractRows(double[] vector, int end) {
    int held = 0;
    for (int first = 0; first < size; first += GROUP) {
      held = modulus.makeRoom(vector, 0, end, held, GROUP);
      for (int i = first; i < first + GROUP; i++) {
        factors[i] = -modulus.reduce(vector[pivots[i]]);
      }
      RowSums.addFour(
          vector, factors, rows, first, starts[first / GROUP], Math.min(end, ends[first / GROUP]));
    }
    modulus.reduce(vector, 0, end);
  }

  private int firstNonZero(double[] vector, int from) {
    int column = from;
    while (column < dimension && vector[column] == 0) {
      column++;
    }
    return column;
  }

  /** Returns the determinant of the vectors, once as many were added as the dimension. */
  public double determinant() {
    return size < dimension
        ? 0
        : Integers.sign(ImmutableIntArray.copyOf(pivots).subArray(0, size)) * pivotProduct;
  }

  /**
   * Overwrites some rows with A⁻¹B and returns them, once the rows [A | B] of an invertible A were
   * added. The space is of no use afterwards.
   */
  public double[][] solution(double[][] solution) {
    for (int i = dimension - 1; i >= 0; i--) {
      double[] row = rows[i];
      for (int later = i + 1; later < dimension; later++) {
        factors[later] = -row[pivots[later]];
      }
      modulus.addRows(row, factors, rows, i + 1, dimension, dimension, length);
      System.arraycopy(row, dimension, solution[pivots[i]], 0, length - dimension);
    }
    return solution;
  }

  /**
   * Returns a vector, other than 0, whose product with every row is 0. The rows must not span all.
   */
  double[] annihilator() {
    double[] x = new double[dimension];
    // Any values but 0 would do. Irregular ones seldom lie in a small invariant subspace.
    double value = 1;
    for (int j = 0; j < dimension; j++) {
      value = modulus.multiply(value, j % 1000 + 2);
      x[j] = value;
    }
    for (int i = size - 1; i >= 0; i--) {
      x[pivots[i]] = modulus.reduce(x[pivots[i]] - modulus.dot(rows[i], 0, x, 0, dimension));
    }
    return x;
  }
}
