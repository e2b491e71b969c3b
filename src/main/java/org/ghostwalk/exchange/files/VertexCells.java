package org.ghostwalk.exchange.files;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ghostwalk.exchange.files.Sheet.Row;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Reads the vertices of one file: integer names as integers, and all others as strings. */
final class VertexCells {
  private static final Pattern INTEGER = Pattern.compile("[+-]?(\\d{1,1000})");
  private static final Pattern SPOILT_INTEGER = Pattern.compile("[+-]?\\d+[.,]0+");

  /**
   * An integer in scientific notation, as numpy and MATLAB write it. A spreadsheet's 1.23E+11 has
   * lost digits, and does not match.
   */
  private static final Pattern SCIENTIFIC =
      Pattern.compile("[+-]?\\d\\.\\d{6,30}[eE]\\+(?:0\\d|1[0-4])");

  /** R writes 100000 as 1e+05, with all its digits, wherever that is shorter. */
  private static final Pattern SHORTENED =
      Pattern.compile("-?[1-9](?:\\.\\d{1,12})?e\\+(?:0\\d|1[0-5])");

  /** What Export puts before a text that a spreadsheet would take for a formula. */
  private static final Pattern TEXT_MARK = Pattern.compile("^'(?=[=+@-])");

  private final List<IExpr> expected;

  /** The digits that each integer was first written with. */
  private final Map<IExpr, String> spellings = new HashMap<>();

  VertexCells(List<IExpr> expected) {
    this.expected = expected;
  }

  /** Returns the text of the vertex that a cell names. */
  static String canonical(String cell) {
    return integer(cell)
        .map(BigInteger::toString)
        .orElseGet(() -> TEXT_MARK.matcher(cell.replace('\u00A0', ' ')).replaceFirst(""));
  }

  static boolean isInteger(String cell) {
    return integer(cell).isPresent();
  }

  IExpr read(Row row, int column, String end) {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      throw row.refusal("the " + end + " cell is missing. Every edge needs both.");
    }
    if (SPOILT_INTEGER.matcher(cell).matches()) {
      throw row.refusal(
          "the vertex "
              + cell
              + " may be an integer that a spreadsheet has formatted. Write it without decimals.");
    }
    Matcher digits = INTEGER.matcher(TextFile.typed(cell));
    if (!digits.matches()
        && isScientific(cell)
        && expected.stream().anyMatch(name -> name.isString() && isScientific(name.toString()))) {
      return F.stringx(cell);
    }
    IExpr vertex = integer(cell).<IExpr>map(F::ZZ).orElseGet(() -> F.stringx(canonical(cell)));
    if (digits.matches()) {
      String first = spellings.computeIfAbsent(vertex, key -> digits.group(1));
      if (!first.equals(digits.group(1))) {
        throw row.refusal(
            first
                + " and "
                + digits.group(1)
                + " differ only in leading zeros, and would be one vertex. Write them alike, or put"
                + " a letter before one.");
      }
    }
    return vertex;
  }

  private static boolean isScientific(String text) {
    return SCIENTIFIC.matcher(text).matches() || SHORTENED.matcher(text).matches();
  }

  private static Optional<BigInteger> integer(String cell) {
    String text = TextFile.typed(cell);
    if (SHORTENED.matcher(text).matches()
        && new BigDecimal(text).toBigInteger().toString().length() > text.length()) {
      return Optional.of(new BigDecimal(text).toBigIntegerExact());
    }
    if (SCIENTIFIC.matcher(text).matches()) {
      return Optional.of(new BigDecimal(text))
          .filter(number -> number.scale() >= 0 && number.stripTrailingZeros().scale() <= 0)
          .map(BigDecimal::toBigInteger);
    }
    return INTEGER.matcher(text).matches() ? Optional.of(new BigInteger(text)) : Optional.empty();
  }
}
