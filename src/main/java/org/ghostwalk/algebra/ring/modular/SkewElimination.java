package org.ghostwalk.algebra.ring.modular;

import java.util.Arrays;
import org.ghostwalk.job.Job;

/**
 * The Pfaffian modulo a prime, in n³/6 multiplications, or nb²/2 in a band of width b. This is the
 * elimination of Parlett and Reid, as in Wimmer, ACM TOMS 38 (2012).
 *
 * <p>A step has two pivot rows u and v, the second divided by the pivot, and adds v_i·u − u_i·v to
 * each later row i. A row gets all that only when its own turn comes, so it is written while it is
 * in the cache, and seldom reduced. One object serves one matrix after another.
 */
public final class SkewElimination {
  /** How many rows are eliminated between two checks for an interruption. */
  private static final int ROWS_PER_TICK = 64;

  /** How many earlier steps are added at once. */
  private static final int GROUP = 3;

  private final int order;

  /** The upper triangle. Each row is zero from its end on. */
  private final double[][] rows;

  private final int[] ends;

  /** At each even k, the index that was exchanged with k + 1. */
  private final int[] exchanged;

  /** The pivot rows of each finished step, and after them zeros. */
  private final double[][] us;

  private final double[][] vs;
  private final double[] zeros;
  private final double[] spare;

  /** The steps before this one have pivot rows that are zero in all the columns that are left. */
  private int firstStep;

  /** Makes room for matrices of an even order. */
  public SkewElimination(int order) {
    this.order = order;
    this.rows = RowSums.zeros(order, order);
    this.ends = new int[order];
    this.exchanged = new int[order];
    this.us = new double[order / 2 + GROUP][];
    this.vs = new double[order / 2 + GROUP][];
    this.zeros = new double[order];
    this.spare = new double[order];
  }

  /** Returns the Pfaffian of a matrix of residues, of which it reads the upper triangle. */
  public static double pfaffian(double[][] matrix, Modulus modulus, Job job) {
    SkewElimination elimination = new SkewElimination(matrix.length);
    elimination.load(matrix);
    return elimination.pfaffian(modulus, job);
  }

  /** Eliminates the matrix whose rows were last given, and returns its Pfaffian. */
  public double pfaffian(Modulus modulus, Job job) {
    Arrays.fill(us, zeros);
    Arrays.fill(vs, zeros);
    firstStep = 0;
    double pfaffian = 1;
    for (int k = 0; k < order && pfaffian != 0; k += 2) {
      if (k % ROWS_PER_TICK == ROWS_PER_TICK - 2) {
        job.tick(0);
      }
      pfaffian = modulus.multiply(pfaffian, step(k, modulus));
    }
    return pfaffian;
  }

  /** Copies in the upper triangle of a matrix. */
  void load(double[][] matrix) {
    for (int i = 0; i < order; i++) {
      System.arraycopy(matrix[i], i + 1, rowToFill(i, order), i + 1, order - i - 1);
    }
  }

  /** Returns a row of the next matrix, for its residues after the diagonal and before an end. */
  public double[] rowToFill(int index, int end) {
    Arrays.fill(rows[index], end, Math.max(end, ends[index]), 0);
    ends[index] = end;
    return rows[index];
  }

  /** Returns a pivot row, with its columns in the order that all the exchanges have left. */
  double[] pivotRow(int index) {
    return rows[index];
  }

  /** Returns the column from which both pivot rows of the step at an even index are zero. */
  int end(int k) {
    return ends[k];
  }

  /** Returns the index that the step at an even index k exchanged with k + 1. */
  int exchanged(int k) {
    return exchanged[k];
  }

  /** Makes the pivot rows k and k + 1, and returns the factor that they give the Pfaffian. */
  private double step(int k, Modulus modulus) {
    double[] u = rows[k];
    double[] v = rows[k + 1];
    while (2 * firstStep < k && ends[2 * firstStep] <= k) {
      firstStep++;
    }
    int end = Math.max(k + 2, Math.max(ends[k], ends[k + 1]));
    System.arraycopy(v, k + 2, spare, k + 2, end - k - 2);
    addEarlierSteps(k, end, modulus);
    int pivot = k + 1;
    while (pivot < ends[k] && u[pivot] == 0) {
      pivot++;
    }
    if (pivot == ends[k]) {
      return 0;
    }
    exchanged[k] = pivot;
    if (pivot != k + 1) {
      // The second row was the wrong one. It is put back, and the first is kept out of the way.
      System.arraycopy(spare, k + 2, v, k + 2, end - k - 2);
      Arrays.fill(v, end, ends[k + 1], 0);
      exchange(rows, 2 * firstStep, k + 1, pivot);
      end = Math.max(ends[k], ends[pivot]);
      for (int i = 2 * firstStep; i <= pivot; i++) {
        ends[i] = Math.max(ends[i], i < k ? pivot + 1 : end);
      }
      Arrays.fill(spare, k, order, 0);
      rows[k] = spare;
      addEarlierSteps(k, end, modulus);
      rows[k] = u;
    }
    finishStep(k, modulus);
    return pivot == k + 1 ? u[k + 1] : -u[k + 1];
  }

  /** Brings the rows k and k + 1 up to date, and gives them one end, no less than the one given. */
  private void addEarlierSteps(int k, int leastEnd, Modulus modulus) {
    int end = leastEnd;
    int held = 0;
    for (int first = firstStep; 2 * first < k; first += GROUP) {
      int reach = 0;
      for (int i = 2 * first; i < Math.min(k, 2 * (first + GROUP)); i += 2) {
        reach = Math.max(reach, ends[i]);
      }
      end = Math.max(end, reach);
      modulus.makeRoom(rows[k], k + 1, end, held, 2 * GROUP);
      held = modulus.makeRoom(rows[k + 1], k + 1, end, held, 2 * GROUP);
      RowSums.addThreeToPair(rows, k, 1, vs, us, first, reach);
      RowSums.addThreeToPair(rows, k, -1, us, vs, first, reach);
    }
    modulus.reduce(rows[k], k + 1, end);
    modulus.reduce(rows[k + 1], k + 1, end);
    ends[k] = end;
    ends[k + 1] = end;
  }

  private void finishStep(int k, Modulus modulus) {
    double[] u = rows[k];
    double[] v = rows[k + 1];
    int end = ends[k];
    while (end > k + 2 && u[end - 1] == 0 && v[end - 1] == 0) {
      end--;
    }
    if (end > k + 2) {
      modulus.multiply(v, modulus.inverse(u[k + 1]), k + 2, end);
    }
    ends[k] = end;
    ends[k + 1] = end;
    us[k / 2] = u;
    vs[k / 2] = v;
  }

  /** Exchanges the indices q &lt; p in an upper triangle, in the rows from k on. */
  public static void exchange(double[][] a, int k, int q, int p) {
    for (int i = k; i < q; i++) {
      double held = a[i][q];
      a[i][q] = a[i][p];
      a[i][p] = held;
    }
    a[q][p] = -a[q][p];
    for (int j = q + 1; j < a.length; j++) {
      double held = a[q][j];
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
