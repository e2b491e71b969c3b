package org.ghostwalk.algebra.ring.modular;

import java.util.Arrays;
import java.util.List;

/**
 * The polynomial det(A + u·B) modulo a prime, in about 3n³ multiplications, and n³ for a count law.
 * It is det M times det(1 + t·M⁻¹B), which is a characteristic polynomial.
 *
 * <p>The pencil is an alternating one, folded to half its order. So a flat M has some c on its
 * diagonal, 2c above it, and 0 below.
 */
public final class PencilDeterminant {
  private PencilDeterminant() {}

  /**
   * Returns the coefficients, from the constant up to the order, or nothing for 0. It consumes the
   * pencil, whose entries may be sums of two residues.
   */
  public static List<double[]> of(ResiduePencil pencil) {
    int order = pencil.order();
    for (double[][] rows : List.of(pencil.matrix(), pencil.slope())) {
      Arrays.stream(rows).forEach(row -> pencil.modulus().reduce(row, 0, order));
    }
    double[][] rows = pencil.workspace().zeros(pencil.isFlat() ? 0 : order, 2 * order);
    return pencil.expand(
        () -> {
          double determinant = pencil.isFlat() ? divideByFlat(pencil) : divide(pencil, rows);
          return determinant == 0 ? List.of() : List.of(aboutPoint(pencil, determinant));
        });
  }

  /**
   * Returns det M, and unless that is 0, replaces B by −M⁻¹B. It works in rows of twice the length.
   */
  private static double divide(ResiduePencil pencil, double[][] rows) {
    int order = pencil.order();
    RowSpace system = new RowSpace(order, 2 * order, pencil.modulus());
    for (int i = 0; i < order; i++) {
      double[] row = rows[i];
      System.arraycopy(pencil.matrix()[i], 0, row, 0, order);
      System.arraycopy(pencil.slope()[i], 0, row, order, order);
      pencil.modulus().multiply(row, -1, order, 2 * order);
      if (!system.add(row, 2 * order)) {
        return 0;
      }
      pencil.job().tick(0);
    }
    system.solution(pencil.slope());
    return system.determinant();
  }

  /** Does the same for a flat M: a row of M⁻¹B is that of B over c, less twice the later rows. */
  private static double divideByFlat(ResiduePencil pencil) {
    int order = pencil.order();
    Modulus modulus = pencil.modulus();
    double entry = pencil.matrix()[0][0];
    double factor = -modulus.inverse(entry);
    double[] later = pencil.workspace().zeros(order);
    for (int i = order - 1; i >= 0; i--) {
      double[] row = pencil.slope()[i];
      for (int j = 0; j < order; j++) {
        row[j] = modulus.reduce(factor * row[j] - 2 * later[j]);
        later[j] = later[j] + row[j];
      }
    }
    return modulus.power(entry, order);
  }

  private static double[] aboutPoint(ResiduePencil pencil, double determinant) {
    int order = pencil.order();
    double[] polynomial = new double[order + 1];
    polynomial[0] = determinant;
    MatrixProduct quotient = new MatrixProduct(pencil.slope(), order);
    KrylovSpace space = new KrylovSpace(pencil, order);
    for (int j = 0; space.span().size() < order; j++) {
      double[] unit = new double[order];
      unit[j] = 1;
      polynomial =
          space.product(
              polynomial, space.extend(unit, (x, y) -> quotient.combine(x, y, pencil.modulus())));
    }
    return polynomial;
  }
}
