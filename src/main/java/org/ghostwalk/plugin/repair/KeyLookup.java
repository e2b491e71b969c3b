package org.ghostwalk.plugin.repair;

import java.util.function.Function;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code Lookup}, which in Symja evaluates its first argument again for every key: a check would
 * run several times.
 */
final class KeyLookup extends Repair {
  KeyLookup() {
    super(S.Lookup);
  }

  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    return call.isAST2() || call.isAST3();
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    return original.apply(call.setAtCopy(1, engine.evaluate(call.arg1())));
  }
}
