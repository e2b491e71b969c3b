package org.ghostwalk.algebra.ring.modular;

import java.util.Arrays;
import org.ghostwalk.job.Job;

/**
 * The Pfaffian modulo a prime, in n³/6 multiplications, or nb²/2 in a band of width b. Only the two
 * pivot rows are reduced at each step; the rest of the matrix accumulates. This is the elimination
 * of Parlett and Reid, as in Wimmer, ACM TOMS 38 (2012).
 */
public final class SkewElimination {
  /** How many rows are eliminated between two checks for an interruption. */
  private static final int ROWS_PER_TICK = 64;

  private SkewElimination() {}

  /**
   * Returns the Pfaffian of a matrix of residues, of even order. It reads and overwrites the upper
   * triangle.
   */
  public static long pfaffian(long[][] a, Modulus modulus, Job job) {
    int[] ends = new int[a.length];
    Arrays.fill(ends, a.length);
    return pfaffian(a, ends, modulus, job);
  }

  /**
   * Returns the Pfaffian of a banded matrix, and overwrites both the matrix and its {@link
   * SkewShape#ends}. What stands past a row's end is not read.
   */
  public static long pfaffian(long[][] a, int[] ends, Modulus modulus, Job job) {
    return factor(a, ends, new int[a.length], modulus, job);
  }

  /**
   * Returns the Pfaffian. Unless that is 0, rows k and k + 1 are left as the pivot rows of step k,
   * the second divided by the pivot.
   *
   * @param pivots receives at each even k the index that was exchanged with k + 1
   */
  static long factor(long[][] a, int[] ends, int[] pivots, Modulus modulus, Job job) {
    int order = a.length;
    long pfaffian = 1;
    for (int k = 0; k < order; k += 2) {
      if (k % Modulus.LAZY_PRODUCTS == 0 && k > 0) {
        // Each step adds two products to an entry, and k counts two per step.
        for (int i = k; i < order; i++) {
          modulus.reduce(a[i], i + 1, ends[i]);
        }
      }
      if (k % ROWS_PER_TICK == ROWS_PER_TICK - 2) {
        job.tick(0);
      }
      long[] u = a[k];
      modulus.reduce(u, k + 1, ends[k]);
      int pivot = k + 1;
      while (pivot < ends[k] && u[pivot] == 0) {
        pivot++;
      }
      if (pivot == ends[k]) {
        return 0;
      }
      for (int i = k; i < pivot; i++) {
        Arrays.fill(a[i], ends[i], ends[pivot], 0);
        ends[i] = ends[pivot];
      }
      pivots[k] = pivot;
      if (pivot != k + 1) {
        exchange(a, k, k + 1, pivot);
        pfaffian = -pfaffian;
      }
      pfaffian = modulus.multiply(pfaffian, u[k + 1]);
      if (k + 2 < order) {
        eliminate(a, k, ends[k], modulus);
      }
    }
    return pfaffian;
  }

  /** Exchanges the indices q &lt; p in an upper triangle, in the rows and columns from k on. */
  public static void exchange(long[][] a, int k, int q, int p) {
    for (int i = k; i < q; i++) {
      long held = a[i][q];
      a[i][q] = a[i][p];
      a[i][p] = held;
    }
    a[q][p] = -a[q][p];
    for (int j = q + 1; j < a.length; j++) {
      long held = a[q][j];
      if (j < p) {
        a[q][j] = -a[j][p];
        a[j][p] = -held;
      } else if (j > p) {
        a[q][j] = a[p][j];
        a[p][j] = held;
      }
    }
  }

  /** Adds uFactor·u − vFactor·v to part of a row, in a loop that Java turns into vector code. */
  public static void update(
      long[] row, long[] u, long[] v, long uFactor, long vFactor, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] += uFactor * u[j] - vFactor * v[j];
    }
  }

  private static void eliminate(long[][] a, int k, int last, Modulus modulus) {
    long[] u = a[k];
    long[] v = a[k + 1];
    long inverse = modulus.inverse(u[k + 1]);
    for (int j = k + 2; j < last; j++) {
      v[j] = modulus.multiply(modulus.reduce(v[j]), inverse);
    }
    int end = last;
    while (end > k + 2 && (u[end - 1] | v[end - 1]) == 0) {
      end--;
    }
    for (int i = k + 2; i < end - 1; i++) {
      if ((u[i] | v[i]) != 0) {
        update(a[i], u, v, v[i], u[i], i + 1, end);
      }
    }
  }
}
