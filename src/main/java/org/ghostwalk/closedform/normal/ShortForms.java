package org.ghostwalk.closedform.normal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.closedform.summation.InfiniteSum;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** The form that {@code SimplifyForm} gives. */
public record ShortForms(Set<IExpr> naturals, Job job) {
  private static final int MOST_PARTS = 12;

  /**
   * Returns 0 for a proven zero. Else it closes what sums and products it can, and writes the
   * normal form as one factored fraction, unless that is longer and no product of several factors.
   */
  public IExpr of(IExpr e) {
    NormalForms forms = new NormalForms(naturals, job);
    if (forms.provesZero(e)) {
      return F.C0;
    }
    if (!e.isFree(Sums::isProgram, false)) {
      return e;
    }
    IExpr closed =
        SymjaInternals.quietly(
            () -> Symja.evaluate(new ClosedSums(naturals, job).within(withSeries(e))));
    Relations relations = new Relations(new Indeterminates(), job);
    IExpr reduced = Recurrences.reduced(forms.withoutCases(closed), naturals, job);
    IExpr factored = relations.factor(reduced);
    IExpr counted =
        factored.isFree(S.Gamma) ? factored : relations.factor(withFactorials(factored));
    IExpr shortest = counted.isFree(S.Gamma) ? counted : shorter(factored, counted);
    return closed.isPlus() && isProduct(shortest) ? shortest : shorter(shortest, closed);
  }

  private IExpr withSeries(IExpr e) {
    return InfiniteSums.isSeries(e)
        ? InfiniteSums.of(e, job).flatMap(InfiniteSum::hypergeometric).orElse(e)
        : Symja.mapParts(e, this::withSeries);
  }

  /**
   * Writes Γ(n+1) as n!, Γ(n+1/2) with the central binomial coefficient, and Γ(n+1/m) with (mn)!,
   * by Gauss.
   */
  private IExpr withFactorials(IExpr e) {
    Optional<Linear> argument =
        e.isAST(S.Gamma, 2)
            ? Linear.of(e.first(), naturals)
                .filter(
                    form ->
                        form.withoutConstant().isInteger()
                            && form.withoutConstant().plus(1).isPositive())
            : Optional.empty();
    IExpr n = argument.map(form -> form.withoutConstant().expression()).orElse(e);
    IExpr constant = argument.<IExpr>map(Linear::constant).orElse(F.C0);
    if (constant.equals(F.C1D2)) {
      return F.Times(
          F.Power(S.Pi, F.C1D2),
          F.Binomial(Symja.expand(F.Times(F.C2, n)), n),
          F.Factorial(n),
          F.Power(F.C2, Symja.expand(F.Times(F.CN2, n))));
    }
    int m = constant.isFraction() && constant.isPositive() ? constant.inverse().toIntDefault() : 0;
    if (m > 2 && m <= MOST_PARTS) {
      List<IExpr> factors =
          new ArrayList<>(
              List.of(
                  F.Gamma(constant),
                  F.Factorial(Symja.expand(F.Times(F.ZZ(m), n))),
                  F.Power(F.ZZ(m), Symja.expand(F.Times(F.ZZ(-m), n)))));
      IntStream.rangeClosed(2, m)
          .mapToObj(j -> Symja.rational(j, m))
          .forEach(
              part ->
                  factors.add(
                      F.Times(
                          Symja.evaluate(F.Gamma(part)),
                          F.Power(
                              withFactorials(F.Gamma(Symja.evaluate(Symja.plus(n, part)))),
                              F.CN1))));
      return Symja.product(factors);
    }
    return constant.isOne() ? F.Factorial(n) : Symja.mapParts(e, this::withFactorials);
  }

  /** Tells whether a numerator has two factors that are sums, or one to a power. */
  private static boolean isProduct(IExpr e) {
    return (e.isTimes() ? Symja.arguments(e) : List.of(e))
            .stream()
                .mapToInt(
                    factor ->
                        factor.isPlus()
                            ? 1
                            : factor.isPower()
                                    && factor.base().isPlus()
                                    && factor.exponent().isInteger()
                                    && factor.exponent().isPositive()
                                ? 2
                                : 0)
                .sum()
        > 1;
  }

  private static IExpr shorter(IExpr preferred, IExpr other) {
    return other.leafCount() < preferred.leafCount() ? other : preferred;
  }
}
