package org.ghostwalk.motion.brownian;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.motion.closed.ClosedForm;
import org.ghostwalk.motion.transition.EndlessLine;
import org.ghostwalk.motion.transition.FreeLaw;
import org.ghostwalk.ring.ball.Ball;
import org.ghostwalk.ring.ball.BallRing;
import org.ghostwalk.ring.ball.constant.SpecialFunction;
import org.ghostwalk.space.Line;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Free Brownian motion, in Gaussians, the complementary error function and Owen's T. */
record BrownianForm(BrownianMotions motions) implements ClosedForm {
  @Override
  public int spacing() {
    return 0;
  }

  @Override
  public IExpr weight(IExpr x, IExpr place) {
    if (place.isInterval()) {
      return F.mapFunction(
          S.Plus, (IAST) place, piece -> mass(mean(x), piece.first(), piece.second()));
    }
    if (motions.isDeterministic()) {
      throw new RefusalException(
          "With zero time or volatility the particles have no density at "
              + Symja.show(place)
              + ". Ask for an Interval, or make both positive.");
    }
    return gaussian(F.Subtract(place, mean(x)), motions.time());
  }

  @Override
  public IExpr below(IExpr x, IExpr point) {
    return mass(mean(x), F.CNInfinity, point);
  }

  @Override
  public IExpr meeting(IExpr x, IExpr y) {
    IExpr gap = Line.difference(y, x);
    return motions.isDeterministic() ? Symja.evaluate(F.KroneckerDelta(gap)) : closing(gap);
  }

  @Override
  public IExpr odds(IExpr displacement) {
    return Symja.evaluate(
        F.Exp(F.Divide(F.Times(F.C2, motions.drift(), displacement), F.Sqr(motions.volatility()))));
  }

  @Override
  public IExpr apart(IExpr x, IExpr y, IExpr interval, Comparator<IExpr> order) {
    IExpr low = interval.first().first();
    IExpr high = interval.first().second();
    IExpr a = mean(x);
    IExpr b = mean(y);
    return motions.isDeterministic()
        ? F.Times(mass(a, low, high), mass(b, low, high))
        : F.Plus(
            F.Subtract(apartBelow(x, y, high, order), apartBelow(x, y, low, order)),
            F.Times(mass(b, F.CNInfinity, low), mass(a, low, high)),
            F.Times(F.CN1, mass(a, F.CNInfinity, low), mass(b, low, high)));
  }

  /** In balls of n bits, all but 2^−n of the mass lies within √(2n·log 2) standard deviations. */
  @Override
  public <E> Optional<FreeLaw.Span<E>> span(FreeLaw<E> law) {
    if (!(law.reader().ring() instanceof BallRing balls)) {
      return Optional.empty();
    }
    @SuppressWarnings("unchecked") // The elements of a ring of balls are balls.
    E rest = (E) Ball.error(-balls.cutoff());
    return Optional.of(
        new FreeLaw.Span<>(
            law,
            mean(F.C0),
            F.Times(
                F.ZZ((long) Math.sqrt(2 * Math.log(2) * balls.cutoff()) + 1), motions.deviation()),
            x -> rest,
            law.reader()
                .ring()
                .multiply(rest, law.reader().read(F.Power(motions.deviation(), F.CN1)))));
  }

  /**
   * From every point K(d) = erfc(d/2s), where s² = σ²t. A Poisson start with c = λ(1+θ) adds U − V,
   * where U and V are e^(c²s² ∓ cd) erfc(cs ∓ d/2s)/2. Then K′ = −c(U + V) and K″ = c²(U − V).
   */
  @Override
  public EndlessLine<IExpr> endless(IExpr loss) {
    if (motions.isDeterministic() && loss.isInfinity()) {
      throw new RefusalException(
          "Brownian motion from every point needs a positive time and volatility. List the"
              + " starts.");
    }
    return new EndlessLine<>(
        0,
        y -> F.C1,
        (d, derivative) -> {
          IExpr s = motions.deviation();
          IExpr slope = derivative == 0 ? F.C1 : F.Power(F.Negate(loss), F.ZZ(derivative));
          if (motions.isDeterministic()) {
            return Symja.evaluate(F.Times(slope, F.Exp(F.Times(F.CN1, loss, d))));
          }
          if (loss.isInfinity()) {
            IExpr density = gaussian(d, F.Times(F.C2, motions.time()));
            return derivative == 0
                ? closing(d)
                : Symja.evaluate(F.Times(derivative == 1 ? F.CN2 : F.Divide(d, F.Sqr(s)), density));
          }
          UnaryOperator<IExpr> side =
              e ->
                  Symja.evaluate(
                      F.Times(
                          F.C1D2,
                          F.Exp(
                              Symja.expand(Symja.plus(F.Sqr(F.Times(loss, s)), F.Times(loss, e)))),
                          F.Erfc(Symja.plus(F.Times(loss, s), F.Divide(e, F.Times(F.C2, s))))));
          IExpr sides =
              Symja.plus(
                  side.apply(F.Negate(d)), F.Times(derivative == 1 ? F.C1 : F.CN1, side.apply(d)));
          return derivative == 0
              ? Symja.plus(closing(d), sides)
              : F.Times(Symja.expand(slope), sides);
        });
  }

  /** Returns the probability that a gap closes on the free line. */
  private IExpr closing(IExpr gap) {
    return Symja.evaluate(F.Erfc(F.Divide(gap, F.Times(F.C2, motions.deviation()))));
  }

  /** Returns the probability of an interval, for one Gaussian. */
  private IExpr mass(IExpr mean, IExpr low, IExpr high) {
    return motions.isDeterministic()
        ? Symja.evaluate(F.Boole(F.LessEqual(low, mean, high)))
        : F.Subtract(beyond(mean, low), beyond(mean, high));
  }

  /**
   * Returns P(X &lt; Y ≤ end) − P(Y &lt; X ≤ end), for particles from x and y. The first is a
   * bivariate normal probability with the correlation −1/√2, which Owen's formula gives in his T.
   */
  private IExpr apartBelow(IExpr x, IExpr y, IExpr end, Comparator<IExpr> known) {
    IExpr a = mean(x);
    IExpr b = mean(y);
    int order = known.compare(y, x);
    if (order == 0 || end.isNegativeInfinity()) {
      return F.C0;
    }
    IExpr gap = Symja.expand(F.Subtract(b, a));
    IExpr apart =
        F.Times(F.ZZ(order), F.Subtract(F.C1, closing(Symja.expand(F.Times(F.ZZ(order), gap)))));
    if (end.isInfinity()) {
      return apart;
    }
    IExpr u = F.Subtract(end, a);
    IExpr v = F.Subtract(end, b);
    int side = known.compare(end, b);
    IExpr first =
        side == 0
            ? Symja.rational(order, 4)
            : owen(F.Divide(v, motions.deviation()), F.Divide(u, v));
    IExpr second =
        owen(
            F.Divide(gap, F.Times(F.CSqrt2, motions.deviation())), F.Divide(Symja.plus(u, v), gap));
    boolean sameSide = side == 0 ? order > 0 : side == order;
    return F.Plus(
        F.Times(mass(b, F.CNInfinity, end), beyond(a, end)),
        F.Times(F.C1D2, Symja.plus(apart, sameSide ? F.C1 : F.CN1)),
        F.Times(F.CN2, Symja.plus(first, second)));
  }

  /** T is even in h and odd in a, and T(h,1) is a product of two tails. */
  private static IExpr owen(IExpr h, IExpr a) {
    IExpr slope = Symja.evaluate(a);
    int sign = Line.comparePoints(slope, F.C0).orElse(1);
    IExpr height = Symja.evaluate(h);
    height =
        height.isNegative() || (height.isTimes() && height.first().isNegative())
            ? Symja.evaluate(F.Negate(height))
            : height;
    slope = Symja.evaluate(F.Times(F.ZZ(sign), slope));
    IExpr tail = F.Times(F.C1D2, Symja.evaluate(F.Erfc(F.Divide(height, F.CSqrt2))));
    return sign == 0
        ? F.C0
        : F.Times(
            F.ZZ(sign),
            slope.isOne()
                ? F.Times(F.C1D2, tail, F.Subtract(F.C1, tail))
                : F.binaryAST2(
                    SymjaInternals.symbol(SpecialFunction.OWEN_T.head()), height, slope));
  }

  private IExpr mean(IExpr x) {
    return motions.drift().isZero()
        ? x
        : Symja.evaluate(Symja.plus(x, F.Times(motions.drift(), motions.time())));
  }

  private IExpr gaussian(IExpr displacement, IExpr time) {
    return Symja.evaluate(
        F.Divide(
            F.Exp(F.Divide(F.Sqr(displacement), F.Times(F.CN2, F.Sqr(motions.volatility()), time))),
            F.Times(motions.volatility(), F.Sqrt(S.Pi), F.Sqrt(F.Times(F.C2, time)))));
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
            Symja.evaluate(
                F.Erfc(
                    F.Divide(
                        left ? F.Subtract(mean, point) : F.Subtract(point, mean),
                        F.Times(motions.volatility(), F.Sqrt(F.Times(F.C2, motions.time())))))));
    return left ? F.Subtract(F.C1, half) : half;
  }
}
