package org.ghostwalk.exchange.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IFraction;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;

/**
 * A product as people write it: a sign, and the factors above and below the fraction bar. Nothing
 * here evaluates, so a held expression can be shown safely.
 */
record Quotient(boolean negative, List<IExpr> above, List<IExpr> below) {
  /** The largest exponent that is multiplied out, as in 2^(1-2T) = 2/4^T. */
  private static final int SMALL_EXPONENT = 8;

  /** Tells whether an expression is a product, or a power that is better written as one. */
  static boolean applies(IExpr e) {
    return e.isTimes() || (e.isPower() && !regrouped(e).equals(List.of(e))) || isBelow(e);
  }

  static Quotient of(IRational fraction) {
    return new Quotient(
        fraction.isNegative(),
        List.of(F.ZZ(fraction.toBigNumerator().abs())),
        List.of(F.ZZ(fraction.toBigDenominator())));
  }

  String sign() {
    return negative ? "-" : "";
  }

  /**
   * Moves the factors whose exponents are negative numbers below the bar, and changes nothing else.
   */
  static Quotient literal(IExpr e) {
    return split(factors(e), factor -> isBelow(factor) && factor.exponent().isRational());
  }

  /** Splits a product for a reader: 2^(1-2T) becomes 2/4^T, and √(2π) √t becomes one root. */
  static Quotient tidy(IExpr e) {
    List<IExpr> factors =
        factors(withSymbolI(e)).stream().flatMap(factor -> regrouped(factor).stream()).toList();
    Quotient parts = split(factors, Quotient::isBelow);
    return new Quotient(parts.negative(), oneRoot(parts.above()), oneRoot(parts.below()));
  }

  /** Writes a complex number, or a product's complex coefficient, with the symbol I. */
  static IExpr withSymbolI(IExpr e) {
    if (e.isTimes()) {
      return product(
          factors(e).stream().flatMap(factor -> factors(withSymbolI(factor)).stream()).toList());
    }
    if (!(e instanceof INumber number) || e.isReal()) {
      return e;
    }
    IExpr imaginary = number.im().equals(F.C1) ? S.I : product(List.of(number.im(), S.I));
    return number.re().equals(F.C0) ? imaginary : F.binaryAST2(S.Plus, number.re(), imaginary);
  }

  static List<IExpr> factors(IExpr e) {
    return e.isTimes()
        ? Symja.arguments(e).stream().flatMap(factor -> factors(factor).stream()).toList()
        : List.of(e);
  }

  static boolean isNegative(IExpr e) {
    return factors(e).stream().filter(factor -> factor.isReal() && factor.isNegative()).count() % 2
        == 1;
  }

  /** Changes the sign of a term. */
  static IExpr negated(IExpr e) {
    List<IExpr> factors = new ArrayList<>(factors(e));
    if (factors.get(0).isReal()) {
      factors.set(0, factors.get(0).negate());
    } else {
      factors.add(0, F.CN1);
    }
    if (factors.size() > 1 && factors.get(0).equals(F.C1)) {
      factors.remove(0);
    }
    return product(factors);
  }

  static IExpr product(List<IExpr> factors) {
    return factors.size() == 1 ? factors.get(0) : F.ast(factors.toArray(IExpr[]::new), S.Times);
  }

  static IExpr power(IExpr base, IExpr exponent) {
    return exponent.equals(F.C1) ? base : F.binaryAST2(S.Power, base, exponent);
  }

  private static boolean isBelow(IExpr factor) {
    return factor.isPower() && !factor.base().isE() && isNegative(factor.exponent());
  }

  private static Quotient split(List<IExpr> factors, Predicate<IExpr> goesBelow) {
    List<IExpr> above = new ArrayList<>();
    List<IExpr> below = new ArrayList<>();
    IRational number = F.C1;
    for (IExpr factor : factors) {
      if (factor instanceof IRational rational) {
        number = number.multiply(rational);
      } else if (goesBelow.test(factor)) {
        below.add(power(factor.base(), negated(factor.exponent())));
      } else {
        above.add(factor.isReal() && factor.isNegative() ? factor.negate() : factor);
      }
    }
    above.add(0, F.ZZ(number.toBigNumerator().abs()));
    below.add(0, F.ZZ(number.toBigDenominator()));
    above.removeIf(F.C1::equals);
    below.removeIf(F.C1::equals);
    return new Quotient(isNegative(product(factors)), above, below);
  }

  /** Writes b^(c-kx), for a whole number b, as b^c (b^k)^(-x), and (1/b)^x as b^(-x). */
  private static List<IExpr> regrouped(IExpr factor) {
    if (factor.isPower()
        && factor.base() instanceof IFraction unit
        && unit.numerator().isOne()
        && !factor.exponent().isPlus()) {
      return regrouped(power(unit.denominator(), negated(factor.exponent())));
    }
    if (!factor.isPower() || !(factor.base() instanceof IInteger base) || !base.isPositive()) {
      return List.of(factor);
    }
    IExpr exponent = factor.exponent();
    boolean shifted = exponent.isPlus() && exponent.isAST2() && isSmall(exponent.first());
    List<IExpr> term = factors(shifted ? exponent.second() : exponent);
    if (term.size() < 2
        || !isSmall(term.get(0))
        || (!term.get(0).isNegative() && shifted)
        || (term.get(0).isMinusOne() && !shifted)
        || term.get(1).isNumber()) {
      return List.of(factor);
    }
    int rate = term.get(0).toIntDefault();
    int shift = shifted ? exponent.first().toIntDefault() : 0;
    IExpr variable = product(term.subList(1, term.size()));
    BigInteger constant = base.toBigNumerator().pow(Math.abs(shift));
    return List.of(
        shift < 0 ? Symja.rational(BigInteger.ONE, constant) : F.ZZ(constant),
        power(
            F.ZZ(base.toBigNumerator().pow(Math.abs(rate))),
            rate < 0 ? negated(variable) : variable));
  }

  private static boolean isSmall(IExpr e) {
    return e instanceof IInteger number
        && number.toBigNumerator().abs().compareTo(BigInteger.valueOf(SMALL_EXPONENT)) <= 0;
  }

  /** √a √b is √(ab) when a is positive, so the constants join one other root and no more. */
  private static List<IExpr> oneRoot(List<IExpr> factors) {
    List<IExpr> roots =
        factors.stream().filter(f -> f.isPower() && f.exponent().equals(F.C1D2)).toList();
    List<IExpr> joined =
        Stream.concat(
                roots.stream().filter(root -> isPositiveConstant(root.base())),
                roots.stream().filter(root -> !isPositiveConstant(root.base())).limit(1))
            .toList();
    if (joined.size() < 2) {
      return factors;
    }
    List<IExpr> rest = new ArrayList<>(factors);
    int first = joined.stream().mapToInt(factors::indexOf).min().orElseThrow();
    joined.forEach(rest::remove);
    rest.add(
        first,
        power(
            product(joined.stream().flatMap(root -> factors(root.base()).stream()).toList()),
            F.C1D2));
    return rest;
  }

  private static boolean isPositiveConstant(IExpr e) {
    return factors(e).stream()
        .allMatch(
            f ->
                (f.isRational() && f.isPositive())
                    || f.isPi()
                    || (f.isPower() && f.base().isPi() && f.exponent().isRational()));
  }
}
