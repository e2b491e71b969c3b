package org.ghostwalk.plugin.repair;

import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.ICoreFunctionEvaluator;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code Lookup}, which in Symja evaluates its first argument again for every key: a check would
 * run several times.
 */
final class KeyLookup extends Replacement implements ICoreFunctionEvaluator {
  KeyLookup() {
    super(S.Lookup);
  }

  @Override
  IExpr replaced(IAST call, EvalEngine engine) {
    return original(
        call.isAST2() || call.isAST3() ? call.setAtCopy(1, engine.evaluate(call.arg1())) : call,
        engine);
  }
}
