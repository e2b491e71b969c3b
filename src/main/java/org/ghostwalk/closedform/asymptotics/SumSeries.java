package org.ghostwalk.closedform.asymptotics;

import com.google.common.math.BigIntegerMath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.ring.ball.function.GaussianSum;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.series.Series;
import org.ghostwalk.algebra.ring.series.SeriesRing;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The series of the sums in closed forms: over a symbolic gap, geometric ones of a random start,
 * and the binomial mixtures of biased walks.
 */
record SumSeries(
    Expander expander, IExpr time, Coefficients constants, SeriesRing ring, Scales scales) {
  /** A series that is known only to this order has no term that could be read. */
  private static final int UNKNOWN_ORDER = -1000;

  Optional<Expansion> of(IExpr sum) {
    IExpr index = sum.second().first();
    IExpr low = sum.second().second();
    IExpr high = sum.second().last();
    List<IExpr> factors =
        new ArrayList<>(
            sum.first().isTimes() ? Symja.arguments(sum.first()) : List.of(sum.first()));
    IExpr missing = Symja.expand(F.Subtract(time, high));
    if (!low.isFree(time)) {
      return Optional.empty();
    }
    if (high.isInfinity() && low.isOne() && !gaussians(sum.first(), index).isEmpty()) {
      return modes(sum.first(), index);
    }
    if ((missing.isZero() || missing.isOne()) && factors.remove(F.Binomial(time, index))) {
      return mixture(factors, index, missing.isOne());
    }
    if (high.isFree(time) && !high.isInfinity()) {
      return termwise(
          sum.first(),
          index,
          m ->
              constants.read(
                  F.Divide(
                      F.Subtract(
                          FunctionSeries.bernoulli(m + 1L, Symja.plus(high, F.C1)),
                          FunctionSeries.bernoulli(m + 1L, low)),
                      F.ZZ(m + 1L))));
    }
    // A ratio within (−1,1) makes a growing upper end as good as an infinite one.
    IExpr ratio = Symja.evaluate(split(factors, index));
    if (!low.isOne()
        || !ratio.isFree(time)
        || (Symja.isConstant(ratio) && !Digits.isBelowOne(ratio, ring.job()))
        || !(high.isInfinity() || Symja.evaluate(F.D(high, time)).isPositive())) {
      return Optional.empty();
    }
    // L_m = Σ j^m s^j obeys L_m = s/(1−s) · (1 + Σ_{i<m} C(m,i) L_i).
    Polynomial odds = constants.read(F.Together(F.Divide(ratio, F.Subtract(F.C1, ratio))));
    List<Polynomial> moments = new ArrayList<>();
    return termwise(
        Symja.evaluate(Symja.product(factors)),
        index,
        m -> {
          while (moments.size() <= m) {
            Sum<Polynomial> lower = constants.ring().sum().add(constants.ring().one());
            IntStream.range(0, moments.size())
                .forEach(
                    i ->
                        lower.add(
                            1,
                            constants.ring().integer(BigIntegerMath.binomial(moments.size(), i)),
                            moments.get(i)));
            moments.add(constants.ring().multiply(odds, lower.total()));
          }
          return moments.get(m);
        });
  }

  /** Returns the exponents in a term that hold both the time and an index. */
  private List<IExpr> gaussians(IExpr e, IExpr index) {
    return e.isPower() && e.base().isE() && !e.isFree(time) && !e.isFree(index)
        ? List.of(e.exponent())
        : Symja.arguments(e).stream().flatMap(part -> gaussians(part, index).stream()).toList();
  }

  /**
   * Expands the first terms of a series of modes. The rest is at most a power of the time, times
   * the exponential of the next mode. The sum must be one whose digits are known, for some values
   * of its symbols.
   */
  private Optional<Expansion> modes(IExpr term, IExpr index) {
    Map<IExpr, IExpr> point = new HashMap<>();
    IExpr sum = F.Sum(term, F.List(index, F.C1, F.CInfinity));
    Variables.of(sum).forEach(symbol -> point.put(symbol, F.ZZ(point.size() + 2L)));
    if (GaussianSum.of(Symja.substitute(sum, point), Constants::isKnown).isEmpty()) {
      return Optional.empty();
    }
    int count = ring.length() / 2;
    List<Expansion.Product> parts = new ArrayList<>();
    IntStream.rangeClosed(1, count)
        .forEach(
            k ->
                parts.add(
                    new Expansion.Product(
                        expander.expand(
                            Symja.evaluate(Symja.substitute(term, Map.of(index, F.ZZ(k))))),
                        Expansion.of(ring.one()))));
    for (IExpr exponent : Set.copyOf(gaussians(term, index))) {
      Map<IExpr, IExpr> next = new HashMap<>(Map.of(index, F.ZZ(count + 1L)));
      Symja.find(term, part -> part.isAST(S.Sum, 3))
          .ifPresent(inner -> next.put(inner.second().first(), F.C1));
      IExpr base = Scales.normal(F.Exp(F.D(Symja.substitute(exponent, next), time)));
      if (scales.compare(base, F.C1) >= 0) {
        return Optional.empty();
      }
      parts.add(
          new Expansion.Product(
              Expansion.of(base, new Series(UNKNOWN_ORDER, List.of(), UNKNOWN_ORDER)),
              Expansion.of(ring.one())));
    }
    return Optional.of(Expansion.total(parts, ring, scales));
  }

  /** Sums each coefficient of a summand's series, given the sum of each power of the index. */
  private Optional<Expansion> termwise(
      IExpr summand, IExpr index, IntFunction<Polynomial> powerSum) {
    Map<Integer, Polynomial> known = new HashMap<>();
    Map<IExpr, Series> parts = new LinkedHashMap<>();
    for (Map.Entry<IExpr, Series> part : expander.expand(summand).parts().entrySet()) {
      Series series = part.getValue();
      List<Polynomial> summed =
          series.coefficients().stream()
              .flatMap(
                  c ->
                      constants
                          .replacePowers(
                              constants.read(constants.write(c)),
                              index,
                              m -> known.computeIfAbsent(m, powerSum::apply))
                          .stream())
              .toList();
      if (!part.getKey().isFree(index) || summed.size() < series.coefficients().size()) {
        return Optional.empty();
      }
      parts.put(part.getKey(), new Series(series.low(), summed, series.order()));
    }
    return Optional.of(new Expansion(parts));
  }

  /**
   * Expands Σ C(t,j) b^t β^j g(j), which is (b(1+β))^t times the mean of g under the binomial law
   * with u = β/(1+β). That law takes Γ(j+1)/Γ(j+1+α) to u^(−α) Γ(t+1)/Γ(t+1+α), up to an
   * exponentially small part.
   */
  private Optional<Expansion> mixture(List<IExpr> factors, IExpr index, boolean withoutLast) {
    IExpr base = split(factors, time);
    IExpr rest = Symja.evaluate(Symja.product(factors));
    if (!rest.isFree(time)) {
      return Optional.empty();
    }
    FunctionSeries functions = new FunctionSeries(constants, ring, scales);
    List<Expansion.Product> products = new ArrayList<>();
    for (Map.Entry<IExpr, Series> part : expander.in(index).expand(rest).parts().entrySet()) {
      IExpr beta = part.getKey();
      IExpr u = Scales.normal(F.Divide(beta, Symja.plus(F.C1, beta)));
      Series left = part.getValue();
      int order = Math.min(left.order(), left.low() + ring.length());
      Sum<Series> mean = ring.sum().add(new Series(order, List.of(), order));
      for (int k = left.low(); k < order; k++) {
        if (!constants.ring().isZero(ring.at(left, k))) {
          Series term =
              ring.multiply(Series.monomial(ring.at(left, k), 0), functions.gammaRatio(k));
          mean.add(1, Series.monomial(constants.read(F.Power(u, Symja.rational(-k, 2))), 0), term);
          left = ring.subtract(left, term);
        }
      }
      scales.takeBelowOne(u);
      products.add(
          new Expansion.Product(
              Expansion.of(Scales.normal(F.Times(base, Symja.plus(F.C1, beta))), mean.total()),
              Expansion.of(ring.one())));
      products.add(
          new Expansion.Product(
              Expansion.of(Scales.normal(F.Times(base, beta)), part.getValue()),
              Expansion.of(ring.integer(withoutLast ? -1 : 0))));
    }
    return Optional.of(Expansion.total(products, ring, scales));
  }

  /** Takes every c^(a·variable) out of some factors, and returns the product of the c^a. */
  private static IExpr split(List<IExpr> factors, IExpr variable) {
    List<IExpr> bases = new ArrayList<>();
    factors.replaceAll(
        factor -> {
          if (!factor.isPower()
              || !factor.base().isFree(variable)
              || factor.exponent().isFree(variable)) {
            return factor;
          }
          IExpr slope = Symja.evaluate(F.Coefficient(Symja.expand(factor.exponent()), variable));
          bases.add(F.Power(factor.base(), slope));
          return F.Power(
              factor.base(), Symja.expand(F.Subtract(factor.exponent(), F.Times(slope, variable))));
        });
    return Symja.product(bases);
  }
}
