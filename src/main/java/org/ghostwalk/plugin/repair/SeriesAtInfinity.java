package org.ghostwalk.plugin.repair;

import org.ghostwalk.plugin.call.Values;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code Series} of a closed form as its time grows. The result is a plain sum, since Symja's
 * series cannot hold half-integer powers.
 */
final class SeriesAtInfinity extends Replacement {
  SeriesAtInfinity() {
    super(S.Series);
  }

  @Override
  IExpr replaced(IAST call, EvalEngine engine) {
    if (!call.isAST2() || !call.arg2().isList3() || !call.arg2().second().isInfinity()) {
      return original(call, engine);
    }
    return LimitAtInfinity.expanded(
            call,
            call.arg2().first(),
            times -> times.through(call.arg1(), Values.integer(call.arg2().last(), "The order")))
        .orElseGet(() -> original(call, engine));
  }
}
