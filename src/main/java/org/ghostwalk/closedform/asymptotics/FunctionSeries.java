package org.ghostwalk.closedform.asymptotics;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.series.Series;
import org.ghostwalk.algebra.ring.series.SeriesRing;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;

/**
 * The series of the functions in closed forms, at arguments that are series. Each is empty if the
 * argument is not of a kind that it knows.
 */
final class FunctionSeries {
  private final Coefficients constants;
  private final SeriesRing ring;
  private final Scales scales;

  FunctionSeries(Coefficients constants, SeriesRing ring, Scales scales) {
    this.constants = constants;
    this.ring = ring;
    this.scales = scales;
  }

  /**
   * Returns a rational power, from the greatest exponential part. The others are beyond every term
   * of its series.
   */
  Optional<Expansion> power(Expansion x, IRational alpha) {
    return x.bases(scales).stream()
        .findFirst()
        .flatMap(
            base ->
                power(x.series(base), alpha)
                    .map(
                        series ->
                            x.parts().size() == 1
                                ? series
                                : ring.multiply(
                                    series,
                                    ring.infinite(
                                        0, k -> constants.ring().integer(k == 0 ? 1 : 0))))
                    .map(series -> Expansion.of(scale(base, alpha), series)));
  }

  /**
   * Returns b^x, where x grows like t at most, with no term in √t. It is empty if it oscillates.
   */
  Optional<Expansion> exponential(IExpr base, Series x) {
    if (IntStream.range(x.low(), 0)
        .anyMatch(power -> power != -2 && !constants.isZero(ring.at(x, power)))) {
      return Optional.empty();
    }
    IExpr scale = scale(base, constants.write(ring.at(x, -2)));
    if (Scales.sign(scale).orElse(Symja.isConstant(scale) ? 0 : 1) <= 0) {
      return Optional.empty();
    }
    Series rest = ring.exp(ring.multiply(constant(F.Log(base)), ring.from(x, 1)));
    return Optional.of(
        Expansion.of(
            scale, ring.multiply(constant(F.Power(base, constants.write(ring.at(x, 0)))), rest)));
  }

  /**
   * Returns erf x: by integration if x has a limit, and else as sgn x − e^(−x²)/(x√π) · Σ (−1)^k
   * (2k−1)!!/(2x²)^k.
   */
  Optional<Expansion> erf(Series given) {
    Series x = ring.leading(given);
    Series square = ring.multiply(x, x);
    Series root = constant(F.Power(S.Pi, F.CN1D2));
    if (x.low() >= 0) {
      return exponential(S.E, ring.negate(square))
          .map(
              gauss ->
                  Expansion.of(
                      ring.sum()
                          .add(constant(F.Erf(constants.write(ring.at(x, 0)))))
                          .add(1, ring.add(root, root), ring.integral(gauss.series(F.C1), x))
                          .total()));
    }
    Series sign = ring.integer(scales.signOf(constants.factored(ring.at(x, x.low()))));
    Series inverse = power(x, F.CN1).orElseThrow();
    Series sum =
        ring.compose(
            k -> constants.read(F.Times(F.Power(F.CN1D2, F.ZZ(k)), F.Factorial2(F.ZZ(2L * k - 1)))),
            ring.multiply(inverse, inverse));
    return exponential(S.E, ring.negate(square))
        .map(
            gauss ->
                total(
                    new Expansion.Product(
                        gauss,
                        Expansion.of(ring.negate(ring.product(List.of(root, inverse, sum))))),
                    new Expansion.Product(Expansion.of(sign), Expansion.of(ring.one()))));
  }

  /**
   * Returns Owen's T(h,a) for h → 0 and a rational a, as arctan(a)/2π − ∫₀ʰ e^(−x²/2) erf(ax/√2)
   * dx/√(8π).
   */
  Optional<Expansion> owen(Series given, IExpr a) {
    Series h = ring.leading(given);
    if (h.low() <= 0) {
      return Optional.empty();
    }
    Series gauss = ring.exp(ring.product(List.of(constant(F.CN1D2), h, h)));
    return Arctangent.of(a, ring.job())
        .flatMap(
            angle ->
                erf(ring.multiply(constant(F.Divide(a, F.Sqrt(F.C2))), h))
                    .map(
                        erf ->
                            Expansion.of(
                                ring.subtract(
                                    constant(Symja.expand(F.Divide(angle, F.Times(F.C2, S.Pi)))),
                                    ring.multiply(
                                        constant(
                                            F.Times(
                                                F.C1D2,
                                                F.Power(F.C2, F.CN1D2),
                                                F.Power(S.Pi, F.CN1D2))),
                                        ring.integral(
                                            ring.multiply(gauss, erf.series(F.C1)), h))))));
  }

  /**
   * Returns I_m(x) for x → +∞, by Hankel's e^x/√(2πx) · Σ_k ∏_{i≤k} ((2i−1)² − 4m²)/(8ix). The
   * symbols in x are rates, and are taken to be positive.
   */
  Optional<Expansion> bessel(IExpr order, Series given) {
    Series x = ring.leading(given);
    if (x.low() >= 0 || Scales.sign(constants.factored(ring.at(x, x.low()))).orElse(1) < 0) {
      return Optional.empty();
    }
    List<Polynomial> terms = new ArrayList<>(List.of(constants.ring().one()));
    for (long i = 1; i <= ring.length(); i++) {
      terms.add(
          constants
              .ring()
              .multiply(
                  Iterables.getLast(terms),
                  constants.read(
                      F.Divide(
                          F.Subtract(F.ZZ((2 * i - 1) * (2 * i - 1)), F.Times(F.C4, F.Sqr(order))),
                          F.ZZ(8 * i)))));
    }
    Series sum = ring.compose(terms::get, power(x, F.CN1).orElseThrow());
    return power(ring.multiply(constant(F.Times(F.C2, S.Pi)), x), F.CN1D2)
        .flatMap(
            root ->
                exponential(S.E, x)
                    .map(
                        growth ->
                            total(
                                new Expansion.Product(
                                    forPositiveRates(growth),
                                    Expansion.of(ring.multiply(root, sum))))));
  }

  /** Writes e^(√(a²)·t) as e^(at), so that it can be compared with the other exponentials. */
  private static Expansion forPositiveRates(Expansion growth) {
    IExpr base = Iterables.getOnlyElement(growth.parts().keySet());
    return Expansion.of(Scales.normal(F.PowerExpand(base)), growth.series(base));
  }

  /**
   * Returns a product of powers Γ(at + b)^e by Stirling's series. The slopes a must not be
   * negative, and Σ ea must be 0, or the product would grow like t^t.
   */
  Optional<Expansion> gammas(List<Map.Entry<Series, Integer>> gammas) {
    List<IExpr> bases = new ArrayList<>();
    List<IExpr> factors = new ArrayList<>();
    List<IExpr> constantGammas = new ArrayList<>();
    Sum<Series> tails = ring.sum();
    IExpr balance = F.C0;
    IExpr degree = F.C0;
    for (Map.Entry<Series, Integer> gamma : gammas) {
      Series x = gamma.getKey();
      if (!x.isExact()
          || IntStream.range(x.low(), x.end())
              .anyMatch(
                  power -> power != -2 && power != 0 && !constants.isZero(ring.at(x, power)))) {
        return Optional.empty();
      }
      IExpr slope = constants.write(ring.at(x, -2));
      IExpr offset = constants.write(ring.at(x, 0));
      IInteger exponent = F.ZZ(gamma.getValue());
      if (!slope.isRational() || slope.isNegative()) {
        return Optional.empty();
      }
      if (slope.isZero()) {
        constantGammas.add(F.Power(F.Gamma(offset), exponent));
        continue;
      }
      IExpr power = F.Times(exponent, Symja.plus(offset, F.CN1D2));
      balance = Symja.plus(balance, F.Times(exponent, slope));
      degree = Symja.plus(degree, power);
      bases.add(F.Power(slope, F.Times(exponent, slope)));
      factors.add(F.Power(slope, power));
      factors.add(F.Power(F.Times(F.C2, S.Pi), F.Times(F.C1D2, exponent)));
      tails.add(1, ring.integer(gamma.getValue()), stirling(slope, offset));
    }
    IExpr shift = Symja.expand(F.Times(F.CN2, degree));
    IExpr fixed = Symja.evaluate(Symja.product(constantGammas));
    if (!Symja.expand(balance).isZero()
        || !shift.isInteger()
        || !fixed.isFree(part -> part.isDirectedInfinity() || part.isIndeterminate(), false)) {
      return Optional.empty();
    }
    IExpr factor = Symja.evaluate(F.PowerExpand(Symja.product(factors)));
    return Optional.of(
        Expansion.of(
            Scales.normal(Symja.product(bases)),
            ring.product(
                    List.of(
                        constant(fixed),
                        constant(Symja.mapParts(factor, Symja::expand)),
                        ring.exp(tails.total())))
                .shifted(Symja.integer(shift, "A power of the time"))));
  }

  /** Returns Γ(t+1)/Γ(t+1+k/2), which begins with ε^k. */
  Series gammaRatio(int k) {
    return ring.exp(ring.subtract(stirling(F.C1, F.C1), stirling(F.C1, Symja.rational(k + 2L, 2))))
        .shifted(k);
  }

  /** Returns the vanishing part of log Γ(at + b): Σ (−1)^(k+1) B_{k+1}(b) / (k(k+1)(at)^k). */
  private Series stirling(IExpr slope, IExpr offset) {
    return ring.infinite(
        2,
        power -> {
          long k = power / 2;
          return power % 2 != 0
              ? constants.ring().zero()
              : constants.read(
                  F.Times(
                      Symja.rational(k % 2 == 0 ? -1 : 1, k * (k + 1)),
                      bernoulli(k + 1, offset),
                      F.Power(slope, F.ZZ(-k))));
        });
  }

  /** Returns the Bernoulli polynomial B_n(x), unevaluated. */
  static IExpr bernoulli(long n, IExpr x) {
    return F.ast(
        LongStream.rangeClosed(0, n)
            .mapToObj(
                k ->
                    F.Times(
                        F.Binomial(F.ZZ(n), F.ZZ(k)),
                        k == 1 ? F.CN1D2 : F.BernoulliB(F.ZZ(k)),
                        k == n ? F.C1 : F.Power(x, F.ZZ(n - k))))
            .toArray(IExpr[]::new),
        S.Plus);
  }

  private Optional<Series> power(Series given, IRational alpha) {
    Series x = ring.leading(given);
    IRational low = alpha.multiply(F.ZZ(x.low()));
    if (ring.isZero(x) || !low.isInteger()) {
      return Optional.empty();
    }
    IExpr lead = constants.factored(ring.at(x, x.low()));
    Series rest = ring.multiply(constant(F.Power(lead, F.CN1)), ring.from(x.shifted(-x.low()), 1));
    return Optional.of(
        ring.multiply(constant(F.Power(lead, alpha)), ring.binomial(rest, alpha))
            .shifted(low.toLongDefault()));
  }

  private IExpr scale(IExpr base, IExpr exponent) {
    return Scales.normal(LargePowers.checked(F.Power(base, exponent), ring.job()));
  }

  private Expansion total(Expansion.Product... products) {
    return Expansion.total(List.of(products), ring, scales);
  }

  private Series constant(IExpr value) {
    return Series.monomial(constants.read(value), 0);
  }
}
