package org.ghostwalk.plugin.repair;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code Series} about a finite point, where Symja's loses terms. Sums and products are expanded
 * part by part, and functions by their derivatives. At a pole the numerator is divided by the
 * denominator. A branch point is left to Symja.
 */
final class TaylorSeries extends Repair {
  /** The greatest order of a denominator's zero that is looked for. */
  private static final int DEEPEST_POLE = 30;

  TaylorSeries() {
    super(S.Series);
  }

  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    IExpr range = call.last();
    return call.isAST2()
        && range.isList3()
        && Definitions.isUsers(range.first())
        && range.last().toIntDefault() >= 0
        && range
            .second()
            .isFree(part -> part.isDirectedInfinity() || part.equals(range.first()), false)
        && !call.arg1().isFree(range.first())
        && call.arg1().isFree(S.SeriesData);
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    if (call.arg1().isList()) {
      return ((IAST) call.arg1()).mapThread(call, 1);
    }
    IExpr form = call.arg1();
    Point at = new Point(call.arg2().first(), call.arg2().second());
    int terms = call.arg2().last().toIntDefault() + 1;
    return SymjaInternals.quietly(
            () ->
                at.coefficients(form, terms)
                    .map(taylor -> at.series(taylor, 0))
                    .or(() -> at.ofQuotient(form, terms)))
        .orElseGet(() -> original.apply(call));
  }

  private record Point(IExpr variable, IExpr value) {
    /** Returns so many coefficients, if every part of the form is smooth at the point. */
    Optional<List<IExpr>> coefficients(IExpr form, int count) {
      if (form.isPlus() || form.isTimes()) {
        Optional<List<IExpr>> total = coefficients(form.first(), count);
        for (IExpr part : Iterables.skip(Symja.arguments(form), 1)) {
          total =
              total.flatMap(
                  a ->
                      coefficients(part, count)
                          .map(b -> form.isPlus() ? added(a, b) : multiplied(a, b)));
        }
        return total;
      }
      int exponent = form.isPower() ? form.exponent().toIntDefault() : Integer.MIN_VALUE;
      return exponent == Integer.MIN_VALUE || form.base().equals(variable)
          ? ofDerivatives(form, count)
          : coefficients(form.base(), count)
              .filter(base -> exponent > 0 || !Relations.isZero(base.get(0), Job.standard()))
              .map(base -> power(base, exponent));
    }

    /** Returns so many coefficients, if they and the next one are finite. */
    private Optional<List<IExpr>> ofDerivatives(IExpr form, int count) {
      List<IExpr> found = new ArrayList<>();
      IExpr derivative = form;
      for (int k = 0; k <= count; k++) {
        derivative = k == 0 ? form : Symja.evaluate(F.D(derivative, variable));
        IExpr there =
            Symja.evaluate(
                F.Divide(
                    Symja.substitute(derivative, Map.of(variable, value)), F.Factorial(F.ZZ(k))));
        if (!there.isFree(
            part ->
                part.isIndeterminate()
                    || part.isDirectedInfinity()
                    || part.isInterval()
                    || part.isAST(S.D),
            false)) {
          return Optional.empty();
        }
        found.add(there);
      }
      return Optional.of(found.subList(0, count));
    }

    Optional<IExpr> ofQuotient(IExpr form, int terms) {
      IExpr quotient = Symja.evaluate(F.Together(form));
      IExpr above = Symja.evaluate(F.binaryAST2(S.Numerator, quotient, F.Rule(S.Trig, S.True)));
      IExpr below = Symja.evaluate(F.binaryAST2(S.Denominator, quotient, F.Rule(S.Trig, S.True)));
      for (int pole = 0; pole <= DEEPEST_POLE; pole++) {
        Optional<IExpr> first = coefficients(below, pole + 1).map(Iterables::getLast);
        if (first.isEmpty() || !Relations.isZero(first.get(), Job.standard())) {
          int order = pole;
          return first
              .flatMap(any -> coefficients(above, terms + order))
              .flatMap(
                  top ->
                      coefficients(below, terms + 2 * order)
                          .map(
                              bottom ->
                                  series(
                                      divided(top, bottom.subList(order, bottom.size())), -order)));
        }
      }
      return Optional.empty();
    }

    private static List<IExpr> added(List<IExpr> a, List<IExpr> b) {
      return IntStream.range(0, a.size()).mapToObj(k -> a.get(k).plus(b.get(k))).toList();
    }

    private static List<IExpr> multiplied(List<IExpr> a, List<IExpr> b) {
      List<IExpr> product = new ArrayList<>();
      for (int k = 0; k < a.size(); k++) {
        IExpr sum = F.C0;
        for (int j = 0; j <= k; j++) {
          sum = sum.plus(a.get(j).times(b.get(k - j)));
        }
        product.add(sum.isNumber() ? sum : Symja.expand(sum));
      }
      return product;
    }

    private static List<IExpr> power(List<IExpr> base, int exponent) {
      List<IExpr> one =
          IntStream.range(0, base.size()).<IExpr>mapToObj(k -> k == 0 ? F.C1 : F.C0).toList();
      if (exponent <= 0) {
        return exponent == 0 ? one : divided(one, power(base, -exponent));
      }
      List<IExpr> half = power(base, exponent / 2);
      return multiplied(multiplied(half, half), exponent % 2 == 0 ? one : base);
    }

    private static List<IExpr> divided(List<IExpr> top, List<IExpr> bottom) {
      List<IExpr> quotient = new ArrayList<>();
      for (int k = 0; k < top.size(); k++) {
        IExpr rest = top.get(k);
        for (int j = 0; j < k; j++) {
          rest = Symja.evaluate(F.Subtract(rest, F.Times(quotient.get(j), bottom.get(k - j))));
        }
        quotient.add(Symja.expand(F.Divide(rest, bottom.get(0))));
      }
      return quotient;
    }

    IExpr series(List<IExpr> coefficients, int firstPower) {
      return F.ast(
          new IExpr[] {
            variable,
            value,
            Symja.list(coefficients),
            F.ZZ(firstPower),
            F.ZZ(firstPower + coefficients.size()),
            F.C1
          },
          S.SeriesData);
    }
  }
}
