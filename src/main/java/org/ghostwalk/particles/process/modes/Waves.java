package org.ghostwalk.particles.process.modes;

import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The density of one Brownian particle on a ring or in a strip, as a constant and a {@code Sum} of
 * waves. Wave k is an amplitude times cos(ωu − phase) at the place u.
 *
 * @param flat the constant
 * @param wave gives the wave with a number, from a start
 */
record Waves(IExpr flat, BiFunction<IExpr, IExpr, Waves.Wave> wave, ISymbol outer, ISymbol inner) {
  record Wave(IExpr amplitude, IExpr number, IExpr phase) {
    IExpr angle(IExpr place) {
      return F.Subtract(F.Times(number, place), phase);
    }
  }

  IExpr density(IExpr x, IExpr y) {
    return Symja.plus(flat, series(x, own -> cosine(own.angle(y))));
  }

  IExpr mass(IExpr x, IExpr low, IExpr high) {
    return Symja.plus(
        F.Times(flat, F.Subtract(high, low)), series(x, own -> integral(own, low, high)));
  }

  /** Returns the mean of the place, less the middle of a stretch, over that stretch. */
  IExpr moment(IExpr x, IExpr low, IExpr high) {
    return series(x, own -> moment(own, low, high));
  }

  /**
   * Returns the weight that particles from x and y end in a stretch in that order, less that of the
   * other order.
   */
  IExpr apart(IExpr x, IExpr y, IExpr low, IExpr high) {
    BiFunction<IExpr, IExpr, IExpr> pair =
        (j, k) -> inOrder(wave.apply(x, j), wave.apply(y, k), j.equals(k), low, high);
    IExpr lower =
        GapSeries.sum(
            Symja.plus(pair.apply(inner, outer), pair.apply(outer, inner)),
            inner,
            Symja.plus(outer, F.CN1));
    return F.Plus(
        F.Times(F.C2, flat, F.Subtract(moment(y, low, high), moment(x, low, high))),
        GapSeries.sum(pair.apply(outer, outer), outer, F.CInfinity),
        GapSeries.sum(lower, outer, F.CInfinity));
  }

  private IExpr series(IExpr x, Function<Wave, IExpr> factor) {
    Wave own = wave.apply(x, outer);
    return GapSeries.sum(F.Times(own.amplitude(), factor.apply(own)), outer, F.CInfinity);
  }

  private IExpr integral(Wave own, IExpr low, IExpr high) {
    return F.Divide(F.Subtract(sine(own.angle(high)), sine(own.angle(low))), own.number());
  }

  private IExpr moment(Wave own, IExpr low, IExpr high) {
    return Symja.plus(
        F.Divide(
            F.Times(
                F.C1D2,
                F.Subtract(high, low),
                Symja.plus(sine(own.angle(high)), sine(own.angle(low)))),
            own.number()),
        F.Divide(F.Subtract(cosine(own.angle(high)), cosine(own.angle(low))), F.Sqr(own.number())));
  }

  /**
   * Integrates two waves against the sign of their order: twice the second against the first's
   * integral, less the product of their integrals.
   */
  private IExpr inOrder(Wave a, Wave b, boolean areAlike, IExpr low, IExpr high) {
    IntFunction<IExpr> change =
        sign -> {
          UnaryOperator<IExpr> at =
              place -> cosine(Symja.plus(a.angle(place), F.Times(F.ZZ(sign), b.angle(place))));
          return F.Divide(
              F.Subtract(at.apply(low), at.apply(high)),
              Symja.expand(Symja.plus(a.number(), F.Times(F.ZZ(sign), b.number()))));
        };
    IExpr beat =
        areAlike
            ? F.Times(F.Subtract(high, low), sine(F.Subtract(b.phase(), a.phase())))
            : change.apply(-1);
    return F.Times(
        a.amplitude(),
        b.amplitude(),
        F.Divide(
            F.Plus(
                change.apply(1),
                beat,
                F.Times(
                    F.CN1,
                    Symja.plus(sine(a.angle(low)), sine(a.angle(high))),
                    integral(b, low, high))),
            a.number()));
  }

  IExpr sine(IExpr angle) {
    return cosine(F.Subtract(angle, F.Times(F.C1D2, S.Pi)));
  }

  /** Writes the cosine of π times a whole form in the indices as a sign. */
  IExpr cosine(IExpr angle) {
    return Linear.of(Symja.expand(F.Divide(angle, S.Pi)), Set.of(outer, inner))
        .filter(turns -> turns.withoutConstant().isInteger())
        .<IExpr>map(
            turns ->
                F.Times(
                    F.Cos(F.Times(turns.constant(), S.Pi)),
                    Symja.product(
                        turns.slopes().entrySet().stream()
                            .filter(slope -> slope.getValue().numerator().isOdd())
                            .map(slope -> F.Power(F.CN1, slope.getKey()))
                            .toList())))
        .orElseGet(() -> F.Cos(Symja.expand(angle)));
  }
}
