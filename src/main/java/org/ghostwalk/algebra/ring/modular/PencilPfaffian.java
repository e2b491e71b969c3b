package org.ghostwalk.algebra.ring.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The polynomial Pf(A + u·B) modulo a prime, in about 2n³ multiplications, and n³/2 for a count
 * law.
 *
 * <p>Take a point s at which M = A + s·B is invertible, and let G = −B·M⁻¹. Every M⁻¹·Gᵏ is
 * alternating, so the vectors x, Gx, G²x, … span a space V on which the form M⁻¹ vanishes. Its
 * dimension is at most n/2, and in a basis that starts with V the matrices are block triangular.
 * Hence Pf(M + t·B)/Pf M is det(1 − t·G on V), times the same Pfaffian on the vectors orthogonal to
 * V, modulo V. The first factor is read off the first dependency between the vectors. The second is
 * 1 if V has the full dimension, and else is found in the same way, so no pencil is an exception.
 *
 * <p>The same vectors give the minor without the first two indices. It is the Pfaffian times entry
 * 1 of (M + t·B)⁻¹e₀ = Σ tᵏM⁻¹Gᵏe₀.
 */
public final class PencilPfaffian {
  private final ResiduePencil pencil;
  private final int order;
  private final Modulus modulus;
  private final SkewFactors factors;
  private final KrylovSpace space;

  /** Writes G times its first argument into the second, a row of zeros. */
  private final BiConsumer<double[], double[]> next;

  /**
   * Linear conditions on the next starting vector: its product with each of these rows must be 0.
   * They make it orthogonal to V under M⁻¹, and 0 at V's pivots.
   */
  private final RowSpace conditions;

  private PencilPfaffian(ResiduePencil pencil, SkewFactors factors) {
    this.pencil = pencil;
    this.order = pencil.order();
    this.modulus = pencil.modulus();
    this.factors = factors;
    this.next = operator(pencil, factors);
    this.space = new KrylovSpace(pencil, order / 2);
    this.conditions = new RowSpace(order, order, modulus);
  }

  /** Estimates the steps for one prime. */
  public static double steps(double order) {
    return order * order * (order / 100 + 1) + 30 * order;
  }

  /**
   * Returns the Pfaffian's coefficients, from the constant up to n/2, and if asked for, those of
   * the minor. It returns nothing if the Pfaffian is 0, and consumes the pencil.
   */
  public static List<double[]> of(ResiduePencil pencil, boolean withMinor) {
    takeDifferences(pencil.matrix(), withMinor ? 2 : 0, pencil.modulus());
    takeDifferences(pencil.slope(), withMinor ? 2 : 0, pencil.modulus());
    return pencil.expand(
        () -> {
          SkewFactors factors = new SkewFactors(pencil);
          return factors.pfaffian() == 0
              ? List.of()
              : new PencilPfaffian(pencil, factors).aboutPoint(withMinor);
        });
  }

  /**
   * Subtracts from each row and column the next, from an index on. That keeps the Pfaffian, and its
   * minor from that index. Once a border is eliminated, a count law's A + B is constant above the
   * diagonal, so it becomes a narrow band.
   */
  private static void takeDifferences(double[][] a, int from, Modulus modulus) {
    int order = a.length;
    double[] spare = new double[order];
    for (int i = 0; i < order && from < order; i++) {
      if (i >= from && i + 1 < order) {
        RowSums.add(a[i], -1, a[i + 1], 0, order);
        modulus.reduce(a[i], 0, from);
        modulus.reduce(a[i], order - 1, order);
      }
      modulus.subtractShifted(a[i], 1, 1, from, order - 1, spare);
    }
  }

  private List<double[]> aboutPoint(boolean withMinor) {
    double[] constant = new double[order / 2 + 1];
    constant[0] = factors.pfaffian();
    List<double[]> polynomials = new ArrayList<>(List.of(constant));
    if (withMinor) {
      double[] negatedRow = factors.solve(unit(1));
      double[] series = new double[order / 2];
      double[] factor =
          space.extend(
              unit(0),
              (x, y) -> {
                // The row x is a polynomial in G of degree k, applied to e₀. Its tail says which.
                int k = space.span().size() - 1;
                double rest =
                    modulus.dot(negatedRow, 0, x, 0, order) + modulus.dot(series, 0, x, order, k);
                series[k] = modulus.multiply(-rest, modulus.inverse(x[order + k]));
                next.accept(x, y);
              });
      // The series is a fraction over this factor, with one coefficient for each vector.
      double[] numerator = space.product(Arrays.copyOf(series, factor.length - 1), factor);
      polynomials.set(0, space.product(constant, factor));
      polynomials.add(space.product(constant, numerator));
    }
    // Once the greatest degree is reached, any further factor is 1.
    while (space.span().size() < order / 2 && polynomials.get(0)[pencil.degree()] == 0) {
      double[] factor = space.extend(startingVector(), next);
      polynomials.replaceAll(polynomial -> space.product(polynomial, factor));
    }
    return polynomials;
  }

  /**
   * Combining the rows of an alternating matrix multiplies by its negative. So those of B give Gx
   * from M⁻¹x, which is best if B is a narrow band. Otherwise M⁻¹B is found once, and its rows give
   * −Gx.
   */
  private static BiConsumer<double[], double[]> operator(
      ResiduePencil pencil, SkewFactors factors) {
    int order = pencil.order();
    Modulus modulus = pencil.modulus();
    MatrixProduct slope = new MatrixProduct(pencil.slope(), order);
    if (slope.area() < 0.25 * order * order) {
      return (x, y) -> slope.combine(factors.solve(Arrays.copyOf(x, order)), y, modulus);
    }
    factors.solve(pencil.slope());
    MatrixProduct quotient = new MatrixProduct(pencil.slope(), order);
    return (x, y) -> modulus.multiply(quotient.combine(x, y, modulus), -1, 0, order);
  }

  private double[] unit(int index) {
    double[] unit = new double[order];
    unit[index] = 1;
    return unit;
  }

  /** Returns a vector that is orthogonal to V; it is outside V, being 0 at all of V's pivots. */
  private double[] startingVector() {
    RowSpace span = space.span();
    for (int i = conditions.size() / 2; i < span.size(); i++) {
      conditions.add(unit(span.pivot(i)), order);
      conditions.add(factors.solve(Arrays.copyOf(span.row(i), order)), order);
      pencil.job().tick(0);
    }
    return conditions.annihilator();
  }
}
