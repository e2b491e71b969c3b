package org.ghostwalk.algebra.ring.ball.function;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.Elementary;
import org.ghostwalk.algebra.ring.ball.Folding;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * The error function and Owen's T, from series with proven remainders. Symja's own erfc loses its
 * digits past x = 5.
 */
public final class Gaussian {
  /** Extra bits for the rounding in a series. */
  private static final int GUARD_BITS = 32;

  /** Further bits that the asymptotic series of erfc is computed with. */
  private static final int ASYMPTOTIC_BITS = 64;

  /**
   * The asymptotic series diverges, and its terms never get small enough to fill all the extra
   * bits. So it is cut off this many bits sooner, which is 8 bits past the caller's own cutoff.
   */
  private static final int EARLY_CUTOFF_BITS = GUARD_BITS + ASYMPTOTIC_BITS - 8;

  /** ln 2, rounded up: e^(−x²) is below 2^−bits once x² exceeds the bits times this. */
  private static final double LN_2_ABOVE = 0.7;

  /** log₂ e, rounded up: a cancellation by e^(x²) costs x² times this many bits. */
  private static final double LOG2_E_ABOVE = 1.45;

  /** Owen's T is summed directly for slopes |a| below this, and otherwise from the slope 1/|a|. */
  private static final double OWEN_SLOPE_LIMIT = 1.2;

  private Gaussian() {}

  /** Returns erfc of a real constant. */
  public static Ball erfc(BallRing outer, IExpr argument) {
    Ball rough = outer.valueOf(argument);
    if (rough.containsZero()) {
      // The slope of erfc is below 2.
      return rough.isExactZero()
          ? Ball.ONE
          : outer.add(Ball.ONE, Ball.error(rough.magnitude() + 1));
    }
    if (rough.accuracy() < 10) {
      throw new BallRing.TooCoarse();
    }
    double square = Math.pow(rough.upper(), 2);
    // The least term of the asymptotic series is about e^(−x²). The other series cancels by as
    // much.
    boolean asymptotic = square > LN_2_ABOVE * outer.bits() + 30;
    BallRing ring =
        outer.widened(GUARD_BITS + (asymptotic ? ASYMPTOTIC_BITS : (long) (LOG2_E_ABOVE * square)));
    Ball x = rough.mid().signum() < 0 ? ring.valueOf(argument).negate() : ring.valueOf(argument);
    // If x² is a fraction, its numerator and denominator are kept apart: with such short exact
    // operands each term costs linear time.
    Optional<IRational> exact =
        Optional.of(argument.isSqrt() ? argument.base() : Folding.fold(F.Sqr(argument)))
            .filter(IRational.class::isInstance)
            .map(IRational.class::cast);
    Ball twiceNumerator =
        exact
            .map(q -> ring.integer(q.toBigNumerator()))
            .orElseGet(() -> ring.multiply(x, x))
            .scale(1);
    Ball denominator = exact.map(q -> ring.integer(q.toBigDenominator())).orElse(Ball.ONE);
    Ball density =
        ring.divide(
            ring.exp(ring.divide(twiceNumerator, denominator).scale(-1).negate()),
            ring.valueOf(F.Sqrt(S.Pi)));
    Ball value;
    if (asymptotic) {
      // Σ (−1)^k (2k−1)!! / (2x²)^k, whose remainder is below the first term left out.
      value =
          ring.divide(
              ring.multiply(
                  density,
                  ring.coarsened(EARLY_CUTOFF_BITS)
                      .series(
                          Ball.ONE,
                          (term, k) ->
                              ring.divide(
                                  ring.multiply(
                                      term, ring.multiply(denominator, ring.integer(1 - 2 * k))),
                                  twiceNumerator),
                          0)),
              x);
    } else {
      // erf x = 2x · density · Σ (2x²)^k / (2k+1)!!
      Ball sum =
          ring.series(
              Ball.ONE,
              (term, k) ->
                  ring.divide(
                      ring.multiply(term, twiceNumerator),
                      ring.multiply(denominator, ring.integer(2 * k + 1))),
              2 * square);
      value = ring.subtract(Ball.ONE, ring.product(List.of(x.scale(1), density, sum)));
    }
    return (rough.mid().signum() < 0 ? ring.subtract(ring.integer(2), value) : value)
        .trim(outer.bits());
  }

  /** Returns T(h,a) = ∫₀ᵃ e^(−h²(1+x²)/2) / (1+x²) dx / 2π, for real constants. */
  public static Ball owenT(BallRing ring, IExpr h, IExpr a) {
    Ball slope = ring.valueOf(a);
    if (slope.upper() < OWEN_SLOPE_LIMIT) {
      return owenSeries(ring, ring.valueOf(h), slope);
    }
    if (slope.containsZero()) {
      throw new BallRing.TooCoarse();
    }
    // With tails p and q beyond |h| and |ah|, T(h,|a|) = (p+q)/2 − pq − T(ah, 1/|a|).
    IExpr scaled = F.Times(F.Abs(h), F.Power(F.C2, F.CN1D2));
    Ball p = ring.valueOf(F.Erfc(scaled)).scale(-1);
    Ball q = ring.valueOf(F.Erfc(F.Times(F.Abs(a), scaled))).scale(-1);
    Ball size = slope.mid().signum() < 0 ? slope.negate() : slope;
    Ball value =
        ring.sum()
            .add(ring.add(p, q).scale(-1))
            .add(-1, p, q)
            .add(
                owenSeries(ring, ring.multiply(size, ring.valueOf(h)), ring.divide(Ball.ONE, size))
                    .negate())
            .total();
    return slope.mid().signum() < 0 ? value.negate() : value;
  }

  /**
   * Sums Owen's T as a power series. With u = h²/2, 2πT = e^(−u) (arctan a + Σ_{k≥1} (−u)^k/k! ·
   * ∫₀ᵃ x^(2k)/(1+x²) dx), for |a| below 1.2. Each integral is at most |a|^(2k+1).
   */
  private static Ball owenSeries(BallRing outer, Ball h, Ball a) {
    Ball u = outer.multiply(h, h).scale(-1);
    Ball fall = outer.exp(u.negate());
    if (fall.magnitude() < -2L * outer.cutoff()) {
      return Ball.error(fall.magnitude());
    }
    BallRing ring = outer.widened(GUARD_BITS + (long) (2.2 * u.upper()));
    Ball square = ring.multiply(a, a);
    Ball integral = Elementary.arctan(ring, a);
    Ball sum = integral;
    Ball factor = Ball.ONE;
    Ball power = a;
    // Past k = 3u each bound is at most half the last.
    for (long k = 1;
        k <= 3 * u.upper() + 1 || ring.multiply(factor, power).magnitude() > -outer.cutoff();
        k++) {
      integral = ring.subtract(ring.divide(power, ring.integer(2 * k - 1)), integral);
      power = ring.multiply(power, square);
      factor = ring.divide(ring.multiply(factor, u.negate()), ring.integer(k));
      sum = ring.add(sum, ring.multiply(factor, integral));
    }
    Ball last = ring.multiply(factor, power);
    return outer.divide(
        outer.multiply(
            fall, last.isExactZero() ? sum : ring.add(sum, Ball.error(last.magnitude()))),
        outer.valueOf(S.Pi).scale(1));
  }
}
