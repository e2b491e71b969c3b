package org.ghostwalk.motion.brownian;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.motion.closed.ClosedForm;
import org.ghostwalk.motion.transition.EndlessLine;
import org.ghostwalk.ring.ball.constant.SpecialFunction;
import org.ghostwalk.space.Boundary;
import org.ghostwalk.space.Line;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Gaussians, the complementary error function and Owen's T. A boundary turns one Gaussian into a
 * combination of images.
 *
 * @param images gives the Gaussians whose sum is the density from a source, within the boundary
 */
record BrownianForm(BrownianMotions motions, Function<IExpr, List<Image>> images)
    implements ClosedForm {
  /** A multiple of the Gaussian with this mean. */
  record Image(IExpr factor, IExpr mean) {}

  /**
   * Returns the form on the line or at a wall. With a drift μ, an absorbing wall's image has the
   * factor −e^(−2μx/σ²).
   */
  static BrownianForm of(BrownianMotions motions) {
    Boundary wall = motions.boundary();
    UnaryOperator<IExpr> mean =
        x -> Symja.evaluate(Symja.plus(x, F.Times(motions.drift(), motions.time())));
    return new BrownianForm(
        motions,
        x -> {
          Image own = new Image(F.C1, mean.apply(x));
          if (wall.isNone() || motions.isDeterministic()) {
            return List.of(own);
          }
          IExpr factor =
              wall.reflects()
                  ? F.C1
                  : F.Negate(
                      F.Exp(
                          F.Divide(
                              F.Times(F.C2, motions.drift(), F.Subtract(wall.at(), x)),
                              F.Sqr(motions.volatility()))));
          return List.of(
              own, new Image(factor, mean.apply(F.Subtract(F.Times(F.C2, wall.at()), x))));
        });
  }

  @Override
  public List<IExpr> sources() {
    return motions.sources();
  }

  @Override
  public Boundary boundary() {
    return motions.boundary();
  }

  @Override
  public boolean isDensity() {
    return true;
  }

  @Override
  public IExpr weight(IExpr x, IExpr position) {
    if (position.isInterval()) {
      return overImages(
          x,
          mean ->
              F.mapFunction(
                  S.Plus,
                  (IAST) position,
                  piece -> mass(mean, clipped(piece.first()), clipped(piece.second()))));
    }
    if (motions.isDeterministic()) {
      throw new RefusalException(
          "With zero time or volatility the particles have no density at "
              + Symja.show(position)
              + ". Ask for an Interval, or make both positive.");
    }
    return Line.comparePoints(position, boundary().low()).orElse(1) < (boundary().absorbs() ? 1 : 0)
        ? F.C0
        : overImages(x, mean -> gaussian(F.Subtract(position, mean), motions.time()));
  }

  @Override
  public IExpr below(IExpr x, IExpr position) {
    return weight(x, Line.interval(F.CNInfinity, position));
  }

  @Override
  public IExpr total(IExpr x) {
    return boundary().absorbs() ? below(x, F.CInfinity) : F.C1;
  }

  @Override
  public IExpr meeting(IExpr x, IExpr y) {
    IExpr gap = Symja.expand(F.Subtract(y, x));
    if (motions.isDeterministic()) {
      return Symja.evaluate(F.KroneckerDelta(gap));
    }
    if (boundary().absorbs()) {
      return F.Subtract(
          F.Plus(F.C1, total(x), F.Negate(total(y))),
          apart(x, y, Line.interval(F.CNInfinity, F.CInfinity)));
    }
    IExpr direct = closing(gap);
    if (boundary().isNone()) {
      return direct;
    }
    // The difference and the sum of two reflected paths are independent.
    IExpr mirrored = closing(Symja.expand(F.Plus(x, y, F.Times(F.CN2, boundary().at()))));
    return F.Plus(direct, mirrored, F.Times(F.CN1, direct, mirrored));
  }

  @Override
  public IExpr apart(IExpr x, IExpr y, IExpr interval) {
    IExpr low = clipped(interval.first().first());
    IExpr high = clipped(interval.first().second());
    return x.equals(y)
        ? F.C0
        : overImages(
            x,
            a ->
                overImages(
                    y,
                    b ->
                        motions.isDeterministic()
                            ? F.Times(mass(a, low, high), mass(b, low, high))
                            : F.Plus(
                                F.Subtract(apartBelow(a, b, high), apartBelow(a, b, low)),
                                F.Times(mass(b, F.CNInfinity, low), mass(a, low, high)),
                                F.Times(F.CN1, mass(a, F.CNInfinity, low), mass(b, low, high)))));
  }

  /**
   * From every point K(d) = erfc(d/2s), where s² = σ²t. A Poisson start with c = λ(1+θ) adds U − V,
   * where U and V are e^(c²s² ∓ cd) erfc(cs ∓ d/2s)/2. Then K′ = −c(U + V) and K″ = c²(U − V).
   */
  @Override
  public EndlessLine<IExpr> endless(IExpr loss) {
    if (!boundary().isNone() || (motions.isDeterministic() && loss.isInfinity())) {
      throw new RefusalException(
          "Brownian motion from every point needs the whole line, and a positive time and"
              + " volatility. List the starts.");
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
  IExpr closing(IExpr gap) {
    return Symja.evaluate(F.Erfc(F.Divide(gap, F.Times(F.C2, motions.deviation()))));
  }

  /** Returns the probability of an interval, for one Gaussian. */
  IExpr mass(IExpr mean, IExpr low, IExpr high) {
    return motions.isDeterministic()
        ? Symja.evaluate(F.Boole(F.LessEqual(low, mean, high)))
        : F.Subtract(beyond(mean, low), beyond(mean, high));
  }

  /**
   * Returns P(X &lt; Y ≤ end) − P(Y &lt; X ≤ end), for Gaussians with the means a and b. The first
   * is a bivariate normal probability with the correlation −1/√2, which Owen's formula gives in his
   * T.
   */
  private IExpr apartBelow(IExpr a, IExpr b, IExpr end) {
    int order = Line.order(b, a);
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
    int side = Line.order(end, b);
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
    int sign = Line.order(slope, F.C0);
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

  /**
   * Adds up a function of each image's mean. It is not evaluated, so that equal parts stay one
   * indeterminate.
   */
  private IExpr overImages(IExpr x, UnaryOperator<IExpr> value) {
    List<Image> all = images.apply(x);
    return all.size() == 1
        ? value.apply(all.get(0).mean())
        : F.ast(
            all.stream()
                .map(image -> F.Times(Symja.evaluate(image.factor()), value.apply(image.mean())))
                .toArray(IExpr[]::new),
            S.Plus);
  }

  private IExpr clipped(IExpr end) {
    return Line.comparePoints(end, boundary().low()).orElse(1) < 0
        ? boundary().low()
        : Line.comparePoints(end, boundary().high()).orElse(-1) > 0 ? boundary().high() : end;
  }

  private IExpr gaussian(IExpr displacement, IExpr time) {
    return Symja.evaluate(
        F.Divide(
            F.Exp(F.Divide(F.Sqr(displacement), F.Times(F.CN2, F.Sqr(motions.volatility()), time))),
            F.Times(motions.volatility(), F.Sqrt(F.Times(F.C2, S.Pi, time)))));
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
