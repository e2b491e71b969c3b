package org.ghostwalk.algebra.ring.modular;

import java.util.List;

/**
 * The polynomial det(A + u·B) modulo a prime, in about 3n³ multiplications. It is det M times det(1
 * + t·M⁻¹B), which is a characteristic polynomial.
 */
public final class PencilDeterminant {
  private PencilDeterminant() {}

  /**
   * Returns the coefficients, from the constant up to the order, or nothing for 0. It consumes the
   * pencil.
   */
  public static List<double[]> of(ResiduePencil pencil) {
    double[][] rows = pencil.workspace().zeros(pencil.order(), 2 * pencil.order());
    return pencil.expand(() -> aboutPoint(pencil, rows));
  }

  private static List<double[]> aboutPoint(ResiduePencil pencil, double[][] rows) {
    int order = pencil.order();
    Modulus modulus = pencil.modulus();
    RowSpace system = new RowSpace(order, 2 * order, modulus);
    for (int i = 0; i < order; i++) {
      double[] row = rows[i];
      System.arraycopy(pencil.matrix()[i], 0, row, 0, order);
      System.arraycopy(pencil.slope()[i], 0, row, order, order);
      modulus.multiply(row, -1, order, 2 * order);
      if (!system.add(row, 2 * order)) {
        return List.of();
      }
      pencil.job().tick(0);
    }
    double[] polynomial = new double[order + 1];
    polynomial[0] = system.determinant();
    MatrixProduct quotient = new MatrixProduct(system.solution(pencil.slope()), order);
    KrylovSpace space = new KrylovSpace(pencil, order);
    for (int j = 0; space.span().size() < order; j++) {
      double[] unit = new double[order];
      unit[j] = 1;
      polynomial =
          space.product(polynomial, space.extend(unit, (x, y) -> quotient.combine(x, y, modulus)));
    }
    return List.of(polynomial);
  }
}
