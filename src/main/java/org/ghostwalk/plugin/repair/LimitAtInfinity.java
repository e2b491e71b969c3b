package org.ghostwalk.plugin.repair;

import java.util.Optional;
import java.util.function.Function;
import org.ghostwalk.RefusalException;
import org.ghostwalk.form.Fragility;
import org.ghostwalk.form.LongTimes;
import org.ghostwalk.job.Job;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code Limit} of a closed form as its time grows. Symja's gives a wrong 0 on binomials and error
 * functions.
 */
final class LimitAtInfinity extends Replacement {
  LimitAtInfinity() {
    super(S.Limit);
  }

  /** Applies our expansion to a form that holds special functions of the time. */
  static Optional<IExpr> expanded(IAST call, IExpr time, Function<LongTimes, IExpr> value) {
    if (!time.isSymbol()
        || call.arg1().isFree(part -> Fragility.isSpecial(part) && !part.isFree(time), false)) {
      return Optional.empty();
    }
    try {
      return Optional.of(value.apply(new LongTimes(time, Job.standard())));
    } catch (RefusalException e) {
      throw new RefusalException(
          e.getMessage()
              + " Symja's own "
              + call.head()
              + " is often wrong on such forms, and is not tried.");
    }
  }

  @Override
  IExpr replaced(IAST call, EvalEngine engine) {
    boolean growing = call.arg2().isRule() && call.arg2().second().isInfinity();
    return (growing
            ? expanded(call, call.arg2().first(), times -> times.limit(call.arg1()))
            : Optional.<IExpr>empty())
        .orElseGet(() -> original(call, engine));
  }
}
