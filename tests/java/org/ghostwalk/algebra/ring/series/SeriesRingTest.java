package org.ghostwalk.algebra.ring.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.junit.jupiter.api.Test;

/** The powers of ε and the remainders, which the ring contract's elements do not have. */
class SeriesRingTest {
  private final PolynomialRing coefficients = new PolynomialRing(Job.standard());
  private final SeriesRing ring = new SeriesRing(coefficients, 6, coefficients::isZero);

  @Test
  void aProductIsExactWhileItFits() {
    Series factor = exact(-1, 1, -1);
    Series fifth = ring.power(factor, 5);
    assertTerms(fifth, -5, 1, 1, -5, 10, -10, 5, -1);
    assertThat(fifth.isExact()).isTrue();

    Series sixth = ring.multiply(fifth, factor);
    assertTerms(sixth, -6, 1, 1, -6, 15, -20, 15, -6);
    assertThatThrownBy(() -> ring.at(sixth, 0)).isInstanceOf(SeriesRing.TooShort.class);
  }

  @Test
  void termsThatCancelLeaveTheirRemainder() {
    Series geometric = ring.infinite(0, k -> coefficients.one());
    Series rest = ring.subtract(ring.multiply(geometric, exact(0, 1, -1)), ring.one());
    assertThat(rest.order()).isEqualTo(6);
    assertThat(ring.isZero(rest)).isFalse();
    assertThatThrownBy(() -> ring.leading(rest)).isInstanceOf(SeriesRing.TooShort.class);
  }

  @Test
  void powersGiveTheCentralBinomialAndFibonacciNumbers() {
    assertTerms(ring.binomial(exact(1, -4), Symja.rational(-1, 2)), 0, 1, 1, 2, 6, 20, 70, 252);
    assertTerms(ring.binomial(exact(1, -1, -1), Symja.rational(-1, 1)), 0, 1, 1, 1, 2, 3, 5, 8);
  }

  @Test
  void aDoubleExponentialGivesTheBellNumbersOverFactorials() {
    Series bell = ring.exp(ring.from(ring.exp(exact(1, 1)), 1));
    assertTerms(bell, 0, 120, 120, 120, 2 * 60, 5 * 20, 15 * 5, 52);
    assertThat(bell.order()).isEqualTo(6);
  }

  @Test
  void aLogarithmIsTheSameByIntegralAndByComposition() {
    // −log(1 − ε − ε²) has the Lucas numbers over k.
    long[] lucas = {60, 3 * 30, 4 * 20, 7 * 15, 11 * 12};
    Series h = exact(1, 1, 1);
    assertTerms(
        ring.integral(ring.binomial(ring.negate(h), Symja.rational(-1, 1)), h), 1, 60, lucas);
    assertTerms(ring.compose(k -> k == 0 ? coefficients.zero() : fraction(1, k), h), 1, 60, lucas);
  }

  private Series exact(int low, long... terms) {
    List<Polynomial> listed = LongStream.of(terms).mapToObj(coefficients::integer).toList();
    return new Series(low, listed, Series.EXACT);
  }

  private Polynomial fraction(long numerator, long denominator) {
    return coefficients.rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  private void assertTerms(Series series, int low, long denominator, long... numerators) {
    assertThat(ring.leading(series).low()).isEqualTo(low);
    for (int i = 0; i < numerators.length; i++) {
      assertThat(coefficients.equal(ring.at(series, low + i), fraction(numerators[i], denominator)))
          .as("the coefficient of power %d", low + i)
          .isTrue();
    }
  }
}
