package org.ghostwalk.algebra.ring.modular;

import java.util.List;
import java.util.function.Supplier;
import org.ghostwalk.job.Job;

/**
 * A square matrix A + u·B modulo a prime. A kernel expands its Pfaffian or determinant about a
 * point s where M = A + s·B is invertible.
 *
 * @param matrix M, which is A at first and is overwritten; of a flat one, only the first row
 * @param slope B, which may be overwritten once M is invertible
 * @param degree a bound on the degree in u of what the kernel finds
 */
@SuppressWarnings("ArrayRecordComponent") // Pencils are never compared.
public record ResiduePencil(
    double[][] matrix,
    double[][] slope,
    int degree,
    Modulus modulus,
    Workspace workspace,
    Job job) {
  int order() {
    return slope.length;
  }

  /**
   * Tells whether M is flat, as it is for most count laws: all its entries above the diagonal are
   * equal, but for the last column, whose entries equal each other. None is 0, so M is invertible.
   */
  boolean isFlat() {
    return matrix.length < order();
  }

  /**
   * Tries a kernel at s = 0, 1, …, and returns its polynomials in powers of u. There are none if M
   * is singular everywhere.
   *
   * @param kernel gives polynomials in t = u − s, or none if M is singular
   */
  List<double[]> expand(Supplier<List<double[]>> kernel) {
    for (int point = 0; point <= degree; point++) {
      List<double[]> polynomials = kernel.get();
      if (!polynomials.isEmpty()) {
        for (double[] polynomial : polynomials) {
          double[] spare = new double[polynomial.length];
          for (int k = polynomial.length - 2; point > 0 && k >= 0; k--) {
            modulus.subtractShifted(polynomial, point, 1, k, polynomial.length - 1, spare);
          }
        }
        return polynomials;
      }
      for (int i = 0; i < order(); i++) {
        RowSums.add(matrix[i], 1, slope[i], 0, order());
        modulus.reduce(matrix[i], 0, order());
      }
      job.tick(0);
    }
    // The polynomial has more zeros than its degree.
    return List.of();
  }
}
