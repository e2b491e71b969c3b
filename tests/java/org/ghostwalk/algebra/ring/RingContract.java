package org.ghostwalk.algebra.ring;

import static org.assertj.core.api.Assertions.assertThat;

import edu.jas.arith.BigRational;
import edu.jas.poly.GenPolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.algebra.ring.polynomial.SymjaRing;
import org.ghostwalk.job.Job;

/**
 * What every ring must do. Each implementation's test inherits this.
 *
 * @param <E> the ring's elements
 */
public abstract class RingContract<E> {
  protected static final int VARIABLES = 3;

  protected final Job job = Job.standard();

  protected abstract Ring<E> ring();

  /** Tells whether a computed element may stand for the expected one. */
  protected boolean agrees(E computed, E expected) {
    return ring().equal(computed, expected);
  }

  /** Returns the greatest denominator to try. */
  protected int denominators() {
    return 12;
  }

  @Provide
  protected Arbitrary<Recipe> elements() {
    return Recipe.polynomials(VARIABLES, 70, denominators(), false);
  }

  @Provide
  protected Arbitrary<List<List<Recipe>>> matrices() {
    return Arbitraries.integers()
        .between(0, 6)
        .flatMap(
            order -> Recipe.rows(order, order, Recipe.polynomials(2, 20, denominators(), false)));
  }

  @Property(tries = 60, seed = "1")
  protected void arithmeticIsThatOfPolynomials(
      @ForAll("elements") Recipe a, @ForAll("elements") Recipe b, @ForAll("elements") Recipe c) {
    assertThat(agrees(formula(ring(), a, b, c), image(formula(reference(), a, b, c)))).isTrue();
  }

  @Property(tries = 30, seed = "2")
  protected void aPfaffianIsTheSumOverMatchings(@ForAll("matrices") List<List<Recipe>> rows) {
    Ring<E> ring = ring();
    SkewMatrix<Recipe> matrix = Recipe.upper(rows);
    assertThat(
            agrees(
                ring.pfaffian(matrix.map(entry -> entry.in(ring))),
                image(matchings(matrix, IntStream.range(0, rows.size()).boxed().toList()))))
        .isTrue();
  }

  @Example
  protected void smallValuesAreRightAndApart() {
    Ring<E> ring = ring();
    assertThat(
            ring.isZero(ring.zero()) && ring.isZero(ring.multiply(ring.zero(), ring.variable(1))))
        .isTrue();
    assertThat(ring.isZero(ring.one()) || ring.isZero(ring.variable(0))).isFalse();
    assertThat(agrees(ring.power(ring.zero(), 0), ring.one())).isTrue();
    assertThat(agrees(ring.power(ring.integer(-3), 5), ring.integer(-243))).isTrue();
    assertThat(
            agrees(ring.integer(2), ring.integer(3)) || agrees(ring.variable(0), ring.variable(1)))
        .isFalse();
    assertThat(ring.map(3, i -> i * i)).containsExactly(0, 1, 4);
  }

  private static <T> T formula(Ring<T> ring, Recipe a, Recipe b, Recipe c) {
    return ring.sum()
        .add(1, ring.power(a.in(ring), 3), b.in(ring))
        .add(-1, c.in(ring), ring.subtract(b.in(ring), a.in(ring)))
        .add(ring.negate(c.in(ring)))
        .total();
  }

  private GenPolynomial<BigRational> matchings(SkewMatrix<Recipe> matrix, List<Integer> indices) {
    GenPolynomial<BigRational> total = indices.isEmpty() ? reference().one() : reference().zero();
    for (int j = 1; j < indices.size(); j++) {
      List<Integer> rest = new ArrayList<>(indices.subList(1, indices.size()));
      rest.remove(j - 1);
      GenPolynomial<BigRational> term =
          matrix
              .upper(indices.get(0), indices.get(j))
              .in(reference())
              .multiply(matchings(matrix, rest));
      total = j % 2 == 1 ? total.sum(term) : total.subtract(term);
    }
    return total;
  }

  private SymjaRing<BigRational> reference() {
    return SymjaRing.overRationals(job, VARIABLES);
  }

  private E image(GenPolynomial<BigRational> value) {
    Ring<E> ring = ring();
    return reference().pack(value).substitute(ring, ring::variable);
  }
}
