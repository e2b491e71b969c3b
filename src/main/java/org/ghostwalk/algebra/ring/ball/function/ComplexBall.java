package org.ghostwalk.algebra.ring.ball.function;

import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.Elementary;

/** A complex number known to lie in a rectangle. */
public record ComplexBall(Ball re, Ball im) {
  public static final ComplexBall ONE = new ComplexBall(Ball.ONE, Ball.ZERO);

  /** Returns e^(iθ), by the two series at a small fraction of the angle. */
  public static ComplexBall turn(BallRing outer, Ball angle) {
    if (angle.isExactZero()) {
      return ONE;
    }
    if (angle.magnitude() > outer.bits()) {
      throw new BallRing.TooCoarse();
    }
    long halvings = Elementary.halvings(outer, angle);
    // A squaring widens the rectangle by less than two bits.
    BallRing ring = outer.widened(2 * halvings + 16);
    Ball small = angle.scale(-halvings);
    Ball factor = ring.multiply(small, small).negate();
    ComplexBall value =
        new ComplexBall(
            ring.series(
                Ball.ONE,
                (term, k) ->
                    ring.divide(ring.multiply(term, factor), ring.integer(2 * k * (2 * k - 1))),
                0),
            ring.series(
                small,
                (term, k) ->
                    ring.divide(ring.multiply(term, factor), ring.integer(2 * k * (2 * k + 1))),
                0));
    for (long i = 0; i < halvings; i++) {
      value = value.times(ring, value);
    }
    return new ComplexBall(value.re.trim(outer.bits()), value.im.trim(outer.bits()));
  }

  public ComplexBall times(BallRing ring, ComplexBall other) {
    return new ComplexBall(
        ring.add(ring.multiply(re, other.re), ring.multiply(im, other.im).negate()),
        ring.add(ring.multiply(re, other.im), ring.multiply(im, other.re)));
  }

  public ComplexBall times(BallRing ring, Ball factor) {
    return new ComplexBall(ring.multiply(re, factor), ring.multiply(im, factor));
  }

  /** Returns a natural power. */
  public ComplexBall power(BallRing ring, long exponent) {
    if (exponent == 0) {
      return ONE;
    }
    ComplexBall half = power(ring, exponent / 2);
    ComplexBall square = half.times(ring, half);
    return exponent % 2 == 0 ? square : square.times(ring, this);
  }

  /** Returns e such that the modulus is below 2^e. */
  long magnitude() {
    return Math.max(re.magnitude(), im.magnitude()) + 1;
  }
}
