package org.ghostwalk.plugin.repair;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.text.Delimited;
import org.ghostwalk.exchange.text.Figure;
import org.ghostwalk.exchange.text.InputForm;
import org.ghostwalk.exchange.text.Json;
import org.ghostwalk.exchange.text.PlainText;
import org.ghostwalk.exchange.text.Tex;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** {@code Export}, whole or not at all. Symja's empties the file before it looks at the format. */
final class FileExport extends FileRepair {
  FileExport() {
    super(S.Export);
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    if (call.argSize() > 3 || (call.isAST3() && !call.arg3().isString())) {
      throw new RefusalException(
          "Export takes no options here. Write Export[file,value] or Export[file,value,format].");
    }
    write(
        call,
        call.arg1(),
        () ->
            text(
                call.arg2().isSparseArray() ? call.arg2().normal(false) : call.arg2(),
                call.isAST3()
                    ? call.arg3().toString()
                    : com.google.common.io.Files.getFileExtension(call.arg1().toString()),
                engine),
        engine);
    return call.arg1();
  }

  private static String text(IExpr value, String format, EvalEngine engine) {
    Optional<Figure> picture = Figure.of(value);
    if (picture.isPresent()) {
      return switch (format.toLowerCase(Locale.ROOT)) {
        case "svg" -> picture.get().svg();
        case "tex" -> picture.get().tikz();
        default ->
            throw new RefusalException(
                "A picture cannot be written as \"" + format + "\". Use SVG or TeX.");
      };
    }
    String text =
        switch (format.toLowerCase(Locale.ROOT)) {
          case "csv" -> Delimited.write(value, ',');
          case "tsv" -> Delimited.write(value, '\t');
          case "json" -> Json.write(value);
          case "txt", "text" ->
              value.isString()
                  ? value.toString()
                  : PlainText.write(value, engine.isRelaxedSyntax());
          case "tex" -> value.isString() ? value.toString() : Tex.write(value);
          case "m", "wl", "package", "inputform" -> InputForm.write(value);
          default ->
              throw new RefusalException(
                  "The format \""
                      + format
                      + "\" cannot be written. Use CSV, TSV, JSON, Text (.txt), TeX or InputForm"
                      + " (.m, .wl); SVG is for one picture.");
        };
    return text.endsWith("\n") ? text : text + "\n";
  }
}
