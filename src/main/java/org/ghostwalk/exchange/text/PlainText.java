package org.ghostwalk.exchange.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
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
    return form.convert(text, arranged(value)) ? text.toString() : InputForm.write(value);
  }

  /** Puts expansions in falling order, and √π·√t under one root. Both read back as they were. */
  private static IExpr arranged(IExpr e) {
    if (!e.isPlus() && !e.isTimes() && !e.isListOrAssociation() && !e.isAST(S.Piecewise)) {
      return e;
    }
    IExpr ordered =
        e.isPlus()
            ? Expansions.falling(e)
                .<IExpr>map(terms -> F.ast(terms.toArray(IExpr[]::new), S.Plus))
                .orElse(e)
            : e;
    return Symja.mapParts(e.isTimes() ? withOneRoot(e) : ordered, PlainText::arranged);
  }

  private static IExpr withOneRoot(IExpr product) {
    List<IExpr> factors = Symja.arguments(product);
    for (int i = 1; i < factors.size(); i++) {
      IExpr pi = factors.get(i - 1);
      IExpr next = factors.get(i);
      if ((pi.isSqrt() || (pi.isPower() && pi.exponent().equals(F.CN1D2)))
          && pi.base().isPi()
          && next.isPower()
          && next.base().isSymbol()
          && next.exponent().equals(pi.exponent())) {
        List<IExpr> merged = new ArrayList<>(factors);
        merged.set(
            i - 1, Quotient.power(Quotient.product(List.of(S.Pi, next.base())), pi.exponent()));
        merged.remove(i);
        return Quotient.product(merged);
      }
    }
    return product;
  }
}
