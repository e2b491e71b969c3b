package org.ghostwalk.format;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import org.matheclipse.core.interfaces.IRational;

/**
 * Writes expressions as LaTeX for a paper; it needs amsmath. Symja's own form prints BesselI[12,x]
 * as I_12(x), which typesets as a wrong formula, and puts a dot in every product.
 */
public final class Tex {
  private Tex() {}

  /** Returns math-mode text. */
  public static String write(IExpr e) {
    if (e.isString()) {
      return "\\text{" + TexText.escape(e.toString()) + "}";
    }
    if (e.isReal() && !e.isRational()) {
      return InputForm.decimal(e).replaceFirst("\\*\\^(.*)", " \\\\times 10^{$1}");
    }
    if (e.isRational() || e.isTimes() || (e.isPower() && inDenominator(e))) {
      return product(e.isTimes() ? Symja.arguments(e) : List.of(e));
    }
    if (e.isPlus()) {
      return sum(Symja.arguments(e));
    }
    if (e.isPower()) {
      return e.exponent().equals(F.C1D2)
          ? "\\sqrt{" + inner(e.base()) + "}"
          : base(e.base()) + "^{" + small(e.exponent()) + "}";
    }
    if (e instanceof IAssociation association) {
      return IntStream.range(1, association.size())
          .mapToObj(association::getRule)
          .map(rule -> write(rule.first()) + " &\\mapsto " + write(rule.second()))
          .collect(Collectors.joining(" \\\\ ", "\\begin{aligned} ", " \\end{aligned}"));
    }
    if (e.isList()) {
      List<IExpr> rows = Symja.arguments(e);
      return !rows.isEmpty()
              && rows.stream()
                  .allMatch(row -> row.isList() && row.size() > 1 && row.size() == e.first().size())
          ? rows.stream()
              .map(row -> join(row, " & "))
              .collect(Collectors.joining(" \\\\ ", "\\begin{pmatrix} ", " \\end{pmatrix}"))
          : "\\left\\{" + join(e, ", ") + "\\right\\}";
    }
    return e.isSymbol() ? symbol(e) : function(e);
  }

  private static String function(IExpr e) {
    if (e.isAST(S.Binomial, 3)) {
      return "\\binom{" + inner(e.first()) + "}{" + inner(e.second()) + "}";
    }
    if (e.isAST(S.BesselI, 3)) {
      return "I_{" + small(e.first()) + "}" + brackets(inner(e.second()));
    }
    if (e.isAST(S.Erfc, 2) || e.isAST(S.Erf, 2)) {
      return "\\operatorname{"
          + (e.isAST(S.Erf) ? "erf" : "erfc")
          + "}"
          + brackets(inner(e.first()));
    }
    if (e.isAST(S.Mod, 3)) {
      return brackets(factor(e.first()) + " \\bmod " + factor(e.second()));
    }
    if (e.isAST(S.Sum, 3) && e.second().isList3()) {
      IAST range = (IAST) e.second();
      return "\\sum_{"
          + write(range.arg1())
          + "="
          + small(range.arg2())
          + "}^{"
          + small(range.arg3())
          + "} "
          + (e.first().isPlus() ? brackets(write(e.first())) : write(e.first()));
    }
    String head = e.head().toString();
    if (e.isAST2() && (head.equals("TauPlus") || head.equals("TauMinus"))) {
      return "\\tau^{("
          + write(e.first())
          + ")"
          + (head.equals("TauPlus") ? "+" : "-")
          + "}_{"
          + write(e.second())
          + "}";
    }
    if (e.isAST() && e.head().isSymbol() && !e.head().isBuiltInSymbol()) {
      String name = symbol(e.head());
      return Symja.arguments(e).stream().allMatch(IExpr::isInteger) && !name.contains("_")
          ? name + "_{" + join(e, ",") + "}"
          : name + brackets(join(e, ", "));
    }
    StringBuilder text = new StringBuilder();
    new TeXFormFactory().convert(text, e, 0);
    return text.toString();
  }

  private static String symbol(IExpr symbol) {
    Matcher name = Pattern.compile("([A-Za-z]+)(\\d*)").matcher(symbol.toString());
    if (!name.matches()
        || (symbol.isBuiltInSymbol() && !symbol.equals(S.Beta) && !symbol.equals(S.Gamma))) {
      return function(symbol);
    }
    String stem = name.group(1);
    String greek = symbol.isBuiltInSymbol() ? stem.toLowerCase(Locale.ROOT) : stem;
    return (TexText.GREEK.contains(greek)
            ? "\\" + greek
            : stem.length() == 1 ? stem : "\\mathrm{" + stem + "}")
        + (name.group(2).isEmpty() ? "" : "_{" + name.group(2) + "}");
  }

  private static String sum(List<IExpr> terms) {
    StringBuilder text = new StringBuilder();
    for (IExpr term : terms) {
      String written = write(term);
      text.append(
          text.isEmpty()
              ? written
              : written.startsWith("-") ? " - " + written.substring(1) : " + " + written);
    }
    return text.toString();
  }

  /** Writes a sum inside something else with its highest term first, unless that is negative. */
  private static String inner(IExpr e) {
    return e.isPlus() && !write(e.last()).startsWith("-")
        ? sum(Lists.reverse(Symja.arguments(e)))
        : write(e);
  }

  private static String product(List<IExpr> factors) {
    List<IExpr> above = new ArrayList<>();
    List<IExpr> below = new ArrayList<>();
    String sign = "";
    for (IExpr factor : factors) {
      if (factor.isReal() && factor.isNegative()) {
        sign = sign.isEmpty() ? "-" : "";
      }
      if (factor instanceof IRational number) {
        above.add(number.numerator().abs());
        below.add(number.denominator());
      } else if (factor.isPower() && inDenominator(factor)) {
        below.add(
            factor.exponent().isMinusOne()
                ? factor.base()
                : F.Power(factor.base(), factor.exponent().negate()));
      } else {
        above.add(factor.isReal() ? factor.abs() : factor);
      }
    }
    above.removeIf(F.C1::equals);
    below.removeIf(F.C1::equals);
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
    return factors.size() == 1 && factors.get(0).isPlus() ? inner(factors.get(0)) : row(factors);
  }

  private static String row(List<IExpr> factors) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < factors.size(); i++) {
      IExpr factor = factors.get(i);
      String written =
          factor instanceof IInteger number
              ? number.toBigNumerator().toString()
              : factor.isAST(S.Sum) && i == factors.size() - 1 ? write(factor) : factor(factor);
      text.append(i == 0 ? "" : Character.isDigit(written.charAt(0)) ? " \\cdot " : " ")
          .append(written);
    }
    return factors.isEmpty() ? "1" : text.toString();
  }

  private static String factor(IExpr e) {
    boolean loose =
        e.isPlus()
            || e.isTimes()
            || e.isComplex()
            || e.isComplexNumeric()
            || e.isAST(S.Sum)
            || e.isComparatorFunction()
            || e.isBooleanFunction()
            || e.isRuleAST();
    return loose ? brackets(inner(e)) : write(e);
  }

  private static String base(IExpr e) {
    String written = inner(e);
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
        : inner(e);
  }

  private static boolean inDenominator(IExpr power) {
    return !power.base().isE() && power.exponent().isRational() && power.exponent().isNegative();
  }

  private static String brackets(String text) {
    return text.contains("\\frac") || text.contains("\\binom") || text.contains("\\sum")
        ? "\\left(" + text + "\\right)"
        : "(" + text + ")";
  }

  private static String join(IExpr e, String separator) {
    return Symja.arguments(e).stream().map(Tex::write).collect(Collectors.joining(separator));
  }
}
