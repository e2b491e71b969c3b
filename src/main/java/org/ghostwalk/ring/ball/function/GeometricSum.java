package org.ghostwalk.ring.ball.function;

import java.util.Map;
import org.ghostwalk.ring.ball.Ball;
import org.ghostwalk.ring.ball.BallRing;
import org.ghostwalk.ring.ball.Constants;
import org.ghostwalk.ring.ball.Folding;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The sums in the closed forms of random infinite starts: Σ_{j≥1} s^j·f(j) with |s| below 1, where
 * f holds j only in the orders of Bessel functions. Since I_m(x) ≤ e^x, the rest of the sum is at
 * most a geometric series.
 */
public final class GeometricSum {
  private GeometricSum() {}

  public static boolean isKnown(IExpr e) {
    if (!e.isAST(S.Sum, 3)
        || !e.second().isList3()
        || !e.second().second().isOne()
        || !e.second().last().isInfinity()) {
      return false;
    }
    IExpr index = e.second().first();
    return Constants.isKnown(envelope(e.first(), index, F.C1))
        && !envelope(e.first(), index, index).isFree(index)
        && Symja.expand(
                F.Subtract(
                    envelope(e.first(), index, index),
                    F.Times(index, envelope(e.first(), index, F.C1))))
            .isZero();
  }

  public static Ball of(BallRing ring, IExpr sum) {
    IExpr index = sum.second().first();
    IExpr ratio =
        Symja.find(sum.first(), part -> isGeometric(part, index))
            .map(power -> Folding.fold(F.Abs(Symja.substitute(power, Map.of(index, F.C1)))))
            .orElseThrow();
    double terms =
        (ring.cutoff() + 1) * Math.log(2) / -Math.log(Math.min(1, ring.valueOf(ratio).upper())) + 1;
    if (!(terms > 0 && terms < 1e9)) {
      throw new Constants.NotConstant(sum);
    }
    ring.require(terms * ring.bits() * 4, terms * 10);
    Ball total = Ball.ZERO;
    for (long j = 1; j <= terms; j++) {
      total =
          ring.add(
              total,
              ring.valueOf(Folding.fold(Symja.substitute(sum.first(), Map.of(index, F.ZZ(j))))));
    }
    Ball rest =
        ring.valueOf(
            F.Divide(
                envelope(sum.first(), index, F.Power(ratio, F.ZZ((long) terms + 1))),
                F.Subtract(F.C1, ratio)));
    return rest.isExactZero() ? total : ring.add(total, Ball.error(rest.magnitude()));
  }

  /**
   * Bounds a summand's absolute value, with a stand-in for |s|^j. The index stays wherever no bound
   * is known.
   */
  private static IExpr envelope(IExpr e, IExpr index, IExpr geometric) {
    if (e.isFree(index)) {
      return F.Abs(e);
    }
    if (isGeometric(e, index)) {
      return geometric;
    }
    if (e.isAST(S.BesselI, 3)) {
      return F.Exp(e.second());
    }
    return e.isPlus() || e.isTimes()
        ? Symja.mapParts(e, part -> envelope(part, index, geometric))
        : e;
  }

  private static boolean isGeometric(IExpr e, IExpr index) {
    return e.isPower()
        && e.base().isFree(index)
        && (e.exponent().equals(index) || e.exponent().equals(F.Times(F.CN1, index)));
  }
}
