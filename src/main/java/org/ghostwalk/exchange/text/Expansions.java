package org.ghostwalk.exchange.text;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Recognises an expansion for long times, which is written from its greatest term down. */
final class Expansions {
  /** Rates of growth are compared to this many parts in one, so that 4^t ties with 2^(2t). */
  private static final double RESOLUTION = 1e9;

  /** A term that grows like exp(rate·t)·t^power. Its size only decides where it is written. */
  private record Term(IExpr value, long rate, double power) {}

  private Expansions() {}

  /**
   * Returns the terms in falling order, if they all differ in size as one symbol grows, and that
   * symbol has a negative or fractional power. A symbol under a root is tried first.
   */
  static Optional<List<IExpr>> falling(IExpr sum) {
    return Symja.arguments(sum).stream()
        .flatMap(term -> Quotient.factors(term).stream())
        .filter(
            factor ->
                factor.isPower()
                    && factor.base().isSymbol()
                    && !factor.base().isBuiltInSymbol()
                    && factor.exponent().isRational()
                    && (factor.exponent().isNegative() || !factor.exponent().isInteger()))
        .sorted(Comparator.comparing(power -> power.exponent().isInteger()))
        .map(IExpr::base)
        .distinct()
        .map(time -> falling(sum, time))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<List<IExpr>> falling(IExpr sum, IExpr time) {
    NavigableSet<Term> terms =
        new TreeSet<>(
            Comparator.comparingLong(Term::rate).thenComparingDouble(Term::power).reversed());
    for (IExpr term : Symja.arguments(sum)) {
      Optional<Term> measured = measured(term, time);
      if (measured.isEmpty() || !terms.add(measured.get())) {
        return Optional.empty();
      }
    }
    return Optional.of(terms.stream().map(Term::value).toList());
  }

  private static Optional<Term> measured(IExpr term, IExpr time) {
    double rate = 0;
    double power = 0;
    for (IExpr factor : Quotient.factors(term)) {
      IExpr base = factor.isPower() ? factor.base() : factor;
      IExpr exponent = factor.isPower() ? factor.exponent() : F.C1;
      if (base.equals(time) && exponent instanceof IRational number) {
        power += number.doubleValue();
      } else if (!base.isFree(time)) {
        return Optional.empty();
      } else if (base.isE() || base.isRational()) {
        rate +=
            slope(exponent, time)
                * (base.isE() ? 1 : Math.log(Math.abs(((IRational) base).doubleValue())));
      }
    }
    return Optional.of(new Term(term, Math.round(rate * RESOLUTION), power));
  }

  /** Returns the rational coefficient of the time in an exponent, or 0. */
  private static double slope(IExpr e, IExpr time) {
    if (e.isPlus()) {
      return Symja.arguments(e).stream().mapToDouble(term -> slope(term, time)).sum();
    }
    if (e.isAST(S.Times, 3) && e.first() instanceof IRational number) {
      return number.doubleValue() * slope(e.second(), time);
    }
    return e.equals(time) ? 1 : 0;
  }
}
