package org.ghostwalk.closedform.normal;

import com.google.common.collect.Sets;
import java.util.Optional;
import java.util.Set;
import org.ghostwalk.algebra.ring.ball.function.GaussianSum;
import org.ghostwalk.closedform.natural.Cases;
import org.ghostwalk.closedform.summation.Branches;
import org.ghostwalk.closedform.summation.InfiniteSum;
import org.ghostwalk.closedform.summation.OutOfReach;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Finds the infinite sums whose terms are hypergeometric. */
public final class InfiniteSums {
  private InfiniteSums() {}

  /** Tells whether an expression is a sum of a formula from an integer to infinity. */
  public static boolean isSeries(IExpr e) {
    return e.isAST(S.Sum, 3)
        && e.second().isList3()
        && e.second().second().isInteger()
        && e.second().last().isInfinity()
        && !Sums.isProgram(e)
        && !isOfModes(e);
  }

  /** Tells whether a sum's terms fall like a Gaussian, so that no closed form need be sought. */
  public static boolean isOfModes(IExpr e) {
    return GaussianSum.of(e, any -> true).isPresent();
  }

  /** Reads such a sum, if its term is of that kind. */
  public static Optional<InfiniteSum> of(IExpr series, Job job) {
    IExpr index = series.second().first();
    IExpr term = Induction.at(series.first(), index, Symja.plus(index, series.second().second()));
    try {
      return Optional.of(
          SymjaInternals.quietly(
              () ->
                  new InfiniteSum(
                      new Branches(
                          term,
                          index,
                          Sets.union(NormalForms.naturals(term), Set.of(index)),
                          IntegerRules.ofTerms(job),
                          job),
                      i -> Induction.at(term, index, F.ZZ(i)))));
    } catch (OutOfReach | Cases cause) {
      return Optional.empty();
    }
  }
}
