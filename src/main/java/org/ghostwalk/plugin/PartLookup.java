package org.ghostwalk.plugin;

import org.ghostwalk.plugin.call.Values;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.AbstractFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Makes {@code object["Key"]} give a part of one of the proof's objects. */
final class PartLookup extends AbstractFunctionEvaluator {
  @Override
  public IExpr evaluate(IAST ast, EvalEngine engine) {
    if (ast.isAST1()
        && ast.head() instanceof IAST object
        && object.argSize() > 0
        && object.last().isListOfRules(false)) {
      return object.isAST2() && ast.arg1().equals(F.stringx("Model"))
          ? object.arg1()
          : Values.lookup(object.last(), ast.arg1());
    }
    return F.NIL;
  }
}
