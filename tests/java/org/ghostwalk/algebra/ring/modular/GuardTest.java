package org.ghostwalk.algebra.ring.modular;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.ghostwalk.job.Job;
import org.junit.jupiter.api.Test;

/** Each input here overflows a long, or passes a bound, if its guard is dropped. */
class GuardTest {
  private final Job job = Job.standard();
  private final Modulus modulus = Modulus.first();
  private final long half = modulus.prime() / 2;

  @Test
  void aLongDotProduct() {
    long[] residues = new long[1500];
    Arrays.fill(residues, half);
    assertThat(modulus.dot(residues, 0, residues, 0, 1500))
        .isEqualTo(modulus.multiply(modulus.multiply(half, half), 1500));
  }

  @Test
  void anIntegerWhoseLimbsAllPullOneWay() {
    BigInteger value = BigInteger.ZERO;
    long power = 1;
    for (int limb = 0; limb < 5000; limb++, power = modulus.reduce(power << Modulus.BITS)) {
      value =
          power > 0
              ? value.or(BigInteger.valueOf((1 << Modulus.BITS) - 1).shiftLeft(limb * Modulus.BITS))
              : value;
    }
    assertThat(new Residues(List.of(value, value.negate())).modulo(modulus))
        .containsExactly(modulus.reduce(value), -modulus.reduce(value));
  }

  @Test
  void anEntryThatEveryStepOfEliminationAddsTo() {
    int order = 1040;
    long[][] a = new long[order][order];
    for (int k = 0; k < order - 2; k += 2) {
      a[k][k + 1] = 1;
      a[k][order - 2] = -half;
      a[k][order - 1] = half;
      a[k + 1][order - 2] = half;
      a[k + 1][order - 1] = half;
    }
    assertThat(SkewElimination.pfaffian(a, modulus, job))
        .isEqualTo(modulus.multiply(modulus.multiply(half, half), order - 2));
  }

  @Test
  void remaindersReachBothEndsOfTheirRange() {
    for (int bits = 1; bits < 200; bits++) {
      ChineseRemainder remainders = new ChineseRemainder(job, bits, any -> true);
      for (BigInteger value :
          List.of(BigInteger.ONE.shiftLeft(bits), BigInteger.ONE.shiftLeft(bits).negate())) {
        assertThat(
                remainders.rebuild(
                    remainders.moduli().stream()
                        .map(prime -> new int[] {(int) prime.reduce(value)})
                        .toList(),
                    0))
            .isEqualTo(value);
      }
    }
  }
}
