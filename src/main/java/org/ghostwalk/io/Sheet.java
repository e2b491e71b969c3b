package org.ghostwalk.io;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ghostwalk.RefusalException;

/**
 * The non-empty rows of a delimited file, with their cells trimmed and trailing empty cells
 * dropped.
 *
 * @param delimiter the one that splits the most rows into a plausible number of cells
 */
record Sheet(char delimiter, List<Row> rows) {
  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=(.)\"?\n", Pattern.CASE_INSENSITIVE);
  private static final CharMatcher BLANK =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\u200B\uFEFF"));
  private static final int SAMPLED_ROWS = 200;

  /** A row, and the line of the file on which it ends. */
  record Row(long line, List<String> cells) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  static Sheet of(String text, String name) {
    Matcher declared = DECLARED.matcher(text);
    boolean stated = declared.lookingAt() && declared.group(1).charAt(0) != '"';
    String body = stated ? text.substring(declared.end() - 1) : text;
    // On a tie the comma loses, since it may be a decimal comma.
    char delimiter =
        stated
            ? declared.group(1).charAt(0)
            : Collections.max(
                List.of('\t', ';', '|', ','),
                Comparator.comparingLong(candidate -> score(body, candidate)));
    List<Row> rows = new ArrayList<>();
    if (!parse(body, delimiter, Integer.MAX_VALUE, rows)) {
      throw new RefusalException(
          name
              + ", after line "
              + (rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line())
              + ": a quoted cell is not closed, or text follows its closing quote. Double any quote"
              + " inside a cell.");
    }
    return new Sheet(delimiter, rows);
  }

  private static long score(String text, char delimiter) {
    List<Row> rows = new ArrayList<>();
    parse(text, delimiter, SAMPLED_ROWS, rows);
    return rows.stream().filter(row -> row.cells().size() >= 2).count();
  }

  /** Adds rows until there are enough, and tells whether the quotes were in order so far. */
  private static boolean parse(String text, char delimiter, int most, List<Row> rows) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .build();
    try (CSVParser parser = format.parse(new StringReader(text))) {
      for (Iterator<CSVRecord> records = parser.iterator();
          rows.size() < most && records.hasNext(); ) {
        List<String> cells =
            new ArrayList<>(Lists.transform(records.next().toList(), BLANK::trimFrom));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          rows.add(new Row(parser.getCurrentLineNumber(), cells));
        }
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }
}
