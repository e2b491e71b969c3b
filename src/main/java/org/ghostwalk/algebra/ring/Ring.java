package org.ghostwalk.algebra.ring;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ghostwalk.job.Job;

/**
 * A commutative ring that contains the rationals, with images of numbered indeterminates. Every
 * algorithm is written once against this interface. Elements are immutable.
 *
 * @param <E> the elements
 */
public interface Ring<E> {
  /** Returns the job that this ring's work counts towards. */
  Job job();

  /** Returns a fraction, whose denominator must be positive. */
  E rational(BigInteger numerator, BigInteger denominator);

  /** Returns the image of the indeterminate with this number in {@link Indeterminates}. */
  E variable(int index);

  /** Returns the value of a signed sum of products: the one primitive operation. */
  E total(Sum<E> sum);

  /** Tells whether an element is known to be zero. */
  boolean isZero(E element);

  /** Returns the Pfaffian, by a division-free method unless the ring has a better one. */
  default E pfaffian(SkewMatrix<E> matrix) {
    return pfaffianWithoutDivision(matrix);
  }

  /** Returns the coefficients of Pf(A + u·B), from the constant up to the pencil's degree. */
  default List<E> pfaffian(Pencil<E> pencil) {
    return pencil.interpolated(this);
  }

  /**
   * Returns the coefficients for a pencil, and those that adding x∧y to it would add, up to some
   * degree. A ring may find both in one reduction.
   */
  default List<List<E>> pfaffians(Pencil<E> pencil, List<E> x, List<E> y, int degree) {
    return List.of(pfaffian(pencil), pfaffian(pencil.bordered(this, x, y, degree)));
  }

  /** Returns the Pfaffian by sums and products alone. */
  default E pfaffianWithoutDivision(SkewMatrix<E> matrix) {
    return PfaffianExpansion.plan(this, matrix)
        .map(plan -> plan.evaluate(this, matrix))
        .orElseGet(() -> PfaffianSeries.evaluate(this, matrix));
  }

  /**
   * Lets a ring refuse so many Pfaffians, with entries like this one, before any matrix is built.
   */
  default void expectPfaffians(int count, int order, E entry) {}

  /** Does for the Pfaffian of a pencil what {@link #expectPfaffians} does. */
  default void expectPencil(int degree, int order, E entry) {
    expectPfaffians(degree + 1, order, entry);
  }

  /** Applies a function to 0 … count−1; in parallel if the ring is thread-safe. */
  default <T> List<T> map(int count, IntFunction<T> function) {
    return IntStream.range(0, count).mapToObj(function).toList();
  }

  default E integer(BigInteger value) {
    return rational(value, BigInteger.ONE);
  }

  default E integer(long value) {
    return integer(BigInteger.valueOf(value));
  }

  default E zero() {
    return integer(0);
  }

  default E one() {
    return integer(1);
  }

  default Sum<E> sum() {
    return new Sum<>(this);
  }

  default E sum(List<E> terms) {
    Sum<E> sum = sum();
    terms.forEach(sum::add);
    return sum.total();
  }

  default E add(E a, E b) {
    return sum().add(a).add(b).total();
  }

  default E subtract(E a, E b) {
    return sum().add(a).add(-1, b, one()).total();
  }

  default E negate(E a) {
    return sum().add(-1, a, one()).total();
  }

  default E multiply(E a, E b) {
    return sum().add(1, a, b).total();
  }

  default E product(List<E> factors) {
    return factors.stream().reduce(this::multiply).orElseGet(this::one);
  }

  /** Returns a natural power, with 0^0 = 1. */
  default E power(E base, long exponent) {
    if (exponent <= 1) {
      return exponent == 1 ? base : one();
    }
    E half = power(base, exponent / 2);
    E square = multiply(half, half);
    return exponent % 2 == 0 ? square : multiply(square, base);
  }

  default boolean equal(E a, E b) {
    return isZero(subtract(a, b));
  }
}
