package org.ghostwalk.algebra.ring.modular;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.ghostwalk.job.Job;

/**
 * A growing space V that a matrix G maps into itself, modulo a prime. It is spanned by x, Gx, G²x,
 * … for some starting vectors x.
 */
final class KrylovSpace {
  private final int dimension;
  private final int length;
  private final Modulus modulus;
  private final Workspace workspace;
  private final Job job;

  /**
   * Each row carries a tail of extra entries: the coefficients of the polynomial p for which the
   * row is p(G)·x, where x is the current starting vector. That holds modulo the rows from earlier
   * starting vectors, whose tails are cleared.
   */
  private final RowSpace span;

  /**
   * Starts with V = 0, among the vectors on which a pencil acts. V will have at most some
   * dimension.
   */
  KrylovSpace(ResiduePencil pencil, int most) {
    this.dimension = pencil.order();
    this.length = dimension + most + 1;
    this.modulus = pencil.modulus();
    this.workspace = pencil.workspace();
    this.job = pencil.job();
    this.span = new RowSpace(dimension, length, modulus);
  }

  RowSpace span() {
    return span;
  }

  /**
   * Enlarges V from a starting vector, and returns the coefficients of det(1 − t·G) on the part
   * that is added. There is one more of them than the rows added.
   *
   * @param matrix writes G times a new row into a row of zeros. The new row is 0 at all earlier
   *     pivots, which saves products.
   */
  double[] extend(double[] start, BiConsumer<double[], double[]> matrix) {

    double[] row = workspace.zeros(length);
    System.arraycopy(start, 0, row, 0, dimension);
    row[dimension] = 1;
    int degree = 0;
    while (span.add(row, dimension + degree + 1)) {
      double[] next = workspace.zeros(length);
      matrix.accept(row, next);
      System.arraycopy(row, dimension, next, dimension + 1, ++degree);
      row = next;
      job.tick(0);
    }
    for (int i = 0; i < span.size(); i++) {
      Arrays.fill(span.row(i), dimension, length, 0);
    }
    // The last row depends on the others, so its tail is a characteristic polynomial.
    double[] reversed = new double[degree + 1];
    double inverse = modulus.inverse(row[dimension + degree]);
    for (int k = 0; k <= degree; k++) {
      reversed[k] = modulus.multiply(row[dimension + degree - k], inverse);
    }
    return reversed;
  }

  /** Multiplies two polynomials, in the length of the first. */
  double[] product(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; a[i] != 0 && j < Math.min(b.length, a.length - i); j++) {
        product[i + j] = modulus.reduce(product[i + j] + a[i] * b[j]);
      }
    }
    return product;
  }
}
