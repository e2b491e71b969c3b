package org.ghostwalk.algebra.ring.modular;

import java.util.Arrays;

/**
 * Multiplies vectors by one matrix modulo a prime. Java's vector code is twice as fast on doubles
 * as on longs, so each factor is cut into two halves. Every sum is then an integer below 2^53,
 * which a double holds exactly: nothing is ever rounded.
 */
final class MatrixProduct {
  private static final int HALF_BITS = 14;

  /** A residue times a half is at most 2^41, and 2^12 such products fit. */
  private static final int ROWS_PER_SUM = 1 << 12;

  private static final int GROUP = 4;

  private final int order;
  private final Modulus modulus;

  /** The rows, with zero rows added to fill the last group. */
  private final double[][] rows;

  /** For each row, the columns outside which its group is zero. */
  private final int[] starts;

  private final int[] ends;

  /** Takes a square matrix of residues. */
  MatrixProduct(long[][] matrix, Modulus modulus) {
    this.order = matrix.length;
    this.modulus = modulus;
    this.rows = new double[(order + GROUP - 1) / GROUP * GROUP][order];
    this.starts = new int[rows.length / GROUP];
    this.ends = new int[rows.length / GROUP];
    Arrays.fill(starts, order);
    for (int i = 0; i < order; i++) {
      int start = 0;
      int end = order;
      while (start < end && matrix[i][start] == 0) {
        start++;
      }
      while (start < end && matrix[i][end - 1] == 0) {
        end--;
      }
      for (int j = start; j < end; j++) {
        rows[i][j] = (int) matrix[i][j];
      }
      starts[i / GROUP] = Math.min(starts[i / GROUP], start);
      ends[i / GROUP] = Math.max(ends[i / GROUP], start < end ? end : 0);
    }
  }

  /**
   * Returns the sum of the rows times a vector's residues, with zeros after it up to the vector's
   * length.
   */
  long[] combine(long[] x) {
    double[] highs = new double[rows.length];
    double[] lows = new double[rows.length];
    for (int i = 0; i < order; i++) {
      highs[i] = (int) x[i] >> HALF_BITS;
      lows[i] = (int) x[i] & ((1 << HALF_BITS) - 1);
    }
    long[] y = new long[x.length];
    for (int first = 0; first < rows.length; first += ROWS_PER_SUM) {
      double[] high = new double[order];
      double[] low = new double[order];
      for (int i = first; i < Math.min(rows.length, first + ROWS_PER_SUM); i += GROUP) {
        addGroup(high, highs, i);
        addGroup(low, lows, i);
      }
      for (int j = 0; j < order; j++) {
        y[j] = modulus.reduce(y[j] + (modulus.reduce((long) high[j]) << HALF_BITS) + (long) low[j]);
      }
    }
    return y;
  }

  private void addGroup(double[] sum, double[] factors, int i) {
    double[] a = rows[i];
    double[] b = rows[i + 1];
    double[] c = rows[i + 2];
    double[] d = rows[i + 3];
    double p = factors[i];
    double q = factors[i + 1];
    double r = factors[i + 2];
    double s = factors[i + 3];
    int end = ends[i / GROUP];
    for (int j = starts[i / GROUP]; j < end; j++) {
      sum[j] += p * a[j] + q * b[j] + r * c[j] + s * d[j];
    }
  }
}
