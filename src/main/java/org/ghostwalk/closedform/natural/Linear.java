package org.ghostwalk.closedform.natural;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * A linear form with rational coefficients, in symbols that stand for natural numbers.
 *
 * @param slopes the coefficient of each symbol, none of them zero
 */
public record Linear(SortedMap<IExpr, IRational> slopes, IRational constant) {
  /** Reads an expression, if it is linear in the given symbols and holds nothing else. */
  public static Optional<Linear> of(IExpr e, Set<IExpr> symbols) {
    if (!isShort(e)) {
      return Optional.empty();
    }
    IExpr sum = Symja.expand(e);
    SortedMap<IExpr, IRational> slopes = new TreeMap<>();
    IRational constant = F.C0;
    for (IExpr term : sum.isPlus() ? Symja.arguments(sum) : List.of(sum)) {
      if (term instanceof IRational number) {
        constant = constant.add(number);
      } else if (symbols.contains(term)) {
        slopes.put(term, F.C1);
      } else if (term.isAST(S.Times, 3)
          && term.first() instanceof IRational slope
          && symbols.contains(term.second())) {
        slopes.put(term.second(), slope);
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(new Linear(slopes, constant));
  }

  /** Tells whether an expression has no product of sums, whose expansion could take for ever. */
  private static boolean isShort(IExpr e) {
    return e.isFree(
        part ->
            (part.isPower() && !part.base().isNumber())
                || (part.isTimes()
                    && ((IAST) part).count(factor -> !Variables.of(factor).isEmpty()) > 1),
        false);
  }

  /** Returns the form that is one symbol. */
  public static Linear of(IExpr symbol) {
    return new Linear(new TreeMap<>(Map.of(symbol, F.C1)), F.C0);
  }

  /** Returns a constant form. */
  public static Linear of(long number) {
    return new Linear(new TreeMap<>(), F.ZZ(number));
  }

  public IRational slope(IExpr symbol) {
    return slopes.getOrDefault(symbol, F.C0);
  }

  /** Returns this form with another in the place of a symbol. */
  public Linear at(IExpr symbol, Linear value) {
    return slope(symbol).isZero() ? this : plus(value.minus(of(symbol)).times(slope(symbol)));
  }

  public Linear plus(long number) {
    return plus(F.ZZ(number));
  }

  public Linear plus(IRational number) {
    return new Linear(slopes, constant.add(number).normalize());
  }

  public Linear plus(Linear other) {
    SortedMap<IExpr, IRational> sum = new TreeMap<>(slopes);
    other.slopes.forEach(
        (symbol, slope) -> sum.merge(symbol, slope, (a, b) -> a.add(b).normalize()));
    sum.values().removeIf(IRational::isZero);
    return new Linear(sum, constant).plus(other.constant);
  }

  public Linear minus(Linear other) {
    return plus(other.times(F.CN1));
  }

  /** Multiplies by a number other than zero. */
  public Linear times(IRational factor) {
    return new Linear(
        new TreeMap<>(Maps.transformValues(slopes, slope -> slope.multiply(factor).normalize())),
        constant.multiply(factor).normalize());
  }

  public Linear withoutConstant() {
    return new Linear(slopes, F.C0);
  }

  /** Returns the first symbol's coefficient, or 0. */
  public IRational firstSlope() {
    return Iterables.getFirst(slopes.values(), F.C0);
  }

  /** Tells whether every value is an integer. */
  public boolean isInteger() {
    return constant.isInteger() && slopes.values().stream().allMatch(IRational::isInteger);
  }

  /** Tells whether every value is above 0. */
  public boolean isPositive() {
    return constant.isPositive() && slopes.values().stream().allMatch(IRational::isPositive);
  }

  /** Returns the form as an expression. */
  public IExpr expression() {
    IASTAppendable sum = F.PlusAlloc(slopes.size() + 1);
    sum.append(constant);
    slopes.forEach((symbol, slope) -> sum.append(F.Times(slope, symbol)));
    return Symja.evaluate(sum);
  }

  /**
   * Returns the fractional part, which must be the same everywhere.
   *
   * @throws Cases if it depends on a symbol's remainder
   */
  public IRational fractionalPart() {
    slopes.forEach(
        (symbol, slope) -> {
          if (!slope.isInteger()) {
            throw Cases.byRemainder(symbol, slope.toBigDenominator());
          }
        });
    return constant.subtract(constant.floor()).normalize();
  }

  /**
   * Tells whether the form is at least 0, which must be the same everywhere.
   *
   * @throws Cases if it is not
   */
  public boolean isNatural() {
    Optional<IExpr> rising =
        slopes.keySet().stream()
            .filter(symbol -> slopes.getOrDefault(symbol, F.C0).isPositive())
            .findFirst();
    Optional<IExpr> falling =
        slopes.keySet().stream()
            .filter(symbol -> slopes.getOrDefault(symbol, F.C0).isNegative())
            .findFirst();
    if (rising.isPresent() && falling.isPresent()) {
      throw Cases.byOrder(rising.get(), falling.get());
    }
    Optional<IExpr> towardsZero = constant.isNegative() ? rising : falling;
    if (towardsZero.isPresent()) {
      throw Cases.byZero(towardsZero.get());
    }
    return !constant.isNegative();
  }
}
