package org.ghostwalk.exchange.files;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.files.Sheet.Row;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Reads a matrix from a text file, whose contents show its format. */
public final class MatrixFile {
  private static final Pattern BRACKETED = Pattern.compile("\\([\\d., ]+%?\\)");

  private static final Pattern ERROR_CELL =
      Pattern.compile("^\\h*+(#N/A|#[A-Z/0]+[!?])", Pattern.MULTILINE);
  private static final Pattern EMPTY_CELLS = Pattern.compile(" *+[,;|\\t\"][,;|\"\\h]*+");

  /** What R, pandas and JSON write for a value that is missing, or that is no number. */
  private static final Pattern NO_VALUE = Pattern.compile("missing|NaT|true|false|TRUE|FALSE");

  private static final Pattern OCTAVE_TYPE =
      Pattern.compile(
          "^# type: (?:global )?(.*(?:matrix|scalar|range|cell|struct|string|bool))$",
          Pattern.MULTILINE);
  private static final Pattern OCTAVE_SIZE =
      Pattern.compile("^# type: .*\n# rows: (\\d+)\n# columns: (\\d+)$", Pattern.MULTILINE);
  private static final Pattern WOLFRAM_COMMENT = Pattern.compile("\\(\\*.*?\\*\\)", Pattern.DOTALL);

  private MatrixFile() {}

  /**
   * Returns the rows.
   *
   * @param notices is told of any names of rows or columns that were left out
   */
  public static List<List<IExpr>> read(Path file, Consumer<String> notices) {
    byte[] bytes = TextFile.read(file);
    String text =
        TextFile.withoutColours(
            TextFile.decode(
                bytes, TextFile.unicode(bytes).orElse(TextFile.WESTERN), file.toString()));
    try {
      if (MatrixMarket.announces(text)) {
        return MatrixMarket.of(text).matrix();
      }
      List<List<IExpr>> matrix = matrix(text, notice -> notices.accept(file + ", " + notice));
      requireOctavesSize(text, matrix);
      return matrix;
    } catch (RefusalException e) {
      throw e.at(file + ", ");
    }
  }

  private static List<List<IExpr>> matrix(String text, Consumer<String> notices) {
    requireNoErrorCell(text);
    requireDenseOctave(text);
    String body =
        WOLFRAM_COMMENT
            .matcher(Comments.of(text, Set.of()).body())
            .replaceAll(comment -> comment.group().replaceAll("[^\n]", ""));
    if (NestedRows.areIn(body)) {
      return values(NestedRows.of(body), ',', notices);
    }
    // What R prints is spaced, though its names of columns hold commas.
    Sheet sheet =
        text.stripLeading().startsWith("[,1]")
            ? new Sheet(' ', LooseRows.spaced(text), List.of())
            : Sheet.of(text, Set.of());
    List<Row> rows =
        Margins.removed(
            sheet.rows().stream().map(row -> withWholeCalls(row, sheet.delimiter())).toList(),
            notices);
    if (rows.isEmpty()) {
      throw new RefusalException("line 1: there is no matrix. Give a row to a line.");
    }
    requireNoEmptyRow(text, rows, notices);
    List<String> lines = text.lines().toList();
    rows.stream()
        .filter(
            row ->
                sheet.delimiter() != ' '
                    && CharMatcher.anyOf(" \"")
                        .trimTrailingFrom(lines.get((int) row.line() - 1))
                        .endsWith(String.valueOf(sheet.delimiter())))
        .findFirst()
        .ifPresent(
            row ->
                notices.accept(
                    row.place()
                        + "the row ends in an empty cell. That is taken for padding, and not for a"
                        + " column of missing values."));
    return values(rows, sheet.delimiter(), notices);
  }

  private static void requireOctavesSize(String text, List<List<IExpr>> matrix) {
    Matcher declared = OCTAVE_SIZE.matcher(text);
    String size = matrix.size() + " by " + matrix.stream().findFirst().map(List::size).orElse(0);
    if (declared.find() && !size.equals(declared.group(1) + " by " + declared.group(2))) {
      throw new Row(text.substring(0, declared.end()).lines().count(), List.of())
          .refusal(
              "the header says "
                  + declared.group(1)
                  + " by "
                  + declared.group(2)
                  + ", but the matrix is "
                  + size
                  + ". Save it again.");
    }
  }

  /** Octave names its formats in comments, and only the dense one has a row to a line. */
  private static void requireDenseOctave(String text) {
    List<MatchResult> types = OCTAVE_TYPE.matcher(text).results().toList();
    for (MatchResult type : types) {
      if (!type.group(1).matches("matrix|scalar")
          || types.size() > 1
          || text.contains("# ndims:")) {
        throw new Row(text.substring(0, type.end()).lines().count(), List.of())
            .refusal(
                "of Octave's own format only one dense real matrix is read, and this is "
                    + (types.size() > 1
                        ? "one of several variables"
                        : "a " + Symja.show(F.stringx(type.group(1))))
                    + ". Save it with csvwrite(file, full(m)).");
      }
    }
  }

  private static List<List<IExpr>> values(
      List<Row> rows, char delimiter, Consumer<String> notices) {
    List<List<IExpr>> values = values(rows, delimiter);
    Set<String> named = new HashSet<>();
    for (Row row : rows) {
      row.cells().stream()
          .filter(cell -> cell.contains("("))
          .flatMap(ForeignSpellings::unknownCalls)
          .filter(named::add)
          .forEach(
              name ->
                  notices.accept(
                      row.place()
                          + name
                          + " is no function that Symja knows, so "
                          + name
                          + "(…) is read as an unknown."));
    }
    return values;
  }

  /** A spreadsheet's #N/A at the start of a row would pass for a comment. */
  private static void requireNoErrorCell(String text) {
    Matcher error = ERROR_CELL.matcher(text);
    if (error.find()) {
      throw new Row(text.substring(0, error.end()).lines().count(), List.of())
          .refusal(error.group(1) + " marks a missing value. Give the value.");
    }
  }

  /**
   * Spreadsheets pad a table with rows of empty cells, but one inside it is a row of missing
   * values.
   */
  private static void requireNoEmptyRow(String text, List<Row> rows, Consumer<String> notices) {
    List<String> lines = text.lines().toList();
    IntStream.range(0, lines.size())
        .filter(i -> EMPTY_CELLS.matcher(lines.get(i)).matches())
        .mapToObj(i -> new Row(i + 1L, List.of()))
        .forEach(
            empty -> {
              if (empty.line() > rows.get(0).line()
                  && empty.line() < Iterables.getLast(rows).line()) {
                throw empty.refusal("every cell is empty. Write 0 for a zero, or remove the row.");
              }
              notices.accept(empty.place() + "every cell is empty, and the row is left out.");
            });
  }

  /** Joins the cells that a comma in an unquoted w[1,2] has parted. */
  private static Row withWholeCalls(Row row, char delimiter) {
    return row.cells().stream()
            .allMatch(
                cell -> StringUtils.countMatches(cell, '[') == StringUtils.countMatches(cell, ']'))
        ? row
        : new Row(
            row.line(),
            LooseRows.split(
                String.join(String.valueOf(delimiter), row.cells()), CharMatcher.is(delimiter)));
  }

  /** Reads rows of one length, in which no cell is empty. */
  static List<List<IExpr>> values(List<Row> rows, char delimiter) {
    int width = rows.isEmpty() ? 0 : rows.get(0).cells().size();
    List<Row> cells = new ArrayList<>();
    for (Row row : rows) {
      ForeignSpellings.requireClearCells(row, delimiter == ' ');
      if (row.cells().size() != width) {
        throw row.refusal(
            "this row has "
                + row.cells().size()
                + " cells, and the one in line "
                + rows.get(0).line()
                + " has "
                + width
                + ". Give every row the same number, with 0 for a zero.");
      }
      if (row.cells().contains("")) {
        throw row.refusal(
            "cell "
                + (row.cells().indexOf("") + 1)
                + " is empty. Write 0 for a zero"
                + (row.equals(rows.get(0)) && row.cell(0).isEmpty()
                    ? "; or, if this row and the first column are names, begin each with a letter."
                    : "."));
      }
      for (String cell : row.cells()) {
        if (NO_VALUE.matcher(cell).matches()) {
          throw row.refusal(
              cell + " is not a number. Give the value, or rename it if it is a symbol.");
        }
        if (BRACKETED.matcher(cell).matches()) {
          throw row.refusal(
              cell
                  + " may be a negative number, as accountants write it. Write it with its sign,"
                  + " and no brackets.");
        }
        cells.add(new Row(row.line(), List.of(cell)));
      }
    }
    ValueCells reader = new ValueCells(cells, 0, delimiter, CellParser.Kind.ENTRY);
    List<IExpr> values = cells.stream().map(reader::read).toList();
    return IntStream.range(0, rows.size())
        .mapToObj(i -> values.subList(i * width, (i + 1) * width))
        .toList();
  }
}
