package org.ghostwalk.algebra.ring.ball.function;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The law of an integer S from its characteristic function φ, at a cost that does not grow with its
 * variance v.
 *
 * <p>S is a sum of independent steps within 1 of their means, or of Poisson many unit steps. By
 * Bernstein's inequality it then lies within R of its mean but for 2·exp(−R²/(2v + 2R/3)). The
 * discrete Fourier transform of order N = 2R + 1 gives its law modulo N. Since |φ| falls on [0,π]
 * like a Gaussian, only about bits/2 of the N terms matter. The error is absolute, so a far tail
 * needs more bits.
 */
public final class SpectralLaw {
  /** Gives φ(θ) from e^(iθ/2). Its modulus must not rise on [0,π]. */
  public interface Characteristic {
    ComplexBall at(BallRing ring, ComplexBall halfTurn);
  }

  private final BallRing ring;
  private final long centre;
  private final long reach;
  private final long period;
  private final Ball error;

  /** φ(θ_k) / (N sin(θ_k/2)), for θ_k = 2πk/N and k from 1. */
  private final List<ComplexBall> coefficients = new ArrayList<>();

  private final Map<Long, Ball> cumulative = new HashMap<>();

  /** Takes the mean and the variance as real constants. */
  public SpectralLaw(BallRing outer, IExpr mean, IExpr variance, Characteristic phi) {
    // Each of the rotations below may widen a rectangle by half a bit.
    this.ring = outer.widened(outer.bits() / 4 + 160L);
    Ball middle = ring.valueOf(mean);
    double v = ring.valueOf(variance).upper();
    if (Math.max(middle.upper(), v) > 1e17) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "The walk's mean or variance passes 10^17, which is the limit. Use a shorter time.");
    }
    double level = (outer.cutoff() + 1) * Math.log(2);
    this.centre =
        middle
            .mid()
            .shiftLeft(Ints.saturatedCast(Math.max(middle.exponent(), -4L * ring.bits())))
            .longValue();
    this.reach = (long) (Math.sqrt(2 * v * level) + level) + 4;
    this.period = 2 * reach + 1;
    ring.require(100.0 * outer.bits(), outer.bits());
    ComplexBall step = rotation(1);
    ComplexBall halfTurn = ComplexBall.ONE;
    Ball rest = Ball.ZERO;
    for (long k = 1; k <= reach && rest.isExactZero(); k++) {
      halfTurn = halfTurn.times(ring, step);
      ComplexBall value = phi.at(ring, halfTurn);
      coefficients.add(
          value.times(
              ring, ring.divide(Ball.ONE, ring.multiply(ring.integer(period), halfTurn.im()))));
      // N sin(θ_k/2) ≥ 2k, so the terms left out add up to less than 32·|φ| at each end.
      // Once rounding outweighs φ, more terms would add nothing.
      if (value.magnitude() < -outer.cutoff() - 6L
          || Math.max(value.re().accuracy(), value.im().accuracy()) < 0) {
        rest = Ball.error(value.magnitude() + 6);
      }
    }
    this.error = ring.add(rest, Ball.error(-outer.cutoff()));
  }

  /** Returns the law of the difference of two Poisson numbers, whose means are real constants. */
  public static SpectralLaw skellam(BallRing ring, IExpr a, IExpr b) {
    IExpr mean = a.equals(b) ? F.C0 : F.Subtract(a, b);
    IExpr variance = Symja.plus(a, b);
    return new SpectralLaw(
        ring,
        mean,
        variance,
        (wide, half) ->
            ComplexBall.turn(
                    wide, wide.product(List.of(wide.valueOf(mean), half.re(), half.im())).scale(1))
                .times(
                    wide,
                    wide.exp(
                        wide.product(List.of(wide.valueOf(variance), half.im(), half.im()))
                            .scale(1)
                            .negate())));
  }

  /** Returns how far from its mean S can be, for all that the precision shows. */
  public long reach() {
    return reach;
  }

  /** Returns the probability of a value from low to high. */
  public Ball between(long low, long high) {
    long from = Math.max(low, centre - reach);
    long to = Math.min(high, centre + reach);
    return low > high
        ? Ball.ZERO
        : from > to ? error : ring.add(ring.subtract(upTo(to), upTo(from - 1)), error);
  }

  /** Returns the sum of the periodic law up to a value, less a constant. */
  private Ball upTo(long last) {
    return cumulative.computeIfAbsent(
        last,
        key -> {
          ComplexBall step = rotation(-Math.floorMod(2 * last + 1, 2 * period));
          ComplexBall sum = new ComplexBall(Ball.ZERO, Ball.ZERO);
          for (ComplexBall coefficient : Lists.reverse(coefficients)) {
            sum =
                new ComplexBall(
                        ring.add(sum.re(), coefficient.re()), ring.add(sum.im(), coefficient.im()))
                    .times(ring, step);
          }
          return ring.subtract(
              ring.rational(BigInteger.valueOf(last - centre), BigInteger.valueOf(period)),
              sum.im());
        });
  }

  /** Returns e^(iπm/N). */
  private ComplexBall rotation(long m) {
    return ComplexBall.turn(
        ring,
        ring.multiply(
            ring.valueOf(S.Pi),
            ring.rational(
                BigInteger.valueOf(m < -period ? m + 2 * period : m), BigInteger.valueOf(period))));
  }
}
