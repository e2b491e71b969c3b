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
import org.ghostwalk.algebra.ring.fraction.IntegerPolynomial;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Writes a value as one fraction in factors. Factors that are likely are divided out first, since
 * Rings cannot be interrupted and takes long over a large polynomial. Each factor that it finds is
 * divided out exactly too.
 */
final class Factorization {
  /** The most steps that Rings is given for one polynomial. */
  private static final double MOST_STEPS = 2e9;

  /** Past this many variables, their sums and differences are not tried. */
  private static final int MAX_PAIRED = 20;

  private final MeteredRing ring;
  private final Tower tower;
  private final Division division;

  /** Primitive polynomials, with their exponents in the value. */
  private final Map<Polynomial, Long> factors = new LinkedHashMap<>();

  private final Set<Polynomial> unfinished = new HashSet<>();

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
      rest =
          divideOut(
              rest,
              IntegerPolynomial.of(rest, ring.job()).factors().keySet().stream()
                  .map(IntegerPolynomial::packed)
                  .toList(),
              exponent);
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
    return IntegerPolynomial.stepsToFactor(
            polynomial.terms(),
            IntStream.range(0, polynomial.terms()).mapToDouble(polynomial::degree).max().orElse(0))
        <= MOST_STEPS;
  }
}
