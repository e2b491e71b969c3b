package org.ghostwalk.exchange.files;

import com.google.common.base.CharMatcher;
import com.google.common.base.Verify;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.ghostwalk.exchange.files.Sheet.Row;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;

/** Splits rows that stand in brackets: JSON's, Symja's own, and those that numpy and Sage print. */
final class NestedRows {
  private static final Pattern OPENING =
      Pattern.compile("\\s*+(?:(?:np\\.)?(?:array|matrix)\\()?[\\[{](?=\\s*+[\\[\\]{}])");
  private static final Pattern CLOSING = Pattern.compile("[\\]}](?:,\\s*+dtype=\\w+)?\\)?;?\\s*+");
  private static final CharMatcher BETWEEN = Sheet.BLANK.or(CharMatcher.is(','));

  private static final Pattern IMAGINARY = Pattern.compile("[+-]\\d+\\.\\d*(?:e[+-]\\d+)?j");

  private NestedRows() {}

  static boolean areIn(String text) {
    return OPENING.matcher(text).lookingAt() || areBare(text);
  }

  /** Sage prints a row to a line, with no brackets round them all. */
  private static boolean areBare(String text) {
    return !text.isBlank()
        && text.lines()
            .map(String::strip)
            .allMatch(line -> line.isEmpty() || line.matches("\\[[^\\[\\]{}]++]"));
  }

  static List<Row> of(String text) {
    if (areBare(text)) {
      return of("[" + text + "]");
    }
    Matcher opening = OPENING.matcher(text);
    Verify.verify(opening.lookingAt());
    int end = Math.max(text.lastIndexOf(']'), text.lastIndexOf('}'));
    if (end < opening.end() || !CLOSING.matcher(text.substring(end)).matches()) {
      throw new Row(text.lines().count(), List.of())
          .refusal("the matrix does not end with its closing bracket.");
    }
    List<Row> rows = new ArrayList<>();
    long line = 1L + StringUtils.countMatches(opening.group(), '\n');
    int at = opening.end();
    for (String piece : LooseRows.split(text.substring(at, end), BETWEEN)) {
      if (!piece.isEmpty()) {
        rows.add(row(piece, line));
      }
      line += StringUtils.countMatches(text.substring(at, at + piece.length() + 1), '\n');
      at += piece.length() + 1;
    }
    return rows;
  }

  /**
   * numpy pads between the two parts of a complex number, and then gives both parts of every entry.
   */
  private static List<String> withWholeComplexNumbers(Row row) {
    List<String> cells = new ArrayList<>();
    for (String cell : row.cells()) {
      int last = cells.size() - 1;
      if (last >= 0 && IMAGINARY.matcher(cell).matches() && !cells.get(last).endsWith("j")) {
        cells.set(last, cells.get(last) + cell);
      } else {
        cells.add(cell);
      }
    }
    if (cells.size() < row.cells().size() && !cells.stream().allMatch(cell -> cell.endsWith("j"))) {
      throw row.refusal(
          "an imaginary number here may be an entry, or a part of the entry before it. Put commas"
              + " between the entries.");
    }
    return cells;
  }

  private static Row row(String piece, long line) {
    if (!piece.matches("(?s)\\[.*]|\\{.*}")) {
      throw new Row(line, List.of())
          .refusal(Symja.show(F.stringx(piece)) + " is not a row in brackets.");
    }
    String inner = piece.substring(1, piece.length() - 1);
    List<String> cells = LooseRows.split(inner, CharMatcher.is(','));
    if (cells.size() == 1) {
      cells =
          withWholeComplexNumbers(
              new Row(
                  line,
                  LooseRows.split(inner, Sheet.BLANK).stream()
                      .filter(cell -> !cell.isEmpty())
                      .toList()));
    }
    return new Row(
        line,
        cells.stream()
            .map(cell -> StringEscapeUtils.unescapeJson(LooseRows.unquoted(cell)))
            .toList());
  }
}
