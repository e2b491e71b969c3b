package org.ghostwalk.plugin.repair;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.ghostwalk.RefusalException;
import org.ghostwalk.format.Delimited;
import org.ghostwalk.format.InputForm;
import org.ghostwalk.format.Json;
import org.ghostwalk.format.PlainText;
import org.ghostwalk.format.Tex;
import org.ghostwalk.io.WholeFile;
import org.ghostwalk.plugin.call.Values;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** {@code Export}, whole or not at all. Symja's empties the file before it looks at the format. */
final class FileExport extends Replacement {
  FileExport() {
    super(S.Export);
  }

  /** Writes a file that a call names, and says so if other contents were there. */
  static void write(IAST call, IExpr name, Supplier<String> contents, EvalEngine engine) {
    Path file = Values.file(call.head(), name);
    String text = contents.get();
    boolean existed = Files.exists(file);
    try {
      WholeFile.write(file, text, false);
    } catch (RefusalException e) {
      if (!existed) {
        throw e;
      }
      WholeFile.write(file, text, true);
      SymjaInternals.notice(engine, call.head() + " has replaced the contents of " + file + ".");
    }
  }

  @Override
  IExpr replaced(IAST call, EvalEngine engine) {
    if (call.argSize() > 3 || (call.isAST3() && !call.arg3().isString())) {
      throw new RefusalException(
          "Export takes no options here. Write Export[file,value] or Export[file,value,format].");
    }
    write(
        call,
        call.arg1(),
        () ->
            text(
                call.arg2(),
                call.isAST3()
                    ? call.arg3().toString()
                    : com.google.common.io.Files.getFileExtension(call.arg1().toString()),
                engine),
        engine);
    return call.arg1();
  }

  private static String text(IExpr value, String format, EvalEngine engine) {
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
                      + " (.m, .wl); pictures have functions of their own.");
        };
    return text.endsWith("\n") ? text : text + "\n";
  }
}
