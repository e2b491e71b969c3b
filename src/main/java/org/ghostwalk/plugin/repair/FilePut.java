package org.ghostwalk.plugin.repair;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.ghostwalk.exchange.text.InputForm;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code Put}, whole or not at all, and in a form that {@code Get} reads back. Symja's drops digits
 * and quotes.
 */
final class FilePut extends FileRepair {
  FilePut() {
    super(S.Put);
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    write(
        call,
        call.last(),
        () ->
            Symja.arguments(call).subList(0, call.argSize() - 1).stream()
                .map(value -> InputForm.write(value) + "\n")
                .collect(Collectors.joining("\n")),
        engine);
    return S.Null;
  }
}
