package org.ghostwalk.algebra.ring.relation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Writes the inverse circular and hyperbolic functions through the logarithm, on their principal
 * branches.
 */
public final class Logarithms {
  /** A function as factor·Log[argument], where the factor is 1 or −i. */
  private record Form(IExpr factor, IExpr argument) {}

  private Logarithms() {}

  /** Returns an equal expression, unevaluated, if this is one of the inverse functions. */
  public static Optional<IExpr> of(IExpr e) {
    return form(e)
        .filter(any -> !e.isLog())
        .map(form -> F.Times(form.factor(), F.Log(form.argument())));
  }

  /** Tells whether an expression calls the logarithm or one of the inverse functions. */
  public static boolean isCall(IExpr e) {
    return form(e).isPresent();
  }

  /** Takes the logarithms out of an expanded exponent of E: E^(c·Log x) is x^c. */
  public static IExpr exponential(IExpr exponent) {
    return exponent.isFree(Logarithms::isCall, false)
        ? F.Power(S.E, exponent)
        : Symja.product(
            (exponent.isPlus() ? Symja.arguments(exponent) : List.of(exponent))
                .stream().map(term -> power(term).orElseGet(() -> F.Power(S.E, term))).toList());
  }

  private static Optional<IExpr> power(IExpr term) {
    List<IExpr> factors = term.isTimes() ? Symja.arguments(term) : List.of(term);
    return IntStream.range(0, factors.size())
        .boxed()
        .flatMap(
            i ->
                form(factors.get(i))
                    .<IExpr>map(
                        form -> {
                          List<IExpr> others = new ArrayList<>(factors);
                          others.set(i, form.factor());
                          IExpr exponent = Symja.evaluate(Symja.product(others));
                          // The opposite angle needs no division.
                          return factors.get(i).isArcTan()
                                  && exponent.isInteger()
                                  && exponent.isNegative()
                              ? F.Power(
                                  form(F.ArcTan(F.Negate(factors.get(i).first())))
                                      .orElseThrow()
                                      .argument(),
                                  exponent.negate())
                              : F.Power(form.argument(), exponent);
                        })
                    .stream())
        .findFirst();
  }

  private static Optional<Form> form(IExpr e) {
    if (!e.isAST1()) {
      return Optional.empty();
    }
    IExpr x = e.first();
    IExpr ix = F.Times(F.CI, x);
    IExpr above = Symja.plus(F.C1, F.Sqr(x));
    IExpr below = Symja.plus(F.C1, F.Negate(F.Sqr(x)));
    return Optional.ofNullable(
        switch (Symja.builtInHead(e)) {
          case "Log" -> new Form(F.C1, x);
          case "ArcSin" -> new Form(F.CNI, Symja.plus(ix, F.Sqrt(below)));
          case "ArcCos" -> new Form(F.CNI, Symja.plus(x, F.Times(F.CI, F.Sqrt(below))));
          case "ArcTan" -> new Form(F.CNI, F.Times(Symja.plus(F.C1, ix), F.Power(above, F.CN1D2)));
          // This has no value at 0, where the function has one.
          case "ArcCot" ->
              x.isNumericFunction(false) ? form(F.ArcTan(F.Power(x, F.CN1))).orElseThrow() : null;
          case "ArcSinh" -> new Form(F.C1, Symja.plus(x, F.Sqrt(above)));
          case "ArcCosh" ->
              new Form(
                  F.C1,
                  Symja.plus(
                      x, F.Times(F.Sqrt(Symja.plus(x, F.C1)), F.Sqrt(Symja.plus(x, F.CN1)))));
          case "ArcTanh" ->
              new Form(
                  F.C1,
                  F.Times(
                      F.Sqrt(Symja.plus(F.C1, x)),
                      F.Power(Symja.plus(F.C1, F.Negate(x)), F.CN1D2)));
          default -> null;
        });
  }
}
