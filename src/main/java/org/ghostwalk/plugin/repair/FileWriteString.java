package org.ghostwalk.plugin.repair;

import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code WriteString} to a file's name. Symja's replaces the file with no word, and fails with
 * none.
 */
final class FileWriteString extends Replacement {
  FileWriteString() {
    super(S.WriteString);
  }

  @Override
  IExpr replaced(IAST call, EvalEngine engine) {
    if (!call.isAST2() || !call.arg1().isString() || !call.arg2().isString()) {
      return original(call, engine);
    }
    FileExport.write(call, call.arg1(), call.arg2()::toString, engine);
    return S.Null;
  }
}
