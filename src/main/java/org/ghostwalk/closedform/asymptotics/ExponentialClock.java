package org.ghostwalk.closedform.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A form that feels the time t only through s = e^(rate·t), and not as a polynomial in s and 1/s.
 * Its long times are a series in s, which then plays the part of the time.
 *
 * @param rate positive
 */
record ExponentialClock(IExpr form, ISymbol clock, IExpr rate) {
  static Optional<ExponentialClock> of(IExpr given, IExpr time, Scales scales) {
    ISymbol mark = F.Dummy("clock#");
    List<IExpr> slopes = new ArrayList<>();
    IExpr rest =
        replaced(
            given,
            time,
            slope -> {
              slopes.add(slope);
              return mark;
            });
    boolean isInside =
        !rest.isFree(
            part ->
                part.isAST()
                    && !part.isPlus()
                    && !part.isTimes()
                    && !(part.isPower() && part.exponent().isInteger())
                    && !part.isFree(mark),
            false);
    if (!rest.isFree(time) || !isInside) {
      return Optional.empty();
    }
    List<IExpr> ratios =
        slopes.stream()
            .map(slope -> Symja.evaluate(F.Divide(slope, slopes.get(0))))
            .distinct()
            .toList();
    if (!ratios.stream().allMatch(IExpr::isRational)) {
      return Optional.empty();
    }
    IExpr unit = Symja.evaluate(F.Times(slopes.get(0), F.ast(ratios.toArray(IExpr[]::new), S.GCD)));
    IExpr rate = scales.signOf(unit) > 0 ? unit : Symja.evaluate(F.Negate(unit));
    // A refusal may show the symbol, so it has the name of what it stands for.
    ISymbol clock = F.Dummy("(" + Symja.show(Symja.evaluate(F.Exp(F.Times(rate, time)))) + ")");
    return Optional.of(
        new ExponentialClock(
            Symja.evaluate(replaced(given, time, slope -> F.Power(clock, F.Divide(slope, rate)))),
            clock,
            rate));
  }

  /** Replaces each factor e^(ct), given its c. */
  private static IExpr replaced(IExpr e, IExpr time, UnaryOperator<IExpr> ofSlope) {
    // Inside a sum, c may hold the index.
    if (e.isAST(S.Sum) || e.isAST(S.Product)) {
      return e;
    }
    if (!e.isPower() || !e.base().isE()) {
      return Symja.mapParts(e, part -> replaced(part, time, ofSlope));
    }
    return Symja.product(
        (e.exponent().isPlus() ? Symja.arguments(e.exponent()) : List.of(e.exponent()))
            .stream()
                .map(
                    term -> {
                      IExpr slope = Symja.evaluate(F.Divide(term, time));
                      return slope.isFree(time)
                          ? ofSlope.apply(slope)
                          : F.Exp(replaced(term, time, ofSlope));
                    })
                .toList());
  }
}
