package org.ghostwalk.algebra.ring.ball;

import java.util.function.LongFunction;

/**
 * The elementary functions, from Taylor series at an argument made small: about √bits products
 * each. Apfloat has them all, but gives no error bounds and cannot be interrupted.
 */
public final class Elementary {
  private Elementary() {}

  /** Returns how often to halve an argument, to bring it well below 1/2. */
  public static long halvings(BallRing ring, Ball x) {
    return Math.max(0, x.magnitude() + (long) Math.sqrt(ring.bits()) / 2 + 1);
  }

  public static Ball exp(BallRing outer, Ball x) {
    if (x.isExactZero()) {
      return Ball.ONE;
    }
    if (x.magnitude() > 54 && x.accuracy() < 2) {
      throw new BallRing.TooCoarse();
    }
    if (x.magnitude() > 62) {
      // |x| > 2^60 here, which is past the exponents that a ball can have.
      if (x.mid().signum() > 0) {
        throw Ball.outOfRange();
      }
      return Ball.UNDERFLOW;
    }
    long halvings = halvings(outer, x);
    BallRing ring = outer.widened(halvings + 16);
    Ball small = x.scale(-halvings);
    Ball sum =
        ring.series(
            Ball.ONE, (term, k) -> ring.divide(ring.multiply(term, small), ring.integer(k)), 0);
    for (long i = 0; i < halvings; i++) {
      sum = ring.multiply(sum, sum);
    }
    return sum.trim(outer.bits());
  }

  /** Returns Machin's 16 arctan(1/5) − 4 arctan(1/239). */
  public static Ball pi(BallRing outer) {
    BallRing ring = outer.widened(32);
    LongFunction<Ball> arccot =
        n ->
            ring.series(
                ring.divide(Ball.ONE, ring.integer(n)),
                (term, k) ->
                    ring.divide(
                        ring.multiply(term, ring.integer(1 - 2 * k)),
                        ring.integer(n * n * (2 * k + 1))),
                0);
    return ring.subtract(arccot.apply(5).scale(4), arccot.apply(239).scale(2)).trim(outer.bits());
  }

  /** Takes the logarithm of a positive ball, as 2^(r+1) artanh((y−1)/(y+1)) at y = x^(1/2^r). */
  public static Ball log(BallRing outer, Ball x) {
    int roots =
        Long.SIZE
            - Long.numberOfLeadingZeros(Math.abs(x.magnitude()) + 4)
            + 2
            + (int) Math.sqrt(outer.bits()) / 8;
    BallRing ring = outer.widened(roots + 16L);
    Ball y = x;
    for (int i = 0; i < roots; i++) {
      y = ring.sqrt(y);
    }
    return oddPowers(ring, ring.divide(ring.subtract(y, Ball.ONE), ring.add(y, Ball.ONE)), 1)
        .scale(roots + 1L)
        .trim(outer.bits());
  }

  /** Returns arctan x, halving the angle by x ↦ x/(1 + √(1+x²)). */
  public static Ball arctan(BallRing outer, Ball x) {
    int halvings = 3 + (int) Math.sqrt(outer.bits()) / 8;
    BallRing ring = outer.widened(2L * halvings + 16);
    Ball y = x;
    for (int i = 0; i < halvings; i++) {
      y = ring.divide(y, ring.add(Ball.ONE, ring.sqrt(ring.add(Ball.ONE, ring.multiply(y, y)))));
    }
    return oddPowers(ring, y, -1).scale(halvings).trim(outer.bits());
  }

  /** Returns Σ sign^k y^(2k+1) / (2k+1). */
  private static Ball oddPowers(BallRing ring, Ball y, int sign) {
    if (y.upper() > 0.7) {
      throw new BallRing.TooCoarse();
    }
    Ball square = ring.multiply(y, y);
    return ring.series(
        y,
        (term, k) ->
            ring.divide(
                ring.multiply(ring.multiply(term, square), ring.integer(sign * (2 * k - 1))),
                ring.integer(2 * k + 1)),
        0);
  }
}
