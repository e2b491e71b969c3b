package org.ghostwalk.exchange.files;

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
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ghostwalk.RefusalException;

/**
 * The non-empty rows of a file, with their cells trimmed and trailing empty cells dropped.
 *
 * @param delimiter what separates the cells; a space also stands for arrows
 * @param remarks the comments above the first row, split in the same way
 */
record Sheet(char delimiter, List<Row> rows, List<Row> remarks) {
  static final CharMatcher BLANK = CharMatcher.whitespace().or(CharMatcher.anyOf("\u200B\uFEFF"));

  /** Matches a line that has at least two cells. */
  static final Pattern SEPARATED = Pattern.compile("[^,;|\\t][,;|\\t]+[^,;|\\t]");

  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=(.)\"?\n", Pattern.CASE_INSENSITIVE);

  private static final int SAMPLED_ROWS = 200;

  /** A row, and the line of the file on which it ends. */
  record Row(long line, List<String> cells) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the words that put this row in front of a message. */
    String place() {
      return "line " + line + ": ";
    }

    RefusalException refusal(String cause) {
      return new RefusalException(place() + cause);
    }
  }

  /**
   * Splits at a delimiter, at arrows or at spaces: in the way that finds most of the expected
   * names, and then in the way that splits most rows.
   */
  static Sheet of(String text, Set<String> expected) {
    Matcher declared = DECLARED.matcher(text);
    boolean stated = declared.lookingAt() && declared.group(1).charAt(0) != '"';
    Comments comments = Comments.of(stated ? text.substring(declared.end() - 1) : text, expected);
    String body = comments.body();
    // On a tie the comma loses, since it may be a decimal comma.
    char delimiter =
        stated
            ? declared.group(1).charAt(0)
            : Collections.max(
                List.of('\t', ';', '|', ','),
                Comparator.comparingLong(candidate -> score(body, candidate)));
    List<Row> rows = new ArrayList<>();
    List<Row> remarks = new ArrayList<>();
    boolean whole = parse(body, delimiter, Integer.MAX_VALUE, rows);
    parse(comments.opening(), delimiter, SAMPLED_ROWS, remarks);
    Sheet delimited = new Sheet(delimiter, rows, remarks);
    Sheet best = delimited;
    if (!stated && (expected.isEmpty() || best.found(expected) < expected.size())) {
      Sheet arrows = new Sheet(' ', LooseRows.arrows(body, expected), List.of());
      Sheet spaced = new Sheet(' ', LooseRows.spaced(body), LooseRows.spaced(comments.opening()));
      for (Sheet other : List.of(arrows, spaced)) {
        long gain = other.found(expected) - best.found(expected);
        boolean splitsMore =
            other.equals(arrows)
                ? other.split() > 0 && delimited.hasArrowsInFirstCells()
                : best.equals(delimited) && !best.isTable() && other.split() > best.split();
        best = gain > 0 || (gain == 0 && splitsMore) ? other : best;
      }
    }
    if (!whole && best.delimiter() == delimiter) {
      throw new RefusalException(
          "after line "
              + (rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line())
              + ": a quoted cell is not closed, or text follows its closing quote. Double any quote"
              + " inside a cell.");
    }
    return best;
  }

  private long found(Set<String> expected) {
    return rows.stream()
        .filter(row -> row.cells().size() > 1)
        .flatMap(row -> row.cells().stream())
        .map(VertexCells::canonical)
        .filter(expected::contains)
        .distinct()
        .count();
  }

  private long split() {
    return rows.stream().filter(row -> row.cells().size() > 1).count();
  }

  /** An arrow in a later cell, or none in the first, shows that the arrows are parts of names. */
  private boolean hasArrowsInFirstCells() {
    Predicate<String> arrow = LooseRows.ARROW.asPredicate();
    return rows.stream()
        .filter(row -> row.cells().size() > 1)
        .allMatch(
            row -> row.cells().size() == 2 && arrow.test(row.cell(0)) && !arrow.test(row.cell(1)));
  }

  /** Tells whether every row below the titles is split. */
  private boolean isTable() {
    return split() > 0
        && rows.stream().dropWhile(row -> row.cells().size() == 1).count() == split();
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
