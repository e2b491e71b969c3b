package org.ghostwalk.exchange.files;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ghostwalk.exchange.files.Sheet.Row;

/** Splits lines that are not CSV: cells between spaces, and edges written with arrows. */
final class LooseRows {
  static final Pattern ARROW = Pattern.compile("--?>|=>|\u2192|\u27F6");
  private static final Pattern REMARK = Pattern.compile("\\h#(\\h.*)?$");
  private static final CharMatcher SEPARATOR = CharMatcher.anyOf(",;:|\t");

  private LooseRows() {}

  /** Splits at each run of spaces outside quotes and brackets. */
  static List<Row> spaced(String text) {
    return rows(
        text,
        line ->
            split(line, Sheet.BLANK).stream()
                .filter(cell -> !cell.isEmpty())
                .map(LooseRows::unquoted)
                .toList());
  }

  /** Reads {@code from -> to, weight}. Any other line is left as one cell. */
  static List<Row> arrows(String text, Set<String> expected) {
    Set<String> known = new HashSet<>(expected);
    text.lines()
        .map(line -> ARROW.split(line, -1))
        .filter(sides -> sides.length == 2)
        .forEach(sides -> known.add(unquoted(sides[0])));
    boolean spacedNames = known.stream().anyMatch(Sheet.BLANK::matchesAnyOf);
    return rows(
        text,
        line -> {
          String[] sides = ARROW.split(line, -1);
          if (sides.length != 2) {
            return List.of(line);
          }
          String rest = Sheet.BLANK.or(SEPARATOR).trimTrailingFrom(Sheet.BLANK.trimFrom(sides[1]));
          String whole = split(rest, SEPARATOR).get(0);
          String word = split(whole, Sheet.BLANK).get(0);
          // A space may lie inside the name, or between the name and the weight.
          String to =
              known.contains(unquoted(whole)) || (spacedNames && !known.contains(unquoted(word)))
                  ? whole
                  : word;
          String weight =
              unquoted(Sheet.BLANK.or(SEPARATOR).trimLeadingFrom(rest.substring(to.length())));
          return List.of(unquoted(sides[0]), unquoted(to), weight)
              .subList(0, weight.isEmpty() ? 2 : 3);
        });
  }

  /** Splits at each separator that no quote or bracket encloses. */
  static List<String> split(String line, CharMatcher separator) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || (c == '\'' && (i == 0 || " :".indexOf(line.charAt(i - 1)) >= 0))) {
        quote = c;
      } else if (depth == 0 && separator.matches(c)) {
        cells.add(line.substring(start, i));
        start = i + 1;
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    cells.add(line.substring(start));
    return cells;
  }

  /** Trims a cell, and drops the quotes round it. */
  static String unquoted(String cell) {
    return Sheet.BLANK.trimFrom(cell).replaceFirst("^([\"'])(.*)\\1$", "$2");
  }

  private static List<Row> rows(String text, Function<String, List<String>> cells) {
    List<String> lines =
        text.lines()
            .map(line -> Sheet.BLANK.trimFrom(REMARK.matcher(line).replaceFirst("")))
            .toList();
    return IntStream.range(0, lines.size())
        .filter(i -> !Sheet.BLANK.or(SEPARATOR).matchesAllOf(lines.get(i)))
        .mapToObj(i -> new Row(i + 1L, cells.apply(lines.get(i))))
        .toList();
  }
}
