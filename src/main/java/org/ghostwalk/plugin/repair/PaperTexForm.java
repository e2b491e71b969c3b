package org.ghostwalk.plugin.repair;

import java.util.function.Function;
import org.ghostwalk.exchange.text.Tex;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** {@code TeXForm}, as {@code PaperTeX}. Symja's writes I_12 for a Bessel function of order 12. */
final class PaperTexForm extends Repair {
  PaperTexForm() {
    super(S.TeXForm);
  }

  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    return call.isAST1();
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    return F.stringx(Tex.write(Symja.evaluate(call.arg1())));
  }
}
