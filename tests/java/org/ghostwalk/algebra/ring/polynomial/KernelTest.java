package org.ghostwalk.algebra.ring.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.jas.arith.BigRational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.PfaffianSeries;
import org.ghostwalk.algebra.ring.Recipe;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IRational;

/** Every fast kernel against the Symja-backed ring. */
class KernelTest {
  private final Job job = Job.standard();
  private final PolynomialRing fast = new PolynomialRing(job);

  @Provide
  Arbitrary<List<List<Recipe>>> matrices() {
    return Combinators.combine(
            Arbitraries.integers().between(0, 3),
            Arbitraries.integers().between(0, 5),
            Arbitraries.integers().between(1, 90),
            Arbitraries.of(2, 1000),
            Arbitraries.of(false, true))
        .flatAs(
            (variables, half, bits, denominators, homogeneous) -> {
              int order = 2 * Math.min(half, variables > 1 ? 3 : 5);
              return Recipe.rows(
                  order, order, Recipe.polynomials(variables, bits, denominators, homogeneous));
            });
  }

  @Provide
  Arbitrary<List<Recipe>> operands() {
    return Combinators.combine(
            Arbitraries.integers().between(1, 70),
            Arbitraries.integers().between(1, 70),
            Arbitraries.of(2, 1000))
        .flatAs(
            (variables, bits, denominators) ->
                Recipe.polynomials(variables, bits, denominators, false).list().ofSize(4));
  }

  @Property(tries = 150, seed = "1")
  void everyPfaffianMethodAgreesWithTheReference(@ForAll("matrices") List<List<Recipe>> rows) {
    SymjaRing<BigRational> reference = SymjaRing.overRationals(job, 3);
    Polynomial expected =
        reference.pack(reference.pfaffian(Recipe.upper(rows).map(entry -> entry.in(reference))));
    SkewMatrix<Polynomial> matrix = Recipe.upper(rows).map(entry -> entry.in(fast));
    assertThat(
            List.of(
                fast.pfaffian(matrix),
                ModularPfaffian.plan(job, matrix).orElseThrow().evaluate(),
                PfaffianSeries.evaluate(fast, matrix)))
        .allMatch(value -> fast.equal(value, expected));
  }

  @Property(tries = 300, seed = "2")
  void packedArithmeticAgreesWithTheReference(@ForAll("operands") List<Recipe> operands) {
    SymjaRing<BigRational> reference = SymjaRing.overRationals(job, 70);
    assertThat(terms(formula(fast, operands)))
        .isEqualTo(terms(reference.pack(formula(reference, operands))));
  }

  @Test
  void coefficientsCrossTheEdgeOfALong() {
    for (int bits = 26; bits <= 66; bits++) {
      for (BigInteger c :
          List.of(
              BigInteger.ONE.shiftLeft(bits).negate(),
              BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE))) {
        Polynomial sum = fast.multiply(fast.integer(c), fast.add(fast.one(), fast.variable(0)));
        assertThat(terms(fast.multiply(sum, sum)))
            .containsEntry("[0, 1]", Symja.rational(c.multiply(c).shiftLeft(1), BigInteger.ONE));
        assertThat(terms(fast.sum(Collections.nCopies(9, sum))))
            .containsEntry("[]", F.ZZ(c.multiply(BigInteger.valueOf(9))));
      }
    }
  }

  @Test
  void exponentsWidenUntilTheLimit() {
    for (int bits = 1; bits < 63; bits++) {
      Polynomial power =
          fast.multiply(fast.power(fast.variable(15), (1L << bits) - 1), fast.variable(16));
      assertThat(fast.multiply(power, fast.variable(15)).powers(0))
          .containsExactly(15, 1L << bits, 16, 1);
    }
    Polynomial largest = fast.power(fast.variable(0), Long.MAX_VALUE);
    assertThatThrownBy(() -> fast.multiply(largest, fast.variable(0)))
        .isInstanceOf(RefusalException.class);
    SymjaRing<BigRational> reference = SymjaRing.overRationals(job, 1);
    assertThatThrownBy(() -> reference.power(reference.power(reference.variable(0), 1L << 62), 2))
        .isInstanceOf(RefusalException.class);
  }

  private static <E> E formula(Ring<E> ring, List<Recipe> operands) {
    List<E> p = operands.stream().map(operand -> operand.in(ring)).toList();
    return ring.sum()
        .add(1, ring.power(p.get(0), 5), p.get(1))
        .add(-1, p.get(2), ring.subtract(p.get(3), p.get(0)))
        .total();
  }

  private static Map<String, IRational> terms(Polynomial polynomial) {
    return IntStream.range(0, polynomial.terms())
        .boxed()
        .collect(
            Collectors.toMap(t -> Arrays.toString(polynomial.powers(t)), polynomial::coefficient));
  }
}
