package org.ghostwalk.algebra.ring.ball.function;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.Arrays;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.Elementary;
import org.ghostwalk.job.Job;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * Γ(x) by Stirling's series, at a cost that does not grow with x. For real x > 0 the remainder of
 * log Γ(x) is below the first term left out (DLMF §5.11).
 */
public final class GammaFunction {
  private GammaFunction() {}

  /** Returns Γ of a real constant that is no pole. */
  public static Ball of(BallRing outer, IExpr argument) {
    if (argument instanceof IInteger n
        && n.toBigNumerator().compareTo(BigInteger.valueOf(outer.bits())) <= 0) {
      return outer.integer(BigIntegerMath.factorial(n.toIntDefault() - 1));
    }
    // log Γ is about x log x, all of whose leading bits the exponential uses up.
    BallRing ring = outer.widened(Math.max(0, outer.valueOf(argument).magnitude()) + 48);
    Ball x = ring.valueOf(argument);
    if (x.accuracy() < 8) {
      throw new BallRing.TooCoarse();
    }
    double shifts = 2.0 * ring.bits() - x.mid().signum() * x.upper();
    ring.require(Math.max(0, shifts) + Math.pow(ring.bits() / 12.0, 2) / 20, 0);
    Ball divisor = Ball.ONE;
    for (long i = 0; i < shifts; i++) {
      divisor = ring.multiply(divisor, x);
      x = ring.add(x, Ball.ONE);
    }
    Ball log =
        ring.sum()
            .add(1, ring.subtract(x, Ball.ONE.scale(-1)), Elementary.log(ring, x))
            .add(x.negate())
            .add(correction(ring, x))
            .total();
    return ring.divide(
            ring.multiply(ring.exp(log), ring.valueOf(F.Sqrt(F.Times(F.C2, S.Pi)))), divisor)
        .trim(outer.bits());
  }

  /**
   * Returns Σ B_2k / (2k(2k−1) x^(2k−1)), with B_2k = ±2k·T_k / (4^k (4^k−1)) from the tangent
   * numbers.
   */
  private static Ball correction(BallRing ring, Ball x) {
    // Term k is about (k/(eπx))^(2k).
    double log = Math.log(Math.min(x.upper(), 1e300));
    int terms = 2;
    while (2.0 * (terms - 1) * (log + 2.1 - Math.log(terms)) < ring.cutoff() * Math.log(2)) {
      terms++;
    }
    BigInteger[] tangents = tangentNumbers(terms, ring.job());
    Ball square = ring.multiply(x, x);
    Ball power = ring.divide(Ball.ONE, x);
    Ball sum = Ball.ZERO;
    for (int k = 1; k <= terms; k++) {
      BigInteger four = BigInteger.ONE.shiftLeft(2 * k);
      Ball term =
          ring.multiply(
                  power,
                  ring.rational(
                      tangents[k],
                      four.subtract(BigInteger.ONE).multiply(BigInteger.valueOf(2L * k - 1))))
              .scale(-2L * k);
      sum =
          ring.add(
              sum, k == terms ? Ball.error(term.magnitude()) : k % 2 == 1 ? term : term.negate());
      power = ring.divide(power, square);
    }
    return sum;
  }

  /** Returns T_1 … T_count at their own indices, by Brent and Harvey's recurrence. */
  private static BigInteger[] tangentNumbers(int count, Job job) {
    BigInteger[] t = new BigInteger[count + 1];
    Arrays.setAll(t, k -> k <= 1 ? BigInteger.ONE : t[k - 1].multiply(BigInteger.valueOf(k - 1L)));
    for (int k = 2; k <= count; k++) {
      job.tick(count);
      for (int j = k; j <= count; j++) {
        t[j] =
            t[j - 1]
                .multiply(BigInteger.valueOf((long) j - k))
                .add(t[j].multiply(BigInteger.valueOf(j - k + 2L)));
      }
    }
    return t;
  }
}
