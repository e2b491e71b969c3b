package org.ghostwalk.algebra.ring.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The polynomial Pf(A + u·B) modulo a prime, in about 1.2n³ multiplications, and n³/2 for a count
 * law.
 *
 * <p>Take a point s at which M = A + s·B is invertible, and let G = −M⁻¹·B. Every M·Gᵏ is
 * alternating, so the vectors z, Gz, G²z, … span a space V on which the form M vanishes. Its
 * dimension is at most n/2, and in a basis that starts with V the matrices are block triangular.
 * Hence Pf(M + t·B)/Pf M is det(1 − t·G on V), times the same Pfaffian on the vectors orthogonal to
 * V, modulo V. The first factor is read off the first dependency between the vectors. The second is
 * 1 if V has the full dimension, and else is found in the same way, so no pencil is an exception.
 *
 * <p>The same vectors give what a term x∧y would add, if z is M⁻¹x. It is the Pfaffian times the
 * product of y and (M + t·B)⁻¹x = Σ tᵏGᵏz.
 */
public final class PencilPfaffian {
  private final ResiduePencil pencil;
  private final int order;
  private final Modulus modulus;
  private final SkewSystem system;
  private final MatrixProduct slope;
  private final KrylovSpace space;

  /**
   * Linear conditions on M times the next starting vector: its product with each of these rows must
   * be 0. They make that vector orthogonal to V under M, and 0 at V's pivots.
   */
  private final RowSpace conditions;

  private PencilPfaffian(ResiduePencil pencil, SkewSystem system) {
    this.pencil = pencil;
    this.order = pencil.order();
    this.modulus = pencil.modulus();
    this.system = system;
    this.slope = new MatrixProduct(pencil.slope(), order);
    this.space = new KrylovSpace(pencil, order / 2);
    this.conditions = new RowSpace(order, order, modulus);
  }

  /** Estimates the steps for one prime, given the structure that the pencil has. */
  public static double steps(double order, boolean flat, boolean symmetric) {
    return (order * order * (order / 100 + 1) + 30 * order)
        / (flat ? 2.5 : 1)
        / (symmetric ? 3 : 1);
  }

  /**
   * Returns the Pfaffian's coefficients, from the constant up to n/2, and then those that x∧y would
   * add. It returns nothing if the Pfaffian is 0, and consumes its arguments.
   *
   * @param wedge the vectors x and y, or none
   */
  public static List<double[]> of(ResiduePencil pencil, double[][] wedge) {
    Modulus modulus = pencil.modulus();
    int order = pencil.order();
    if (!pencil.isFlat()) {
      takeDifferences(pencil.matrix(), modulus);
    }
    takeDifferences(pencil.slope(), modulus);
    for (double[] vector : wedge) {
      modulus.subtractShifted(vector, 1, 1, 0, order - 1, new double[order]);
    }
    return pencil.expand(
        () -> {
          SkewSystem system =
              pencil.isFlat()
                  ? new SkewSystem.Tridiagonal(
                      order, pencil.matrix()[0][1], pencil.matrix()[0][order - 1], modulus)
                  : new SkewFactors(pencil);
          return system.pfaffian() == 0
              ? List.of()
              : new PencilPfaffian(pencil, system).aboutPoint(wedge);
        });
  }

  /**
   * Subtracts from each row and column the next, which keeps the Pfaffian. A flat matrix becomes
   * tridiagonal, and one that is flat outside a band becomes a band.
   */
  private static void takeDifferences(double[][] a, Modulus modulus) {
    int order = a.length;
    double[] spare = new double[order];
    for (int i = 0; i < order; i++) {
      if (i + 1 < order) {
        RowSums.add(a[i], -1, a[i + 1], 0, order);
      }
      modulus.subtractShifted(a[i], 1, 1, 0, order - 1, spare);
      a[i][order - 1] = modulus.reduce(a[i][order - 1]);
    }
  }

  private List<double[]> aboutPoint(double[][] wedge) {
    double[] constant = new double[order / 2 + 1];
    constant[0] = system.pfaffian();
    List<double[]> polynomials = new ArrayList<>(List.of(constant));
    if (wedge.length > 0) {
      double[] series = new double[order / 2];
      double[] factor =
          space.extend(
              system.solve(wedge[0]),
              (row, next) -> {
                // The row is a polynomial in G of degree k, applied to z. Its tail says which.
                int k = space.span().size() - 1;
                double rest =
                    modulus.dot(wedge[1], 0, row, 0, order) - modulus.dot(series, 0, row, order, k);
                // Its leading coefficient was 1, and has been divided by each pivot.
                series[k] = modulus.multiply(rest, space.span().pivotProduct());
                advance(row, next);
              });
      // The series is a fraction over this factor, with one coefficient for each vector.
      double[] numerator = space.product(Arrays.copyOf(series, factor.length - 1), factor);
      polynomials.set(0, space.product(constant, factor));
      polynomials.add(space.product(constant, numerator));
    }
    // Once the greatest degree is reached, any further factor is 1.
    while (space.span().size() < order / 2 && polynomials.get(0)[pencil.degree()] == 0) {
      double[] factor = space.extend(startingVector(), this::advance);
      polynomials.replaceAll(polynomial -> space.product(polynomial, factor));
    }
    return polynomials;
  }

  /**
   * Writes G times a row. Combining the rows of an alternating matrix multiplies by its negative.
   */
  private void advance(double[] row, double[] zeros) {
    system.solve(slope.combine(row, zeros, modulus));
  }

  /** Returns a vector that is orthogonal to V; it is outside V, being 0 at all of V's pivots. */
  private double[] startingVector() {
    RowSpace span = space.span();
    for (int i = conditions.size() / 2; i < span.size(); i++) {
      double[] unit = new double[order];
      unit[span.pivot(i)] = 1;
      conditions.add(Arrays.copyOf(span.row(i), order), order);
      conditions.add(system.solve(unit), order);
      pencil.job().tick(0);
    }
    return system.solve(conditions.annihilator());
  }
}
