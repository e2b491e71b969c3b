package org.ghostwalk.algebra.ring.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Recipe;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.modular.Limbs;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.job.Job;

/** The enclosures of a Pfaffian, and each term of their error bounds. */
class FixedPointTest {
  private final Job job = Job.standard();
  private final PolynomialRing exact = new PolynomialRing(job);
  private final BallRing wide = Constants.ring(job, 20_000, new Indeterminates());
  private final BallRing ring = Constants.ring(job, 130, new Indeterminates());

  /** A ball, and one of its two ends. */
  record Entry(BigInteger mid, int radius, int exponent, boolean up) {
    Ball ball() {
      return new Ball(mid, BigInteger.valueOf(radius), exponent);
    }

    BigInteger end() {
      return mid.add(BigInteger.valueOf(up ? radius : -radius)).shiftLeft(exponent);
    }
  }

  @Provide
  Arbitrary<List<List<Entry>>> matrices() {
    return Combinators.combine(
            Arbitraries.integers().between(1, 6),
            Arbitraries.of(1, 20, 200),
            Arbitraries.of(0, 1, 1000),
            Arbitraries.of(0, 3, 300))
        .flatAs(
            (half, bits, radius, exponent) ->
                Recipe.rows(
                    2 * half,
                    2 * half,
                    Combinators.combine(
                            Arbitraries.bigIntegers()
                                .between(
                                    BigInteger.ONE.shiftLeft(bits).negate(),
                                    BigInteger.ONE.shiftLeft(bits))
                                .withDistribution(RandomDistribution.uniform()),
                            Arbitraries.integers().between(0, radius),
                            Arbitraries.integers().between(0, exponent),
                            Arbitraries.of(true, false))
                        .as(Entry::new)));
  }

  @Property(tries = 400, seed = "1")
  void bothEliminationsEncloseEveryMatrixInTheBalls(@ForAll("matrices") List<List<Entry>> rows) {
    SkewMatrix<Entry> matrix = Recipe.upper(rows);
    assertEncloses(fixed(matrix.map(Entry::ball)), matrix.map(Entry::end));
    assertEncloses(
        new BallElimination(ring, matrix.map(Entry::ball)).pfaffian(), matrix.map(Entry::end));
  }

  @Property(tries = 30, seed = "2")
  void aLargeMatrixLosesAboutAHundredBits(
      @ForAll @IntRange(min = 20, max = 35) int half,
      @ForAll @IntRange(min = 2, max = 999) int base) {
    SkewMatrix<BigInteger> matrix =
        new SkewMatrix<>(
            2 * half,
            (i, j) ->
                BigInteger.valueOf(base)
                    .modPow(
                        BigInteger.valueOf(71L * i * j + j), BigInteger.valueOf(1_000_000_007)));
    Ball value = Constants.ring(job, 200, new Indeterminates()).pfaffian(matrix.map(Ball::of));
    assertEncloses(value, matrix);
    assertThat(value.accuracy()).isGreaterThan(100);
  }

  @Example
  void radiiAddUpOverAWholeRow() {
    // Every entry is 0 ± 1, and Paley's conference matrix is among them.
    Set<Integer> squares =
        IntStream.range(1, 43).mapToObj(k -> k * k % 43).collect(Collectors.toSet());
    SkewMatrix<BigInteger> paley =
        new SkewMatrix<>(
            44, (i, j) -> BigInteger.valueOf(i == 0 || squares.contains(j - i) ? 1 : -1));
    assertEncloses(fixed(paley.map(entry -> Ball.error(0))), paley);
    assertEncloses(new BallElimination(ring, paley.map(entry -> Ball.error(0))).pfaffian(), paley);
  }

  @Example
  void radiiAddUpOverTheWholeMatrix() {
    // The last two rows take from all the others, so every radius adds to the last, small pivot.
    int last = 200;
    SkewMatrix<BigInteger> matrix =
        new SkewMatrix<>(
            last + 2,
            (i, j) -> {
              int sign = j < last ? (i % 2 == 0 && j == i + 1 ? 1 : 0) : (j - last) - i % 2;
              return i == last
                  ? BigInteger.ONE.shiftLeft(30)
                  : BigInteger.valueOf(i / 2 % 2 == 0 ? sign : -sign).shiftLeft(60);
            });
    assertEncloses(
        fixed(matrix.map(entry -> new Ball(entry, BigInteger.ONE, 0))),
        new SkewMatrix<>(
            last + 2, (i, j) -> matrix.upper(i, j).add(BigInteger.valueOf(j % 2 - i % 2))));
  }

  @Example
  void anIllConditionedFactorMagnifiesTheRadii() {
    // L·D·Lᵀ, where L is −1 below its diagonal blocks, and the pivots fall so that none is
    // exchanged.
    int order = 60;
    SkewMatrix<BigInteger> matrix =
        new SkewMatrix<>(
            order,
            (i, j) ->
                IntStream.range(0, order / 2)
                    .mapToObj(
                        b ->
                            BigInteger.valueOf(
                                    lower(i, 2 * b) * lower(j, 2 * b + 1)
                                        - lower(i, 2 * b + 1) * lower(j, 2 * b))
                                .shiftLeft(100))
                    .reduce(BigInteger.ZERO, BigInteger::add));
    SkewMatrix<BigInteger> moved =
        new SkewMatrix<>(
            order, (i, j) -> matrix.upper(i, j).add(BigInteger.valueOf(i == 0 && j == 1 ? 1 : 0)));
    assertEncloses(fixed(matrix.map(entry -> new Ball(entry, BigInteger.ONE, 0))), moved);
  }

  private static long lower(int row, int column) {
    return row == column ? 1 : row / 2 > column / 2 && (row + column) % 2 == 0 ? -1 : 0;
  }

  @Example
  void theNormOfTheInverseIsBoundedEvenPastDoubles() {
    for (int order : List.of(2, 10, 30, 60, 1100)) {
      double[][] lower = new double[order][order];
      Arrays.stream(lower).forEach(row -> Arrays.fill(row, -1));
      // The inverse's corner is 2^(order − 2).
      assertThat(FixedPointElimination.logSquaredNormOfInverse(lower, job))
          .isBetween(2 * order - 3, 2 * order + 1);
    }
  }

  @Example
  void entriesThatOutgrowTheirRoomGiveNoAnswer() {
    SkewMatrix<Ball> matrix =
        new SkewMatrix<>(4, (i, j) -> ring.integer(i == 0 && j == 2 ? -127 : 127));
    assertThat(new FixedPointElimination(ring, matrix, 0).pfaffian()).isEmpty();
  }

  /** Steps that wait and steps that were added, with the largest limbs that a carry leaves. */
  @Example
  void limbsAreCarriedBeforeTheyAreRounded() {
    for (int limbs : List.of(4, 8, 60)) {
      BigInteger full =
          IntStream.range(0, limbs)
              .mapToObj(t -> BigInteger.valueOf((1 << 22) - 1).shiftLeft(Limbs.BITS * t))
              .reduce(BigInteger.ZERO, BigInteger::add);
      FixedPointMatrix matrix = new FixedPointMatrix(2, limbs, (i, j) -> BigInteger.ZERO, job);
      for (int steps = 1; steps <= 40; steps++) {
        FixedPointRow row = row(limbs, List.of(full, full));
        matrix.update(0, row, row, row(limbs, List.of(full.negate(), full.negate())), row);
        BigInteger expected =
            full.multiply(full)
                .multiply(BigInteger.valueOf(2L * steps))
                .shiftRight(Limbs.BITS * limbs);
        assertThat(matrix.row(0, 0).at(1).subtract(expected).abs())
            .isLessThan(BigInteger.valueOf(steps * (limbs + 2L) << 22));
      }
    }
  }

  @Example
  void quotientsKeepTheirBoundAtEverySizeOfTheDivisor() {
    Random random = new Random(3);
    for (int limbs : List.of(4, 9, 40)) {
      for (int bits = 1; bits < Limbs.BITS * limbs; bits++) {
        BigInteger divisor =
            new BigInteger(bits - 1, random)
                .shiftRight(random.nextInt(3) * bits / 2)
                .setBit(bits - 1);
        List<BigInteger> entries =
            List.of(
                divisor.negate(),
                new BigInteger(bits - 1, random),
                divisor.shiftRight(bits / 2),
                BigInteger.ZERO);
        FixedPointRow row = row(limbs, entries);
        assertThat(row.at(row.largest(0)).abs().shiftLeft(50))
            .isGreaterThanOrEqualTo(divisor.shiftLeft(50).subtract(divisor));
        FixedPointRow quotients = row.over(divisor, 0);
        for (int j = 0; j < entries.size(); j++) {
          BigInteger expected = entries.get(j).shiftLeft(Limbs.BITS * limbs).divide(divisor);
          assertThat(quotients.at(j).subtract(expected).abs())
              .isLessThan(BigInteger.valueOf((limbs + 2L) << 22));
          assertThat(quotients.quotient(j))
              .isCloseTo(
                  Math.scalb(expected.shiftRight(Limbs.BITS * limbs - 60).doubleValue(), -60),
                  within(0x1p-52));
        }
      }
    }
  }

  /** Returns a row whose limbs have been carried. */
  private static FixedPointRow row(int limbs, List<BigInteger> entries) {
    FixedPointRow row = new FixedPointRow(limbs, entries.size());
    IntStream.range(0, entries.size()).forEach(j -> row.set(j, entries.get(j)));
    FixedPointRow.addProducts(0, 0, entries.size(), (plane, s, t) -> {}, row);
    return row;
  }

  private Ball fixed(SkewMatrix<Ball> matrix) {
    return new FixedPointElimination(ring, matrix, FixedPointElimination.HEADROOM)
        .pfaffian()
        .orElseThrow();
  }

  private void assertEncloses(Ball ball, SkewMatrix<BigInteger> matrix) {
    Ball value = exact.pfaffian(matrix.map(exact::integer)).substitute(wide, wide::variable);
    Ball distance = wide.subtract(new Ball(ball.mid(), BigInteger.ZERO, ball.exponent()), value);
    Ball slack =
        wide.subtract(
            new Ball(ball.radius(), BigInteger.ZERO, ball.exponent()),
            distance.mid().signum() < 0 ? distance.negate() : distance);
    assertThat(slack.mid()).isNotNegative();
  }
}
