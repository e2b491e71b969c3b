package org.ghostwalk.plugin.repair;

import java.util.function.Function;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code WriteString} to a file's name. Symja's overwrites the file silently, and also fails
 * silently.
 */
final class FileWriteString extends FileRepair {
  FileWriteString() {
    super(S.WriteString);
  }

  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    return call.isAST2() && call.arg1().isString() && call.arg2().isString();
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    write(call, call.arg1(), call.arg2()::toString, engine);
    return S.Null;
  }
}
