package org.ghostwalk.plugin.repair;

import java.io.PrintStream;
import java.util.Optional;
import java.util.function.Function;
import org.ghostwalk.exchange.text.PlainText;
import org.ghostwalk.symja.Symja;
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
    return stream(call, engine).isPresent()
        || (call.isAST2() && call.arg1().isString() && call.arg2().isString());
  }

  @Override
  public boolean takesAllArguments(IAST call) {
    return stream(call, EvalEngine.get()).isPresent();
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    stream(call, engine)
        .ifPresentOrElse(
            stream -> {
              Symja.arguments(call).stream()
                  .skip(1)
                  .forEach(part -> stream.print(PlainText.write(part, engine.isRelaxedSyntax())));
              stream.flush();
            },
            () -> write(call, call.arg1(), call.arg2()::toString, engine));
    return S.Null;
  }

  /** These two names are streams, and no files. */
  private static Optional<PrintStream> stream(IAST call, EvalEngine engine) {
    String name = call.argSize() > 0 && call.arg1().isString() ? call.arg1().toString() : "";
    return Optional.ofNullable(
        name.equals("stdout")
            ? engine.getOutPrintStream()
            : name.equals("stderr") ? engine.getErrorPrintStream() : null);
  }
}
