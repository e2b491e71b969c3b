package org.ghostwalk.algebra.ring.relation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;

/**
 * Polynomials in variables that are each free, or a root or the reciprocal of a polynomial in
 * earlier ones. Going through the variables from the last, a value is reduced by each root's
 * polynomial and multiplied by each reciprocal's, which leaves one fraction. Every step is an
 * identity, so a numerator of zero proves a value of zero.
 *
 * <p>In a modular ring the free variables take random values, and the result is only a hint.
 */
final class Tower {
  /** A numerator without reciprocals, and the exponent of each variable that is one. */
  record Fraction(Polynomial numerator, SortedMap<Integer, Long> reciprocals) {}

  private sealed interface Variable {}

  private record Free(IExpr expression) implements Variable {}

  /** A root of unity also has its cyclotomic polynomial. */
  private record Root(IExpr expression, long degree, Polynomial power, Optional<Polynomial> minimal)
      implements Variable {}

  private record Reciprocal(Polynomial of) implements Variable {}

  private final MeteredRing ring;
  private final Division division;
  private final PowerBasis basis;
  private final boolean thorough;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<IExpr, Polynomial> known = new HashMap<>();
  private final Map<PowerBasis.Family, Polynomial> roots = new HashMap<>();
  private final Map<IExpr, Polynomial> free = new HashMap<>();
  private final RandomGenerator random = new SplittableRandom(1);

  /**
   * Prepares to read these expressions, which have no real numbers.
   *
   * @param thorough whether to use relations that make a value harder to read
   */
  Tower(MeteredRing ring, Collection<IExpr> expressions, boolean thorough) {
    this.ring = ring;
    this.division = new Division(ring);
    this.basis = new PowerBasis(expressions, thorough);
    this.thorough = thorough;
  }

  Polynomial read(IExpr expression) {
    Polynomial value = known.get(expression);
    if (value == null) {
      value = convert(expression);
      known.put(expression, value);
    }
    return value;
  }

  /** Returns a value with every root's exponent below its degree. */
  Polynomial reduce(Polynomial value) {
    Polynomial reduced = value;
    for (int v = variables.size() - 1; v >= 0; v--) {
      reduced = reduce(reduced, v);
    }
    return reduced;
  }

  /** Returns a value as one fraction, not in lowest terms. */
  Fraction together(Polynomial value) {
    SortedMap<Integer, Long> reciprocals = new TreeMap<>();
    Polynomial numerator = value;
    for (int v = value.variables().length() - 1; v >= 0 && !ring.isZero(numerator); v--) {
      numerator = reduce(numerator, v);
      if (variables.get(v) instanceof Reciprocal reciprocal && numerator.variables().get(v)) {
        NavigableMap<Long, Polynomial> parts = numerator.byPowersOf(v);
        numerator = ring.zero();
        long done = parts.firstKey();
        for (Map.Entry<Long, Polynomial> part : parts.entrySet()) {
          numerator =
              ring.sum()
                  .add(part.getValue())
                  .add(1, numerator, ring.power(reciprocal.of(), part.getKey() - done))
                  .total();
          done = part.getKey();
        }
        reciprocals.put(v, done);
      }
    }
    return new Fraction(numerator, reciprocals);
  }

  /** Returns the polynomial of which a variable is the reciprocal. */
  Polynomial denominator(int variable) {
    return ((Reciprocal) variables.get(variable)).of();
  }

  /** Tells whether a variable is a root of a number that roots alone make up. */
  boolean isAlgebraic(int variable) {
    return variables.get(variable) instanceof Root root
        ? root.power().variables().stream().allMatch(this::isAlgebraic)
        : variables.get(variable) instanceof Reciprocal reciprocal
            && reciprocal.of().variables().stream().allMatch(this::isAlgebraic);
  }

  boolean isSquareRoot(int variable) {
    return variables.get(variable) instanceof Root root && root.degree() == 2;
  }

  IExpr write(Polynomial value) {
    Indeterminates target = new Indeterminates();
    return new PolynomialWriter(target, ring.job()).write(export(value, target));
  }

  /** Returns the same value in other indeterminates, adding those that it needs. */
  Polynomial export(Polynomial value, Indeterminates target) {
    PolynomialRing plain = new PolynomialRing(ring.job());
    return value.substitute(
        plain,
        v ->
            plain.variable(
                target.variableOf(
                    variables.get(v) instanceof Free atom
                        ? atom.expression()
                        : variables.get(v) instanceof Root root
                            ? root.expression()
                            : F.Power(
                                new PolynomialWriter(target, ring.job())
                                    .write(export(denominator(v), target)),
                                F.CN1))));
  }

  private Polynomial reduce(Polynomial value, int variable) {
    if (!(variables.get(variable) instanceof Root root) || !value.variables().get(variable)) {
      return value;
    }
    Sum<Polynomial> sum = ring.sum();
    value
        .byPowersOf(variable)
        .forEach(
            (exponent, coefficient) ->
                sum.add(
                    1,
                    coefficient,
                    ring.multiply(
                        ring.power(ring.variable(variable), exponent % root.degree()),
                        ring.power(root.power(), exponent / root.degree()))));
    Polynomial reduced = sum.total();
    return root.minimal()
        .map(minimal -> division.remainder(reduced, minimal, variable))
        .orElse(reduced);
  }

  private Polynomial convert(IExpr expression) {
    if (expression instanceof IRational number) {
      return ring.rational(number.toBigNumerator(), number.toBigDenominator());
    }
    if (expression.isComplex()) {
      return ring.sum()
          .add(read(expression.re()))
          .add(1, read(expression.im()), read(F.Power(F.CN1, F.C1D2)))
          .total();
    }
    if (expression.isPlus() || expression.isTimes()) {
      List<Polynomial> parts = Symja.arguments(expression).stream().map(this::read).toList();
      return expression.isPlus() ? ring.sum(parts) : ring.product(parts);
    }
    if (PowerBasis.splits(expression)) {
      return ring.product(
          basis.factors(expression).stream()
              .map(
                  factor ->
                      power(
                          factor
                              .family()
                              .filter(PowerBasis.Family::isRoots)
                              .map(this::root)
                              .orElseGet(() -> free(factor.unit())),
                          factor.exponent()))
              .toList());
    }
    if (expression.isPower()
        && expression.exponent() instanceof IInteger exponent
        && exponent.toBigNumerator().abs().bitLength() < Long.SIZE) {
      return power(read(expression.base()), exponent.toBigNumerator().longValue());
    }
    return free(expression);
  }

  private Polynomial power(Polynomial base, long exponent) {
    return ring.power(exponent < 0 ? reciprocal(base) : base, Math.abs(exponent));
  }

  private Polynomial free(IExpr expression) {
    return free.computeIfAbsent(
        expression, key -> ring.isModular() ? ring.integer(random.nextLong()) : add(new Free(key)));
  }

  private Polynomial root(PowerBasis.Family family) {
    Polynomial root = roots.get(family);
    if (root == null) {
      long degree = basis.degree(family);
      Polynomial power = read(family.base());
      IExpr unit = basis.unit(family);
      if (degree == 1) {
        root = power;
      } else if (family.equals(PowerBasis.UNITY)) {
        root =
            add(
                new Root(
                    unit,
                    degree,
                    power,
                    Optional.of(Cyclotomic.polynomial(ring, variables.size(), 2 * (int) degree))));
      } else if (thorough
          && degree % 2 == 0
          && Cyclotomic.hasSquareRoot(family.base(), 2 * basis.degree(PowerBasis.UNITY))) {
        Polynomial squareRoot =
            Cyclotomic.squareRoot(
                ring,
                family.base().toIntDefault(),
                root(PowerBasis.UNITY),
                2 * basis.degree(PowerBasis.UNITY));
        root = add(new Root(unit, degree / 2, squareRoot, Optional.empty()));
      } else {
        root = add(new Root(unit, degree, power, Optional.empty()));
      }
      roots.put(family, root);
    }
    return root;
  }

  /** Inverts a value, through the reciprocals that there are as far as they divide it. */
  private Polynomial reciprocal(Polynomial value) {
    Fraction fraction = together(value);
    Polynomial rest = fraction.numerator();
    if (ring.isZero(rest)) {
      throw new MeteredRing.GaveUp();
    }
    List<Polynomial> factors = new ArrayList<>();
    fraction
        .reciprocals()
        .forEach((v, exponent) -> factors.add(ring.power(denominator(v), exponent)));
    for (int v : rest.variables().stream().toArray()) {
      long lowest = rest.byPowersOf(v).firstKey();
      if (lowest > 0) {
        rest = division.exact(rest, ring.power(ring.variable(v), lowest)).orElseThrow();
        factors.add(
            ring.power(
                variables.get(v) instanceof Root root
                    ? ring.multiply(
                        ring.power(ring.variable(v), root.degree() - 1), reciprocal(root.power()))
                    : reciprocalOfFactor(ring.variable(v)),
                lowest));
      }
    }
    factors.add(reciprocalOfFactor(rest));
    return ring.product(factors);
  }

  private Polynomial reciprocalOfFactor(Polynomial factor) {
    if (factor.variables().isEmpty()) {
      return division.exact(ring.one(), factor).orElseThrow();
    }
    for (int v = 0; v < variables.size(); v++) {
      if (variables.get(v) instanceof Reciprocal earlier
          && earlier.of().terms() <= factor.terms()) {
        Optional<Polynomial> quotient = division.exact(factor, earlier.of());
        if (quotient.isPresent() && quotient.get().terms() <= factor.terms()) {
          return ring.multiply(ring.variable(v), reciprocalOfFactor(quotient.get()));
        }
      }
    }
    return add(new Reciprocal(factor));
  }

  private Polynomial add(Variable variable) {
    variables.add(variable);
    return ring.variable(variables.size() - 1);
  }
}
