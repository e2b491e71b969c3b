package org.ghostwalk.algebra.ring.relation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;

/**
 * Writes powers as whole powers of few units. With the principal branch b^(c·m) = exp(c·m·Log b),
 * so all powers with one base b, one m and any rational c are whole powers of b^(u·m), where u is
 * the greatest common divisor of the c. A positive rational base splits into its primes.
 */
public final class PowerBasis {
  /** The powers base^(c·exponent) for rational c. */
  record Family(IExpr base, IExpr exponent) {
    /** Tells whether these are roots, of which a whole power is the base. */
    boolean isRoots() {
      return exponent.equals(F.C1);
    }
  }

  /** A whole power of an expression, which is its family's unit if there is a family. */
  record Factor(IExpr unit, long exponent, Optional<Family> family) {}

  private record Part(Family family, IRational multiple) {}

  static final Family UNITY = new Family(F.CN1, F.C1);

  /** A cyclotomic polynomial is dense, so roots of unity of a higher order stay apart. */
  private static final int MAX_UNITY_BITS = 11;

  private static final int MAX_EXPONENT_BITS = 30;
  private static final int MAX_TRIAL_DIVISOR = 1 << 16;

  private final Map<Family, IRational> units = new HashMap<>();
  private final Map<IExpr, List<Part>> parts = new HashMap<>();
  private final boolean thorough;
  private boolean unityAsExponential;

  /**
   * Finds the units for the powers in some sums and products.
   *
   * @param thorough whether 4^x is a power of 2^x, which a reader of the result would not expect
   */
  PowerBasis(Collection<IExpr> expressions, boolean thorough) {
    this.thorough = thorough;
    if (thorough) {
      include(new Part(UNITY, F.C1D2));
    }
    expressions.forEach(this::scan);
  }

  /** Returns a rewriting of these expressions in which related powers share an indeterminate. */
  public static UnaryOperator<IExpr> sharing(Collection<IExpr> expressions) {
    PowerBasis basis = new PowerBasis(expressions, false);
    return basis.parts.size() < 2 ? UnaryOperator.identity() : basis::rewrite;
  }

  /** Tells whether an expression is a power other than a whole one. */
  static boolean splits(IExpr expression) {
    return expression.isPower()
        && !expression.exponent().isInteger()
        && !expression.base().equals(F.C0)
        && expression.isFree(IExpr::isInexactNumber, false);
  }

  /** Returns the factors of a power that {@link #splits}. */
  List<Factor> factors(IExpr power) {
    return split(power).stream().map(this::factor).toList();
  }

  /** Returns n such that the unit of a family of roots is the n-th root. */
  long degree(Family roots) {
    return units.getOrDefault(roots, F.C1).toBigDenominator().longValueExact();
  }

  IExpr unit(Family family) {
    return power(family, units.getOrDefault(family, F.C1));
  }

  private Factor factor(Part part) {
    IRational unit = units.getOrDefault(part.family(), F.C1);
    IRational times = part.multiple().divideBy(unit);
    if (!times.toBigDenominator().equals(BigInteger.ONE)
        || times.toBigNumerator().bitLength() > 2 * MAX_EXPONENT_BITS) {
      return new Factor(power(part.family(), part.multiple()), 1, Optional.empty());
    }
    long exponent = times.toBigNumerator().longValue();
    return new Factor(
        unit(part.family()),
        part.family().equals(UNITY) ? Math.floorMod(exponent, 2 * degree(UNITY)) : exponent,
        Optional.of(part.family()));
  }

  private IExpr power(Family family, IRational multiple) {
    if (family.equals(UNITY) && unityAsExponential) {
      return F.Power(S.E, Symja.evaluate(F.Times(multiple, F.CI, S.Pi)));
    }
    IExpr exponent = Symja.evaluate(F.Times(multiple, family.exponent()));
    return exponent.equals(F.C1) ? family.base() : F.Power(family.base(), exponent);
  }

  private IExpr rewrite(IExpr expression) {
    if (splits(expression)) {
      return F.ast(
              factors(expression).stream()
                  .map(f -> F.Power(f.unit(), F.ZZ(f.exponent())))
                  .toArray(IExpr[]::new),
              S.Times)
          .oneIdentity1();
    }
    return expression.isPlus()
            || expression.isTimes()
            || (expression.isPower()
                && expression.exponent().isInteger()
                && expression.exponent().isPositive())
        ? ((IAST) expression).map(this::rewrite, 1)
        : expression;
  }

  private void scan(IExpr expression) {
    if (splits(expression)) {
      split(expression).forEach(this::include);
    } else if (expression.isComplex()) {
      include(new Part(UNITY, F.C1D2));
    }
    if (expression.isPlus() || expression.isTimes()) {
      Symja.arguments(expression).forEach(this::scan);
    } else if (expression.isPower()) {
      scan(expression.base());
    }
  }

  private void include(Part part) {
    Family family = part.family();
    IRational before = units.getOrDefault(family, family.isRoots() ? F.C1 : part.multiple());
    BigInteger top = before.toBigNumerator().gcd(part.multiple().toBigNumerator());
    BigInteger below = Integers.lcm(before.toBigDenominator(), part.multiple().toBigDenominator());
    // The unit keeps its sign while all the exponents share it, so that no reciprocal is needed.
    IRational unit =
        Symja.rational(
            before.isNegative() && part.multiple().isNegative() ? top.negate() : top, below);
    if (family.isRoots()
        ? below.bitLength() <= (family.equals(UNITY) ? MAX_UNITY_BITS : MAX_EXPONENT_BITS)
        : before.divideBy(unit).toBigNumerator().bitLength() <= MAX_EXPONENT_BITS) {
      units.put(family, unit);
    }
  }

  private List<Part> split(IExpr power) {
    return parts.computeIfAbsent(
        power,
        key -> {
          List<Part> found = new ArrayList<>();
          IExpr exponent = power.exponent();
          for (IExpr term : exponent.isPlus() ? Symja.arguments(exponent) : List.of(exponent)) {
            boolean scaled = term.isTimes() && term.first().isNumber();
            INumber number =
                term instanceof INumber whole ? whole : scaled ? (INumber) term.first() : F.C1;
            IExpr rest =
                term.isNumber() ? F.C1 : scaled ? ((IAST) term).rest().oneIdentity1() : term;
            add(found, power.base(), rest, (IRational) number.re());
            if (power.base().equals(S.E) && rest.equals(S.Pi)) {
              unityAsExponential = true;
              add(found, F.CN1, F.C1, (IRational) number.im());
            } else {
              add(
                  found,
                  power.base(),
                  Symja.evaluate(F.Times(F.CI, rest)),
                  (IRational) number.im());
            }
          }
          return found;
        });
  }

  private void add(List<Part> found, IExpr base, IExpr exponent, IRational multiple) {
    if (multiple.toBigNumerator().signum() == 0) {
      return;
    }
    if (base instanceof IRational number && (thorough || exponent.equals(F.C1))) {
      if (number.isNegative()) {
        found.add(new Part(new Family(F.CN1, exponent), multiple));
      }
      addPrimes(found, number.toBigNumerator().abs(), exponent, multiple);
      addPrimes(found, number.toBigDenominator(), exponent, multiple.negate());
    } else if (base.isTimes() && base.first() instanceof IRational number && number.isPositive()) {
      add(found, number, exponent, multiple);
      add(found, ((IAST) base).rest().oneIdentity1(), exponent, multiple);
    } else {
      found.add(new Part(new Family(base, exponent), multiple));
    }
  }

  private static void addPrimes(
      List<Part> found, BigInteger number, IExpr exponent, IRational multiple) {
    BigInteger rest = number;
    for (long p = 2;
        p < MAX_TRIAL_DIVISOR && rest.bitLength() < 256 && rest.doubleValue() >= p * p;
        p++) {
      BigInteger prime = BigInteger.valueOf(p);
      int count = 0;
      for (; rest.mod(prime).signum() == 0; count++) {
        rest = rest.divide(prime);
      }
      if (count > 0) {
        found.add(new Part(new Family(F.ZZ(p), exponent), multiple.multiply(F.ZZ(count))));
      }
    }
    if (!rest.equals(BigInteger.ONE)) {
      found.add(new Part(new Family(F.ZZ(rest), exponent), multiple));
    }
  }
}
