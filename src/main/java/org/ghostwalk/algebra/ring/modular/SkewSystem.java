package org.ghostwalk.algebra.ring.modular;

/** An alternating matrix M modulo a prime, ready for many linear systems. */
interface SkewSystem {
  /** Returns the Pfaffian. If it is 0, nothing can be solved. */
  double pfaffian();

  /** Replaces residues y by the x with M·x = y, and returns them. Any tail is left alone. */
  double[] solve(double[] y);

  /**
   * A tridiagonal matrix whose entries above the diagonal are one residue c, but for the last.
   * Scaling the last row and column makes that c too.
   */
  final class Tridiagonal implements SkewSystem {
    private final int order;
    private final Modulus modulus;
    private final double pfaffian;
    private final double inverse;
    private final double lastScale;

    Tridiagonal(int order, double entry, double last, Modulus modulus) {
      this.order = order;
      this.modulus = modulus;
      this.pfaffian = modulus.multiply(modulus.power(entry, order / 2 - 1), last);
      this.inverse = modulus.inverse(entry);
      this.lastScale = modulus.multiply(entry, modulus.inverse(last));
    }

    @Override
    public double pfaffian() {
      return pfaffian;
    }

    /**
     * As c·(x[i+1] − x[i−1]) = y[i], the odd unknowns are sums from the front, the even from the
     * back.
     */
    @Override
    public double[] solve(double[] y) {
      y[order - 1] = modulus.multiply(y[order - 1], lastScale);
      double odd = 0;
      for (int k = 0; k < order; k += 2) {
        odd += y[k];
        y[k] = odd;
      }
      double even = 0;
      for (int k = order - 2; k >= 0; k -= 2) {
        even -= y[k + 1];
        y[k + 1] = y[k];
        y[k] = even;
      }
      modulus.reduce(y, 0, order);
      modulus.multiply(y, inverse, 0, order);
      y[order - 1] = modulus.multiply(y[order - 1], lastScale);
      return y;
    }
  }
}
