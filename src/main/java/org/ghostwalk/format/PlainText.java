package org.ghostwalk.format;

import java.io.IOException;
import org.matheclipse.core.form.output.OutputFormFactory;
import org.matheclipse.core.interfaces.IComplexNum;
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

          @Override
          public void convertDoubleComplex(
              Appendable out, IComplexNum number, int precedence, boolean inSum)
              throws IOException {
            boolean bracketed = precedence > Precedence.PLUS;
            out.append(bracketed ? (inSum ? "+(" : "(") : "");
            boolean follows = inSum && !bracketed;
            if (number.re() instanceof INum re && re.complexSign() != 0) {
              convertDouble(out, re, Precedence.PLUS, follows);
              follows = true;
            }
            INum im = (INum) number.im();
            boolean negative = im.complexSign() < 0;
            out.append(follows ? "+" : "").append(negative ? "I*(" : "I*");
            convertDouble(out, im, Precedence.TIMES, false);
            out.append(negative ? ")" : "").append(bracketed ? ")" : "");
          }
        };
    form.setIgnoreNewLine(true);
    StringBuilder text = new StringBuilder();
    return form.convert(text, value) ? text.toString() : InputForm.write(value);
  }
}
