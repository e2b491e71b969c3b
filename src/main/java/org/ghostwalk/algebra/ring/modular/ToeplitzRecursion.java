package org.ghostwalk.algebra.ring.modular;

import java.util.OptionalDouble;
import org.ghostwalk.job.Job;

/**
 * The Pfaffian modulo a prime of a skew Toeplitz matrix, with any r last rows and columns added, in
 * n²/2 + rn²/2 + r²n/2 multiplications.
 *
 * <p>The leading block of order 2k+1 has a symmetric null vector u_k. As polynomials, u_{k+1} = (1
 * + z²)u_k − αz·u_k − βz²·u_{k−1}, and the products s_k(t) of u_k with column k + t obey s_{k+1}(t)
 * = s_k(t+1) + s_k(t−1) − αs_k(t) − βs_{k−1}(t), where α and β make s_{k+1} vanish up to t = k + 1.
 * The pivots of skew elimination are the s_k(k+1), and its pairs of pivot rows belong to u_k and
 * z(u_k − βu_{k−1}). This is the split Schur algorithm of Heinig and Rost.
 */
public final class ToeplitzRecursion {
  private ToeplitzRecursion() {}

  /**
   * Returns the Pfaffian, or nothing if a leading block is singular.
   *
   * @param first the first row of the Toeplitz block, of even length
   * @param border each further column, above the diagonal
   */
  public static OptionalDouble pfaffian(
      double[] first, double[][] border, Modulus modulus, Job job) {
    int order = first.length;
    double[] before = new double[order];
    double[] current = first.clone();
    double[][] spare = new double[2][order + 1];
    Border rest = new Border(order, border, modulus);
    double pfaffian = 1;
    double lastInverse = 0;
    for (int k = 0; 2 * k < order; k++) {
      double pivot = current[k + 1];
      if (pivot == 0) {
        return OptionalDouble.empty();
      }
      pfaffian = modulus.multiply(pfaffian, pivot);
      double inverse = modulus.inverse(pivot);
      double beta = modulus.multiply(pivot, lastInverse);
      rest.eliminate(k, beta, inverse);
      if (2 * k + 2 < order) {
        double alpha =
            modulus.multiply(modulus.reduce(current[k + 2] - beta * before[k + 1]), inverse);
        advance(before, current, alpha, beta, k + 2, order - k - 1, spare, modulus);
        double[] next = before;
        before = current;
        current = next;
        rest.advance(k, alpha, beta, spare);
      }
      lastInverse = inverse;
    }
    return OptionalDouble.of(
        modulus.multiply(pfaffian, SkewElimination.pfaffian(rest.corner, modulus, job)));
  }

  /**
   * Takes one step of the three-term recurrence. The new sequence overwrites {@code before}, which
   * is no longer needed.
   */
  private static void advance(
      double[] before,
      double[] current,
      double alpha,
      double beta,
      int from,
      int to,
      double[][] spare,
      Modulus modulus) {
    // The neighbours are copied into line, as vector code needs.
    double[] left = spare[0];
    double[] right = spare[1];
    System.arraycopy(current, from - 1, left, from, to - from);
    System.arraycopy(current, from + 1, right, from, to - from);
    for (int t = from; t < to; t++) {
      before[t] = modulus.reduce(left[t] + right[t] - alpha * current[t] - beta * before[t]);
    }
  }

  /** The Schur complement of the added rows and columns. */
  private static final class Border {
    private final double[][] columns;
    private final double[][] corner;
    private final Modulus modulus;
    private final int centre;

    /** The coefficients of u_{k−1} and u_k, with their middle ones at the centre. */
    private double[] before;

    private double[] current;

    /** The product of z·u_{k−1} with each column. */
    private final double[] shifted;

    Border(int order, double[][] columns, Modulus modulus) {
      this.columns = columns;
      this.modulus = modulus;
      this.centre = columns.length == 0 ? 0 : order / 2;
      this.before = new double[2 * centre + 1];
      this.current = new double[2 * centre + 1];
      this.shifted = new double[columns.length];
      this.corner = new double[columns.length][columns.length];
      current[centre] = 1;
      for (int y = 0; y < columns.length; y++) {
        for (int x = 0; x < y; x++) {
          corner[x][y] = columns[y][order + x];
        }
      }
    }

    void eliminate(int k, double beta, double inverse) {
      double[] u = new double[columns.length];
      double[] v = new double[columns.length];
      for (int y = 0; y < columns.length; y++) {
        u[y] = modulus.dot(current, centre - k, columns[y], 0, 2 * k + 1);
        double product = modulus.dot(current, centre - k, columns[y], 1, 2 * k + 1);
        v[y] = modulus.multiply(modulus.reduce(product - beta * shifted[y]), inverse);
        shifted[y] = product;
        for (int x = 0; x < y; x++) {
          corner[x][y] = modulus.reduce(corner[x][y] + v[x] * u[y] - u[x] * v[y]);
        }
      }
    }

    void advance(int k, double alpha, double beta, double[][] spare) {
      if (columns.length > 0) {
        double[] next = before;
        ToeplitzRecursion.advance(
            next, current, alpha, beta, centre, centre + k + 2, spare, modulus);
        for (int t = 1; t <= k + 1; t++) {
          next[centre - t] = next[centre + t];
        }
        before = current;
        current = next;
      }
    }
  }
}
