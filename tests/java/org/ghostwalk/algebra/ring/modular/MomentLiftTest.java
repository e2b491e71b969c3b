package org.ghostwalk.algebra.ring.modular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.VerifyException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ghostwalk.Lab;
import org.ghostwalk.job.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The lift by moments, on products of factors entry + b·t with b from 0 up to the entry. */
class MomentLiftTest {
  private final Job job = Job.standard();
  private final List<Modulus> used = new ArrayList<>();

  @Test
  void anyProductIsRebuilt() {
    Random random = new Random(31);
    BigInteger prime = BigInteger.valueOf(Modulus.first().prime());
    for (int trial = 0; trial < 300; trial++) {
      BigInteger entry =
          new BigInteger(random.nextInt(90), random)
              .add(BigInteger.ONE)
              .multiply(prime.pow(trial % 2));
      int degree = 1 + random.nextInt(70);
      List<BigInteger> moments = new ArrayList<>();
      int polynomials = 1 + random.nextInt(2);
      for (int i = 0; i < polynomials; i++) {
        // With no drop, every moment is as large as the one before it allows.
        int drop = 1 + random.nextInt(3) * entry.bitLength();
        moments.addAll(
            product(
                entry,
                IntStream.range(0, degree)
                    .mapToObj(k -> entry.shiftRight(random.nextInt(drop)))
                    .toList()));
      }
      assertThat(lifted(entry, degree - random.nextInt(2), degree + 1, moments)).isEqualTo(moments);
    }
  }

  @Test
  void fallingFactorsNeedHalfThePrimes() {
    BigInteger entry = BigInteger.ONE.shiftLeft(200);
    List<BigInteger> moments =
        product(entry, IntStream.range(0, 50).mapToObj(k -> entry.shiftRight(4 * k)).toList());
    assertThat(lifted(entry, 50, 51, moments)).isEqualTo(moments);
    assertThat(used).doesNotHaveDuplicates().hasSizeLessThan(50 * 200 / Modulus.BITS * 6 / 10);
  }

  @Test
  void aNegativeMomentIsNoAnswer() {
    List<BigInteger> moments = product(BigInteger.TEN, List.of(BigInteger.valueOf(-3)));
    assertThatThrownBy(() -> lifted(BigInteger.TEN, 1, 2, moments))
        .isInstanceOf(VerifyException.class);
  }

  /** Negative weights give the same law after an even number of steps, but by Hadamard's bound. */
  @ParameterizedTest
  @ValueSource(strings = {"", ",AbsorbingWall->0", ",ReflectingWall->1", ",PeriodicBoundary->60"})
  void aCountLawIsTheSameWithoutTheLift(String boundary) {
    Lab lab = new Lab();
    for (String starts :
        List.of("2*Range[16]", "2*Range[15]", "2*{1,1,2,4,5,8,9,10,13,14,20,22}")) {
      for (String window : List.of("", ",Interval[{5,27}]")) {
        String law =
            "SurvivorCountLaw[LatticeWalks[" + starts + ",12,%s" + boundary + "]" + window + "]";
        lab.same(law.formatted("{1/3,1/3}"), law.formatted("{-1/3,-1/3}"));
      }
    }
  }

  @Test
  void weightsOfBothSignsAreNoLaw() {
    String law = "Values[SurvivorCountLaw[LatticeWalks[2*Range[12],5,{3,%s}]]]";
    new Lab().same(law.formatted("-1"), law.formatted("q") + "/.q->-1");
  }

  private List<BigInteger> lifted(
      BigInteger entry, int power, int count, List<BigInteger> moments) {
    Residues residues = new Residues(moments);
    return new MomentLift(job, entry, power, count)
        .moments(
            moments.size() / count,
            moments.stream().mapToInt(BigInteger::bitLength).max().orElseThrow(),
            moduli -> {
              used.addAll(moduli);
              return moduli.stream()
                  .map(
                      modulus ->
                          Arrays.stream(residues.modulo(modulus)).mapToInt(r -> (int) r).toArray())
                  .toList();
            });
  }

  private static List<BigInteger> product(BigInteger entry, List<BigInteger> slopes) {
    List<BigInteger> product =
        new ArrayList<>(Collections.nCopies(slopes.size() + 1, BigInteger.ZERO));
    product.set(0, BigInteger.ONE);
    for (BigInteger slope : slopes) {
      for (int k = slopes.size(); k >= 0; k--) {
        product.set(
            k,
            product
                .get(k)
                .multiply(entry)
                .add(k == 0 ? BigInteger.ZERO : product.get(k - 1).multiply(slope)));
      }
    }
    return product;
  }
}
