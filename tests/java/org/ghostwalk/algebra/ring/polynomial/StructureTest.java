package org.ghostwalk.algebra.ring.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.ghostwalk.algebra.ring.PfaffianSeries;
import org.ghostwalk.algebra.ring.Recipe;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.SkewElimination;
import org.ghostwalk.algebra.ring.modular.ToeplitzRecursion;
import org.ghostwalk.job.Job;

/** The kernels for Toeplitz and banded matrices, and the modular kernel's bounds. */
class StructureTest {
  private final Job job = Job.standard();
  private final PolynomialRing ring = new PolynomialRing(job);

  @Property(tries = 300, seed = "1")
  void aBorderedToeplitzMatrixNeedsNoElimination(
      @ForAll @IntRange(min = 1, max = 6) int half,
      @ForAll @IntRange(max = 2) int pairs,
      @ForAll @Size(16) List<@Size(16) List<@IntRange(min = -3, max = 3) Integer>> values) {
    int block = 2 * half;
    int order = block + 2 * pairs;
    Modulus modulus = Modulus.first();
    double[][] whole = new double[order][order];
    double[][] border = new double[2 * pairs][order];
    for (int j = 0; j < order; j++) {
      for (int i = 0; i < j; i++) {
        whole[i][j] = j < block ? values.get(0).get(j - i) : values.get(j).get(i);
        if (j >= block) {
          border[j - block][i] = whole[i][j];
        }
      }
    }
    OptionalDouble value =
        ToeplitzRecursion.pfaffian(Arrays.copyOf(whole[0], block), border, modulus, job);
    boolean singular =
        IntStream.rangeClosed(1, half)
            .anyMatch(
                k ->
                    ring.isZero(
                        PfaffianSeries.evaluate(
                            ring,
                            new SkewMatrix<>(2 * k, (i, j) -> ring.integer((long) whole[i][j])))));
    assertThat(value.isEmpty()).isEqualTo(singular);
    value.ifPresent(
        found ->
            assertThat(modulus.reduce(found - SkewElimination.pfaffian(whole, modulus, job)))
                .isZero());
  }

  @Property(tries = 60, seed = "2")
  void structureIsFoundFromValues(
      @ForAll @IntRange(min = 15, max = 18) int block, @ForAll("entries") List<Recipe> entries) {
    SkewMatrix<Polynomial> matrix =
        new SkewMatrix<>(
            18,
            (i, j) -> {
              Polynomial value = entries.get(j < block ? j - i : 17 * j % 19 + i).in(ring);
              // The same value over another denominator.
              return ring.multiply(
                  value,
                  ring.rational(BigInteger.valueOf(1 + i % 2), BigInteger.valueOf(1 + i % 2)));
            });
    assertThat(matrix.toeplitzOrder((a, b) -> a.sameValue(b, ring))).isGreaterThanOrEqualTo(block);
    assertModularIsRight(matrix);
  }

  @Provide
  Arbitrary<List<Recipe>> entries() {
    return Recipe.polynomials(1, 8, 3, false).list().ofSize(40);
  }

  @Property(tries = 300, seed = "3")
  void aBandWidensWhenItPivots(
      @ForAll @IntRange(min = 1, max = 5) int width,
      @ForAll @Size(14) List<@Size(6) List<@IntRange(min = -1, max = 2) Integer>> values) {
    assertModularIsRight(
        new SkewMatrix<>(
            14,
            (i, j) ->
                j - i > width ? ring.zero() : ring.integer(values.get(i).get(j - i) * 1_000_003L)));
  }

  @Example
  void structureLowersTheEstimate() {
    double dense = steps((i, j) -> ring.integer(i * i + 3L * j));
    assertThat(steps((i, j) -> ring.integer(j == 199 ? i * i : (j - i) * (j - i) % 1009 + 7)))
        .isLessThan(dense / 3);
    assertThat(steps((i, j) -> ring.integer(j - i > 10 ? 0 : i * i + 3L * j)))
        .isLessThan(dense / 3);
  }

  @Example
  void hadamardsBoundIsReached() {
    // Paley's conference matrix of order 12 has Pf² = 11^6.
    Set<Integer> squares = Set.of(1, 3, 4, 5, 9);
    for (int bits = 1; bits < 120; bits++) {
      BigInteger scale = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
      SkewMatrix<Polynomial> matrix =
          new SkewMatrix<>(
              12,
              (i, j) -> ring.integer(i == 0 || squares.contains(j - i) ? scale : scale.negate()));
      BigInteger expected = scale.pow(6).multiply(BigInteger.valueOf(1331));
      assertThat(ModularPfaffian.plan(job, matrix).orElseThrow().evaluate().numerator(0).abs())
          .isEqualTo(expected);
      assertThat(new IntegerMatrix(job, matrix, 0).coefficientBits())
          .isBetween((long) expected.bitLength(), expected.bitLength() + 3L);
    }
  }

  @Example
  void anEntryWithManyTermsDoesNotOverflow() {
    Modulus modulus = Modulus.first();
    Sum<Polynomial> sum = ring.sum();
    double power = 1;
    for (int e = 0; e < 1400; e++, power = modulus.multiply(power, 3)) {
      sum.add(
          power < 0 ? -1 : 1, ring.integer(modulus.prime() / 2), ring.power(ring.variable(0), e));
    }
    Polynomial entry = sum.total();
    assertModularIsRight(new SkewMatrix<>(2, (i, j) -> entry));
  }

  @Example
  void aVariableThatOccursOnlyInAQuadraticIsChanged() {
    Random random = new Random(5);
    for (int trial = 0; trial < 60; trial++) {
      Polynomial x = ring.variable(1);
      Polynomial s = ring.multiply(x, ring.add(x, ring.integer(trial % 5 - 2)));
      // In some trials one entry, though not the first, is no polynomial in s.
      boolean spoilt = trial % 3 == 0;
      SkewMatrix<Polynomial> matrix =
          new SkewMatrix<>(
              6,
              (i, j) -> {
                Sum<Polynomial> sum = ring.sum().add(spoilt && i == 2 && j == 4 ? x : ring.zero());
                for (int k = 0; k < (j == 1 ? 4 : random.nextInt(5)); k++) {
                  Polynomial factor =
                      ring.rational(
                          BigInteger.valueOf(2L * random.nextInt(9) - 9),
                          BigInteger.valueOf(k + 1));
                  sum.add(
                      1,
                      ring.multiply(
                          factor, ring.power(ring.variable(2 * (k % 2)), random.nextInt(2))),
                      ring.power(s, k));
                }
                return sum.total();
              });
      assertThat(
              Quadratic.suggested(matrix, 1).flatMap(change -> change.apply(matrix, job)).isEmpty())
          .isEqualTo(spoilt);
      assertModularIsRight(matrix);
    }
  }

  @Example
  void productsWithAVariableOfTheirOwnShareNoTerm() {
    Polynomial many = ring.power(ring.sum(ring.map(5, ring::variable)), 9);
    Polynomial x = ring.variable(7);
    Polynomial y = ring.variable(8);
    assertThat(ring.sum().add(1, x, many).add(-1, many, y).total().terms())
        .isEqualTo(2 * many.terms());
    // Here the variable of each short factor stands in the other product too.
    assertThat(
            ring.sum()
                .add(1, x, ring.multiply(y, many))
                .add(-1, y, ring.multiply(many, x))
                .total()
                .terms())
        .isZero();
    // The exponents overflow their fields.
    Polynomial high = ring.power(ring.variable(0), 7);
    assertThat(
            ring.multiply(ring.multiply(x, high), ring.multiply(high, many))
                .byPowersOf(0)
                .lastKey())
        .isEqualTo(23);
  }

  private double steps(SkewMatrix.Entries<Polynomial> entries) {
    return ModularPfaffian.plan(job, new SkewMatrix<>(200, entries)).orElseThrow().steps();
  }

  private void assertModularIsRight(SkewMatrix<Polynomial> matrix) {
    assertThat(
            ring.equal(
                ModularPfaffian.plan(job, matrix).orElseThrow().evaluate(),
                PfaffianSeries.evaluate(ring, matrix)))
        .isTrue();
  }
}
