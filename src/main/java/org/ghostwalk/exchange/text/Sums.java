package org.ghostwalk.exchange.text;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** Arranges each sum in one way wherever it stands: T + 1, 1 - p, and never p - 1 beside 1 - p. */
final class Sums {
  private Sums() {}

  /** Where a factor occurs with both signs, rewrites it with the sign that starts positive. */
  static IExpr withOneSign(IExpr e) {
    Set<IExpr> sums = new HashSet<>();
    collect(e, sums);
    Map<IExpr, IExpr> opposites = new HashMap<>();
    for (IExpr sum : sums) {
      if (Quotient.isNegative(sum.first())) {
        IExpr opposite =
            F.ast(
                Symja.arguments(sum).stream().map(Quotient::negated).toArray(IExpr[]::new), S.Plus);
        if (sums.contains(opposite)) {
          opposites.put(sum, opposite);
        }
      }
    }
    return opposites.isEmpty() ? e : flipped(e, opposites);
  }

  private static void collect(IExpr e, Set<IExpr> sums) {
    for (IExpr part : Symja.arguments(e)) {
      if (part.isPlus() && (e.isTimes() || e.isPower())) {
        sums.add(part);
      }
      collect(part, sums);
    }
  }

  private static IExpr flipped(IExpr e, Map<IExpr, IExpr> opposites) {
    if (e.isTimes() || e.isPower()) {
      List<IExpr> factors = new ArrayList<>();
      boolean negate = false;
      for (IExpr factor : Quotient.factors(e)) {
        IExpr base = factor.isPower() ? factor.base() : factor;
        IExpr exponent = factor.isPower() ? factor.exponent() : F.C1;
        boolean flip = exponent.isInteger() && opposites.containsKey(base);
        negate ^= flip && ((IInteger) exponent).isOdd();
        factors.add(
            Quotient.power(
                flipped(flip ? opposites.getOrDefault(base, base) : base, opposites), exponent));
      }
      return negate ? Quotient.negated(Quotient.product(factors)) : Quotient.product(factors);
    }
    return e.isPlus() || e.isList() || e.isAST(S.Sum)
        ? F.ast(
            Symja.arguments(e).stream().map(part -> flipped(part, opposites)).toArray(IExpr[]::new),
            e.head())
        : e;
  }

  /** Returns the terms as they are written: an expansion for long times from its greatest down. */
  static List<IExpr> ordered(IExpr sum) {
    return Expansions.falling(sum).orElseGet(() -> byDegree(sum));
  }

  /** A polynomial goes by falling degree, or by rising degree if that avoids a leading minus. */
  private static List<IExpr> byDegree(IExpr sum) {
    List<IExpr> terms = new ArrayList<>();
    for (IExpr term : Symja.arguments(sum)) {
      IExpr written = Quotient.withSymbolI(term);
      terms.addAll(
          term.isNumber() && written.isPlus() ? Symja.arguments(written) : List.of(written));
    }
    if (terms.stream().allMatch(term -> degree(term) >= 0)) {
      terms.sort(Comparator.comparingDouble(Sums::degree).reversed());
      if (Quotient.isNegative(terms.get(0)) && !terms.stream().allMatch(Quotient::isNegative)) {
        terms.sort(Comparator.comparingDouble(Sums::degree));
      }
    }
    int positive = Iterables.indexOf(terms, term -> !Quotient.isNegative(term));
    Collections.rotate(terms.subList(0, positive + 1), 1);
    return terms;
  }

  /** Returns a monomial's total degree, and NaN for any other term. */
  private static double degree(IExpr term) {
    if (term.isTimes()) {
      return Symja.arguments(term).stream().mapToDouble(Sums::degree).sum();
    }
    if (term.isPower() && term.exponent() instanceof IInteger exponent && exponent.isPositive()) {
      return degree(term.base()) * exponent.toBigNumerator().doubleValue();
    }
    return term.isNumber() || term.isPi() || term.equals(S.I)
        ? 0
        : (term.isAST() ? term.head() : term).isBuiltInSymbol() ? Double.NaN : 1;
  }
}
