package org.ghostwalk.ring.polynomial;

import edu.jas.arith.BigRational;
import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.Integers;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.Sum;
import org.ghostwalk.symja.Symja;

/**
 * The general ring: polynomials over ℚ in JAS, Symja's own polynomial engine. It shares no
 * arithmetic with the faster rings, and is the reference that they are tested against.
 */
public final class SymjaRing implements Ring<GenPolynomial<BigRational>> {
  private final Job job;
  private final GenPolynomialRing<BigRational> factory;

  /** Creates the ring with indeterminates 0 … variables−1. */
  public SymjaRing(Job job, int variables) {
    this.job = job;
    String[] names = new String[Math.max(1, variables)];
    Arrays.setAll(names, i -> "x" + i);
    this.factory = new GenPolynomialRing<>(BigRational.ONE, names);
  }

  @Override
  public Job job() {
    return job;
  }

  @Override
  public GenPolynomial<BigRational> rational(BigInteger numerator, BigInteger denominator) {
    return factory.valueOf(BigRational.reduction(numerator, denominator));
  }

  @Override
  public GenPolynomial<BigRational> variable(int index) {
    return factory.valueOf(ExpVector.create(factory.nvar, index, 1));
  }

  @Override
  public boolean isZero(GenPolynomial<BigRational> element) {
    return element.isZERO();
  }

  @Override
  public GenPolynomial<BigRational> total(Sum<GenPolynomial<BigRational>> sum) {
    GenPolynomial<BigRational> total = factory.getZERO().copy();
    for (Sum.Term<GenPolynomial<BigRational>> term : sum.terms()) {
      // JAS adds exponents as longs, unchecked.
      if (term.left().degree() > Long.MAX_VALUE - term.right().degree()) {
        throw Symja.exponentTooLarge();
      }
      term.left()
          .getMap()
          .forEach(
              (monomial, coefficient) -> {
                job.tick(50.0 * term.right().length());
                total.doAddTo(
                    term.right()
                        .multiply(term.sign() > 0 ? coefficient : coefficient.negate(), monomial));
              });
    }
    return total;
  }

  /** Returns the same polynomial in packed form. */
  public Polynomial pack(GenPolynomial<BigRational> element) {
    BigInteger denominator =
        element.getMap().values().stream()
            .map(BigRational::denominator)
            .reduce(BigInteger.ONE, Integers::lcm);
    List<long[]> powers = new ArrayList<>();
    List<BigInteger> numerators = new ArrayList<>();
    element
        .getMap()
        .forEach(
            (monomial, coefficient) -> {
              powers.add(
                  IntStream.range(0, factory.nvar)
                      .filter(v -> monomial.getVal(v) > 0)
                      .asLongStream()
                      .flatMap(v -> LongStream.of(v, monomial.getVal((int) v)))
                      .toArray());
              numerators.add(
                  coefficient.numerator().multiply(denominator.divide(coefficient.denominator())));
            });
    return Polynomial.of(powers, numerators, denominator);
  }
}
