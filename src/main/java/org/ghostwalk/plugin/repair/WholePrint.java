package org.ghostwalk.plugin.repair;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.ghostwalk.algebra.ring.ball.Enclosure;
import org.ghostwalk.exchange.text.Figure;
import org.ghostwalk.exchange.text.PlainText;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** {@code Print}, with every digit of a real number and on one line. */
final class WholePrint extends Repair {
  WholePrint() {
    super(S.Print);
  }

  @Override
  boolean isForEveryCaller() {
    return true;
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    IExpr values = Symja.evaluate(call.setAtCopy(0, S.List));
    engine
        .getOutPrintStream()
        .println(
            Symja.arguments(values).stream()
                .map(
                    part ->
                        PlainText.write(
                            Figure.named(Enclosure.rounded(part)), engine.isRelaxedSyntax()))
                .collect(Collectors.joining()));
    return S.Null;
  }
}
