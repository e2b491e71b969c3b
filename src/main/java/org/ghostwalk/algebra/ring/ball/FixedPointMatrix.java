package org.ghostwalk.algebra.ring.ball;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.modular.RowSums;
import org.ghostwalk.algebra.ring.modular.SkewElimination;
import org.ghostwalk.job.Job;

/**
 * An alternating matrix of long integers under elimination. A step adds ν_i·u − μ_i·v to each row
 * i, where u and v are the pivot rows, and μ and ν their quotients by the pivot. Steps wait until
 * there are enough of them for the fastest loop, and for several threads.
 */
final class FixedPointMatrix {
  /** A multiple of 3 and of 4, the numbers of rows that the loops take at once. */
  private static final int MOST_WAITING = 12;

  private final int order;
  private final int limbs;
  private final Job job;

  /** The upper triangle, without the steps that wait. */
  private final FixedPointRow[] rows;

  /** The same numbers, by plane and then by row. */
  private final double[][][] planes;

  /** The planes of u, v, μ and ν, by limb and then by waiting step; after the last step, zeros. */
  private final double[][][] us;

  private final double[][][] vs;
  private final double[][][] mus;
  private final double[][][] nus;
  private final double[] zeros;

  /** The four rows of each step that waits. */
  private final List<FixedPointRow> waiting = new ArrayList<>();

  /** The column from which all of those are zero. */
  private int reach;

  /** Holds entries below half the scale, in an even order. */
  FixedPointMatrix(int order, int limbs, SkewMatrix.Entries<BigInteger> entries, Job job) {
    this.order = order;
    this.limbs = limbs;
    this.job = job;
    job.reserve(8.0 * limbs * order * (order + 4 * MOST_WAITING));
    this.rows = new FixedPointRow[order];
    this.planes = new double[limbs][order][];
    for (int i = 0; i < order; i++) {
      rows[i] = new FixedPointRow(limbs, order);
      for (int j = i + 1; j < order; j++) {
        BigInteger entry = entries.at(i, j);
        if (entry.signum() != 0) {
          rows[i].set(j, entry);
        }
      }
      place(rows[i], planes, i);
      job.tick((double) limbs * (order - i));
    }
    this.us = new double[limbs][MOST_WAITING][];
    this.vs = new double[limbs][MOST_WAITING][];
    this.mus = new double[limbs][MOST_WAITING][];
    this.nus = new double[limbs][MOST_WAITING][];
    this.zeros = new double[order];
    clearWaiting();
  }

  /** Returns a whole row as all the steps have left it, with zeros before a column. */
  FixedPointRow row(int index, int from) {
    FixedPointRow row = new FixedPointRow(limbs, order);
    for (int t = 0; t < limbs; t++) {
      for (int j = from; j < index; j++) {
        row.planes[t][j] = -planes[t][j][index];
      }
      System.arraycopy(planes[t][index], index + 1, row.planes[t], index + 1, order - index - 1);
    }
    double[][] ofU = new double[limbs][MOST_WAITING];
    double[][] ofV = new double[limbs][MOST_WAITING];
    for (int s = 0; s < limbs; s++) {
      for (int step = 0; step < MOST_WAITING; step++) {
        ofU[s][step] = nus[s][step][index];
        ofV[s][step] = -mus[s][step][index];
      }
    }
    FixedPointRow.addProducts(
        1,
        from,
        row.end(Math.max(from, reach)),
        (plane, s, t) -> {
          for (int first = 0; first < MOST_WAITING; first += 4) {
            RowSums.addFour(row.planes[plane], ofU[s], us[t], first, from, reach);
            RowSums.addFour(row.planes[plane], ofV[s], vs[t], first, from, reach);
          }
        },
        row);
    row.set(index, BigInteger.ZERO);
    job.tick(limbs * (1 + limbs / 10.0) * (order - from) / 5);
    return row;
  }

  /** Exchanges the indices q &lt; p, in the rows and columns from k on. */
  void exchange(int k, int q, int p) {
    for (double[][] plane : planes) {
      SkewElimination.exchange(plane, k, q, p);
    }
    waiting.forEach(row -> row.exchange(q, p));
    reach = q < reach ? Math.max(reach, p + 1) : reach;
  }

  /**
   * Takes a step, for the rows from an even index on. Each entry gets an error below (limbs +
   * 2)·2^22, from the products that fall past the last limb.
   */
  void update(int from, FixedPointRow u, FixedPointRow v, FixedPointRow mu, FixedPointRow nu) {
    int step = waiting.size() / 4;
    place(u, us, step);
    place(v, vs, step);
    place(mu, mus, step);
    place(nu, nus, step);
    waiting.addAll(List.of(u, v, mu, nu));
    reach = v.end(u.end(Math.max(from, reach)));
    if (step + 1 == MOST_WAITING) {
      job.map((reach - from) / 2, pair -> addWaiting(from + 2 * pair));
      clearWaiting();
    }
  }

  /** Adds the waiting steps to the rows i and i + 1. */
  private int addWaiting(int i) {
    FixedPointRow.addProducts(
        1,
        i + 1,
        reach,
        (plane, s, t) -> {
          for (int first = 0; first < MOST_WAITING; first += 3) {
            RowSums.addThreeToPair(planes[plane], i, 1, nus[s], us[t], first, reach);
            RowSums.addThreeToPair(planes[plane], i, -1, mus[s], vs[t], first, reach);
          }
        },
        rows[i],
        rows[i + 1]);
    job.tick((double) limbs * limbs * (reach - i + 30) / 4);
    return i;
  }

  private void clearWaiting() {
    for (double[][][] part : List.of(us, vs, mus, nus)) {
      Arrays.stream(part).forEach(steps -> Arrays.fill(steps, zeros));
    }
    waiting.clear();
    reach = 0;
  }

  private static void place(FixedPointRow row, double[][][] byPlane, int index) {
    for (int t = 0; t < byPlane.length; t++) {
      byPlane[t][index] = row.planes[t];
    }
  }
}
