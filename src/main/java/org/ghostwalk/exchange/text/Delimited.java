package org.ghostwalk.exchange.text;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.ghostwalk.RefusalException;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Writes tables as CSV or TSV. Exact numbers stay exact, and a real keeps every digit. */
public final class Delimited {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]");

  private Delimited() {}

  /**
   * Returns the file's text. A list is a column, a matrix has its rows, and an association has a
   * key and a value to a row. Associations in a list or in an association are rows under a header
   * of their keys.
   *
   * @throws RefusalException if the value is none of these
   */
  public static String write(IExpr value, char delimiter) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setRecordSeparator('\n').build();
    StringBuilder text = new StringBuilder();
    try {
      for (List<String> row : rows(value)) {
        format.printRecord(text, row.toArray());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static List<List<String>> rows(IExpr value) {
    if (value.isAssociation()) {
      return keyed(Cells.entries(value));
    }
    if (!value.isList()) {
      throw new RefusalException(
          Symja.show(value)
              + " is not a table. Give a list, a matrix or an association, or write it as text or"
              + " JSON.");
    }
    List<IExpr> rows = Symja.arguments(value);
    if (areRecords(rows)) {
      return records(rows);
    }
    for (int i = 1; i < rows.size(); i++) {
      if (!shape(rows.get(i)).equals(shape(rows.get(0)))) {
        throw new RefusalException(
            "The list is not a table: row 1 is "
                + shape(rows.get(0))
                + ", and row "
                + (i + 1)
                + " is "
                + shape(rows.get(i))
                + ". Give rows of one kind and length, or write it as JSON.");
      }
    }
    return rows.stream()
        .map(
            row ->
                (row.isList() ? Symja.arguments(row) : List.of(row))
                    .stream().map(Delimited::cell).toList())
        .toList();
  }

  private static List<List<String>> keyed(Map<IExpr, IExpr> entries) {
    List<IExpr> values = List.copyOf(entries.values());
    List<String> keys = new ArrayList<>(names(List.copyOf(entries.keySet())));
    List<List<String>> rest = values.stream().map(value -> List.of(cell(value))).toList();
    if (areRecords(values)) {
      keys.add(0, "");
      rest = records(values);
    }
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      rows.add(Stream.concat(Stream.of(keys.get(i)), rest.get(i).stream()).toList());
    }
    return rows;
  }

  /** A cell is empty where its association lacks the key. */
  private static List<List<String>> records(List<IExpr> associations) {
    List<Map<IExpr, IExpr>> records = associations.stream().map(Cells::entries).toList();
    List<IExpr> keys =
        records.stream().flatMap(entries -> entries.keySet().stream()).distinct().toList();
    return Stream.concat(
            Stream.of(names(keys)),
            records.stream()
                .map(
                    entries ->
                        keys.stream()
                            .map(key -> cell(entries.getOrDefault(key, F.stringx(""))))
                            .toList()))
        .toList();
  }

  private static String cell(IExpr value) {
    return asText(value, Cells.text(value));
  }

  private static List<String> names(List<IExpr> keys) {
    return Streams.zip(keys.stream(), Cells.names(keys).stream(), Delimited::asText).toList();
  }

  /** An apostrophe keeps a spreadsheet from running a string as a formula. */
  private static String asText(IExpr value, String cell) {
    return value.isString() && FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
  }

  private static boolean areRecords(List<IExpr> rows) {
    return !rows.isEmpty() && rows.stream().allMatch(IExpr::isAssociation);
  }

  private static String shape(IExpr row) {
    return row.isAssociation()
        ? "an association"
        : row.isList() ? "a list of " + row.argSize() : "a single value";
  }
}
