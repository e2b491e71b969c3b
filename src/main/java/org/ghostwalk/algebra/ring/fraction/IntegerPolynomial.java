package org.ghostwalk.algebra.ring.fraction;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import com.google.common.base.Verify;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.job.Job;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial over ℤ in a fixed number of variables. Its work counts towards a job. */
public final class IntegerPolynomial {
  /** What one product of two short terms costs in Rings' trees. */
  private static final double STEPS_A_TERM = 30;

  /** Factors and greatest common divisors take about so many products for each term and degree. */
  private static final double PRODUCTS_TO_SPLIT = 5;

  private final MultivariatePolynomial<BigInteger> value;
  private final Job job;

  private IntegerPolynomial(MultivariatePolynomial<BigInteger> value, Job job) {
    this.value = value;
    this.job = job;
  }

  /** Returns 0, in so many variables. */
  public static IntegerPolynomial zero(int variables, Job job) {
    return new IntegerPolynomial(
        MultivariatePolynomial.zero(variables, Rings.Z, MonomialOrder.GREVLEX), job);
  }

  /** Returns a packed polynomial's numerator. */
  public static IntegerPolynomial of(Polynomial packed, Job job) {
    IntegerPolynomial result = zero(Math.max(1, packed.variables().length()), job);
    for (int term = 0; term < packed.terms(); term++) {
      int[] exponents = new int[result.value.nVariables];
      long[] powers = packed.powers(term);
      for (int i = 0; i < powers.length; i += 2) {
        exponents[(int) powers[i]] = Math.toIntExact(powers[i + 1]);
      }
      result.value.add(new Monomial<>(exponents, new BigInteger(packed.numerator(term))));
    }
    return result;
  }

  public Polynomial packed() {
    List<long[]> powers = new ArrayList<>();
    List<java.math.BigInteger> numerators = new ArrayList<>();
    for (Monomial<BigInteger> term : value) {
      powers.add(
          IntStream.range(0, value.nVariables)
              .filter(v -> term.exponents[v] > 0)
              .flatMap(v -> IntStream.of(v, term.exponents[v]))
              .asLongStream()
              .toArray());
      numerators.add(plain(term.coefficient));
    }
    return Polynomial.of(powers, numerators, java.math.BigInteger.ONE);
  }

  /** Returns a number, in the same variables. */
  public IntegerPolynomial constant(java.math.BigInteger number) {
    return with(value.createConstant(new BigInteger(number)));
  }

  public IntegerPolynomial constant(long number) {
    return with(value.createConstant(number));
  }

  public IntegerPolynomial variable(int index) {
    return with(value.createMonomial(index, 1));
  }

  public boolean isZero() {
    return value.isZero();
  }

  public boolean isConstant() {
    return value.isConstant();
  }

  public int terms() {
    return value.size();
  }

  /** Returns the total degree. */
  public int degree() {
    return value.degree();
  }

  public int degree(int variable) {
    return value.degree(variable);
  }

  /** Returns the variables that occur, ascending. */
  public List<Integer> variables() {
    int[] degrees = value.degrees();
    return IntStream.range(0, degrees.length).filter(v -> degrees[v] > 0).boxed().toList();
  }

  public java.math.BigInteger constantTerm() {
    return plain(value.cc());
  }

  /** Tells whether no term has a negative coefficient. */
  public boolean hasNoNegativeTerm() {
    return Iterables.all(value.coefficients(), coefficient -> coefficient.signum() >= 0);
  }

  /** Returns the greatest common divisor of the coefficients, with the sign of the leading one. */
  public java.math.BigInteger content() {
    return plain(value.content().abs()).multiply(java.math.BigInteger.valueOf(value.signumOfLC()));
  }

  /** Returns this over its content. It must not be zero. */
  public IntegerPolynomial primitive() {
    return with(value.clone().divideExact(new BigInteger(content())));
  }

  /** Returns the coefficient of each power of a variable, from the constant up. */
  public List<IntegerPolynomial> coefficients(int variable) {
    return value.asUnivariate(variable).stream().map(this::with).toList();
  }

  public IntegerPolynomial plus(IntegerPolynomial other) {
    job.tick(STEPS_A_TERM * (terms() + other.terms()) / 3);
    return with(value.clone().add(other.value));
  }

  public IntegerPolynomial minus(IntegerPolynomial other) {
    return plus(other.negate());
  }

  public IntegerPolynomial negate() {
    return with(value.clone().negate());
  }

  public IntegerPolynomial times(IntegerPolynomial other) {
    charge((double) terms() * other.terms());
    return with(value.clone().multiply(other.value));
  }

  public IntegerPolynomial power(int exponent) {
    IntegerPolynomial result = constant(1);
    for (int i = 0; i < exponent; i++) {
      result = result.times(this);
    }
    return result;
  }

  /** Returns this polynomial with another in the place of a variable. */
  public IntegerPolynomial at(int variable, IntegerPolynomial replacement) {
    if (degree(variable) == 0) {
      return this;
    }
    IntegerPolynomial result = constant(0);
    for (IntegerPolynomial coefficient : Lists.reverse(coefficients(variable))) {
      result = result.times(replacement).plus(coefficient);
    }
    return result;
  }

  public IntegerPolynomial shifted(int variable, long shift) {
    return at(variable, variable(variable).plus(constant(shift)));
  }

  /** Returns the quotient, if the division leaves no remainder. */
  public Optional<IntegerPolynomial> dividedBy(IntegerPolynomial divisor) {
    charge((double) terms() * divisor.terms() / 2);
    return Optional.ofNullable(MultivariateDivision.divideOrNull(value, divisor.value))
        .map(this::with);
  }

  public IntegerPolynomial gcd(IntegerPolynomial other) {
    charge(
        PRODUCTS_TO_SPLIT * (terms() + other.terms()) * (1 + Math.min(degree(), other.degree())));
    return with(MultivariateGCD.PolynomialGCD(value, other.value));
  }

  /** Estimates the steps of {@link #factors}. */
  public static double stepsToFactor(double terms, double degree) {
    return STEPS_A_TERM * PRODUCTS_TO_SPLIT * terms * Math.pow(1 + degree, 2);
  }

  /**
   * Returns the irreducible factors, primitive and with their multiplicities. They are checked by
   * multiplying them out.
   */
  public Map<IntegerPolynomial, Integer> factors() {
    if (degree() < 2) {
      return isConstant() ? Map.of() : Map.of(primitive(), 1);
    }
    charge(stepsToFactor(terms(), degree()) / STEPS_A_TERM);
    // Rings would leave a common monomial as one factor.
    Monomial<BigInteger> monomial = value.monomialContent();
    PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> found =
        MultivariateFactorization.Factor(value.clone().divideDegreeVectorOrNull(monomial));
    // Rings searches at random, and so lists the factors in any order.
    Map<IntegerPolynomial, Integer> factors =
        new TreeMap<>(
            Comparator.<IntegerPolynomial>comparingInt(IntegerPolynomial::degree)
                .thenComparing(factor -> factor.value.toString()));
    IntStream.range(0, found.size())
        .filter(i -> !found.get(i).isConstant())
        .forEach(
            i -> factors.merge(with(found.get(i)).primitive(), found.getExponent(i), Integer::sum));
    IntStream.range(0, value.nVariables)
        .filter(v -> monomial.exponents[v] > 0)
        .forEach(v -> factors.put(variable(v), monomial.exponents[v]));
    IntegerPolynomial product = constant(content());
    for (Map.Entry<IntegerPolynomial, Integer> factor : factors.entrySet()) {
      product = product.times(factor.getKey().power(factor.getValue()));
    }
    Verify.verify(product.equals(this), "A factorization failed its check.");
    return new LinkedHashMap<>(factors);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntegerPolynomial polynomial && value.equals(polynomial.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  private void charge(double products) {
    job.require(job.stepsDone() + STEPS_A_TERM * products, 0);
    job.tick(STEPS_A_TERM * products);
  }

  private IntegerPolynomial with(MultivariatePolynomial<BigInteger> other) {
    return new IntegerPolynomial(other, job);
  }

  private static java.math.BigInteger plain(BigInteger number) {
    return new java.math.BigInteger(number.toByteArray());
  }
}
