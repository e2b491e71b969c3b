package org.ghostwalk.algebra.ring.modular;

import java.util.Arrays;
import org.ghostwalk.job.Job;

/** An invertible alternating matrix modulo a prime, eliminated once for many linear systems. */
final class SkewFactors {
  private final long[][] rows;
  private final int[] ends;
  private final int[] pivots;
  private final long[] inverses;
  private final Modulus modulus;
  private final long pfaffian;

  /** Eliminates inside the band of a matrix of residues, which it leaves as it is. */
  SkewFactors(long[][] matrix, Modulus modulus, Job job) {
    int order = matrix.length;
    this.modulus = modulus;
    this.rows = Arrays.stream(matrix).map(long[]::clone).toArray(long[][]::new);
    this.ends = SkewShape.ends(order, (i, j) -> matrix[i][j] == 0);
    this.pivots = new int[order];
    this.pfaffian = SkewElimination.factor(rows, ends, pivots, modulus, job);
    this.inverses = new long[order];
    for (int k = 0; k < order && pfaffian != 0; k += 2) {
      inverses[k] = modulus.inverse(rows[k][k + 1]);
    }
  }

  /** Returns the Pfaffian. If it is 0, nothing can be solved. */
  long pfaffian() {
    return pfaffian;
  }

  /** Replaces residues y by the x with M·x = y. What stands past the order is left alone. */
  void solve(long[] y) {
    int order = rows.length;
    for (int k = 0; k < order; k += 2) {
      if (k % Modulus.LAZY_PRODUCTS == 0 && k > 0) {
        modulus.reduce(y, k, order);
      }
      exchange(y, k);
      y[k] = modulus.reduce(y[k]);
      y[k + 1] = modulus.multiply(modulus.reduce(y[k + 1]), inverses[k]);
      SkewElimination.update(y, rows[k + 1], rows[k], y[k], y[k + 1], k + 2, ends[k]);
    }
    for (int k = order - 2; k >= 0; k -= 2) {
      int length = ends[k] - k - 2;
      long first = modulus.dot(rows[k + 1], k + 2, y, k + 2, length) - y[k + 1];
      y[k + 1] =
          modulus.multiply(y[k] - modulus.dot(rows[k], k + 2, y, k + 2, length), inverses[k]);
      y[k] = modulus.reduce(first);
      exchange(y, k);
    }
  }

  private void exchange(long[] y, int k) {
    long held = y[k + 1];
    y[k + 1] = y[pivots[k]];
    y[pivots[k]] = held;
  }
}
