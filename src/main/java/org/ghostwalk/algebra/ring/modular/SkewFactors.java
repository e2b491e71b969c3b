package org.ghostwalk.algebra.ring.modular;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ghostwalk.job.Job;

/** An invertible alternating matrix modulo a prime, eliminated once for many linear systems. */
final class SkewFactors {
  private final int order;
  private final SkewElimination steps;
  private final double[] inverses;
  private final Modulus modulus;
  private final Job job;
  private final double pfaffian;

  /** Eliminates a pencil's matrix M, and leaves that as it is. */
  SkewFactors(ResiduePencil pencil) {
    this.order = pencil.order();
    this.modulus = pencil.modulus();
    this.job = pencil.job();
    this.steps = pencil.workspace().elimination(order);
    steps.load(pencil.matrix());
    this.pfaffian = steps.pfaffian(modulus, job);
    this.inverses = new double[order];
    for (int k = 0; k < order && pfaffian != 0; k += 2) {
      inverses[k] = modulus.inverse(steps.pivotRow(k)[k + 1]);
    }
  }

  /** Returns the Pfaffian. If it is 0, nothing can be solved. */
  double pfaffian() {
    return pfaffian;
  }

  /** Replaces residues y by the x with M·x = y, and returns them. */
  double[] solve(double[] y) {
    for (int k = 0; k < order; k += 2) {
      exchange(y, k);
    }
    int held = 0;
    for (int k = 0; k < order; k += 2) {
      held = modulus.makeRoom(y, k, order, held, 2);
      y[k] = modulus.reduce(y[k]);
      y[k + 1] = modulus.multiply(modulus.reduce(y[k + 1]), inverses[k]);
      RowSums.addTwo(
          y, y[k], steps.pivotRow(k + 1), -y[k + 1], steps.pivotRow(k), k + 2, steps.end(k));
    }
    for (int k = order - 2; k >= 0; k -= 2) {
      int length = steps.end(k) - k - 2;
      double first = modulus.dot(steps.pivotRow(k + 1), k + 2, y, k + 2, length) - y[k + 1];
      double second = y[k] - modulus.dot(steps.pivotRow(k), k + 2, y, k + 2, length);
      y[k] = modulus.reduce(first);
      y[k + 1] = modulus.multiply(second, inverses[k]);
    }
    for (int k = order - 2; k >= 0; k -= 2) {
      exchange(y, k);
    }
    return y;
  }

  /** Replaces a square matrix Y by M⁻¹Y, by the same steps on whole rows. */
  void solve(double[][] y) {
    List<double[]> rows = Arrays.asList(y);
    for (int k = 0; k < order; k += 2) {
      Collections.swap(rows, k + 1, steps.exchanged(k));
    }
    int[] held = new int[order];
    for (int k = 0; k < order; k += 2) {
      double[] u = steps.pivotRow(k);
      double[] v = steps.pivotRow(k + 1);
      modulus.reduce(y[k], 0, order);
      modulus.reduce(y[k + 1], 0, order);
      modulus.multiply(y[k + 1], inverses[k], 0, order);
      for (int i = k + 2; i < steps.end(k); i++) {
        if (u[i] != 0 || v[i] != 0) {
          held[i] = modulus.makeRoom(y[i], 0, order, held[i], 2);
          RowSums.addTwo(y[i], v[i], y[k], -u[i], y[k + 1], 0, order);
        }
      }
      job.tick(0);
    }
    for (int k = order - 2; k >= 0; k -= 2) {
      // As for a vector, the two places change over, and so do the signs.
      modulus.multiply(y[k], -1, 0, order);
      modulus.multiply(y[k + 1], -1, 0, order);
      modulus.addRows(y[k], steps.pivotRow(k), y, k + 2, steps.end(k), 0, order);
      modulus.addRows(y[k + 1], steps.pivotRow(k + 1), y, k + 2, steps.end(k), 0, order);
      modulus.multiply(y[k], -inverses[k], 0, order);
      Collections.swap(rows, k, k + 1);
      job.tick(0);
    }
    for (int k = order - 2; k >= 0; k -= 2) {
      Collections.swap(rows, k + 1, steps.exchanged(k));
    }
  }

  private void exchange(double[] y, int k) {
    double held = y[k + 1];
    y[k + 1] = y[steps.exchanged(k)];
    y[steps.exchanged(k)] = held;
  }
}
