package org.ghostwalk.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Writes formulas for reading: spaced signs, no stars, and a fraction bar where one belongs. */
public final class Pretty {
  private static final Map<IExpr, String> RELATIONS =
      Map.of(
          S.Equal,
          " == ",
          S.Unequal,
          " != ",
          S.Less,
          " < ",
          S.LessEqual,
          " <= ",
          S.Greater,
          " > ",
          S.GreaterEqual,
          " >= ",
          S.Rule,
          " -> ");

  /** Heads with a notation of their own, which Symja's form already has. */
  private static final Set<IExpr> NOTATIONS =
      Set.of(
          S.Function,
          S.And,
          S.Or,
          S.Not,
          S.RuleDelayed,
          S.Pattern,
          S.Blank,
          S.Condition,
          S.Inequality,
          S.SeriesData,
          S.Set,
          S.SetDelayed,
          S.CompoundExpression,
          S.ReplaceAll);

  private static final int MOST_ROWS = 40;
  private static final int WIDEST_COLUMN = 40;

  private Pretty() {}

  /** Returns the text, on one line. */
  public static String write(IExpr e) {
    return e.isString() ? e.toString() : text(Sums.withOneSign(e));
  }

  /** Returns a short association with an entry to a line, and any other value on one line. */
  public static String table(IExpr e) {
    if (!e.isAssociation() || e.argSize() == 0 || e.argSize() > MOST_ROWS) {
      return write(e);
    }
    Map<IExpr, IExpr> entries = Cells.entries(e);
    List<String> keys = padded(Cells.names(List.copyOf(entries.keySet())));
    List<IExpr> values = List.copyOf(entries.values());
    List<String> texts = padded(values.stream().map(Pretty::write).toList());
    return IntStream.range(0, keys.size())
        .mapToObj(
            i -> (keys.get(i) + "  " + texts.get(i) + approximation(values.get(i))).stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  private static List<String> padded(List<String> column) {
    int width =
        column.stream()
            .mapToInt(String::length)
            .filter(length -> length <= WIDEST_COLUMN)
            .max()
            .orElse(0);
    return column.stream().map(cell -> StringUtils.rightPad(cell, width)).toList();
  }

  private static String approximation(IExpr value) {
    if (!(value instanceof IRational number) || value.isInteger()) {
      return "";
    }
    BigDecimal rounded =
        new BigDecimal(number.toBigNumerator())
            .divide(new BigDecimal(number.toBigDenominator()), new MathContext(6));
    boolean exact =
        rounded
                .multiply(new BigDecimal(number.toBigDenominator()))
                .compareTo(new BigDecimal(number.toBigNumerator()))
            == 0;
    return (exact ? "  = " : "  ~ ") + rounded.toString().replaceFirst("E\\+?", "*10^");
  }

  private static String text(IExpr e) {
    if (e.isString() || e.isRational()) {
      return InputForm.write(e);
    }
    if (e.isNumber() && !e.isReal()) {
      return text(Quotient.spelt(e));
    }
    if (e.isAssociation()) {
      return IntStream.range(1, e.size())
          .mapToObj(i -> text(Sums.withOneSign(((IAssociation) e).getRule(i))))
          .collect(Collectors.joining(", ", "<|", "|>"));
    }
    if (!e.isAST() || e.isDirectedInfinity() || e.isSlot() || NOTATIONS.contains(e.head())) {
      return PlainText.write(e, false);
    }
    if (Quotient.applies(e)) {
      return quotient(Quotient.tidy(e));
    }
    if (e.isPlus()) {
      return Sums.write(e, term -> isLoose(term) ? "(" + text(term) + ")" : text(term));
    }
    if (e.isPower()) {
      return e.base().isE()
          ? "Exp[" + text(e.exponent()) + "]"
          : e.exponent().equals(F.C1D2)
              ? "Sqrt[" + text(e.base()) + "]"
              : atom(e.base()) + "^" + atom(e.exponent());
    }
    if (e.isAST(S.Factorial, 2)) {
      return atom(e.first()) + "!";
    }
    if (isRelation(e)) {
      return Symja.arguments(e).stream()
          .map(side -> isLoose(side) ? "(" + text(side) + ")" : text(side))
          .collect(Collectors.joining(RELATIONS.getOrDefault(e.head(), "")));
    }
    return Symja.arguments(e).stream()
        .map(Pretty::text)
        .collect(
            Collectors.joining(
                ", ", e.isList() ? "{" : atom(e.head()) + "[", e.isList() ? "}" : "]"));
  }

  private static String quotient(Quotient parts) {
    String below =
        parts.below().size() == 1 && !parts.below().get(0).isTimes()
            ? factor(parts.below().get(0))
            : "(" + row(parts.below()) + ")";
    return (parts.negative() ? "-" : "")
        + row(parts.above())
        + (parts.below().isEmpty() ? "" : "/" + below);
  }

  private static String row(List<IExpr> factors) {
    StringBuilder text = new StringBuilder();
    for (IExpr factor : factors) {
      String written = factor(factor);
      // Two numbers side by side would read as one.
      text.append(text.isEmpty() ? "" : Character.isDigit(written.charAt(0)) ? "*" : " ")
          .append(written);
    }
    return factors.isEmpty() ? "1" : text.toString();
  }

  private static String factor(IExpr e) {
    return (e.isPower() && !Quotient.applies(e)) || e.isAST(S.Factorial, 2) ? text(e) : atom(e);
  }

  private static String atom(IExpr e) {
    String written = text(e);
    boolean bare =
        e.isNumber()
            ? written.matches("[\\d.]+|I")
            : !e.isPlus()
                && !Quotient.applies(e)
                && !isLoose(e)
                && !e.isAST(S.Factorial, 2)
                && !written.startsWith("-")
                && (!e.isPower() || e.base().isE() || e.exponent().equals(F.C1D2));
    return bare ? written : "(" + written + ")";
  }

  private static boolean isRelation(IExpr e) {
    return e.isAST2() && RELATIONS.containsKey(e.head());
  }

  private static boolean isLoose(IExpr e) {
    return isRelation(e) || (e.isAST() && NOTATIONS.contains(e.head()));
  }
}
