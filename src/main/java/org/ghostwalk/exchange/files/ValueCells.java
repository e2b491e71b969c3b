package org.ghostwalk.exchange.files;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.files.Sheet.Row;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Reads the values in one column of rows, which together show which mark is the decimal one. */
final class ValueCells {
  private static final Pattern COMMA_DECIMAL =
      Pattern.compile("(?<=\\d),(?=\\d)(?![\\w\\s,+-]*\\])");
  private static final Pattern FULL_WIDTH = Pattern.compile("[\uFF08-\uFF19]");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern MISSING =
      Pattern.compile("[+-]?(nan|inf|z?oo|na|n/a|none|null)", Pattern.CASE_INSENSITIVE);

  /**
   * A number whose separators must be those of thousands: they are spaces, or a different mark
   * follows them, as in 1,234.5.
   */
  private static final Pattern THOUSANDS =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}(?:(,)\\d{3}(?:,\\d{3})*\\.\\d+|(\\.)\\d{3}(?:\\.\\d{3})*,\\d+|("
              + " )\\d{3}(?: \\d{3})*(?:[.,]\\d+)?)");

  private static final Pattern ROUND_INDEX =
      Pattern.compile("(\\p{L}[\\p{L}\\d]*)\\(([\\w\\s,+-]*)\\)");

  private final CellParser.Kind kind;
  private final int column;
  private final char delimiter;
  private final boolean commas;
  private final boolean points;
  private final Map<ISymbol, String> spellings = new HashMap<>();

  ValueCells(List<Row> rows, int column, char delimiter, CellParser.Kind kind) {
    this.kind = kind;
    this.column = column;
    this.delimiter = delimiter;
    // Only a number that cannot be grouped thousands shows which mark is the decimal one.
    List<String> telling =
        rows.stream()
            .map(this::plain)
            .filter(weight -> !GROUPED.matcher(weight).matches())
            .toList();
    commas = telling.stream().anyMatch(weight -> !withPoints(weight).equals(weight));
    points = telling.stream().anyMatch(weight -> weight.contains("."));
  }

  /** Tells whether the weight is a networkx dictionary, whose commas may have split it. */
  boolean isDictionary(Row row) {
    return kind == CellParser.Kind.WEIGHT && row.cell(column).startsWith("{");
  }

  /** Tells whether a row gives no value, so that its weight is 1. */
  boolean isEmpty(Row row) {
    return plain(row).isEmpty();
  }

  IExpr read(Row row) {
    String weight = plain(row);
    if (GROUPED.matcher(weight).matches()
        && (weight.contains(",") ? !commas || points : commas || (!points && delimiter == ';'))) {
      throw row.refusal(
          weight
              + " could be a decimal or could have a thousands separator. Write it as a fraction,"
              + " or without the separator.");
    }
    if (MISSING.matcher(weight).matches()) {
      throw row.refusal(
          weight + " marks a missing value. Give the value, or rename it if it is a symbol.");
    }
    if (Dates.isDate(weight)) {
      throw row.refusal(
          weight
              + " looks like a date, which a spreadsheet makes of a fraction. Format the column as"
              + " text and type the weight again, or put it in brackets if it is meant as"
              + " arithmetic.");
    }
    try {
      String text = ForeignSpellings.ofNumbers(withPoints(weight));
      return weight.isEmpty()
          ? F.C1
          : CellParser.parse(
              kind == CellParser.Kind.ENTRY ? ForeignSpellings.ofFunctions(text) : text,
              kind,
              spellings);
    } catch (RefusalException e) {
      throw e.at(
          row.place()
              + Symja.show(F.stringx(row.cell(column)))
              + (kind == CellParser.Kind.WEIGHT ? " is not a weight: " : " is not an entry: "));
    }
  }

  /** Writes decimal commas as points. In an entry that has a call, commas part its arguments. */
  private String withPoints(String cell) {
    return kind == CellParser.Kind.ENTRY && CharMatcher.anyOf("[({").matchesAnyOf(cell)
        ? cell
        : COMMA_DECIMAL.matcher(cell).replaceAll(".");
  }

  /** Drops a remark and evident thousands separators, and writes every index in square brackets. */
  private String plain(Row row) {
    String cell =
        TextFile.typed(
            isDictionary(row) ? attribute(row) : row.cell(column).replaceFirst("\\h+#.*", ""));
    cell =
        FULL_WIDTH
            .matcher(cell)
            .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
    Matcher number = THOUSANDS.matcher(cell);
    if (number.matches()) {
      return cell.replace(number.group(1) != null ? "," : number.group(2) != null ? "." : " ", "");
    }
    return kind == CellParser.Kind.ENTRY
        ? cell
        : ROUND_INDEX.matcher(ForeignSpellings.ofTypes(cell)).replaceAll("$1[$2]");
  }

  /** Returns the weight in a dictionary. */
  private String attribute(Row row) {
    String text = String.join(",", row.cells().subList(column, row.cells().size()));
    if (!text.endsWith("}")) {
      throw row.refusal("the attributes are not closed. End them with }.");
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    for (String entry :
        LooseRows.split(text.substring(1, text.length() - 1), CharMatcher.is(','))) {
      List<String> sides = LooseRows.split(entry.strip(), CharMatcher.is(':'));
      if (sides.size() == 2) {
        attributes.put(LooseRows.unquoted(sides.get(0)), LooseRows.unquoted(sides.get(1)));
      } else if (!entry.isBlank()) {
        throw row.refusal(
            Symja.show(F.stringx(entry)) + " is not an attribute. Write {'weight': 0.25}.");
      }
    }
    List<String> keys =
        attributes.containsKey("weight")
            ? List.of("weight")
            : attributes.keySet().stream().filter(key -> !Columns.isAnnotation(key)).toList();
    if (keys.size() > 1 || (keys.size() == 1 && !Columns.isWeight(keys.get(0)))) {
      throw row.refusal(
          "the attribute "
              + Symja.show(F.stringx(keys.get(0)))
              + " may hold the weight. Call it weight, or remove it.");
    }
    return keys.isEmpty() ? "" : attributes.getOrDefault(keys.get(0), "");
  }
}
