package org.ghostwalk.plugin.repair;

import java.util.stream.Collectors;
import org.ghostwalk.format.PlainText;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** {@code Print}, with every digit of a real number and on one line. */
final class WholePrint extends Replacement {
  WholePrint() {
    super(S.Print);
  }

  @Override
  IExpr replaced(IAST call, EvalEngine engine) {
    engine
        .getOutPrintStream()
        .println(
            Symja.arguments(call).stream()
                .map(part -> PlainText.write(part, engine.isRelaxedSyntax()))
                .collect(Collectors.joining()));
    return S.Null;
  }
}
