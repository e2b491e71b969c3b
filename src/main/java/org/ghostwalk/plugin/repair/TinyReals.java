package org.ghostwalk.plugin.repair;

import java.util.function.Function;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.closedform.digits.GuardedDigits;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.Num;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;

/** {@code Power} and {@code Log} of a double below 10^-14, which Symja takes for zero. */
final class TinyReals extends Repair {
  TinyReals() {
    super(S.Power, S.Log);
  }

  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    return call.argSize() > 0
        && (isTiny(call.arg1()) || (call.isAST(S.Log, 3) && isTiny(call.arg2())))
        && call.forAll(IExpr::isNumber);
  }

  /** Other functions, such as Log10 and Divide, come down to these two. */
  @Override
  boolean isForEveryCaller() {
    return true;
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    if (call.isAST(S.Log, 3)) {
      return F.Divide(F.Log(call.arg2()), F.Log(call.arg1()));
    }
    return new GuardedDigits(Precision.MACHINE, text -> {}).ofReals(call) instanceof INumber value
        ? value
        : original.apply(call);
  }

  private static boolean isTiny(IExpr e) {
    return e instanceof Num real && real.doubleValue() != 0 && real.isZero();
  }
}
