package org.ghostwalk.algebra.ring.modular;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ghostwalk.job.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each input here has the largest odd residues, all pulling one way, so that a sum is rounded if it
 * takes too many products. The expected values come from arithmetic on longs.
 */
class GuardTest {
  private final Job job = Job.standard();

  /** The first prime, the last, and between them one at the end of a count of lazy products. */
  static Stream<Modulus> moduli() {
    return Stream.of(Modulus.first(), Modulus.above(33_554_392), Modulus.above((1 << 26) - 6));
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void theLazyProductsFitAndOneMoreDoesNot(Modulus modulus) {
    long largest = modulus.prime() / 2 + 2;
    long most = modulus.lazyProducts() * largest * largest + 8 * largest;
    assertThat(most).isLessThanOrEqualTo((long) Modulus.LARGEST_SUM);
    assertThat(most + largest * largest).isGreaterThan((long) Modulus.LARGEST_SUM);
    // Elimination adds six products at once.
    assertThat(modulus.lazyProducts()).isGreaterThanOrEqualTo(6);
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void theLargestSumsAreReducedExactly(Modulus modulus) {
    Random random = new Random(1);
    long prime = modulus.prime();
    for (int i = 0; i < 20_000; i++) {
      // Half way between two multiples, where the quotient is the hardest to round.
      long multiple = (long) Modulus.LARGEST_SUM / prime - 1 - random.nextInt(1 << (i % 27));
      long value = (multiple * prime + prime / 2 + random.nextInt(9) - 4) * (i % 2 * 2 - 1);
      double residue = modulus.reduce(value);
      assertThat(Math.abs(residue)).isLessThanOrEqualTo(prime / 2 + 2);
      assertThat((value - (long) residue) % prime).isZero();
      assertThat(modulus.reduce(multiple * prime)).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void aLongDotProduct(Modulus modulus) {
    double[] residues = large(modulus, 1501);
    assertSquares(modulus, modulus.dot(residues, 0, residues, 0, 1501), 1501);
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void manyRowsAddedToOne(Modulus modulus) {
    for (int count = 1; count < 3 * modulus.lazyProducts(); count++) {
      double[][] rows = new double[count][];
      Arrays.fill(rows, large(modulus, 9));
      double[] factors = large(modulus, count);
      double[] sum = new double[9];
      modulus.addRows(sum, factors, rows, 0, count, 0, 9);
      assertSquares(modulus, sum[8], count);
      assertSquares(
          modulus, new MatrixProduct(rows, 9).combine(factors, new double[9], modulus)[8], count);
    }
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void anIntegerWhoseLimbsAllPullOneWay(Modulus modulus) {
    BigInteger value = BigInteger.ZERO;
    BigInteger limb = BigInteger.valueOf((1 << Limbs.BITS) - 1);
    double power = 1;
    for (int t = 0; t < 1000; t++, power = modulus.multiply(power, 1 << Limbs.BITS)) {
      value = power > 0 ? value.or(limb.shiftLeft(t * Limbs.BITS)) : value;
    }
    List<BigInteger> values = List.of(value, value.negate(), BigInteger.ZERO, limb.not());
    double[] residues = new Residues(values).modulo(modulus);
    for (int v = 0; v < values.size(); v++) {
      assertThat(
              values
                  .get(v)
                  .subtract(BigInteger.valueOf((long) residues[v]))
                  .mod(BigInteger.valueOf(modulus.prime())))
          .isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void anEntryThatEveryStepOfEliminationAddsTo(Modulus modulus) {
    int order = 3 * modulus.lazyProducts() / 2 * 2;
    assertSquares(
        modulus, SkewElimination.pfaffian(arrow(modulus, order), modulus, job), order - 2);
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void anUnknownThatEveryStepOfASolveAddsTo(Modulus modulus) {
    int order = 3 * modulus.lazyProducts() / 2 * 2;
    double[][] matrix = arrow(modulus, order);
    SkewFactors factors =
        new SkewFactors(new ResiduePencil(matrix, matrix, 0, modulus, new Workspace(), job));
    double[] vector = factors.solve(large(modulus, order));
    for (int i = 0; i < order; i++) {
      long product = 0;
      for (int j = 0; j < order; j++) {
        product += (long) (i < j ? matrix[i][j] : -matrix[j][i]) * (long) vector[j];
      }
      assertThat((product - large(modulus)) % modulus.prime()).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void anUnknownThatEveryLaterOneAddsTo(Modulus modulus) {
    int order = 3 * modulus.lazyProducts() / 2 * 2;
    double[][] matrix = new double[order][order];
    Arrays.fill(matrix[0], 2, order, large(modulus));
    double[] side = new double[order];
    for (int k = 0; k < order; k += 2) {
      matrix[k][k + 1] = 1;
      side[k] = k == 0 ? 0 : large(modulus);
      side[k + 1] = k == 0 ? 0 : -large(modulus);
    }
    SkewFactors factors =
        new SkewFactors(new ResiduePencil(matrix, matrix, 0, modulus, new Workspace(), job));
    assertSquares(modulus, factors.solve(side)[1], 2 - order);
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void anEntryThatEveryRowOfASpaceSubtractsFrom(Modulus modulus) {
    int order = 3 * modulus.lazyProducts();
    RowSpace space = new RowSpace(order, order, modulus);
    for (int i = 0; i < order - 1; i++) {
      double[] row = new double[order];
      row[i] = 1;
      row[order - 1] = large(modulus);
      space.add(row, order);
    }
    double[] last = large(modulus, order);
    last[order - 1] = 0;
    space.add(last, order);
    assertSquares(modulus, space.determinant(), 1 - order);
  }

  @Test
  void remaindersReachBothEndsOfTheirRange() {
    for (int bits = 1; bits < 200; bits++) {
      ChineseRemainder remainders = new ChineseRemainder(job, bits, any -> true);
      for (BigInteger value :
          List.of(BigInteger.ONE.shiftLeft(bits), BigInteger.ONE.shiftLeft(bits).negate())) {
        List<int[]> residues =
            remainders.moduli().stream()
                .map(
                    prime ->
                        new int[] {
                          (int)
                              prime.reduce(
                                  value.mod(BigInteger.valueOf(prime.prime())).doubleValue())
                        })
                .toList();
        assertThat(remainders.rebuild(residues, 0)).isEqualTo(value);
      }
    }
  }

  /**
   * Returns pairs of indices with the pivot 1, each of which adds two squares to the last entry.
   */
  private static double[][] arrow(Modulus modulus, int order) {
    double[][] a = new double[order][order];
    for (int k = 0; k < order - 2; k += 2) {
      a[k][k + 1] = 1;
      a[k][order - 2] = -large(modulus);
      a[k][order - 1] = large(modulus);
      a[k + 1][order - 2] = large(modulus);
      a[k + 1][order - 1] = large(modulus);
    }
    return a;
  }

  private static long large(Modulus modulus) {
    return (modulus.prime() / 2 - 1) | 1;
  }

  private static double[] large(Modulus modulus, int length) {
    double[] row = new double[length];
    Arrays.fill(row, large(modulus));
    return row;
  }

  private static void assertSquares(Modulus modulus, double found, long count) {
    assertThat((count * large(modulus) * large(modulus) - (long) found) % modulus.prime()).isZero();
  }
}
