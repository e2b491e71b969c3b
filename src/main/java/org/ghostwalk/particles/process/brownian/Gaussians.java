package org.ghostwalk.particles.process.brownian;

import java.util.OptionalInt;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** The laws of one and of two independent Gaussians of a variance σ²t, as expressions. */
record Gaussians(IExpr volatility, IExpr time) {
  /** Gives the sign of a length, if it is known. */
  interface Signs {
    OptionalInt of(IExpr length);

    /** Tells whether to write a function of a length through its opposite. Either way is right. */
    default boolean flips(IExpr length) {
      return of(length).orElse(1) < 0;
    }
  }

  /** Returns the standard deviation, unevaluated. */
  IExpr deviation() {
    return F.Times(volatility, F.Sqrt(time));
  }

  /** Returns the Gaussians whose variance is so many times this one's. */
  Gaussians scaled(IExpr factor) {
    return new Gaussians(volatility, F.Times(factor, time));
  }

  IExpr density(IExpr displacement) {
    return Symja.evaluate(
        F.Divide(
            F.Exp(F.Divide(F.Sqr(displacement), F.Times(F.CN2, F.Sqr(volatility), time))),
            F.Times(volatility, F.Sqrt(S.Pi), F.Sqrt(F.Times(F.C2, time)))));
  }

  /** Returns the probability of an interval. */
  IExpr mass(IExpr mean, IExpr low, IExpr high, Signs signs) {
    return F.Subtract(beyond(mean, low, signs), beyond(mean, high, signs));
  }

  /**
   * Returns the chance of ending to the right of a point, with erfc's argument positive if known.
   */
  IExpr beyond(IExpr mean, IExpr point, Signs signs) {
    if (point.isDirectedInfinity()) {
      return point.isInfinity() ? F.C0 : F.C1;
    }
    boolean left = signs.flips(Line.difference(point, mean));
    IExpr half = tail(left ? F.Subtract(mean, point) : F.Subtract(point, mean));
    return left ? F.Subtract(F.C1, half) : half;
  }

  private IExpr tail(IExpr distance) {
    return F.Times(
        F.C1D2,
        Symja.evaluate(
            F.Erfc(F.Divide(distance, F.Times(volatility, F.Sqrt(F.Times(F.C2, time)))))));
  }

  /** Returns the probability that a gap between two Brownian particles closes. */
  IExpr closing(IExpr gap) {
    return Symja.evaluate(F.Erfc(F.Divide(gap, F.Times(F.C2, deviation()))));
  }

  /**
   * Returns P(X &lt; Y ≤ end) − P(Y &lt; X ≤ end), for the means a and b. The first is a bivariate
   * normal probability with the correlation −1/√2, which Owen's formula gives in his T.
   */
  IExpr apartBelow(IExpr a, IExpr b, IExpr end, Signs signs) {
    IExpr gap = Line.difference(b, a);
    if (end.isNegativeInfinity() || sign(gap, signs).isZero()) {
      return F.C0;
    }
    IExpr order = signs.flips(gap) ? F.CN1 : F.C1;
    IExpr apart = F.Times(order, F.Subtract(F.C1, closing(Symja.expand(F.Times(order, gap)))));
    if (end.isInfinity()) {
      return apart;
    }
    IExpr u = Line.difference(end, a);
    IExpr v = Line.difference(end, b);
    // At v = 0 every term is taken as its limit from above.
    IExpr side = sign(v, signs).isZero() ? F.C1 : sign(v, signs);
    return F.Plus(
        F.Times(mass(b, F.CNInfinity, end, signs), beyond(a, end, signs)),
        F.Times(F.C1D2, Symja.plus(apart, F.Times(side, sign(gap, signs)))),
        F.Times(
            F.CN2,
            Symja.plus(
                owen(v, u, signs), scaled(F.C2).owen(gap, Symja.expand(Symja.plus(u, v)), signs))));
  }

  private static IExpr sign(IExpr length, Signs signs) {
    OptionalInt known = signs.of(length);
    return known.isPresent() ? F.ZZ(known.getAsInt()) : Symja.evaluate(F.Sign(length));
  }

  /**
   * Returns T(h/σ√t, k/h). It is odd in each length, and exchanging them changes it by a product of
   * tails. So it is written in one way, and equal terms cancel.
   */
  private IExpr owen(IExpr h, IExpr k, Signs signs) {
    if (sign(h, signs).isZero() || sign(k, signs).isZero()) {
      return F.Times(F.C1D4, sign(k, signs));
    }
    int first = signs.of(h).orElse(looksNegative(h) ? -1 : 1);
    int second = signs.of(k).orElse(looksNegative(k) ? -1 : 1);
    IExpr height = Symja.expand(F.Times(F.ZZ(first), h));
    IExpr width = Symja.expand(F.Times(F.ZZ(second), k));
    IExpr p = tail(height);
    IExpr value;
    if (height.equals(width)) {
      value = F.Times(F.C1D2, p, F.Subtract(F.C1, p));
    } else if (signs.of(h).isPresent()
        && signs.of(k).isPresent()
        && signs.of(Line.difference(width, height)).orElse(0) > 0) {
      IExpr q = tail(width);
      value =
          F.Plus(
              F.Times(F.C1D2, Symja.plus(p, q)),
              F.Times(F.CN1, p, q),
              F.Negate(owenT(width, height)));
    } else {
      value = owenT(height, width);
    }
    return F.Times(F.ZZ((long) first * second), value);
  }

  /** Tells an expanded length from its opposite, by its first term. */
  static boolean looksNegative(IExpr length) {
    IExpr term = length.isPlus() ? length.first() : length;
    return term.isNegative() || (term.isTimes() && term.first().isNegative());
  }

  /** Returns T(h/σ√t, k/h), as it stands. */
  IExpr owenT(IExpr height, IExpr width) {
    return F.binaryAST2(
        SymjaInternals.symbol(KnownFunctions.OWEN_T),
        Symja.evaluate(F.Divide(height, deviation())),
        Symja.evaluate(F.Divide(width, height)));
  }
}
