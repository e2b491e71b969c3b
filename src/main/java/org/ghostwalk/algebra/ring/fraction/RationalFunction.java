package org.ghostwalk.algebra.ring.fraction;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IRational;

/**
 * A quotient of polynomials in lowest terms, kept in factors as far as they are known.
 *
 * @param rest a primitive factor of the numerator that has not been split
 * @param powers primitive irreducible factors, with their exponents. The whole denominator is here
 */
public record RationalFunction(
    IRational number, IntegerPolynomial rest, Map<IntegerPolynomial, Integer> powers) {
  public static RationalFunction of(IntegerPolynomial polynomial) {
    return reduced(F.C1, polynomial, Map.of());
  }

  /** Returns a number, in the same variables. */
  public RationalFunction constant(IRational value) {
    return reduced(value, rest.constant(1), Map.of());
  }

  public boolean isZero() {
    return number.isZero();
  }

  public boolean isOne() {
    return number.isOne() && rest.isConstant() && powers.isEmpty();
  }

  public boolean holds(int variable) {
    return rest.degree(variable) > 0
        || powers.keySet().stream().anyMatch(factor -> factor.degree(variable) > 0);
  }

  /** Returns the irreducible factors of the denominator. */
  public Set<IntegerPolynomial> poles() {
    return Maps.filterValues(powers, exponent -> exponent < 0).keySet();
  }

  public IntegerPolynomial numerator() {
    return multipliedOut(rest.times(rest.constant(number.toBigNumerator())), 1);
  }

  public IntegerPolynomial denominator() {
    return multipliedOut(rest.constant(number.toBigDenominator()), -1);
  }

  public RationalFunction negate() {
    return new RationalFunction(number.negate(), rest, powers);
  }

  public RationalFunction times(RationalFunction other) {
    Map<IntegerPolynomial, Integer> all = new LinkedHashMap<>(powers);
    other.powers.forEach((factor, exponent) -> all.merge(factor, exponent, Integer::sum));
    return reduced(number.multiply(other.number), rest.times(other.rest), all);
  }

  /** Returns a whole power. Zero has no negative one. */
  public RationalFunction power(int exponent) {
    RationalFunction base = exponent < 0 ? factored() : this;
    int size = Math.abs(exponent);
    return reduced(
        (exponent < 0 ? number.inverse() : number).powerRational(size),
        base.rest.power(size),
        Maps.transformValues(base.powers, own -> Math.multiplyExact(own, exponent)));
  }

  public RationalFunction dividedBy(RationalFunction other) {
    return times(other.power(-1));
  }

  public RationalFunction plus(RationalFunction other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    RationalFunction common = commonFactor(List.of(this, other));
    return common.times(
        of(dividedBy(common).numerator().plus(other.dividedBy(common).numerator())));
  }

  /** Returns a function that divides each of some, which leaves polynomials over ℤ. */
  public static RationalFunction commonFactor(List<RationalFunction> functions) {
    List<RationalFunction> nonZero =
        functions.stream().filter(function -> !function.isZero()).toList();
    Map<IntegerPolynomial, Integer> least = new LinkedHashMap<>();
    nonZero.forEach(
        function ->
            function
                .powers
                .keySet()
                .forEach(
                    factor ->
                        least.computeIfAbsent(
                            factor,
                            key ->
                                nonZero.stream()
                                    .mapToInt(any -> any.powers.getOrDefault(key, 0))
                                    .min()
                                    .orElseThrow())));
    BigInteger below =
        nonZero.stream()
            .map(function -> function.number.toBigDenominator())
            .reduce(BigInteger.ONE, Integers::lcm);
    return reduced(Symja.rational(BigInteger.ONE, below), functions.get(0).rest.constant(1), least);
  }

  /** Returns the same function with every factor known. Only such functions can be compared. */
  public RationalFunction factored() {
    Map<IntegerPolynomial, Integer> all = new LinkedHashMap<>(powers);
    rest.factors().forEach((factor, exponent) -> all.merge(factor, exponent, Integer::sum));
    return reduced(number, rest.constant(1), all);
  }

  /** Returns how often an irreducible polynomial divides this function, which is not zero. */
  public int order(IntegerPolynomial factor) {
    int order = powers.getOrDefault(factor.primitive(), 0);
    for (Optional<IntegerPolynomial> left = rest.dividedBy(factor.primitive());
        left.isPresent();
        left = left.get().dividedBy(factor.primitive())) {
      order++;
    }
    return order;
  }

  public RationalFunction shifted(int variable, long shift) {
    Map<IntegerPolynomial, Integer> moved = new LinkedHashMap<>();
    powers.forEach((factor, exponent) -> moved.put(factor.shifted(variable, shift), exponent));
    return new RationalFunction(number, rest.shifted(variable, shift), moved);
  }

  /** Puts a polynomial in the place of a variable. No factor below may become zero. */
  public RationalFunction at(int variable, IntegerPolynomial value) {
    RationalFunction result =
        reduced(
            number,
            rest.at(variable, value),
            Maps.filterKeys(powers, factor -> factor.degree(variable) == 0));
    for (Map.Entry<IntegerPolynomial, Integer> power : powers.entrySet()) {
      if (power.getKey().degree(variable) > 0) {
        result = result.times(of(power.getKey().at(variable, value)).power(power.getValue()));
      }
    }
    return result;
  }

  private IntegerPolynomial multipliedOut(IntegerPolynomial start, int sign) {
    IntegerPolynomial product = start;
    for (Map.Entry<IntegerPolynomial, Integer> power : powers.entrySet()) {
      for (int i = 0; i < sign * power.getValue(); i++) {
        product = product.times(power.getKey());
      }
    }
    return product;
  }

  private static RationalFunction reduced(
      IRational number, IntegerPolynomial polynomial, Map<IntegerPolynomial, Integer> known) {
    if (number.isZero() || polynomial.isZero()) {
      return new RationalFunction(F.C0, polynomial.constant(1), Map.of());
    }
    Map<IntegerPolynomial, Integer> powers = new LinkedHashMap<>(known);
    IntegerPolynomial rest = polynomial.primitive();
    for (Map.Entry<IntegerPolynomial, Integer> power : powers.entrySet()) {
      while (power.getValue() < 0 && !rest.isConstant()) {
        Optional<IntegerPolynomial> quotient = rest.dividedBy(power.getKey());
        if (quotient.isEmpty()) {
          break;
        }
        rest = quotient.get();
        power.setValue(power.getValue() + 1);
      }
    }
    if (rest.degree() == 1) {
      powers.merge(rest, 1, Integer::sum);
      rest = rest.constant(1);
    }
    powers.values().removeIf(exponent -> exponent == 0);
    return new RationalFunction(
        Symja.rational(
            number.toBigNumerator().multiply(polynomial.content()), number.toBigDenominator()),
        rest,
        powers);
  }
}
