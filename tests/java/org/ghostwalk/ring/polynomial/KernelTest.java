package org.ghostwalk.ring.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.jas.arith.BigRational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.PfaffianSeries;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.Sum;
import org.ghostwalk.ring.modular.Modulus;
import org.ghostwalk.ring.modular.SkewElimination;
import org.ghostwalk.symja.Symja;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IRational;

/** Every fast kernel against the Symja-backed ring. */
class KernelTest {
  private final Job job = Job.standard();
  private final PolynomialRing fast = new PolynomialRing(job);

  @Property(tries = 150, seed = "1")
  void everyPfaffianMethodAgreesWithTheReference(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = random.nextInt(4);
    int order = 2 * random.nextInt(variables > 1 ? 4 : 6);
    boolean homogeneous = random.nextInt(4) == 0;
    int bits = 1 + random.nextInt(90);
    double density = 0.25 + random.nextDouble();
    SkewMatrix<Long> seeds =
        new SkewMatrix<>(order, (i, j) -> random.nextDouble() < density ? random.nextLong() : 0);
    SymjaRing<BigRational> reference = SymjaRing.overRationals(job, variables);
    Polynomial expected =
        reference.pack(
            reference.pfaffian(
                seeds.map(s -> element(reference, s, variables, bits, homogeneous))));
    SkewMatrix<Polynomial> matrix = seeds.map(s -> element(fast, s, variables, bits, homogeneous));
    assertThat(
            List.of(
                fast.pfaffian(matrix),
                ModularPfaffian.plan(job, matrix).orElseThrow().evaluate(),
                PfaffianSeries.evaluate(fast, matrix)))
        .allMatch(value -> fast.equal(value, expected));
  }

  @Property(tries = 300, seed = "2")
  void packedArithmeticAgreesWithTheReference(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 1 + random.nextInt(70);
    int bits = 1 + random.nextInt(70);
    SymjaRing<BigRational> reference = SymjaRing.overRationals(job, variables);
    assertThat(terms(formula(fast, seed, variables, bits)))
        .isEqualTo(terms(reference.pack(formula(reference, seed, variables, bits))));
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

  @Test
  void lazyReductionSurvivesALargeOrder() {
    // B·J·Bᵀ has Pfaffian 1 for a unit lower triangular B.
    int order = 1040;
    Modulus modulus = Modulus.first();
    Random random = new Random(3);
    long[][] b = new long[order][order];
    long[][] a = new long[order][order];
    for (int i = 0; i < order; i++) {
      int row = i;
      Arrays.setAll(
          b[i],
          j ->
              j > row
                  ? 0
                  : j == row
                      ? 1
                      : (j % 2 == row % 2 ? 1 : -1) * (modulus.prime() / 2 - random.nextInt(99)));
      for (int j = 0; j < i; j++) {
        for (int k = 0; k <= j; k += 2) {
          a[j][i] = modulus.reduce(a[j][i] + b[j][k] * b[i][k + 1] - b[j][k + 1] * b[i][k]);
        }
      }
    }
    assertThat(SkewElimination.pfaffian(a, modulus, job)).isEqualTo(1);
  }

  @Property(tries = 2000, seed = "4")
  void barrettReductionIsCentred(@ForAll long value) {
    Modulus modulus = Modulus.first().next();
    assertThat(Math.abs(modulus.reduce(value))).isLessThanOrEqualTo(modulus.prime() / 2);
    assertThat(Math.floorMod(modulus.reduce(value), modulus.prime()))
        .isEqualTo(Math.floorMod(value, modulus.prime()));
  }

  private static <E> E formula(Ring<E> ring, long seed, int variables, int bits) {
    List<E> p =
        LongStream.range(1, 5)
            .mapToObj(i -> element(ring, seed * 7 + i, variables, bits, false))
            .toList();
    return ring.sum()
        .add(1, ring.power(p.get(0), 5), p.get(1))
        .add(-1, p.get(2), ring.subtract(p.get(3), p.get(0)))
        .total();
  }

  private static <E> E element(
      Ring<E> ring, long seed, int variables, int bits, boolean homogeneous) {
    SplittableRandom split = new SplittableRandom(seed);
    Random random = new Random(split.nextLong());
    Sum<E> sum = ring.sum();
    for (int term = seed == 0 ? 0 : 1 + random.nextInt(3); term > 0; term--) {
      List<E> factors =
          random
              .ints(
                  variables == 0 ? 0 : homogeneous ? 2 : random.nextInt(3),
                  0,
                  Math.max(1, variables))
              .mapToObj(ring::variable)
              .toList();
      sum.add(
          random.nextBoolean() ? 1 : -1,
          ring.rational(
              new BigInteger(bits, random),
              BigInteger.valueOf(1 + random.nextInt(bits % 3 == 0 ? 1000 : 2))),
          ring.product(factors));
    }
    return sum.total();
  }

  private static Map<String, IRational> terms(Polynomial polynomial) {
    return IntStream.range(0, polynomial.terms())
        .boxed()
        .collect(
            Collectors.toMap(t -> Arrays.toString(polynomial.powers(t)), polynomial::coefficient));
  }
}
