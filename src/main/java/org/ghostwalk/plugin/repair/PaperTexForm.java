package org.ghostwalk.plugin.repair;

import org.ghostwalk.format.Tex;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** {@code TeXForm}, as {@code PaperTeX}. Symja's writes I_12 for a Bessel function of order 12. */
final class PaperTexForm extends Replacement {
  PaperTexForm() {
    super(S.TeXForm);
  }

  @Override
  IExpr replaced(IAST call, EvalEngine engine) {
    return call.isAST1() ? F.stringx(Tex.write(call.arg1())) : F.NIL;
  }
}
