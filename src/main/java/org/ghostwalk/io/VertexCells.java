package org.ghostwalk.io;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ghostwalk.io.Sheet.Row;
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
        && SCIENTIFIC.matcher(cell).matches()
        && expected.stream()
            .anyMatch(name -> name.isString() && SCIENTIFIC.matcher(name.toString()).matches())) {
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

  private static Optional<BigInteger> integer(String cell) {
    String text = TextFile.typed(cell);
    if (SCIENTIFIC.matcher(text).matches()) {
      return Optional.of(new BigDecimal(text))
          .filter(number -> number.scale() >= 0 && number.stripTrailingZeros().scale() <= 0)
          .map(BigDecimal::toBigInteger);
    }
    return INTEGER.matcher(text).matches() ? Optional.of(new BigInteger(text)) : Optional.empty();
  }
}
