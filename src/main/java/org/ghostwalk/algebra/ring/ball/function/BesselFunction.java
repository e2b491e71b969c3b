package org.ghostwalk.algebra.ring.ball.function;

import java.util.HashMap;
import java.util.Map;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * I_m(x) for an integer m and x ≥ 0: by its power series if that is short, and else as a
 * probability of the Skellam law with means a and b, where ab = x²/4: I_m(x) = e^(a+b) (b/a)^(m/2)
 * P(m).
 */
public final class BesselFunction {
  private final BallRing ring;

  /** Closed forms hold many small orders at one argument, and those share a law. */
  private final Map<IExpr, SpectralLaw> symmetric = new HashMap<>();

  public BesselFunction(BallRing ring) {
    this.ring = ring;
  }

  public synchronized Ball of(long order, IExpr argument) {
    Ball x = ring.valueOf(argument);
    double size = x.upper();
    double m = (double) order;
    // Past this index each term is at most half the last.
    double peak = size * size / (Math.sqrt(m * m + 2 * size * size) + m + Double.MIN_NORMAL) + 1;
    if (peak < 8.0 * ring.bits()) {
      Ball quarter = ring.multiply(x, x).scale(-2);
      return ring.series(
          ring.divide(ring.power(x.scale(-1), order), ring.valueOf(F.Gamma(F.ZZ(order + 1)))),
          (term, k) ->
              ring.divide(
                  ring.multiply(term, quarter),
                  ring.multiply(ring.integer(k), ring.integer(k + order))),
          peak);
    }
    IExpr half = F.Times(F.C1D2, argument);
    if (m * m < 16 * size) {
      return ring.multiply(
          ring.exp(x),
          symmetric
              .computeIfAbsent(argument, key -> SpectralLaw.skellam(ring, half, half))
              .between(order, order));
    }
    // With a − b near m, the order lies at the middle of the law.
    IExpr a = F.ZZ((long) Math.ceil((Math.hypot(m, size) + m) / 2));
    IExpr b = F.Divide(F.Sqr(half), a);
    return ring.multiply(
        ring.valueOf(F.Times(F.Exp(Symja.plus(a, b)), F.Power(F.Divide(half, a), F.ZZ(order)))),
        SpectralLaw.skellam(ring, a, b).between(order, order));
  }
}
