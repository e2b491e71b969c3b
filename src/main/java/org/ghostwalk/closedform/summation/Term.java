package org.ghostwalk.closedform.summation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ghostwalk.algebra.ring.fraction.RationalFunction;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * A hypergeometric term, as a meromorphic function of the natural symbols. So C(n,k) is one term
 * for all n and k, and its value at a point is its limit there. {@link Region} proves where that is
 * finite.
 */
record Term(Field field, RationalFunction factor, Shape shape) {
  /** The greatest shift, slope or exponent that is written out. */
  static final int MOST_STEPS = 500;

  static Term of(Field field, RationalFunction factor) {
    return new Term(field, factor, Shape.ONE);
  }

  /** Returns a factor that stays as it is. */
  static Term constant(Field field, IExpr value) {
    return new Term(field, field.constant(F.C1), new Shape(Map.of(), Map.of(), Map.of(value, 1)));
  }

  /** Returns a power of a base other than 0, whose exponent has whole coefficients. */
  static Term power(Field field, RationalFunction base, Linear exponent) {
    Map<IExpr, RationalFunction> bases = new LinkedHashMap<>();
    exponent
        .slopes()
        .forEach((symbol, slope) -> bases.put(symbol, base.factored().power(small(slope))));
    return new Term(
        field,
        base.power(small(exponent.constant())),
        Shape.ONE.times(new Shape(Map.of(), bases, Map.of())));
  }

  /**
   * Returns Γ of a form with whole slopes, which is no pole. It uses Γ(x+1) = x·Γ(x), and Gauss's
   * Γ(my + c) = Γ(c)·m^(my)·∏ Γ(y + (c+j)/m)/Γ((c+j)/m).
   */
  static Term gamma(Field field, Linear argument) {
    int shift = small(argument.constant().ceil()) - 1;
    Linear first = argument.plus(-shift);
    int m =
        small(
            F.ZZ(
                argument.slopes().values().stream()
                    .map(IRational::toBigNumerator)
                    .reduce(BigInteger.ZERO, BigInteger::gcd)));
    Term result = plainGamma(field, m < 2 ? first : Linear.of(0).plus(first.constant()));
    if (m > 1) {
      result = result.times(power(field, field.constant(F.ZZ(m)), first.withoutConstant()));
      for (int j = 0; j < m; j++) {
        Linear part = first.plus(j).times(Symja.rational(1, m));
        result =
            result
                .times(plainGamma(field, part))
                .times(plainGamma(field, Linear.of(0).plus(part.constant())).power(-1));
      }
    }
    for (int i = Math.min(0, shift); i < Math.max(0, shift); i++) {
      result = result.times(field.of(first.plus(i)).power(Integer.signum(shift)));
    }
    return result;
  }

  private static Term plainGamma(Field field, Linear argument) {
    return new Term(
        field,
        field.constant(F.C1),
        argument.equals(Linear.of(1))
            ? Shape.ONE
            : new Shape(Map.of(argument, 1), Map.of(), Map.of()));
  }

  /** Tells whether Γ has a pole at a form, whatever the symbols are. */
  static boolean isPole(Linear argument) {
    return argument.slopes().isEmpty() && argument.isInteger() && !argument.constant().isPositive();
  }

  /** Returns an integer that is small enough to be written out step by step. */
  static int small(IExpr integer) {
    int value = integer.toIntDefault();
    if (value < -MOST_STEPS || value > MOST_STEPS) {
      throw new OutOfReach(
          "needs " + Symja.show(integer) + " steps, and the limit is " + MOST_STEPS);
    }
    return value;
  }

  boolean isZero() {
    return factor.isZero();
  }

  boolean holds(IExpr symbol) {
    return factor.holds(field.numberOf(symbol)) || !shape.within(symbol).equals(Shape.ONE);
  }

  Term times(Term other) {
    return new Term(field, factor.times(other.factor), shape.times(other.shape));
  }

  Term times(RationalFunction other) {
    return new Term(field, factor.times(other), shape);
  }

  Term power(int exponent) {
    return new Term(field, factor.power(exponent), shape.power(exponent));
  }

  /** Returns the term with a symbol raised by 1. */
  Term next(IExpr symbol) {
    return new Term(field, factor.shifted(field.numberOf(symbol), 1).times(ratio(symbol)), shape);
  }

  /** Returns the factor by which the shape grows when a symbol is raised by 1. */
  RationalFunction ratio(IExpr symbol) {
    RationalFunction ratio = shape.bases().getOrDefault(symbol, field.constant(F.C1));
    for (Map.Entry<Linear, Integer> gamma : shape.within(symbol).gammas().entrySet()) {
      int slope = small(gamma.getKey().slope(symbol));
      for (int i = Math.min(0, slope); i < Math.max(0, slope); i++) {
        ratio =
            ratio.times(
                field.of(gamma.getKey().plus(i)).power(Integer.signum(slope) * gamma.getValue()));
      }
    }
    return ratio;
  }

  /** Returns the limit as a symbol tends to a form of the others, with whole coefficients. */
  Term at(IExpr symbol, Linear value) {
    if (isZero()) {
      return this;
    }
    RationalFunction distance = field.of(Linear.of(symbol).minus(value));
    int order = factor.order(distance.numerator());
    Term result =
        new Term(
            field,
            factor
                .times(distance.power(-order))
                .at(field.numberOf(symbol), field.of(value).numerator()),
            shape.without(symbol));
    for (Map.Entry<Linear, Integer> gamma : shape.within(symbol).gammas().entrySet()) {
      Linear argument = gamma.getKey().at(symbol, value);
      order -= isPole(argument) ? gamma.getValue() : 0;
      result =
          result.times(
              (isPole(argument)
                      ? residue(argument, gamma.getKey().slope(symbol))
                      : gamma(field, argument))
                  .power(gamma.getValue()));
    }
    if (order < 0) {
      throw new OutOfReach("has a pole in its range");
    }
    RationalFunction base = shape.bases().getOrDefault(symbol, field.constant(F.C1));
    return order > 0 ? of(field, field.constant(F.C0)) : result.times(power(field, base, value));
  }

  /** Γ(−m + sε) is about (−1)^m/(m!·s·ε). */
  private Term residue(Linear pole, IRational slope) {
    return power(field, field.constant(F.CN1), pole)
        .times(gamma(field, Linear.of(1).minus(pole)).times(field.constant(slope)).power(-1));
  }

  /** Writes the term, unevaluated. */
  IExpr expression() {
    List<IExpr> factors = new ArrayList<>(List.of(field.write(factor)));
    shape
        .gammas()
        .forEach(
            (argument, exponent) ->
                factors.add(F.Power(F.Gamma(argument.expression()), F.ZZ(exponent))));
    shape.bases().forEach((symbol, base) -> factors.add(F.Power(field.write(base), symbol)));
    shape.constants().forEach((value, exponent) -> factors.add(F.Power(value, F.ZZ(exponent))));
    return Symja.product(factors);
  }
}
