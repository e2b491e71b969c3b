package org.ghostwalk.closedform.normal;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.closedform.natural.Cases;
import org.ghostwalk.closedform.natural.GammaProduct;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Closes a product of linear factors, powers and Gamma functions. Each form has the product's first
 * value and its ratio: linear factors give Gamma functions, and those give Barnes's.
 *
 * @param outer the product that this one lies within, if any
 * @param count the number of factors, which is nowhere negative
 */
record Products(
    Set<IExpr> naturals, Optional<Products> outer, IExpr index, Linear low, Linear count, Job job) {
  /**
   * Returns the product of a term.
   *
   * @throws Cases if the sign of a factor changes with the natural symbols
   */
  Optional<IExpr> of(IExpr term) {
    if (term.isFree(index)) {
      return Optional.of(F.Power(term, count.expression()));
    }
    if (term.isTimes()) {
      return all(Symja.arguments(term).stream().map(this::of));
    }
    if (term.isPower()) {
      if (term.exponent().isInteger()
          || (term.exponent().isFree(index) && isPositive(term.base()))) {
        return of(term.base()).map(product -> F.Power(product, term.exponent()));
      }
      return term.base().isFree(index)
          ? exponent(term.exponent()).map(sum -> F.Power(term.base(), sum))
          : Optional.empty();
    }
    if (Sums.isFinite(term) && term.isAST(S.Product)) {
      return inner(term).flatMap(this::of);
    }
    Optional<GammaProduct> gammas = GammaProduct.of(term);
    if (gammas.isPresent()) {
      return all(
          gammas.get().gammas().stream()
              .map(
                  gamma ->
                      linear(gamma.getKey())
                          .flatMap(this::ofGamma)
                          .map(product -> F.Power(product, F.ZZ(gamma.getValue())))));
    }
    return linear(term)
        .map(this::ofLinear)
        .or(
            () ->
                Optional.of(new Relations(new Indeterminates(), job).factor(term))
                    .filter(factored -> term.isPlus() && !factored.isPlus())
                    .flatMap(this::of));
  }

  /**
   * Returns a Pochhammer symbol. Factors that fall from a positive one are a quotient of
   * factorials, also past zero.
   */
  private IExpr ofLinear(Linear form) {
    IRational slope = form.slope(index);
    Linear first = form.times(slope.abs().inverse()).at(index, low);
    if (slope.isNegative() && least(first).plus(1).isPositive()) {
      return F.Times(
          F.Power(slope.abs(), count.expression()),
          F.Gamma(first.plus(1).expression()),
          F.Power(F.Gamma(first.plus(1).minus(count).expression()), F.CN1));
    }
    return F.Times(
        F.Power(slope, count.expression()),
        F.Pochhammer(
            (slope.isNegative() ? first.times(F.CN1) : first).expression(), count.expression()));
  }

  /** By Gauss, Γ(my) = (2π)^((1−m)/2)·m^(my−1/2)·∏ Γ(y + j/m). */
  private Optional<IExpr> ofGamma(Linear argument) {
    IRational slope = argument.slope(index);
    if (!slope.isInteger() || !isPositive(argument)) {
      return Optional.empty();
    }
    int m = Recurrences.steps(slope.abs().floor());
    if (m == 0) {
      return of(F.Gamma(argument.expression()));
    }
    IRational half = Symja.rational(1 - m, 2);
    Stream<IExpr> barnes =
        IntStream.range(0, m)
            .mapToObj(
                j ->
                    argument
                        .plus(j)
                        .times(Symja.rational(1, m))
                        .at(index, slope.isPositive() ? low : last()))
            .map(
                least ->
                    F.Times(
                        BarnesFunctions.of(least.plus(count)),
                        F.Power(BarnesFunctions.of(least), F.CN1)));
    Stream<IExpr> powers =
        m == 1
            ? Stream.empty()
            : Stream.of(
                F.Power(F.C2, half),
                F.Power(S.Pi, half),
                F.Power(F.ZZ(m), argument.plus(F.CN1D2).expression()));
    return all(Stream.concat(barnes.map(Optional::of), powers.map(this::of)));
  }

  /** Sums an exponent, which is a polynomial in the index. */
  private Optional<IExpr> exponent(IExpr term) {
    ISymbol terms = F.Dummy("count#");
    Set<IExpr> symbols = Sets.union(outer.map(Products::symbols).orElse(naturals), Set.of(terms));
    return new ClosedSums(symbols, job)
        .of(
            F.Sum(
                term,
                F.List(index, low.expression(), low.plus(Linear.of(terms)).plus(-1).expression())))
        .map(sum -> Symja.expand(Induction.at(sum, terms, count.expression())));
  }

  private Optional<IExpr> inner(IExpr product) {
    Optional<Linear> first = linear(product.second().second()).filter(Linear::isInteger);
    return first
        .flatMap(
            from ->
                linear(product.second().last())
                    .filter(Linear::isInteger)
                    .map(to -> to.minus(from).plus(1)))
        .filter(factors -> isPositive(factors.plus(1)))
        .flatMap(
            factors ->
                new Products(
                        naturals,
                        Optional.of(this),
                        product.second().first(),
                        first.orElseThrow(),
                        factors,
                        job)
                    .of(product.first()))
        .map(closed -> Symja.evaluate(BarnesFunctions.reduced(closed, symbols())));
  }

  private Set<IExpr> symbols() {
    return Sets.union(outer.map(Products::symbols).orElse(naturals), Set.of(index));
  }

  private Optional<Linear> linear(IExpr e) {
    return Linear.of(e, symbols());
  }

  private Linear last() {
    return low.plus(count).plus(-1);
  }

  /** Returns a form at the ends of the ranges at which it is least. */
  private Linear least(Linear form) {
    Linear end = form.at(index, form.slope(index).isNegative() ? last() : low);
    return outer.map(around -> around.least(end)).orElse(end);
  }

  private boolean isBoundedBelow(Linear form) {
    return least(form).slopes().values().stream().allMatch(IRational::isPositive);
  }

  private boolean isPositive(IExpr e) {
    return linear(e).filter(this::isPositive).isPresent();
  }

  private boolean isPositive(Linear form) {
    Linear least = least(form);
    if (isBoundedBelow(form) && !least.slopes().isEmpty() && !least.constant().isPositive()) {
      throw Cases.byZero(least.slopes().firstKey());
    }
    return least.isPositive();
  }

  private static Optional<IExpr> all(Stream<Optional<IExpr>> factors) {
    List<Optional<IExpr>> listed = factors.toList();
    return listed.stream().allMatch(Optional::isPresent)
        ? Optional.of(Symja.product(listed.stream().map(Optional::orElseThrow).toList()))
        : Optional.empty();
  }
}
