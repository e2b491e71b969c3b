package org.ghostwalk.algebra.ring.ball;

import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.KernelChoice;
import org.ghostwalk.algebra.ring.Pencil;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.PencilPfaffian;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;

/**
 * Encloses the coefficients of Pf(A + u·B): it rounds the entries, takes the exact polynomial of
 * the rounded pencil, and bounds what the rounding has changed.
 *
 * <p>Write A as a sum of terms α·x∧y with unit vectors, and B as one of terms β·x∧y. Coefficient k
 * is a sum of determinants, each of k terms of B and n/2 − k of A. By Hadamard's inequality it is
 * at most e_k(β)·e_(n/2−k)(α), where e is the elementary symmetric function. The rounding adds tiny
 * terms, so the error is at most what they add to that bound. A tiny coefficient has small terms,
 * and so a tiny error: the bits needed are those of the condition number, and about n·log₂(n)/2.
 */
final class BallPencil {
  /**
   * One matrix of the pencil, scaled to entries below 1 and rounded.
   *
   * @param units the entries, in units of the last place
   * @param bound for each k, the sum of all products of the sizes of k of its terms (e_k)
   * @param excess what the rounding can add to each of those
   */
  private record Rounded(SkewMatrix<Polynomial> units, List<Ball> bound, List<Ball> excess) {}

  private final BallRing ring;
  private final PolynomialRing exact;
  private final int half;

  private BallPencil(BallRing ring, int order) {
    this.ring = ring;
    this.exact = new PolynomialRing(ring.job());
    this.half = order / 2;
  }

  /** Refuses a pencil that is too large. */
  static void expect(BallRing ring, int degree, int order) {
    if (KernelChoice.prefersInterpolation(degree, order)) {
      BallPfaffian.expect(ring, degree + 1, order);
    } else {
      double primes = order / 2.0 * ring.bits() / Modulus.BITS;
      ring.job()
          .require(
              primes * PencilPfaffian.steps(order, /* flat= */ false, /* symmetric= */ false),
              (double) order * order * (200 + ring.bits()));
    }
  }

  static List<Ball> of(BallRing ring, Pencil<Ball> pencil) {
    expect(ring, pencil.degree(), pencil.order());
    if (KernelChoice.prefersInterpolation(pencil.degree(), pencil.order())
        || !BallPfaffian.canBeScaled(pencil.constant())
        || !BallPfaffian.canBeScaled(pencil.slope())) {
      return pencil.interpolated(ring);
    }
    List<Ball> coefficients = new BallPencil(ring, pencil.order()).coefficients(pencil);
    // The constant is a Pfaffian of its own, in which entries of any sizes keep their digits.
    if (coefficients.get(0).containsZero()) {
      Ball alone = ring.pfaffian(pencil.constant());
      if (alone.magnitude() < coefficients.get(0).magnitude()) {
        coefficients.set(0, alone);
      }
    }
    return coefficients;
  }

  private List<Ball> coefficients(Pencil<Ball> pencil) {
    long constantScale = -largest(pencil.constant());
    long slopeScale = -largest(pencil.slope());
    long[] rows =
        FixedPointElimination.scales(
            new SkewMatrix<>(
                pencil.order(),
                (i, j) ->
                    Comparators.max(
                        pencil.constant().upper(i, j).scale(constantScale),
                        pencil.slope().upper(i, j).scale(slopeScale),
                        Comparator.comparingLong(Ball::magnitude))),
            ring.job());
    Rounded a = rounded(pencil.constant(), constantScale, rows);
    Rounded b = rounded(pencil.slope(), slopeScale, rows);
    List<Polynomial> middles = exact.pfaffian(new Pencil<>(a.units(), b.units(), half));

    List<Ball> coefficients = new ArrayList<>();
    for (int k = 0; k <= pencil.degree(); k++) {
      Ball error =
          ring.sum()
              .add(1, a.excess().get(half - k), ring.add(b.bound().get(k), b.excess().get(k)))
              .add(1, a.bound().get(half - k), b.excess().get(k))
              .total();
      Ball middle =
          middles.get(k).substitute(ring, ring::variable).scale(-(long) half * ring.bits());
      coefficients.add(
          ring.add(middle, error.isExactZero() ? error : Ball.error(error.magnitude()))
              .scale(-(half - k) * constantScale - k * slopeScale - Arrays.stream(rows).sum()));
    }
    return coefficients;
  }

  private static long largest(SkewMatrix<Ball> matrix) {
    return matrix.entries().stream()
        .filter(entry -> !entry.isExactZero())
        .mapToLong(Ball::magnitude)
        .max()
        .orElse(0);
  }

  private Rounded rounded(SkewMatrix<Ball> matrix, long scale, long[] rows) {
    SkewMatrix<Ball> scaled =
        new SkewMatrix<>(
            matrix.order(),
            (i, j) -> matrix.upper(i, j).scale(scale + rows[i] + rows[j] + ring.bits()).at(0));
    BigInteger radius =
        scaled.entries().stream().map(Ball::radius).reduce(BigInteger.ZERO, BigInteger::max);
    Ball norm =
        ring.integer(radius.multiply(BigInteger.valueOf(matrix.order()))).scale(-ring.bits());

    List<Ball> bound =
        symmetricFunctions(
            FixedPointElimination.termSizes(
                ring, scaled.map(entry -> Ball.of(entry.mid()).scale(-ring.bits()))));
    List<Ball> added = symmetricFunctions(Collections.nCopies(half, norm));
    List<Ball> excess =
        ring.map(
            half + 1,
            k -> {
              Sum<Ball> sum = ring.sum();
              IntStream.rangeClosed(1, k).forEach(j -> sum.add(1, added.get(j), bound.get(k - j)));
              return sum.total();
            });
    Map<BigInteger, Polynomial> known = new HashMap<>();
    return new Rounded(
        scaled.map(entry -> known.computeIfAbsent(entry.mid(), exact::integer)), bound, excess);
  }

  /**
   * Returns the elementary symmetric functions e_0, …, e_(n/2) of some numbers. They only bound an
   * error, so few bits are kept.
   */
  private List<Ball> symmetricFunctions(List<Ball> numbers) {
    List<Ball> functions = new ArrayList<>(Collections.nCopies(half + 1, Ball.ZERO));
    functions.set(0, Ball.ONE);
    for (Ball number : numbers) {
      Ball factor = number.trim(Long.SIZE);
      for (int k = half; k > 0; k--) {
        functions.set(
            k, functions.get(k).add(functions.get(k - 1).multiply(factor, Long.SIZE), Long.SIZE));
      }
      ring.job().tick(50.0 * half);
    }
    return functions;
  }
}
