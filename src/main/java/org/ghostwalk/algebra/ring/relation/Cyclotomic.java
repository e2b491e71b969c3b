package org.ghostwalk.algebra.ring.relation;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.matheclipse.core.interfaces.IExpr;

/** Facts about the roots of unity (Ireland and Rosen, chapters 6 and 13). */
public final class Cyclotomic {
  private Cyclotomic() {}

  /**
   * Returns Φₙ, by Φ₁ = x − 1, Φₘₚ(x) = Φₘ(xᵖ)/Φₘ(x) for a new prime p, and Φₘ(xᵖ) for an old one.
   */
  public static Polynomial polynomial(Ring<Polynomial> ring, int variable, int order) {
    Polynomial x = ring.variable(variable);
    Polynomial polynomial = ring.subtract(x, ring.one());
    int done = 1;
    for (int p = 2; done < order; p++) {
      Polynomial power = ring.power(x, p);
      for (; order / done % p == 0; done *= p) {
        Polynomial stretched = polynomial.substitute(ring, v -> power);
        polynomial =
            done % p == 0
                ? stretched
                : new Division(ring).exact(stretched, polynomial).orElseThrow();
      }
    }
    return polynomial;
  }

  /**
   * Tells whether a number is a prime whose square root is a sum of roots of unity of this order.
   */
  static boolean hasSquareRoot(IExpr number, long order) {
    int p = number.isInteger() ? number.toIntDefault() : 0;
    return p > 1 && IntMath.isPrime(p) && order % (4L * p) == 0;
  }

  /**
   * Returns √p from ζ = exp(2πi/order), by Gauss's sum Σ exp(2πik²/4p) = 2(1+i)√p over k &lt; 4p.
   */
  static Polynomial squareRoot(Ring<Polynomial> ring, int p, Polynomial zeta, long order) {
    Polynomial sum =
        ring.sum(
            LongStream.range(0, 4L * p)
                .mapToObj(k -> ring.power(zeta, k * k % (4L * p) * (order / (4L * p))))
                .toList());
    return ring.product(
        List.of(
            sum,
            ring.subtract(ring.one(), ring.power(zeta, order / 4)),
            ring.rational(BigInteger.ONE, BigInteger.valueOf(4))));
  }
}
