package org.ghostwalk.plugin.repair;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** {@code Pause}. Symja's swallows an interrupt, so a loop with one in it cannot be stopped. */
final class StoppablePause extends Repair {
  StoppablePause() {
    super(S.Pause);
  }

  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    return call.isAST1() && call.arg1().isInteger() && call.arg1().toIntDefault() > 0;
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    try {
      TimeUnit.SECONDS.sleep(call.arg1().toIntDefault());
      return S.Null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw org.matheclipse.core.eval.exception.TimeoutException.TIMED_OUT;
    }
  }
}
