package org.ghostwalk.ring.modular;

import org.ghostwalk.job.Job;

/**
 * The Pfaffian modulo a prime, in n³/6 multiplications. Only the two pivot rows are reduced at each
 * step; the rest of the matrix accumulates.
 */
public final class SkewElimination {
  private SkewElimination() {}

  /** Consumes the upper triangle of a matrix of residues, of even order. */
  public static long pfaffian(long[][] a, Modulus modulus, Job job) {
    int order = a.length;
    long pfaffian = 1;
    for (int k = 0; k < order; k += 2) {
      if (k % Modulus.LAZY_PRODUCTS == 0 && k > 0) {
        // Each step adds two products to an entry, and k counts two per step.
        for (int i = k; i < order; i++) {
          reduce(a[i], i + 1, modulus);
        }
      }
      if (k % 64 == 62) {
        job.tick(0);
      }
      long[] u = a[k];
      reduce(u, k + 1, modulus);
      int pivot = k + 1;
      while (pivot < order && u[pivot] == 0) {
        pivot++;
      }
      if (pivot == order) {
        return 0;
      }
      if (pivot != k + 1) {
        exchange(a, k, pivot);
        pfaffian = -pfaffian;
      }
      pfaffian = modulus.multiply(pfaffian, u[k + 1]);
      if (k + 2 < order) {
        eliminate(a, k, modulus);
      }
    }
    return pfaffian;
  }

  private static void eliminate(long[][] a, int k, Modulus modulus) {
    long[] u = a[k];
    long[] v = a[k + 1];
    long inverse = modulus.inverse(u[k + 1]);
    int end = k + 2;
    for (int j = k + 2; j < a.length; j++) {
      v[j] = modulus.multiply(modulus.reduce(v[j]), inverse);
      end = (u[j] | v[j]) == 0 ? end : j + 1;
    }
    for (int i = k + 2; i < end - 1; i++) {
      if ((u[i] | v[i]) != 0) {
        update(a[i], u, v, v[i], u[i], i + 1, end);
      }
    }
  }

  private static void update(
      long[] row, long[] u, long[] v, long uFactor, long vFactor, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] += uFactor * u[j] - vFactor * v[j];
    }
  }

  private static void reduce(long[] row, int from, Modulus modulus) {
    for (int j = from; j < row.length; j++) {
      row[j] = modulus.reduce(row[j]);
    }
  }

  /** Exchanges the indices k + 1 and p in the rows and columns from k on. */
  private static void exchange(long[][] a, int k, int p) {
    int q = k + 1;
    long held = a[k][q];
    a[k][q] = a[k][p];
    a[k][p] = held;
    a[q][p] = -a[q][p];
    for (int j = q + 1; j < a.length; j++) {
      held = a[q][j];
      if (j < p) {
        a[q][j] = -a[j][p];
        a[j][p] = -held;
      } else if (j > p) {
        a[q][j] = a[p][j];
        a[p][j] = held;
      }
    }
  }
}
