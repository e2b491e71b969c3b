package org.ghostwalk.particles.formula;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.Refinement;
import org.ghostwalk.particles.process.transition.SmoothKernel;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A smooth kernel on a window, as a polynomial Σ Ω_pq·f_p(x)·f_q(y), with the window scaled to
 * [−1,1]. The polynomial and its first derivatives in x, in y and in both, taken in units of the
 * kernel's scale, are within {@link #error} of the kernel's own.
 */
final class KernelSeries {
  private static final int MOST_ATTEMPTS = 3;

  /** Extra bits for rounding, beyond those that are known to cancel. */
  private static final int GUARD_BITS = 32;

  /** A product this many bits below a negligible entry is bounded, and not computed. */
  private static final int SKIPPED_PRODUCT_BITS = 40;

  /** From this degree on, {@link #weight} grows by at most (21/20)² from one term to the next. */
  private static final int LEAST_TERMS = 20;

  /** Coefficients that fall by this ratio make the weighted terms fall by 5/6 at least. */
  private static final double GREATEST_RATIO = 0.75;

  private final BallRing ring;
  private final SmoothKernel kernel;
  private final IExpr centre;
  private final IExpr radius;

  /** Half the window's width, in units of the kernel's scale (h). */
  private final Ball reach;

  private final int taylorTerms;
  private final int legendreTerms;

  /** Entries below 2 to this power are left out. All of them together are below 2^−cutoff. */
  private final long negligible;

  KernelSeries(BallRing ring, SmoothKernel kernel, IExpr low, IExpr high) {
    this.ring = ring;
    this.kernel = kernel;
    this.centre = Symja.expand(F.Times(F.C1D2, Symja.plus(low, high)));
    this.radius = Line.difference(high, centre);
    this.reach = ring.valueOf(F.Divide(radius, kernel.scale()));
    // Both series have more than h² terms, and the work is more than the cube of that.
    ring.require(10 * Math.pow(reach.upper(), 6), 0);

    // A Taylor coefficient is a derivative over p!, and a Legendre coefficient one over (2p−1)!!.
    this.taylorTerms = terms(p -> p + 1);
    this.legendreTerms = Math.min(taylorTerms, terms(p -> 2 * p + 1));
    ring.require(
        Math.pow(taylorTerms, 2) * (100 + legendreTerms / 2.0), 20 * Math.pow(taylorTerms, 2));
    this.negligible =
        -ring.cutoff()
            - 2 * ring.multiply(ring.integer(taylorTerms), weight(taylorTerms)).magnitude();
  }

  BallRing ring() {
    return ring;
  }

  /** Returns the window's width, in units of the kernel's scale. */
  Ball width() {
    return reach.scale(1);
  }

  /** Returns a bound on the error: two series are cut off, and twice small entries are left out. */
  Ball error() {
    return Ball.ONE.scale(2L - ring.cutoff());
  }

  /** Returns where a point lies in the scaled window. */
  IExpr scaled(IExpr point) {
    return F.Divide(Line.difference(point, centre), radius);
  }

  /** Returns the ring in which the polynomial's large terms may cancel. */
  BallRing wide() {
    return ring.widened(
        -negligible - ring.cutoff() + GUARD_BITS + (long) (2 * Math.pow(reach.upper(), 2)));
  }

  /** Returns the polynomial's coefficients (Ω) in the basis of powers, f_p = x^p. */
  SkewMatrix<Ball> inPowers() {
    BallRing first = wide();
    AtomicInteger attempts = new AtomicInteger();
    return Refinement.search(
            first.bits(),
            bits -> attempts.get() < MOST_ATTEMPTS,
            bits -> {
              boolean isLast = attempts.incrementAndGet() == MOST_ATTEMPTS;
              BallRing wide = bits == first.bits() ? first : first.widened(bits - first.bits());
              wide.require(100 * Math.pow(taylorTerms, 2), 20 * Math.pow(taylorTerms, 2));
              SkewMatrix<Ball> omega = taylor(wide);
              long noise =
                  omega.entries().stream()
                      .mapToLong(
                          entry ->
                              new Ball(BigInteger.ZERO, entry.radius(), entry.exponent())
                                  .magnitude())
                      .max()
                      .orElseThrow();
              // A dense Poisson start makes the kernel's own recurrences cancel.
              return noise < negligible || isLast
                  ? Refinement.settled(
                      omega.map(entry -> entry.magnitude() < negligible ? Ball.ZERO : entry))
                  : Refinement.<SkewMatrix<Ball>>needs(noise - negligible + GUARD_BITS);
            })
        .orElseThrow(BallRing.TooCoarse::new);
  }

  private SkewMatrix<Ball> taylor(BallRing wide) {
    List<List<Ball>> derivatives = kernel.derivatives(wide.reader(), centre, centre, taylorTerms);
    List<Ball> factors = new ArrayList<>(List.of(Ball.ONE));
    for (int p = 1; p < taylorTerms; p++) {
      factors.add(
          wide.divide(wide.multiply(factors.get(p - 1), wide.valueOf(radius)), wide.integer(p)));
    }
    return new SkewMatrix<>(
        taylorTerms,
        (p, q) -> wide.product(List.of(factors.get(p), factors.get(q), derivatives.get(p).get(q))));
  }

  /**
   * Returns the coefficients (Ω) in the basis of Legendre's polynomials, of which far fewer are
   * needed. The matrix has an even order.
   */
  SkewMatrix<Ball> inLegendre() {
    BallRing wide = wide();
    List<List<Ball>> powers = inPowers().rows(wide);
    List<List<Ball>> change = powersInLegendre(wide);
    // Products far below the negligible are only counted in the radius.
    long tiny = negligible - SKIPPED_PRODUCT_BITS;
    BiFunction<IntFunction<Ball>, Integer, Ball> coefficient =
        (ofPower, k) -> {
          Sum<Ball> sum = wide.sum();
          long skipped = 0;
          for (int p = k; p < taylorTerms; p += 2) {
            Ball share = change.get(p).get(k);
            Ball entry = ofPower.apply(p);
            if (entry.isExactZero() || share.magnitude() + entry.magnitude() > tiny) {
              sum.add(1, share, entry);
            } else {
              skipped++;
            }
          }
          return sum.add(1, wide.integer(skipped), Ball.error(tiny)).total();
        };
    List<List<Ball>> half =
        wide.map(
            taylorTerms,
            p -> wide.map(legendreTerms, l -> coefficient.apply(powers.get(p)::get, l)));
    List<List<Ball>> columns =
        wide.map(
            legendreTerms, l -> wide.map(l, k -> coefficient.apply(p -> half.get(p).get(l), k)));
    int order = legendreTerms;
    while (order > 2
        && Stream.concat(columns.get(order - 1).stream(), columns.get(order - 2).stream())
            .allMatch(entry -> entry.magnitude() < negligible)) {
      order -= 2;
    }
    return new SkewMatrix<>(order, (k, l) -> columns.get(l).get(k));
  }

  /**
   * Each power is a mean of Legendre's polynomials, by (2k+1)·x·P_k = (k+1)·P_(k+1) + k·P_(k−1).
   */
  private List<List<Ball>> powersInLegendre(BallRing wide) {
    BiFunction<Integer, Integer, Ball> share =
        (top, k) -> wide.rational(BigInteger.valueOf(top), BigInteger.valueOf(2L * k + 1));
    List<Ball> up = wide.map(taylorTerms, k -> share.apply(k + 1, k));
    List<Ball> down = wide.map(taylorTerms, k -> share.apply(k, k));
    List<List<Ball>> rows = new ArrayList<>(List.of(List.of(Ball.ONE)));
    while (rows.size() < taylorTerms) {
      List<Ball> last = Iterables.getLast(rows);
      rows.add(
          wide.map(
              last.size() + 1,
              k -> {
                Sum<Ball> sum =
                    k > 0 ? wide.sum().add(1, up.get(k - 1), last.get(k - 1)) : wide.sum();
                return (k + 1 < last.size() ? sum.add(1, down.get(k + 1), last.get(k + 1)) : sum)
                    .total();
              }));
    }
    return rows;
  }

  /**
   * Returns an even number of terms after which the rest is below 2^−cutoff. In each variable the
   * p-th derivative is at most 4·h^p·√p!.
   *
   * @param divisor the factor by which a coefficient's denominator grows from p to p + 1
   */
  private int terms(IntUnaryOperator divisor) {
    Ball bound = ring.integer(4);
    Ball sum = Ball.ZERO;
    for (int p = 0; ; p++) {
      Ball term = ring.multiply(bound, weight(p));
      sum = ring.add(sum, term);
      Ball ratio =
          ring.divide(
              ring.multiply(reach, ring.sqrt(ring.integer(p + 1L))),
              ring.integer(divisor.applyAsInt(p)));
      // From here the terms fall by 5/6 at least, so in each of the two variables the rest is at
      // most six times this term.
      if (p % 2 == 0
          && p >= LEAST_TERMS
          && ratio.upper() <= GREATEST_RATIO
          && ring.multiply(term, sum).magnitude() + 7 < -ring.cutoff()) {
        return p;
      }
      bound = ring.multiply(bound, ratio);
    }
  }

  /** Bounds a power or a Legendre polynomial of this degree, and its derivative, on the window. */
  private Ball weight(int degree) {
    return ring.add(Ball.ONE, ring.divide(ring.integer((long) degree * degree), reach));
  }
}
