package org.ghostwalk.exchange.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.parser.client.operator.Precedence;

/** Writes formulas for reading: spaced signs, no stars, and a fraction bar where one belongs. */
public final class Pretty extends Layout {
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

  private static final int MOST_ROWS = 1000;
  private static final int WIDEST_COLUMN = 40;

  private static final Pretty WRITER = new Pretty();

  private Pretty() {}

  /** Returns the text, on one line. */
  public static String write(IExpr e) {
    return e.isString() ? e.toString() : WRITER.text(Sums.withOneSign(e));
  }

  /** Returns a short association with an entry to a line, and any other value on one line. */
  public static String table(IExpr e) {
    if (!e.isAssociation() || e.argSize() == 0 || e.argSize() > MOST_ROWS) {
      return write(e);
    }
    Map<IExpr, IExpr> entries = Cells.entries(e);
    List<String> keys = padded(Cells.names(List.copyOf(entries.keySet())));
    List<IExpr> values = List.copyOf(entries.values());
    List<String> texts = values.stream().map(Pretty::write).toList();
    List<String> decimals =
        values.stream().map(value -> decimal(value, "= ", "~ ", "*10^$1")).toList();
    boolean decimalsFirst = hasLongFractions(e);
    List<String> first = padded(decimalsFirst ? decimals : texts);
    List<String> second = decimalsFirst ? texts : decimals;
    return IntStream.range(0, keys.size())
        .mapToObj(i -> (keys.get(i) + "  " + first.get(i) + "  " + second.get(i)).stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  /**
   * Tells whether a fraction in an association is so long that its decimal would be lost behind it.
   */
  static boolean hasLongFractions(IExpr association) {
    return Symja.arguments(association).stream()
        .anyMatch(value -> value.isFraction() && write(value).length() > WIDEST_COLUMN);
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

  /**
   * Returns six digits of a fraction after one of two signs, and nothing for any other value.
   *
   * @param power replaces the decimal exponent, which is the group $1
   */
  static String decimal(IExpr value, String equal, String near, String power) {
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
    return (exact ? equal : near) + rounded.toString().replaceFirst("E\\+?(.*)", power);
  }

  @Override
  Piece notation(IExpr e) {
    if (e.isString()) {
      return Piece.atom(InputForm.write(e));
    }
    if (e.isReal()) {
      String digits = PlainText.write(e, false);
      return new Piece(digits, digits.contains("^") ? Precedence.PRODUCT : Precedence.ATOM);
    }
    if (e.isNumber()) {
      return piece(Quotient.withSymbolI(e));
    }
    if (e instanceof IAssociation association) {
      return Piece.atom(
          IntStream.range(1, e.size())
              .mapToObj(i -> text(Sums.withOneSign(association.getRule(i))))
              .collect(Collectors.joining(", ", "<|", "|>")));
    }
    if (!e.isAST() || e.isDirectedInfinity() || e.isSlot()) {
      return Piece.atom(PlainText.write(e, false));
    }
    if (NOTATIONS.contains(e.head())) {
      return new Piece(PlainText.write(e, false), Precedence.RELATION);
    }
    if (e.isPower() && e.base().isE()) {
      return Piece.atom("Exp[" + text(e.exponent()) + "]");
    }
    if (e.isPower()) {
      return isSquareRoot(e) ? Piece.atom("Sqrt[" + text(e.base()) + "]") : caret(e);
    }
    if (e.isAST(S.Factorial, 2)) {
      return new Piece(operand(e.first(), Precedence.ATOM) + "!", Precedence.POWER);
    }
    if (e.isAST2() && RELATIONS.containsKey(e.head())) {
      return new Piece(
          operand(e.first(), Precedence.SUM)
              + RELATIONS.get(e.head())
              + operand(e.second(), Precedence.SUM),
          Precedence.RELATION);
    }
    return call(e, arguments(e, ", "));
  }

  /** Two numbers side by side would read as one, so a star stands before a digit. */
  @Override
  String timesBefore(String factor) {
    return Character.isDigit(factor.charAt(0)) ? "*" : " ";
  }
}
