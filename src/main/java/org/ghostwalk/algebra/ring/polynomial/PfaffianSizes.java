package org.ghostwalk.algebra.ring.polynomial;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.ghostwalk.algebra.ring.KernelChoice;
import org.ghostwalk.algebra.ring.Pencil;
import org.ghostwalk.algebra.ring.PfaffianExpansion;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.modular.Limbs;
import org.ghostwalk.algebra.ring.modular.PencilPfaffian;
import org.ghostwalk.algebra.ring.modular.SkewShape;

/** The size and the cost of a Pfaffian in a dry run. */
final class PfaffianSizes {
  private final SizeRing ring;

  /** How many coefficients of a pencil are wanted; 1 for a plain Pfaffian. */
  private final int coefficients;

  PfaffianSizes(SizeRing ring, int coefficients) {
    this.ring = ring;
    this.coefficients = coefficients;
  }

  /** Charges the cheapest kernel, and returns the Pfaffian's size. */
  Size of(SkewMatrix<Size> matrix) {
    return of(matrix, () -> SkewShape.of(matrix, ring::isZero, Size::equals).steps());
  }

  /** Does the same for each coefficient of a pencil. That of a law is expected to be flat. */
  Size of(Pencil<Size> pencil) {
    SkewMatrix<Size> matrix = pencil.at(ring, ring.one());
    int order = matrix.order();
    boolean symmetric = matrix.toeplitzOrder(Size::equals) == order;
    return of(matrix, () -> PencilPfaffian.steps(order, pencil.isLaw(), symmetric) / coefficients);
  }

  private Size of(SkewMatrix<Size> matrix, DoubleSupplier stepsPerPoint) {
    return KernelChoice.pfaffian(
        ring,
        matrix,
        () -> Optional.of(modular(matrix, stepsPerPoint.getAsDouble())),
        ceiling -> {
          SizeRing trial = ring.trial(ceiling / coefficients);
          Optional<Size> result = new PfaffianSizes(trial, 1).tryDivisionFree(matrix);
          result.ifPresent(
              size -> ring.charge(coefficients * trial.steps(), coefficients * trial.bytes()));
          return result;
        });
  }

  /** Ends the dry run if even the cheapest kernel is too much for entries like this one. */
  void expect(int order, Size entry, double stepsPerPoint) {
    Size result = powerOf(entry, order / 2);
    double least =
        coefficients
            * ModularPfaffian.steps(
                stepsPerPoint, Math.min(result.degree() + 1, result.terms()), result.bits(), 0);
    double matrix = (double) order * order / 2;
    if (order > KernelChoice.LARGE_ORDER && !ring.job().allows(least, matrix * 60)) {
      ring.charge(least, matrix * 60);
    }
  }

  private KernelChoice.Modular<Size> modular(SkewMatrix<Size> matrix, double perPoint) {
    Size bound = bound(matrix);
    double perEntry =
        matrix.entries().stream()
            .distinct()
            .mapToDouble(e -> e.terms() * (1 + e.bits() / Limbs.BITS))
            .sum();

    double points = coefficients * ring.gridPoints(bound);
    double modular = ModularPfaffian.steps(perPoint, points, bound.bits(), perEntry);
    return new KernelChoice.Modular<>(
        modular,
        () -> {
          ring.charge(0, ModularPfaffian.bytes(points, bound.bits()));
          return ring.held(bound, modular);
        });
  }

  /** Returns the size by a division-free method, unless that passes the ring's ceiling. */
  Optional<Size> tryDivisionFree(SkewMatrix<Size> matrix) {
    try {
      return Optional.of(divisionFree(matrix));
    } catch (SizeRing.Exceeded e) {
      return Optional.empty();
    }
  }

  private Size divisionFree(SkewMatrix<Size> matrix) {
    Optional<PfaffianExpansion> plan = PfaffianExpansion.plan(ring, matrix);
    if (plan.isPresent()) {
      return plan.get().evaluate(ring, matrix);
    }
    // The series takes n⁴/16 products of an entry and a partial result.
    Size bound = bound(matrix);
    double entry = matrix.entries().stream().mapToDouble(Size::terms).max().orElse(0);
    return ring.held(
        bound,
        Math.pow(matrix.order(), 4)
            / 16
            * (10
                + entry
                    * bound.terms()
                    / 4
                    * ring.termSteps(bound.bits() / matrix.order(), bound.bits())));
  }

  /** Bounds a Pfaffian by the square root of the product of its rows' largest entries. */
  private Size bound(SkewMatrix<Size> matrix) {
    double[] degrees = new double[ring.tracked()];
    Arrays.setAll(degrees, v -> halfOfRowMaxima(matrix, size -> size.degreeIn(v)));
    int half = matrix.order() / 2;
    double terms = Math.exp(halfOfRowMaxima(matrix, size -> Math.log(size.terms() * half)));
    double high = halfOfRowMaxima(matrix, Size::degree);
    boolean homogeneous =
        matrix.entries().stream().allMatch(size -> size.lowDegree() == size.degree());
    return ring.capped(
        terms,
        homogeneous ? high : 0,
        high,
        degrees,
        halfOfRowMaxima(matrix, Size::magnitude) + half * Math.log(half) / 2,
        halfOfRowMaxima(matrix, Size::denominator));
  }

  private static double halfOfRowMaxima(SkewMatrix<Size> matrix, ToDoubleFunction<Size> measure) {
    double[] maxima = new double[matrix.order()];
    for (int i = 0; i < maxima.length; i++) {
      for (int j = i + 1; j < maxima.length; j++) {
        double value = measure.applyAsDouble(matrix.upper(i, j));
        maxima[i] = Math.max(maxima[i], value);
        maxima[j] = Math.max(maxima[j], value);
      }
    }
    return Arrays.stream(maxima).sum() / 2;
  }

  private Size powerOf(Size base, int exponent) {
    return ring.capped(
        Math.pow(base.terms(), exponent),
        exponent * base.lowDegree(),
        exponent * base.degree(),
        base.degrees().stream().map(d -> d * exponent).toArray(),
        exponent * base.magnitude(),
        exponent * base.denominator());
  }
}
