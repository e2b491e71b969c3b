package org.ghostwalk.exchange.text;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.parser.client.operator.Precedence;

/**
 * Sets a formula on one line of Unicode, with indices and exponents, for labels that have no TeX.
 */
public final class Typeset extends Layout {
  /**
   * Characters that are set alike.
   *
   * @param level 0 on the line, −1 for an index and 1 for an exponent
   * @param barred whether they stand under a root's bar
   */
  public record Run(String characters, int level, boolean italic, boolean barred) {
    /** Makes a run with no bar. */
    public Run(String characters, int level, boolean italic) {
      this(characters, level, italic, false);
    }
  }

  // While the text is put together, control characters mark its styles. No user's text has any.
  private static final char UP = '\1';
  private static final char DOWN = '\2';
  private static final char LEVEL_END = '\3';
  private static final char ITALIC = '\4';
  private static final char BAR = '\5';
  private static final CharMatcher MARKS = CharMatcher.inRange(UP, BAR);

  private static final Map<IExpr, String> SIGNS =
      Map.of(
          S.Equal,
          " = ",
          S.Unequal,
          " ≠ ",
          S.Less,
          " < ",
          S.LessEqual,
          " ≤ ",
          S.Greater,
          " > ",
          S.GreaterEqual,
          " ≥ ",
          S.Rule,
          " → ");
  private static final Map<IExpr, String> NAMES =
      Map.of(S.Pi, ITALIC + "π", S.E, ITALIC + "e", S.I, ITALIC + "i", S.Infinity, "∞");
  private static final Set<IExpr> LOWER_CASE =
      Set.of(
          S.Erf, S.Erfc, S.Log, S.Sin, S.Cos, S.Tan, S.Sinh, S.Cosh, S.Tanh, S.ArcTan, S.Min,
          S.Max);
  private static final Typeset WRITER = new Typeset();

  private Typeset() {}

  /** Returns the runs, from left to right. */
  public static List<Run> runs(IExpr formula) {
    String text = WRITER.text(Sums.withOneSign(formula));
    List<Run> runs = new ArrayList<>();
    int level = 0;
    boolean barred = false;
    for (int at = 0; at < text.length(); ) {
      char mark = text.charAt(at);
      int start = MARKS.matches(mark) ? at + 1 : at;
      int next = MARKS.indexIn(text, start);
      level = mark == UP ? 1 : mark == DOWN ? -1 : mark == LEVEL_END ? 0 : level;
      barred ^= mark == BAR;
      at = mark == ITALIC ? start + 1 : next < 0 ? text.length() : next;
      if (at > start) {
        runs.add(
            new Run(text.substring(start, at).replace('-', '−'), level, mark == ITALIC, barred));
      }
    }
    return runs;
  }

  @Override
  Piece notation(IExpr e) {
    if (e.isSymbol()) {
      return Piece.atom(symbol(e));
    }
    if (e.isNumber() && !e.isReal()) {
      return piece(Quotient.withSymbolI(e));
    }
    if (e.isReal()) {
      String digits =
          InputForm.decimal(e).replaceFirst("\\*\\^(.*)", "×10" + UP + "$1" + LEVEL_END);
      return new Piece(digits, digits.contains("×") ? Precedence.PRODUCT : Precedence.ATOM);
    }
    if (e.isInfinity() || e.isNegativeInfinity()) {
      return Piece.atom(e.isInfinity() ? "∞" : "-∞");
    }
    if (e.isAST(S.HoldForm, 2)) {
      return piece(e.first());
    }
    if (e.isPower()) {
      return new Piece(
          isSquareRoot(e)
              ? root(text(e.base()))
              : operand(e.base(), Precedence.ATOM) + script(UP, text(e.exponent())),
          Precedence.POWER);
    }
    if (e.isAST2() && SIGNS.containsKey(e.head())) {
      return new Piece(
          operand(e.first(), Precedence.SUM)
              + SIGNS.get(e.head())
              + operand(e.second(), Precedence.SUM),
          Precedence.RELATION);
    }
    if (e.isAST(S.Factorial, 2)) {
      return new Piece(operand(e.first(), Precedence.ATOM) + "!", Precedence.POWER);
    }
    if (e.isList()) {
      return call(e, arguments(e, ", "));
    }
    return e.isAST() && e.head().isSymbol() && !e.isAssociation()
        ? Piece.atom(function(e))
        : Piece.atom(unmarked(Pretty.write(e)));
  }

  private String function(IExpr e) {
    if (e.isAST(S.Subscript, 3)) {
      return operand(e.first(), Precedence.ATOM) + script(DOWN, text(e.second()));
    }
    if (e.isAST(S.BesselI, 3)) {
      return ITALIC + "I" + script(DOWN, text(e.first())) + parenthesized(text(e.second()));
    }
    String name =
        e.isAST(S.Gamma)
            ? "Γ"
            : e.isAST(S.Binomial)
                ? "C"
                : KnownFunctions.OWEN_T.equals(e.head().toString())
                    ? ITALIC + "T"
                    : LOWER_CASE.contains(e.head())
                        ? e.head().toString().toLowerCase(Locale.ROOT)
                        : symbol(e.head());
    boolean isIndexed =
        !e.head().isBuiltInSymbol()
            && name.indexOf(DOWN) < 0
            && e.argSize() > 0
            && Symja.arguments(e).stream().allMatch(IExpr::isInteger);
    return name + (isIndexed ? script(DOWN, arguments(e, ",")) : parenthesized(arguments(e, ", ")));
  }

  private static String symbol(IExpr symbol) {
    String name = unmarked(TexText.spelling(symbol));
    String stem = CharMatcher.inRange('0', '9').trimTrailingFrom(name);
    String letters = TexText.greekLetter(stem).orElse(stem);
    return NAMES.getOrDefault(
        symbol,
        (letters.length() == 1 ? ITALIC + letters : letters)
            + (stem.equals(name) ? "" : script(DOWN, name.substring(stem.length()))));
  }

  /** Only one name or number goes under the bar, so the text reads rightly without it too. */
  private String root(String radicand) {
    return "√"
        + (radicand.matches("\\d+|" + ITALIC + ".")
            ? BAR + radicand + BAR
            : parenthesized(radicand));
  }

  /** There is one level above the line and one below, so deeper ones are written with ^ and _. */
  private static String script(char direction, String text) {
    return direction
        + text.replace(String.valueOf(UP), "^(")
            .replace(String.valueOf(DOWN), "_(")
            .replace(LEVEL_END, ')')
        + LEVEL_END;
  }

  private static String unmarked(String text) {
    return CharMatcher.javaIsoControl().replaceFrom(text, ' ');
  }

  /** Letters stand side by side, and a word keeps its distance. */
  @Override
  String timesBefore(String factor) {
    char first = factor.charAt(0);
    return Character.isDigit(first) ? "·" : Character.isLetter(first) ? " " : "";
  }
}
