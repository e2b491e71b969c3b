package org.ghostwalk.algebra.ring.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.job.Job;
import org.matheclipse.core.interfaces.IRational;

/**
 * Series that keep so many terms from their first. A product costs the square of that in products
 * of coefficients, and powers and exponentials follow J. C. P. Miller's recurrences at the same
 * cost.
 */
public final class SeriesRing implements Ring<Series> {
  /** Ends a run that needs more terms to go on, as when dividing by a series that shows none. */
  public static final class TooShort extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final PolynomialRing coefficients;
  private final int length;
  private final Predicate<Polynomial> vanishes;

  /**
   * Takes the test of whether a coefficient is zero, for those that decide where a series begins.
   */
  public SeriesRing(PolynomialRing coefficients, int length, Predicate<Polynomial> vanishes) {
    this.coefficients = coefficients;
    this.length = length;
    this.vanishes = vanishes;
  }

  public int length() {
    return length;
  }

  /** Returns the coefficient of a power, which must be known. */
  public Polynomial at(Series series, int power) {
    if (power >= series.order()) {
      throw new TooShort();
    }
    return power < series.low() || power >= series.end()
        ? coefficients.zero()
        : series.coefficients().get(power - series.low());
  }

  /** Returns the same series from its first term that is not zero. */
  public Series leading(Series series) {
    int skipped = (int) series.coefficients().stream().takeWhile(vanishes).count();
    if (skipped == series.coefficients().size() && !series.isExact()) {
      throw new TooShort();
    }
    return new Series(
        series.low() + skipped,
        series.coefficients().subList(skipped, series.coefficients().size()),
        series.order());
  }

  /** Returns the terms from a power on. */
  public Series from(Series series, int power) {
    return series(Math.max(power, series.low()), series.end(), series.order(), k -> at(series, k));
  }

  /** Returns Σ c(k) ε^k from a power on, as far as this ring goes. */
  public Series infinite(int low, IntFunction<Polynomial> coefficient) {
    return series(low, low + length, low + length, coefficient);
  }

  /** Returns (1 + h)^α, for a series h of positive powers. */
  public Series binomial(Series h, IRational alpha) {
    return recurrence(
        h,
        (n, k) ->
            coefficients.rational(
                alpha
                    .toBigNumerator()
                    .multiply(BigInteger.valueOf(k))
                    .subtract(alpha.toBigDenominator().multiply(BigInteger.valueOf((long) n - k))),
                alpha.toBigDenominator().multiply(BigInteger.valueOf(n))));
  }

  /** Returns e^h, for a series h of positive powers. */
  public Series exp(Series h) {
    return recurrence(
        h, (n, k) -> coefficients.rational(BigInteger.valueOf(k), BigInteger.valueOf(n)));
  }

  /**
   * Returns the series that vanishes at 0 and whose derivative is f·x′, for two series with no
   * negative powers.
   */
  public Series integral(Series f, Series x) {
    Series slope =
        multiply(
            f,
            series(
                Math.max(1, x.low()),
                x.end(),
                x.order(),
                k -> coefficients.multiply(coefficients.integer(k), at(x, k))));
    return series(
        slope.low(),
        slope.end(),
        slope.order(),
        k ->
            coefficients.multiply(
                coefficients.rational(BigInteger.ONE, BigInteger.valueOf(k)), at(slope, k)));
  }

  /** Returns Σ c(k) h^k, for a series h of positive powers. */
  public Series compose(IntFunction<Polynomial> coefficient, Series h) {
    Series sum = new Series(0, List.of(), 0);
    for (int k = length / h.low(); k >= 0; k--) {
      sum = sum().add(Series.monomial(coefficient.apply(k), 0)).add(1, sum, h).total();
    }
    return sum;
  }

  @Override
  public Job job() {
    return coefficients.job();
  }

  @Override
  public Series rational(BigInteger numerator, BigInteger denominator) {
    return numerator.signum() == 0
        ? new Series(0, List.of(), Series.EXACT)
        : Series.monomial(coefficients.rational(numerator, denominator), 0);
  }

  @Override
  public Series variable(int index) {
    return Series.monomial(coefficients.variable(index), 0);
  }

  @Override
  public boolean isZero(Series element) {
    return element.isExact() && element.coefficients().stream().allMatch(coefficients::isZero);
  }

  @Override
  public Series total(Sum<Series> sum) {
    int low = Integer.MAX_VALUE;
    int end = Integer.MIN_VALUE;
    int order = Series.EXACT;
    for (Sum.Term<Series> term : sum.terms()) {
      Series a = term.left();
      Series b = term.right();
      low = Math.min(low, a.low() + b.low());
      end = Math.max(end, a.end() + b.end() - 1);
      order = Math.min(order, Math.min(a.shifted(b.low()).order(), b.shifted(a.low()).order()));
    }
    return series(
        low,
        end,
        order,
        power -> {
          Sum<Polynomial> coefficient = coefficients.sum();
          for (Sum.Term<Series> term : sum.terms()) {
            Series a = term.left();
            Series b = term.right();
            for (int i = Math.max(a.low(), power - b.end() + 1);
                i < a.end() && power - i >= b.low();
                i++) {
              coefficient.add(
                  term.sign(),
                  a.coefficients().get(i - a.low()),
                  b.coefficients().get(power - i - b.low()));
            }
          }
          return coefficient.total();
        });
  }

  /** Solves c₀ = 1 and cₙ = Σ weight(n,k) h_k c_{n−k}. */
  private Series recurrence(Series h, BiFunction<Integer, Integer, Polynomial> weight) {
    if (isZero(h)) {
      return one();
    }
    List<Polynomial> c = new ArrayList<>(List.of(coefficients.one()));
    for (int n = 1; n < Math.min(length, h.order()); n++) {
      Sum<Polynomial> sum = coefficients.sum();
      for (int k = h.low(); k <= n && k < h.end(); k++) {
        sum.add(1, coefficients.multiply(weight.apply(n, k), at(h, k)), c.get(n - k));
      }
      c.add(reduced(sum.total()));
    }
    return new Series(0, c, c.size());
  }

  /**
   * Packed polynomials are not kept in lowest terms, and a recurrence would pile up their
   * denominators.
   */
  private static Polynomial reduced(Polynomial p) {
    BigInteger content =
        IntStream.range(0, p.terms()).mapToObj(p::numerator).reduce(p.denominator(), Integers::gcd);
    return p.terms() == 0
        ? p
        : Polynomial.of(
            IntStream.range(0, p.terms()).mapToObj(p::powers).toList(),
            IntStream.range(0, p.terms()).mapToObj(i -> p.numerator(i).divide(content)).toList(),
            p.denominator().divide(content));
  }

  /**
   * Lists the coefficients from low to below end, drops the zeros in front, and cuts the rest to
   * this ring's length.
   */
  private Series series(int low, int end, int order, IntFunction<Polynomial> coefficient) {
    List<Polynomial> kept = new ArrayList<>();
    int power = low;
    for (; power < Math.min(end, order) && kept.size() < length; power++) {
      Polynomial c = coefficient.apply(power);
      if (!kept.isEmpty() || !coefficients.isZero(c)) {
        kept.add(c);
      }
    }
    int known = power < Math.min(end, order) ? power : order;
    return new Series(
        kept.isEmpty() ? (known == Series.EXACT ? 0 : known) : power - kept.size(), kept, known);
  }
}
