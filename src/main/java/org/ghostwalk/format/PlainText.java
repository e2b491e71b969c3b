package org.ghostwalk.format;

import java.io.IOException;
import org.matheclipse.core.form.output.OutputFormFactory;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INum;
import org.matheclipse.parser.client.operator.Precedence;

/** Writes Symja's own form, but for reals: it would drop digits, and print a tiny one as zero. */
public final class PlainText {
  private PlainText() {}

  /** Returns the text, on one line, in the relaxed syntax or in Wolfram's. */
  public static String write(IExpr value, boolean relaxed) {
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
