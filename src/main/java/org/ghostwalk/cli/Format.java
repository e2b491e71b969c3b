package org.ghostwalk.cli;

import java.io.IOException;
import org.ghostwalk.format.InputForm;
import org.ghostwalk.format.Json;
import org.ghostwalk.format.Tex;
import org.matheclipse.core.form.output.OutputFormFactory;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INum;
import org.matheclipse.parser.client.operator.Precedence;

/** The ways of printing a value on one line. */
enum Format {
  TEXT,
  TEX,
  JSON,
  INPUT;

  String write(IExpr value, boolean relaxed) {
    return switch (this) {
      case TEXT -> text(value, relaxed);
      case TEX -> Tex.write(value);
      case JSON -> Json.write(value);
      case INPUT -> InputForm.write(value);
    };
  }

  /** Symja's own form, but for reals: it would drop digits, and print a tiny one as zero. */
  private static String text(IExpr value, boolean relaxed) {
    OutputFormFactory form =
        new OutputFormFactory(relaxed, false, false, -1, -1) {
          @Override
          public void convertDouble(Appendable out, INum real, int precedence, boolean inSum)
              throws IOException {
            String digits = InputForm.decimal(real).replace("*^", "*10^");
            boolean bracketed =
                precedence > Precedence.TIMES && (real.isNegative() || digits.contains("^"));
            out.append(inSum && !real.isNegative() ? "+" : "")
                .append(bracketed ? "(" + digits + ")" : digits);
          }
        };
    form.setIgnoreNewLine(true);
    StringBuilder text = new StringBuilder();
    return form.convert(text, value) ? text.toString() : InputForm.write(value);
  }
}
