package org.ghostwalk.algebra.ring.polynomial;

import edu.jas.arith.BigRational;
import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.structure.RingElem;
import edu.jas.structure.RingFactory;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;

/**
 * Polynomials over ℤ or ℚ in JAS, Symja's own polynomial engine. It shares no arithmetic with the
 * faster rings, and is the reference that they are tested against.
 *
 * @param <C> JAS's coefficients
 */
public final class SymjaRing<C extends RingElem<C>> implements ExactRing<GenPolynomial<C>> {
  /** How many times slower this is than the packed ring. */
  public static final double SLOWDOWN = 30;

  private final Job job;
  private final GenPolynomialRing<C> factory;
  private final Function<C, BigRational> asFraction;

  private SymjaRing(
      Job job, int variables, RingFactory<C> coefficients, Function<C, BigRational> asFraction) {
    this.job = job;
    this.asFraction = asFraction;
    String[] names = new String[Math.max(1, variables)];
    Arrays.setAll(names, i -> "x" + i);
    this.factory = new GenPolynomialRing<>(coefficients, names);
  }

  /** Returns ℤ[x₀, …], in which a proper fraction is an error. */
  public static SymjaRing<edu.jas.arith.BigInteger> overIntegers(Job job, int variables) {
    return new SymjaRing<>(job, variables, edu.jas.arith.BigInteger.ONE, BigRational::new);
  }

  /** Returns ℚ[x₀, …]. */
  public static SymjaRing<BigRational> overRationals(Job job, int variables) {
    return new SymjaRing<>(job, variables, BigRational.ONE, Function.identity());
  }

  @Override
  public Job job() {
    return job;
  }

  @Override
  public GenPolynomial<C> zero() {
    return factory.getZERO();
  }

  @Override
  public GenPolynomial<C> one() {
    return factory.getONE();
  }

  @Override
  public GenPolynomial<C> rational(BigInteger numerator, BigInteger denominator) {
    C top = factory.coFac.fromInteger(numerator);
    C bottom = factory.coFac.fromInteger(denominator);
    C quotient = top.divide(bottom);
    if (!quotient.multiply(bottom).equals(top)) {
      throw new IllegalStateException(numerator + "/" + denominator + " is not an integer.");
    }
    return factory.valueOf(quotient);
  }

  @Override
  public GenPolynomial<C> variable(int index) {
    return factory.valueOf(ExpVector.create(factory.nvar, index, 1));
  }

  @Override
  public boolean isZero(GenPolynomial<C> element) {
    return element.isZERO();
  }

  @Override
  public GenPolynomial<C> total(Sum<GenPolynomial<C>> sum) {
    GenPolynomial<C> total = factory.getZERO().copy();
    for (Sum.Term<GenPolynomial<C>> term : sum.terms()) {
      term.left()
          .getMap()
          .forEach(
              (monomial, coefficient) -> {
                job.tick(50.0 * term.right().length());
                C factor = term.sign() > 0 ? coefficient : coefficient.negate();
                term.right()
                    .getMap()
                    .forEach(
                        (other, by) ->
                            total.doAddTo(factor.multiply(by), product(monomial, other)));
              });
    }
    return total;
  }

  @Override
  public int terms(GenPolynomial<C> element) {
    return element.length();
  }

  @Override
  public GenPolynomial<C> rewrite(GenPolynomial<C> element, ToIntFunction<long[]> rule) {
    GenPolynomial<C> total = factory.getZERO().copy();
    element
        .getMap()
        .forEach(
            (monomial, coefficient) -> {
              job.tick(100);
              long[] powers = powers(monomial);
              int factor = rule.applyAsInt(powers);
              if (factor != 0) {
                long[] exponents = new long[factory.nvar];
                for (int i = 0; i < powers.length; i += 2) {
                  exponents[(int) powers[i]] = powers[i + 1];
                }
                total.doAddTo(
                    factor > 0 ? coefficient : coefficient.negate(), ExpVector.create(exponents));
              }
            });
    return total;
  }

  @Override
  public Polynomial pack(GenPolynomial<C> element) {
    List<BigRational> coefficients = element.getMap().values().stream().map(asFraction).toList();
    BigInteger denominator =
        coefficients.stream().map(BigRational::denominator).reduce(BigInteger.ONE, Integers::lcm);
    return Polynomial.of(
        element.getMap().keySet().stream().map(this::powers).toList(),
        coefficients.stream()
            .map(c -> c.numerator().multiply(denominator.divide(c.denominator())))
            .toList(),
        denominator);
  }

  /** JAS adds exponents as longs, unchecked. */
  private static ExpVector product(ExpVector a, ExpVector b) {
    ExpVector product = a.sum(b);
    for (int v = 0; v < product.length(); v++) {
      if (product.getVal(v) < 0) {
        throw Symja.exponentTooLarge();
      }
    }
    return product;
  }

  private long[] powers(ExpVector monomial) {
    long[] powers = new long[2 * factory.nvar];
    int size = 0;
    for (int v = 0; v < factory.nvar; v++) {
      if (monomial.getVal(v) > 0) {
        powers[size++] = v;
        powers[size++] = monomial.getVal(v);
      }
    }
    return Arrays.copyOf(powers, size);
  }
}
