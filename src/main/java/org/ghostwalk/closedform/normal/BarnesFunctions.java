package org.ghostwalk.closedform.normal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Barnes's function, which has G(1) = 1 and G(x+1) = Γ(x)·G(x). It stands for a product of Gamma
 * functions within a proof, and its arguments are positive.
 */
final class BarnesFunctions {
  private static final ISymbol HEAD = F.Dummy("barnes#");

  private BarnesFunctions() {}

  static IExpr of(Linear argument) {
    return F.unaryAST1(HEAD, argument.expression());
  }

  static boolean isCall(IExpr e) {
    return e.isAST(HEAD, 2);
  }

  /**
   * Returns an equal expression, unevaluated, in as few of these functions as their recurrences
   * allow.
   */
  static IExpr reduced(IExpr e, Set<IExpr> naturals) {
    Map<Linear, IRational> units = new HashMap<>();
    changed(
        e,
        naturals,
        argument -> {
          if (!argument.slopes().isEmpty()) {
            units.merge(
                Recurrences.direction(argument), argument.firstSlope().abs(), Recurrences::gcd);
          }
          return F.C1;
        });
    return changed(
        e,
        naturals,
        argument ->
            argument.slopes().isEmpty()
                ? shifted(argument)
                : split(
                    argument,
                    Recurrences.steps(
                        argument
                            .firstSlope()
                            .abs()
                            .divideBy(units.getOrDefault(Recurrences.direction(argument), F.C1))
                            .floor())));
  }

  private static IExpr changed(IExpr e, Set<IExpr> naturals, Function<Linear, IExpr> change) {
    return isCall(e)
        ? Linear.of(e.first(), naturals).map(change).orElse(e)
        : Symja.mapParts(e, part -> changed(part, naturals, change));
  }

  /**
   * G(x) is a constant times m^(x²/2 − x)·(2π)^(−(m−1)x/2)·∏ G((x + i + j)/m), over i and j below
   * m.
   */
  private static IExpr split(Linear x, int m) {
    return m == 1
        ? shifted(x)
        : F.Times(multiplied(x, m), F.Power(multiplied(Linear.of(1), m), F.CN1));
  }

  private static IExpr multiplied(Linear x, int m) {
    IExpr half = x.times(Symja.rational(1 - m, 2)).expression();
    List<IExpr> factors =
        new ArrayList<>(
            List.of(
                F.Power(
                    F.ZZ(m),
                    Symja.expand(F.Times(x.expression(), x.times(F.C1D2).plus(-1).expression()))),
                F.Power(F.C2, half),
                F.Power(S.Pi, half)));
    IntStream.range(0, 2 * m - 1)
        .forEach(
            sum ->
                factors.add(
                    F.Power(
                        shifted(x.plus(sum).times(Symja.rational(1, m))),
                        F.ZZ(m - Math.abs(m - 1 - sum)))));
    return Symja.product(factors);
  }

  /** Brings the constant into (0,1]. */
  private static IExpr shifted(Linear x) {
    int shift = Recurrences.steps(x.constant().ceil().add(F.CN1));
    Linear first = x.plus(-shift);
    List<IExpr> factors =
        new ArrayList<>(first.equals(Linear.of(1)) ? List.of() : List.of(of(first)));
    IntStream.range(Math.min(0, shift), Math.max(0, shift))
        .forEach(
            i ->
                factors.add(
                    F.Power(F.Gamma(first.plus(i).expression()), shift > 0 ? F.C1 : F.CN1)));
    return Symja.product(factors);
  }
}
