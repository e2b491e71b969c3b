package org.ghostwalk.closedform.asymptotics;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Optional;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Writes the arctangent of a fraction in a basis, so that identities such as Machin's show as
 * zeros. The angle of q + ip is a multiple of π/4 plus the angles of its Gaussian prime factors,
 * and those are independent over ℚ.
 */
final class Arctangent {
  private static final int MOST_BITS = 20;

  private Arctangent() {}

  /**
   * Returns arctan x as multiples of π/4 and of arctan(b/a), for primes a² + b² with a &gt; b;
   * nothing unless x is a short fraction.
   */
  static Optional<IExpr> of(IExpr x, Job job) {
    if (!(x instanceof IRational slope)
        || Math.max(slope.toBigNumerator().bitLength(), slope.toBigDenominator().bitLength())
            > MOST_BITS) {
      return Optional.empty();
    }
    long re = slope.toBigDenominator().longValue();
    long im = slope.toBigNumerator().longValue();
    IASTAppendable angles = F.PlusAlloc(2);
    long norm = re * re + im * im;
    norm /= Long.lowestOneBit(norm);
    for (long prime = 5; norm > 1; prime = prime * prime > norm ? norm : prime + 4) {
      for (; norm % prime == 0; norm /= prime) {
        long b = 1;
        long a;
        while ((a = LongMath.sqrt(prime - b * b, RoundingMode.FLOOR)) * a + b * b != prime) {
          b++;
        }
        // Since p and q are coprime, just one of a ± ib divides q + ip.
        angles.append(
            F.Times((re * a + im * b) % prime == 0 ? F.C1 : F.CN1, F.ArcTan(Symja.rational(b, a))));
      }
    }
    IExpr primes = angles.oneIdentity0();
    IExpr quarters = F.Divide(F.Times(F.C4, F.Subtract(F.ArcTan(x), primes)), S.Pi);
    Digits digits = new Digits(job, Precision.MACHINE);
    IExpr whole = F.ZZ(digits.floor(Symja.plus(quarters, F.C1D2), digits::provenSign));
    return Optional.of(Symja.plus(primes, F.Times(whole, F.C1D4, S.Pi)));
  }
}
