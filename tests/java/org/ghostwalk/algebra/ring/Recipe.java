package org.ghostwalk.algebra.ring;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** A polynomial that can be built in any ring, with generators that shrink. */
public record Recipe(List<Term> terms) {
  /** A fraction times a product of variables. */
  public record Term(BigInteger numerator, int denominator, List<Integer> variables) {}

  /** Generates sums of up to three terms of degree at most 2; exactly 2 if homogeneous. */
  public static Arbitrary<Recipe> polynomials(
      int variables, int bits, int denominators, boolean homogeneous) {
    BigInteger bound = BigInteger.ONE.shiftLeft(bits);
    return Combinators.combine(
            Arbitraries.bigIntegers()
                .between(bound.negate(), bound)
                .withDistribution(RandomDistribution.uniform()),
            Arbitraries.integers().between(1, denominators),
            variables == 0
                ? Arbitraries.just(List.<Integer>of())
                : Arbitraries.integers()
                    .between(0, variables - 1)
                    .list()
                    .ofMinSize(homogeneous ? 2 : 0)
                    .ofMaxSize(2))
        .as(Term::new)
        .list()
        .ofMaxSize(3)
        .map(Recipe::new);
  }

  /** Generates the rows of a square matrix. */
  public static <T> Arbitrary<List<List<T>>> rows(int height, int width, Arbitrary<T> entries) {
    return entries.list().ofSize(width).list().ofSize(height);
  }

  /** Returns the upper triangle of some rows. */
  public static <T> SkewMatrix<T> upper(List<List<T>> rows) {
    return new SkewMatrix<>(rows.size(), (i, j) -> rows.get(i).get(j));
  }

  /** Builds the polynomial. */
  public <E> E in(Ring<E> ring) {
    return ring.sum(
        terms.stream()
            .map(
                term ->
                    ring.multiply(
                        ring.rational(term.numerator(), BigInteger.valueOf(term.denominator())),
                        ring.product(term.variables().stream().map(ring::variable).toList())))
            .toList());
  }
}
