package org.ghostwalk.motion.brownian;

import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.motion.ClosedForm;
import org.ghostwalk.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Gaussians and the complementary error function. */
public record BrownianForm(BrownianMotions motions) implements ClosedForm {
  @Override
  public List<IExpr> sources() {
    return motions.sources();
  }

  @Override
  public IExpr weight(IExpr x, IExpr position) {
    IExpr mean = Symja.evaluate(Symja.plus(x, F.Times(motions.drift(), motions.time())));
    if (position.isInterval()) {
      return Symja.evaluate(
          F.mapFunction(
              S.Plus, (IAST) position, piece -> mass(mean, piece.first(), piece.second())));
    }
    if (motions.isDeterministic()) {
      throw new RefusalException(
          "With zero time or volatility the particles have no density at "
              + Symja.show(position)
              + ". Ask for an Interval, or make both positive.");
    }
    IExpr variance = F.Times(F.Sqr(motions.volatility()), motions.time());
    return Symja.evaluate(
        F.Divide(
            F.Exp(F.Divide(F.Sqr(F.Subtract(position, mean)), F.Times(F.CN2, variance))),
            F.Times(motions.volatility(), F.Sqrt(F.Times(F.C2, S.Pi, motions.time())))));
  }

  @Override
  public IExpr below(IExpr x, IExpr position) {
    return weight(x, F.Interval(F.List(F.CNInfinity, position)));
  }

  @Override
  public IExpr meeting(IExpr gap) {
    if (motions.isDeterministic()) {
      return Symja.evaluate(F.KroneckerDelta(gap));
    }
    return Symja.evaluate(
        F.Erfc(F.Divide(gap, F.Times(F.C2, motions.volatility(), F.Sqrt(motions.time())))));
  }

  private IExpr mass(IExpr mean, IExpr low, IExpr high) {
    if (motions.isDeterministic()) {
      return F.Boole(F.LessEqual(low, mean, high));
    }
    return F.Subtract(beyond(mean, low), beyond(mean, high));
  }

  /**
   * Returns the chance of ending to the right of a point, with erfc's argument positive if known.
   */
  private IExpr beyond(IExpr mean, IExpr point) {
    if (point.isDirectedInfinity()) {
      return point.isInfinity() ? F.C0 : F.C1;
    }
    boolean left = Line.comparePoints(point, mean).orElse(1) < 0;
    IExpr half =
        F.Times(
            F.C1D2,
            F.Erfc(
                F.Divide(
                    left ? F.Subtract(mean, point) : F.Subtract(point, mean),
                    F.Times(motions.volatility(), F.Sqrt(F.Times(F.C2, motions.time()))))));
    return left ? F.Subtract(F.C1, half) : half;
  }
}
