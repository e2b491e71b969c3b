package org.ghostwalk.algebra.ring.modular;

import java.util.Arrays;

/**
 * The inner loops of all the kernels: each adds multiples of some rows to another, in the columns
 * from one place up to another.
 *
 * <p>The entries are integers, held as doubles because Java's vector code multiplies those two or
 * three times as fast as longs. The caller keeps every sum below 2^53, so nothing is ever rounded.
 * There is no fused multiply-add, which gains little and is very slow on a processor that lacks it.
 *
 * <p>Java 17 makes vector code only of a short loop in which all arrays have the same index. One
 * more product in {@link #addThreeToPair} would more than halve its speed, and so can += in place
 * of the sums as they are written.
 */
public final class RowSums {
  /** Doubles of this size have no fraction. */
  private static final double ROUNDER = 0x1.8p52;

  private RowSums() {}

  /** Returns the integer nearest to a number below 2^51, by sums that any vector unit can do. */
  public static double rounded(double value) {
    return value + ROUNDER - ROUNDER;
  }

  /**
   * Returns a row of zeros, of at least some length. With its header it fills whole cache lines, so
   * that a column is aligned alike in rows that are made together.
   */
  public static double[] zeros(int length) {
    return new double[length + Math.floorMod(6 - length, 8)];
  }

  public static double[][] zeros(int count, int length) {
    double[][] rows = new double[count][];
    Arrays.setAll(rows, i -> zeros(length));
    return rows;
  }

  /** Fills a row with the entries whose indices stand at the same places. */
  public static void gather(double[] row, double[] entries, int[] indices, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] = entries[indices[j]];
    }
  }

  /** Adds p·a. */
  public static void add(double[] sum, double p, double[] a, int from, int to) {
    if (p == 0) {
      return;
    }
    for (int j = from; j < to; j++) {
      sum[j] += p * a[j];
    }
  }

  /** Adds p·a + q·b. */
  static void addTwo(double[] sum, double p, double[] a, double q, double[] b, int from, int to) {
    for (int j = from; j < to; j++) {
      sum[j] = sum[j] + p * a[j] + q * b[j];
    }
  }

  /** Adds factors[t]·rows[t], for four t from the first on. */
  public static void addFour(
      double[] sum, double[] factors, double[][] rows, int first, int from, int to) {
    double p = factors[first];
    double q = factors[first + 1];
    double r = factors[first + 2];
    double s = factors[first + 3];
    if (p == 0 && q == 0 && r == 0 && s == 0) {
      return;
    }
    double[] a = rows[first];
    double[] b = rows[first + 1];
    double[] c = rows[first + 2];
    double[] d = rows[first + 3];
    for (int j = from; j < to; j++) {
      sum[j] = sum[j] + p * a[j] + q * b[j] + r * c[j] + s * d[j];
    }
  }

  /**
   * Adds sign·factors[t][i]·rows[t] to row i of a matrix, for three t from the first on, and does
   * the same for row i + 1. The columns start at i + 1. Each entry that is loaded serves twice,
   * which makes this the fastest of the loops.
   */
  public static void addThreeToPair(
      double[][] matrix, int i, int sign, double[][] factors, double[][] rows, int first, int to) {
    double p = sign * factors[first][i];
    double q = sign * factors[first + 1][i];
    double r = sign * factors[first + 2][i];
    double x = sign * factors[first][i + 1];
    double y = sign * factors[first + 1][i + 1];
    double z = sign * factors[first + 2][i + 1];
    if (p == 0 && q == 0 && r == 0 && x == 0 && y == 0 && z == 0) {
      return;
    }
    double[] upper = matrix[i];
    double[] lower = matrix[i + 1];
    double[] as = rows[first];
    double[] bs = rows[first + 1];
    double[] cs = rows[first + 2];
    for (int j = i + 1; j < to; j++) {
      double a = as[j];
      double b = bs[j];
      double c = cs[j];
      upper[j] = upper[j] + p * a + q * b + r * c;
      lower[j] = lower[j] + x * a + y * b + z * c;
    }
  }
}
