package org.ghostwalk.plugin.repair;

import java.util.function.Function;
import org.ghostwalk.closedform.reading.SumDerivatives;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** {@code D} of a form that holds a {@code Sum}. */
final class SumDerivative extends Repair {
  SumDerivative() {
    super(S.D);
  }

  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    return SumDerivatives.applies(call);
  }

  /** {@code Series} and {@code Limit} take derivatives too. */
  @Override
  boolean isForEveryCaller() {
    return true;
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    return SumDerivatives.of(call, original);
  }
}
