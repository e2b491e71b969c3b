package org.ghostwalk.algebra.ring.modular;

import java.util.OptionalLong;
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
  public static OptionalLong pfaffian(long[] first, long[][] border, Modulus modulus, Job job) {
    int order = first.length;
    long[] before = new long[order];
    long[] current = first.clone();
    Border rest = new Border(order, border, modulus);
    long pfaffian = 1;
    long lastInverse = 0;
    for (int k = 0; 2 * k < order; k++) {
      long pivot = current[k + 1];
      if (pivot == 0) {
        return OptionalLong.empty();
      }
      pfaffian = modulus.multiply(pfaffian, pivot);
      long inverse = modulus.inverse(pivot);
      long beta = modulus.multiply(pivot, lastInverse);
      rest.eliminate(k, beta, inverse);
      if (2 * k + 2 < order) {
        long alpha =
            modulus.multiply(modulus.reduce(current[k + 2] - beta * before[k + 1]), inverse);
        advance(before, current, alpha, beta, k + 2, order - k - 1, modulus);
        long[] next = before;
        before = current;
        current = next;
        rest.advance(k, alpha, beta);
      }
      lastInverse = inverse;
    }
    return OptionalLong.of(
        modulus.multiply(pfaffian, SkewElimination.pfaffian(rest.corner, modulus, job)));
  }

  /**
   * Takes one step of the three-term recurrence. The new sequence overwrites {@code before}, which
   * is no longer needed.
   */
  private static void advance(
      long[] before, long[] current, long alpha, long beta, int from, int to, Modulus modulus) {
    for (int t = from; t < to; t++) {
      before[t] =
          modulus.reduce(current[t + 1] + current[t - 1] - alpha * current[t] - beta * before[t]);
    }
  }

  /** The Schur complement of the added rows and columns. */
  private static final class Border {
    private final long[][] columns;
    private final long[][] corner;
    private final Modulus modulus;
    private final int centre;

    /** The coefficients of u_{k−1} and u_k, with their middle ones at the centre. */
    private long[] before;

    private long[] current;

    /** The product of z·u_{k−1} with each column. */
    private final long[] shifted;

    Border(int order, long[][] columns, Modulus modulus) {
      this.columns = columns;
      this.modulus = modulus;
      this.centre = columns.length == 0 ? 0 : order / 2;
      this.before = new long[2 * centre + 1];
      this.current = new long[2 * centre + 1];
      this.shifted = new long[columns.length];
      this.corner = new long[columns.length][columns.length];
      current[centre] = 1;
      for (int y = 0; y < columns.length; y++) {
        for (int x = 0; x < y; x++) {
          corner[x][y] = columns[y][order + x];
        }
      }
    }

    void eliminate(int k, long beta, long inverse) {
      long[] u = new long[columns.length];
      long[] v = new long[columns.length];
      for (int y = 0; y < columns.length; y++) {
        u[y] = modulus.dot(current, centre - k, columns[y], 0, 2 * k + 1);
        long product = modulus.dot(current, centre - k, columns[y], 1, 2 * k + 1);
        v[y] = modulus.multiply(modulus.reduce(product - beta * shifted[y]), inverse);
        shifted[y] = product;
        for (int x = 0; x < y; x++) {
          corner[x][y] = modulus.reduce(corner[x][y] + v[x] * u[y] - u[x] * v[y]);
        }
      }
    }

    void advance(int k, long alpha, long beta) {
      if (columns.length > 0) {
        long[] next = before;
        ToeplitzRecursion.advance(next, current, alpha, beta, centre, centre + k + 2, modulus);
        for (int t = 1; t <= k + 1; t++) {
          next[centre - t] = next[centre + t];
        }
        before = current;
        current = next;
      }
    }
  }
}
