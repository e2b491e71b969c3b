package org.ghostwalk.plugin.repair;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Function;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.files.TextFile;
import org.ghostwalk.plugin.call.Values;
import org.ghostwalk.symja.Exponents;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** {@code Get}, with a notice if its file writes a number as 1.5e-05. */
final class FileGet extends Repair {
  FileGet() {
    super(S.Get);
  }

  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    return call.argSize() > 0 && call.arg1().isString();
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    text(call)
        .flatMap(text -> Exponents.notice(text, engine))
        .ifPresent(
            notice ->
                SymjaInternals.notice(
                    engine,
                    "In "
                        + call.arg1()
                        + ", "
                        + notice
                        + " For a table of values use ReadMatrix."));
    return original.apply(call);
  }

  /** Whatever is not a readable file is left for Symja to find, or to complain of. */
  private static Optional<String> text(IAST call) {
    try {
      return Optional.of(Values.file(call.head(), call.arg1()))
          .filter(Files::isRegularFile)
          .map(file -> new String(TextFile.read(file), StandardCharsets.UTF_8));
    } catch (RefusalException e) {
      return Optional.empty();
    }
  }
}
