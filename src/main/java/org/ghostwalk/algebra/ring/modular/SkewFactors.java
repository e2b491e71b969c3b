package org.ghostwalk.algebra.ring.modular;

/** Any alternating matrix modulo a prime, eliminated once for many linear systems. */
final class SkewFactors implements SkewSystem {
  private final int order;
  private final SkewElimination steps;
  private final Modulus modulus;
  private final double pfaffian;
  private final double[] inverses;

  /**
   * What each unknown adds to the earlier ones: the pivot rows, transposed, since a sum of rows is
   * quicker than a product of two.
   */
  private final double[][] columns;

  /** Eliminates a pencil's matrix M, and leaves that as it is. */
  SkewFactors(ResiduePencil pencil) {
    this.order = pencil.order();
    this.modulus = pencil.modulus();
    this.steps = pencil.workspace().elimination(order);
    steps.load(pencil.matrix());
    this.pfaffian = steps.pfaffian(modulus, pencil.job());
    this.inverses = new double[order];
    this.columns = pencil.workspace().zeros(pfaffian == 0 ? 0 : order, order);
    for (int k = 0; k < columns.length; k += 2) {
      double[] u = steps.pivotRow(k);
      double[] v = steps.pivotRow(k + 1);
      inverses[k] = modulus.inverse(u[k + 1]);
      for (int j = k + 2; j < steps.end(k); j++) {
        columns[j][k] = v[j];
        columns[j][k + 1] = -u[j];
      }
    }
  }

  @Override
  public double pfaffian() {
    return pfaffian;
  }

  @Override
  public double[] solve(double[] y) {
    for (int k = 0; k < order; k += 2) {
      exchange(y, k);
    }
    int held = 0;
    for (int k = 0; k < order; k += 2) {
      held = modulus.makeRoom(y, k, order, held, 2);
      double first = modulus.reduce(y[k]);
      double second = -modulus.multiply(modulus.reduce(y[k + 1]), inverses[k]);
      RowSums.addTwo(
          y, first, steps.pivotRow(k + 1), second, steps.pivotRow(k), k + 2, steps.end(k));
      y[k] = second;
      y[k + 1] = first;
    }
    held = 0;
    for (int k = order - 2; k >= 0; k -= 2) {
      held = modulus.makeRoom(y, 0, k + 2, held, 2);
      y[k] = modulus.reduce(y[k]);
      y[k + 1] = modulus.multiply(modulus.reduce(y[k + 1]), inverses[k]);
      RowSums.addTwo(y, y[k], columns[k], y[k + 1], columns[k + 1], 0, k);
    }
    for (int k = order - 2; k >= 0; k -= 2) {
      exchange(y, k);
    }
    return y;
  }

  private void exchange(double[] y, int k) {
    double held = y[k + 1];
    y[k + 1] = y[steps.exchanged(k)];
    y[steps.exchanged(k)] = held;
  }
}
