package org.ghostwalk.closedform.normal;

import java.util.Optional;
import java.util.Set;
import org.ghostwalk.closedform.natural.Cases;
import org.ghostwalk.closedform.summation.OutOfReach;
import org.ghostwalk.closedform.summation.Sequence;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Closes a sum that telescopes, or that has a recurrence of the first order. The search may be
 * wrong, since a form counts only once it is proven for every natural point.
 */
record ClosedSums(Set<IExpr> naturals, Job job) {
  /** Returns an expression with each finite sum and product closed that can be. */
  IExpr within(IExpr e) {
    IExpr inner = e.isAST(S.Sum) || e.isAST(S.Product) ? e : Symja.mapParts(e, this::within);
    return Sums.isFinite(inner) ? of(inner).orElse(inner) : inner;
  }

  Optional<IExpr> of(IExpr call) {
    try {
      if (call.isAST(S.Product)) {
        return Optional.of(
                BarnesFunctions.reduced(
                    new Sums(naturals, job, new NormalForms(naturals, job)::withoutCases)
                        .rewritten(call),
                    naturals))
            .map(Symja::evaluate)
            .filter(
                form ->
                    form.isFree(
                        part -> Sums.isFinite(part) || BarnesFunctions.isCall(part), false));
      }
      Induction induction = new Induction(naturals, job);
      return induction.symbols(call).stream()
          .flatMap(
              n ->
                  proposed(call, n)
                      .filter(
                          form -> isFinite(form, n) && induction.provesZero(F.Subtract(call, form)))
                      .stream())
          .findFirst();
    } catch (Cases cases) {
      return Optional.empty();
    }
  }

  /**
   * A form is proven equal only where it has a value, so it must have one at every natural point.
   */
  private boolean isFinite(IExpr form, IExpr n) {
    try {
      return new Sequence(form, n, naturals, IntegerRules.ofTerms(job), job).first() == 0;
    } catch (OutOfReach cause) {
      return false;
    }
  }

  private Optional<IExpr> proposed(IExpr sum, IExpr n) {
    try {
      Sequence sequence = new Sequence(sum, n, naturals, IntegerRules.ofTerms(job), job);
      return sequence
          .withoutSums()
          .or(() -> sequence.step().flatMap(step -> solved(sum, n, step, F.ZZ(sequence.first()))))
          .map(Symja::evaluate);
    } catch (OutOfReach cause) {
      return Optional.empty();
    }
  }

  /**
   * With h the product of the ratios, a(n)/h(n) grows by rest(n)/h(n+1), and that sum may
   * telescope.
   */
  private Optional<IExpr> solved(IExpr sum, IExpr n, Sequence.Step step, IExpr first) {
    ISymbol k = F.Dummy("step#");

    Optional<IExpr> later =
        of(F.Product(Induction.at(step.ratio(), n, k), F.List(k, first, F.Plus(first, n, F.CN1))));
    if (later.isEmpty()) {
      return later;
    }
    IExpr growth = Induction.at(later.get(), n, F.Subtract(n, first));
    IExpr increments =
        F.Sum(
            Induction.at(F.Divide(step.rest(), Induction.at(growth, n, Symja.plus(n, F.C1))), n, k),
            F.List(k, first, Symja.plus(n, F.CN1)));
    return new Sequence(increments, n, naturals, IntegerRules.ofTerms(job), job)
        .withoutSums()
        .map(added -> F.Times(growth, Symja.plus(within(Induction.at(sum, n, first)), added)));
  }
}
