package org.ghostwalk.exchange.picture;

import java.util.Set;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.closedform.digits.CertifiedDigits;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** How an unevaluated formula depends on the parameter of a plot. */
public record Dependence(IExpr formula, ISymbol parameter, Job job) {
  /** Functions that are meant for integers in every argument. */
  private static final Set<IExpr> COUNTING = Set.of(S.Binomial, S.Factorial, S.Mod, S.Range);

  /** Functions whose arguments after the first are ranges of integers. */
  private static final Set<IExpr> ITERATING = Set.of(S.Sum, S.Product, S.Table);

  /** Returns the digits of the formula while the parameter has a value, as in {@code Block}. */
  public IExpr at(IExpr value) {
    // At a pole Symja would complain of 1/0, and the plot only leaves a gap.
    return SymjaInternals.quietly(
        () ->
            EvalEngine.get()
                .evalBlock(
                    () -> new CertifiedDigits(job, Precision.MACHINE).of(formula, true),
                    F.List(F.Set(parameter, value))));
  }

  /**
   * Tells whether only integers should be sampled: the parameter stands in a function of integers,
   * or the formula is refused at a fraction. It decides where the samples lie, and not their
   * values.
   */
  public boolean counts(IExpr fraction) {
    return Definitions.reaches(formula, this::isCounting)
        || !SymjaInternals.succeedsQuietly(() -> at(fraction));
  }

  private boolean isCounting(IExpr e) {
    if (!e.isAST() || !e.head().isBuiltInSymbol()) {
      return false;
    }
    boolean counting = COUNTING.contains(e.head()) || (e.isPower() && e.base().isMinusOne());
    return (counting || ITERATING.contains(e.head()))
        && Symja.arguments(e).stream()
            .skip(counting ? 0 : 1)
            .anyMatch(part -> Definitions.reaches(part, parameter::equals));
  }
}
