package org.ghostwalk.algebra.ring.modular;

/** Any alternating matrix modulo a prime, eliminated once for many linear systems. */
final class SkewFactors implements SkewSystem {
  private final int order;
  private final SkewElimination steps;
  private final double[] inverses;
  private final Modulus modulus;

  private final double pfaffian;

  /** Eliminates a pencil's matrix M, and leaves that as it is. */
  SkewFactors(ResiduePencil pencil) {
    this.order = pencil.order();
    this.modulus = pencil.modulus();

    this.steps = pencil.workspace().elimination(order);
    steps.load(pencil.matrix());
    this.pfaffian = steps.pfaffian(modulus, pencil.job());
    this.inverses = new double[order];
    for (int k = 0; k < order && pfaffian != 0; k += 2) {
      inverses[k] = modulus.inverse(steps.pivotRow(k)[k + 1]);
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

  private void exchange(double[] y, int k) {
    double held = y[k + 1];
    y[k + 1] = y[steps.exchanged(k)];
    y[steps.exchanged(k)] = held;
  }
}
