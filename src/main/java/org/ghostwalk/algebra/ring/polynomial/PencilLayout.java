package org.ghostwalk.algebra.ring.polynomial;

import java.util.List;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.PencilDeterminant;
import org.ghostwalk.algebra.ring.modular.PencilPfaffian;
import org.ghostwalk.algebra.ring.modular.ResiduePencil;
import org.ghostwalk.algebra.ring.modular.RowSums;
import org.ghostwalk.algebra.ring.modular.Workspace;
import org.ghostwalk.job.Job;

/**
 * Puts the distinct entries of a pencil where its kernel wants them.
 *
 * <p>Particles that stand symmetrically give a matrix that is its own mirror image: M[i,j] =
 * M[n−1−j,n−1−i]. Its Pfaffian is the determinant of M[i,j] + M[i,n−1−j] for i and j below n/2, as
 * in Gordon's identity. Any other matrix is given as its mirror image, which has the same Pfaffian
 * and brings a border to the front.
 */
final class PencilLayout {
  private final int order;
  private final boolean symmetric;

  /**
   * Each entry of the mirror image, as 2e + 1 for distinct entry e, and 2e + 2 for its negative.
   */
  private final int[][] places;

  /** Takes the index of each entry above the diagonal. */
  PencilLayout(int[][] layout) {
    this.order = layout.length;
    this.places = new int[order][order];
    boolean same = true;
    for (int i = 0; i < order; i++) {
      for (int j = i + 1; j < order; j++) {
        int entry = layout[order - 1 - j][order - 1 - i];
        same &= entry == layout[i][j];
        places[i][j] = 2 * entry + 1;
        places[j][i] = 2 * entry + 2;
      }
    }
    this.symmetric = same;
  }

  /** Estimates the steps for one prime. */
  double steps() {
    return PencilPfaffian.steps(order) / (symmetric ? 3 : 1);
  }

  /**
   * Returns the coefficients of Pf(A + u·B). If asked for and if they come at no cost, those of the
   * minor without the last two indices follow.
   *
   * @param sum the distinct entries of A + B
   * @param slope those of B
   */
  List<double[]> pfaffian(
      double[] sum,
      double[] slope,
      int degree,
      boolean withMinor,
      Modulus modulus,
      Workspace workspace,
      Job job) {
    workspace.reclaim();
    ResiduePencil pencil =
        new ResiduePencil(
            laidOut(sum, modulus, workspace),
            laidOut(slope, modulus, workspace),
            degree,
            modulus,
            workspace,
            job);
    List<double[]> found =
        symmetric ? PencilDeterminant.of(pencil) : PencilPfaffian.of(pencil, withMinor);
    return found.isEmpty() ? List.of(new double[degree + 1]) : found;
  }

  private double[][] laidOut(double[] entries, Modulus modulus, Workspace workspace) {
    double[] signed = new double[2 * entries.length + 1];
    for (int e = 0; e < entries.length; e++) {
      signed[2 * e + 1] = entries[e];
      signed[2 * e + 2] = -entries[e];
    }
    if (symmetric) {
      return folded(signed, modulus, workspace);
    }
    double[][] rows = workspace.zeros(order, order);
    for (int i = 0; i < order; i++) {
      RowSums.gather(rows[i], signed, places[i], 0, order);
    }
    return rows;
  }

  /**
   * Each row also loses the next, which keeps the determinant and leaves a count law's A + B a
   * band.
   */
  private double[][] folded(double[] signed, Modulus modulus, Workspace workspace) {
    int half = order / 2;
    double[][] rows = workspace.zeros(half, half);
    double[] mirrored = new double[half];
    for (int i = 0; i < half; i++) {
      RowSums.gather(rows[i], signed, places[i], 0, half);
      // M[i,n−1−j] is −M[n−1−i,j].
      RowSums.gather(mirrored, signed, places[order - 1 - i], 0, half);
      RowSums.add(rows[i], -1, mirrored, 0, half);
    }
    for (int i = 0; i < half; i++) {
      if (i + 1 < half) {
        RowSums.add(rows[i], -1, rows[i + 1], 0, half);
      }
      modulus.reduce(rows[i], 0, half);
    }
    return rows;
  }
}
