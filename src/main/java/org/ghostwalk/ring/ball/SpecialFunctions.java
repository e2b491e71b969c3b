package org.ghostwalk.ring.ball;

import java.util.List;
import org.ghostwalk.RefusalException;

/**
 * The functions behind the continuous processes, from series with proven remainders. Apfloat gives
 * no error bounds, and Symja's own erfc loses its digits past x = 5.
 */
final class SpecialFunctions {
  private SpecialFunctions() {}

  static Ball exp(BallRing outer, Ball x) {
    if (x.isExactZero()) {
      return Ball.ONE;
    }
    if (x.magnitude() > 54) {
      throw new RefusalException(
          "An exponential's argument passes 10^15, which is the limit. Rescale the input.");
    }
    long halvings = Math.max(0, x.magnitude() + (long) Math.sqrt(outer.bits()) / 2 + 1);
    BallRing ring = outer.widened(halvings + 16);
    Ball small = x.scale(-halvings);
    Ball sum = Ball.ONE;
    Ball term = Ball.ONE;
    for (int k = 1; term.magnitude() > -ring.bits(); k++) {
      term = ring.divide(ring.multiply(term, small), ring.integer(k));
      sum = ring.add(sum, term);
    }
    // The argument is below 1/2, so the rest of the series is below its last term.
    sum = ring.add(sum, Ball.error(term.magnitude()));
    for (long i = 0; i < halvings; i++) {
      sum = ring.multiply(sum, sum);
    }
    return sum.trim(outer.bits());
  }

  /** Returns how many extra bits the argument of {@link #erfc} needs, given its square roughly. */
  static long erfcGuardBits(int bits, double square) {
    return 32 + (asymptotic(bits, square) ? 64 : (long) (1.45 * square));
  }

  /**
   * Returns erfc of the x ≥ 0 whose square is {@code top / bottom}. Short exact operands make each
   * term cost linear time.
   *
   * @param bits the accuracy wanted; the ring has {@link #erfcGuardBits} more
   * @param density e^(−x²) / √π
   */
  static Ball erfc(BallRing ring, int bits, Ball top, Ball bottom, Ball x, Ball density) {
    double square = ring.divide(top, bottom).upper();
    Ball twice = top.scale(1);
    Ball sum = Ball.ONE;
    Ball term = Ball.ONE;
    if (asymptotic(bits, square)) {
      // Σ (−1)^k (2k−1)!! / (2x²)^k, whose remainder is below the first term left out.
      for (long k = 1; term.magnitude() > -bits - 8 && k < square; k++) {
        term =
            ring.divide(ring.multiply(term, ring.multiply(bottom, ring.integer(1 - 2 * k))), twice);
        sum = ring.add(sum, term);
      }
      return ring.divide(ring.multiply(density, ring.add(sum, Ball.error(term.magnitude()))), x);
    }
    // erf x = 2x · density · Σ (2x²)^k / (2k+1)!!. Past k = 2x² each term is at most half the last.
    for (long k = 1; k <= 2 * square || term.magnitude() > -bits - 16; k++) {
      term =
          ring.divide(ring.multiply(term, twice), ring.multiply(bottom, ring.integer(2 * k + 1)));
      sum = ring.add(sum, term);
    }
    sum = ring.add(sum, Ball.error(term.magnitude()));
    return ring.subtract(Ball.ONE, ring.product(List.of(x.scale(1), density, sum)));
  }

  /** The least term of the asymptotic series is about e^(−x²). */
  private static boolean asymptotic(int bits, double square) {
    return square > 0.7 * bits + 30;
  }
}
