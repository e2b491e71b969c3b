package org.ghostwalk.algebra.ring.relation;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Writes a value as one fraction in factors. Symja's Factor gives up on large input and cannot be
 * interrupted, so it only sees small polynomials, and only proposes factors. Each one is then
 * divided out exactly.
 */
final class Factorization {
  private static final int MAX_TERMS = 150;
  private static final int MAX_DEGREE = 30;
  private static final int MAX_VARIABLES = 9;

  /** Past this many variables, their sums and differences are not tried. */
  private static final int MAX_PAIRED = 20;

  private final MeteredRing ring;
  private final Tower tower;
  private final Division division;

  /** Primitive polynomials, with their exponents in the value. */
  private final Map<Polynomial, Long> factors = new LinkedHashMap<>();

  private final Set<Polynomial> unfinished = new HashSet<>();
  private final Indeterminates names = new Indeterminates();

  Factorization(MeteredRing ring, Tower tower) {
    this.ring = ring;
    this.tower = tower;
    this.division = new Division(ring);
  }

  IExpr of(Polynomial value, List<Polynomial> hints) {
    Tower.Fraction fraction = tower.together(value);
    IASTAppendable product = F.TimesAlloc(16);
    fraction
        .reciprocals()
        .forEach(
            (variable, exponent) ->
                product.append(
                    F.Power(split(tower.denominator(variable), -exponent), F.ZZ(-exponent))));
    hints.stream()
        .map(hint -> tower.together(hint).numerator())
        .filter(hint -> !ring.isZero(hint) && isSmall(hint))
        .forEach(hint -> split(hint, 0));
    product.append(split(fraction.numerator(), 1));
    Indeterminates indeterminates = new Indeterminates();
    PolynomialWriter writer = new PolynomialWriter(indeterminates, ring.job());
    factors.values().removeIf(exponent -> exponent == 0);
    factors.forEach(
        (factor, exponent) ->
            product.append(
                F.Power(writer.write(tower.export(factor, indeterminates)), F.ZZ(exponent))));
    if (!Collections.disjoint(unfinished, factors.keySet())) {
      ring.job()
          .notice(
              "A factor of this result is too large to be split further, so it may have factors of"
                  + " its own.");
    }
    return Symja.evaluate(product);
  }

  /** Adds a power of a non-zero polynomial to the factors, and returns the number left over. */
  private IExpr split(Polynomial polynomial, long exponent) {
    Polynomial rest = divideOut(polynomial, List.copyOf(factors.keySet()), exponent);
    List<Polynomial> variables = rest.variables().stream().mapToObj(ring::variable).toList();
    rest = divideOut(rest, variables, exponent);
    if (!isIrreducible(rest) && variables.size() <= MAX_PAIRED) {
      for (int i = 0; i < variables.size(); i++) {
        for (Polynomial other : variables.subList(0, i)) {
          rest =
              divideOut(
                  rest,
                  List.of(
                      ring.subtract(other, variables.get(i)), ring.add(other, variables.get(i))),
                  exponent);
        }
      }
    }
    boolean finished = isIrreducible(rest) || isSmall(rest);
    if (!isIrreducible(rest) && isSmall(rest)) {
      rest = divideOut(rest, proposed(rest), exponent);
    }
    if (!rest.variables().isEmpty()) {
      Polynomial last = primitive(rest);
      if (!finished) {
        unfinished.add(last);
      }
      rest = divideOut(rest, List.of(last), exponent);
    }
    return rest.coefficient(0);
  }

  private Polynomial divideOut(Polynomial polynomial, List<Polynomial> divisors, long exponent) {
    Polynomial rest = polynomial;
    for (Polynomial divisor : divisors) {
      for (Optional<Polynomial> quotient = division.exact(rest, divisor);
          quotient.isPresent();
          quotient = division.exact(rest, divisor)) {
        rest = quotient.get();
        factors.merge(divisor, exponent, Math::addExact);
      }
    }
    return rest;
  }

  private List<Polynomial> proposed(Polynomial polynomial) {
    while (names.count() < polynomial.variables().length()) {
      names.variableOf(F.Dummy("v" + names.count()));
    }
    IExpr factored =
        Symja.evaluate(
            F.Factor(new PolynomialWriter(names, ring.job()).write(primitive(polynomial))));
    int count = names.count();
    return (factored.isTimes() ? Symja.arguments(factored) : List.of(factored))
        .stream()
            .map(factor -> names.reader(ring).read(factor.isPower() ? factor.base() : factor))
            .filter(factor -> !factor.variables().isEmpty() && factor.variables().length() <= count)
            .map(this::primitive)
            .toList();
  }

  private Polynomial primitive(Polynomial polynomial) {
    BigInteger content =
        IntStream.range(0, polynomial.terms())
            .mapToObj(polynomial::numerator)
            .reduce(BigInteger.ZERO, Integers::gcd);
    return ring.multiply(polynomial, ring.rational(polynomial.denominator(), content))
        .inLowestTerms();
  }

  /**
   * With no variable dividing it, a·x + b has no factor if a or b is one term. A constant has none.
   */
  private static boolean isIrreducible(Polynomial polynomial) {
    return polynomial.variables().isEmpty()
        || polynomial.variables().stream()
            .mapToObj(polynomial::byPowersOf)
            .anyMatch(
                parts ->
                    parts.lastKey() == 1
                        && parts.values().stream().anyMatch(part -> part.terms() == 1));
  }

  private static boolean isSmall(Polynomial polynomial) {
    return polynomial.terms() <= MAX_TERMS
        && polynomial.variables().cardinality() <= MAX_VARIABLES
        && IntStream.range(0, polynomial.terms())
            .allMatch(term -> polynomial.degree(term) <= MAX_DEGREE);
  }
}
