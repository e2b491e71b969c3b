package org.ghostwalk.plugin.repair;

import java.util.function.Function;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code While} with no body. Symja looks for an interrupt only in a body, so it gets an empty one.
 */
final class StoppableWhile extends Repair {
  StoppableWhile() {
    super(S.While);
  }

  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    return call.isAST1();
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    return original.apply(F.binaryAST2(S.While, call.arg1(), S.Null));
  }
}
