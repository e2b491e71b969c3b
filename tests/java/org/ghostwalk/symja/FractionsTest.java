package org.ghostwalk.symja;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

class FractionsTest {
  @Property(tries = 3000, seed = "1")
  void aDoubleIsItsShortestDecimal(@ForAll("doubles") double value) {
    assertThat((Object) Fractions.ofDouble(value)).isEqualTo(Symja.rational(Symja.decimal(value)));
  }

  /** Each double lies half way between two decimals that read back as it. */
  @Test
  void aTieGoesToTheEvenDecimal() {
    Map.of(
            1 + 0x1p-17,
            "1.0000076293945312",
            1 + 0x3p-17,
            "1.0000228881835938",
            -758660877605067.0 - 0.25,
            "-758660877605067.2")
        .forEach(
            (value, decimal) ->
                assertThat((Object) Fractions.ofDouble(value))
                    .isEqualTo(Symja.rational(new BigDecimal(decimal))));
    assertThat(Symja.decimal(1 + 0x1p-17)).isEqualTo("1.0000076293945312");
  }

  @Provide
  Arbitrary<Double> doubles() {
    return Combinators.combine(
            Arbitraries.longs()
                .between(-(1L << 53), 1L << 53)
                .withDistribution(RandomDistribution.uniform()),
            Arbitraries.integers().between(0, 16),
            Arbitraries.integers().between(-50, 18),
            Arbitraries.integers().between(-1, 1))
        .as(
            (digits, dropped, exponent, ulps) -> {
              double decimal =
                  Double.parseDouble(digits / LongMath.pow(10, dropped) + "e" + exponent);
              return decimal + ulps * Math.ulp(decimal);
            });
  }

  /** An even numerator stays unreduced only if Symja takes the numerator's word for the gcd. */
  @Test
  void symjaStillAsksTheNumeratorForTheGcd() {
    BigInteger even = BigInteger.valueOf(3).shiftLeft(600);
    assertThat(Fractions.withoutGcd(even, BigInteger.ONE.shiftLeft(700)).toBigNumerator())
        .isEqualTo(even)
        .isExactlyInstanceOf(BigInteger.class);
  }

  @Property(tries = 200, seed = "2")
  void aLongFractionIsSymjasOwn(
      @ForAll BigInteger numerator,
      @ForAll @IntRange(max = 900) int above,
      @ForAll @IntRange(max = 1500) int below,
      @ForAll @IntRange(max = 400) int fifteens) {
    BigInteger top = numerator.multiply(BigInteger.valueOf(3).pow(above / 2)).shiftLeft(above);
    BigInteger bottom = BigInteger.valueOf(15).pow(fifteens).shiftLeft(below);
    IRational fraction = Fractions.of(top, bottom);
    assertThat((Object) fraction).isEqualTo(Symja.rational(top, bottom));
    assertThat(fraction.toBigNumerator()).isExactlyInstanceOf(BigInteger.class);
  }

  @Test
  void theLeastIntIsANumeratorLikeAnyOther() {
    IExpr fraction = Symja.rational(BigInteger.valueOf(Integer.MIN_VALUE), BigInteger.valueOf(33));
    assertThat(Fractions.isIrregular(fraction)).isFalse();
    new Lab().same("VerifyIdentity[Sum[(-2)^k/(k+2),{k,31,31}],-2^31/33][\"Holds\"]", "True");
  }
}
