package org.ghostwalk.format;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.form.tex.TeXFormFactory;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IFraction;
import org.matheclipse.core.interfaces.IInteger;

/**
 * Writes expressions as LaTeX for a paper; it needs amsmath. Symja's own form prints BesselI[12,x]
 * as I_12(x), which typesets as a wrong formula, and puts a dot in every product.
 */
public final class Tex {
  /** The most columns that amsmath allows a pmatrix. */
  private static final int PMATRIX_COLUMNS = 10;

  private static final Pattern HOLE = Pattern.compile("qz(\\d+)zq");
  private static final Pattern OPENING =
      Pattern.compile("(^|[(\\[{,&=<>|]|\\\\(?:lfloor|lceil|to|[lg]eq|neq))\\s*$");
  private static final Pattern CLOSING =
      Pattern.compile("$|[)\\],&=<>|]|}(?![\\^!])|\\\\(?:\\\\|}|right|rfloor|rceil|to|[lg]eq|neq)");

  private Tex() {}

  /** Returns math-mode text. */
  public static String write(IExpr e) {
    return text(Sums.withOneSign(e));
  }

  private static String text(IExpr e) {
    if (e.isString()) {
      return "\\text{" + TexText.escape(e.toString()) + "}";
    }
    if (e.isNumber() && !e.isRational()) {
      return e.isReal()
          ? InputForm.decimal(e).replaceFirst("\\*\\^(.*)", " \\\\times 10^{$1}")
          : text(Quotient.spelt(e));
    }
    if (Quotient.applies(e)) {
      return quotient(Quotient.tidy(e));
    }
    if (e.isPlus()) {
      return Sums.write(e, Tex::text);
    }
    if (e.isPower()) {
      return e.exponent().equals(F.C1D2)
          ? "\\sqrt{" + text(e.base()) + "}"
          : base(e.base()) + "^{" + small(e.exponent()) + "}";
    }
    if (e instanceof IAssociation association) {
      return IntStream.range(1, association.size())
          .mapToObj(association::getRule)
          .map(rule -> text(rule.first()) + " &\\mapsto " + write(rule.second()))
          .collect(Collectors.joining(" \\\\ ", "\\begin{aligned} ", " \\end{aligned}"));
    }
    if (e.isList()) {
      List<IExpr> rows = Symja.arguments(e);
      return !rows.isEmpty()
              && rows.stream()
                  .allMatch(row -> row.isList() && row.size() > 1 && row.size() == e.first().size())
          ? matrix(rows)
          : "\\left\\{" + join(e, ", ") + "\\right\\}";
    }
    return e.isSymbol() ? symbol(e) : function(e);
  }

  private static String matrix(List<IExpr> rows) {
    String body = rows.stream().map(row -> join(row, " & ")).collect(Collectors.joining(" \\\\ "));
    int columns = rows.get(0).argSize();
    return columns <= PMATRIX_COLUMNS
        ? "\\begin{pmatrix} " + body + " \\end{pmatrix}"
        : "\\left(\\begin{array}{@{}*{" + columns + "}{c}@{}} " + body + " \\end{array}\\right)";
  }

  private static String function(IExpr e) {
    if (e.isAST(S.Binomial, 3)) {
      return "\\binom{" + text(e.first()) + "}{" + text(e.second()) + "}";
    }
    if (e.isAST(S.BesselI, 3)) {
      return "I_{" + small(e.first()) + "}" + brackets(text(e.second()));
    }
    if (e.isAST(S.Erfc, 2) || e.isAST(S.Erf, 2)) {
      return "\\operatorname{"
          + (e.isAST(S.Erf) ? "erf" : "erfc")
          + "}"
          + brackets(text(e.first()));
    }
    if (e.isAST(S.Gamma, 2, 3) || e.isAST(S.Beta, 3)) {
      return (e.isAST(S.Gamma) ? "\\Gamma" : "\\mathrm{B}") + brackets(join(e, ", "));
    }
    if (e.isAST(S.Mod, 3)) {
      return brackets(factor(e.first()) + " \\bmod " + factor(e.second()));
    }
    if (e.isAST(S.Sum, 3) && e.second().isList3()) {
      IAST range = (IAST) e.second();
      return "\\sum_{"
          + text(range.arg1())
          + "="
          + small(range.arg2())
          + "}^{"
          + small(range.arg3())
          + "} "
          + (e.first().isPlus() ? brackets(text(e.first())) : text(e.first()));
    }
    String head = e.head().toString();
    if (e.isAST2() && (head.equals("TauPlus") || head.equals("TauMinus"))) {
      return "\\tau^{("
          + text(e.first())
          + ")"
          + (head.equals("TauPlus") ? "+" : "-")
          + "}_{"
          + text(e.second())
          + "}";
    }
    if (e.isAST() && e.head().isSymbol() && !e.head().isBuiltInSymbol()) {
      String name = symbol(e.head());
      return Symja.arguments(e).stream().allMatch(IExpr::isInteger) && !name.contains("_")
          ? name + "_{" + join(e, ",") + "}"
          : name + brackets(join(e, ", "));
    }
    return borrowed(e);
  }

  /** Takes the notation from Symja, and fills in the names and formulas as they are elsewhere. */
  private static String borrowed(IExpr e) {
    List<IExpr> parts = new ArrayList<>();
    StringBuilder out = new StringBuilder();
    new TeXFormFactory().convert(out, withHoles(e, parts), 0);
    String frame = out.toString();
    return HOLE.matcher(frame)
        .replaceAll(
            hole -> {
              IExpr part = parts.get(Integer.parseInt(hole.group(1)));
              String after = frame.substring(hole.end()).stripLeading();
              boolean enclosed =
                  OPENING.matcher(frame.substring(0, hole.start())).find()
                      && CLOSING.matcher(after).lookingAt();
              return Matcher.quoteReplacement(
                  (frame.startsWith("\\", hole.start() - 1) ? " " : "")
                      + (enclosed ? text(part) : base(part)));
            });
  }

  private static IExpr withHoles(IExpr e, List<IExpr> parts) {
    if (!e.isAST() || e.isDirectedInfinity()) {
      return e;
    }
    UnaryOperator<IExpr> hole =
        part -> {
          parts.add(part);
          return F.Dummy("qz" + (parts.size() - 1) + "zq");
        };
    return F.ast(
        Symja.arguments(e).stream()
            .map(
                part ->
                    part.isList() || part.isRuleAST()
                        ? withHoles(part, parts)
                        : part.isInteger() || part.isBuiltInSymbol() ? part : hole.apply(part))
            .toArray(IExpr[]::new),
        withHoles(e.head(), parts));
  }

  private static String symbol(IExpr symbol) {
    if (symbol.isBuiltInSymbol() && !symbol.equals(S.Beta) && !symbol.equals(S.Gamma)) {
      return symbol.equals(S.I) ? "i" : borrowed(symbol);
    }
    String name =
        symbol.isBuiltInSymbol() ? symbol.toString().toLowerCase(Locale.ROOT) : symbol.toString();
    String stem = CharMatcher.inRange('0', '9').trimTrailingFrom(name);
    return TexText.name(stem)
        + (stem.equals(name) ? "" : "_{" + name.substring(stem.length()) + "}");
  }

  private static String quotient(Quotient parts) {
    List<IExpr> above = new ArrayList<>(parts.above());
    List<IExpr> below = parts.below();
    String sign = parts.negative() ? "-" : "";
    if (below.isEmpty()) {
      return sign + row(above);
    }
    // Special functions stand beside the fraction, where they have room.
    List<IExpr> tall =
        above.stream()
            .filter(
                f ->
                    !f.isFree(
                        part ->
                            part.isAST(S.Binomial)
                                || part.isAST(S.Sum)
                                || part.isAST(S.Erfc)
                                || part.isAST(S.BesselI)
                                || part.isE(),
                        false))
            .toList();
    above.removeAll(tall);
    return sign
        + "\\frac{"
        + alone(above)
        + "}{"
        + alone(below)
        + "}"
        + (tall.isEmpty() ? "" : " " + row(tall));
  }

  private static String alone(List<IExpr> factors) {
    return factors.size() == 1 && factors.get(0).isPlus() ? text(factors.get(0)) : row(factors);
  }

  private static String row(List<IExpr> factors) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < factors.size(); i++) {
      IExpr factor = factors.get(i);
      String written =
          factor instanceof IInteger number
              ? number.toBigNumerator().toString()
              : factor.isAST(S.Sum) && i == factors.size() - 1 ? text(factor) : factor(factor);
      text.append(i == 0 ? "" : Character.isDigit(written.charAt(0)) ? " \\cdot " : " ")
          .append(written);
    }
    return factors.isEmpty() ? "1" : text.toString();
  }

  private static String factor(IExpr e) {
    boolean loose =
        e.isPlus()
            || e.isTimes()
            || (e.isNumber() && !e.isReal())
            || e.isAST(S.Sum)
            || e.isComparatorFunction()
            || e.isBooleanFunction()
            || e.isRuleAST();
    return loose ? brackets(text(e)) : text(e);
  }

  private static String base(IExpr e) {
    String written = text(e);
    boolean bare =
        e.isSymbol()
            || (e.isInteger() && !e.isNegative())
            || e.isAST(S.Binomial)
            || e.isAST(S.Erfc)
            || e.isAST(S.BesselI)
            || (e.isAST() && !e.head().isBuiltInSymbol());
    return bare ? written : brackets(written);
  }

  /** Writes an exponent or an index, where a simple fraction is set with a slash. */
  private static String small(IExpr e) {
    return e instanceof IFraction number
        ? number.toBigNumerator() + "/" + number.toBigDenominator()
        : text(e);
  }

  private static String brackets(String text) {
    return text.contains("\\frac") || text.contains("\\binom") || text.contains("\\sum")
        ? "\\left(" + text + "\\right)"
        : "(" + text + ")";
  }

  private static String join(IExpr e, String separator) {
    return Symja.arguments(e).stream().map(Tex::text).collect(Collectors.joining(separator));
  }
}
