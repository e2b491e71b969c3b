package org.ghostwalk.exchange.files;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.ghostwalk.exchange.files.Sheet.Row;

/**
 * Takes titles, and the names of rows and columns, off a matrix. A symbol is an entry too, so names
 * must show themselves: by being the ones that R or pandas make up, or by an empty or missing
 * corner.
 */
final class Margins {
  private static final Pattern PROSE = Pattern.compile("\\p{L}[\\p{L}\\d.,:]*\\h+[\\p{L}\\d].*");
  private static final Predicate<String> WORD =
      Pattern.compile("\\p{L}[\\p{L}\\d_. ]*").asMatchPredicate();

  private Margins() {}

  static List<Row> removed(List<Row> all, Consumer<String> notices) {
    List<Row> rows =
        all.stream()
            .dropWhile(row -> row.cells().size() == 1 && PROSE.matcher(row.cell(0)).matches())
            .toList();
    if (rows.size() < all.size()) {
      notices.accept(all.get(0).place() + "this is taken for a title, and left out.");
    }
    if (rows.size() < 2) {
      return rows;
    }
    Row header = rows.get(0);
    List<Row> body = rows.subList(1, rows.size());
    boolean emptyCorner = header.cell(0).isEmpty();
    List<String> columns = header.cells().subList(emptyCorner ? 1 : 0, header.cells().size());
    List<String> names = body.stream().map(row -> row.cell(0)).toList();
    boolean madeUp = counts(columns, "V%d", 1) || counts(columns, "[,%d]", 1);
    boolean namesRows =
        body.get(0).cells().size() == columns.size() + 1
            && (madeUp
                || columns.stream().allMatch(WORD)
                || (emptyCorner && (counts(columns, "%d", 0) || columns.equals(names))))
            && (counts(names, "%d", 0)
                || counts(names, "%d", 1)
                || counts(names, "[%d,]", 1)
                || columns.equals(names)
                || names.stream().allMatch(WORD));
    if (!namesRows && !(madeUp && !emptyCorner)) {
      doubt(header, body).ifPresent(notices);
      return rows;
    }
    notices.accept(
        header.place()
            + "this row"
            + (namesRows ? " and the first column are" : " is")
            + " taken for names, and left out.");
    return body.stream()
        .map(row -> new Row(row.line(), row.cells().subList(namesRows ? 1 : 0, row.cells().size())))
        .toList();
  }

  /**
   * Returns a notice if entries look like names: words above numbers, or a count that keeps a
   * matrix from being square.
   */
  private static Optional<String> doubt(Row first, List<Row> body) {
    int excess = body.size() + 1 - first.cells().size();
    List<String> column =
        Stream.concat(Stream.of(first), body.stream()).map(row -> row.cell(0)).toList();
    boolean words =
        first.cells().stream().skip(1).allMatch(WORD)
            || (WORD.test(first.cell(0))
                && counts(first.cells().subList(1, first.cells().size()), "%d", 0));
    boolean header =
        (counts(first.cells(), "%d", 0) && (excess == 1 || !mirrors(first.cells(), column)))
            || (first.cells().size() > 1
                && words
                && body.stream().flatMap(row -> row.cells().stream().skip(1)).noneMatch(WORD));
    if (header) {
      return Optional.of(
          first.place()
              + "this row looks like names, and is read as entries. If they are names, take Rest of"
              + " the matrix; m[[2;;,2;;]] drops the first column too.");
    }
    return Optional.of(
            first.place()
                + "the first column counts the rows, and is read as entries. To drop it, take"
                + " m[[All,2;;]].")
        .filter(any -> excess == -1 && (counts(column, "%d", 0) || counts(column, "%d", 1)));
  }

  /** The first row of a symmetric or an alternating matrix shows itself in the first column. */
  private static boolean mirrors(List<String> row, List<String> column) {
    return row.equals(column.stream().map(cell -> StringUtils.removeStart(cell, "-")).toList());
  }

  private static boolean counts(List<String> cells, String pattern, int first) {
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(pattern.replace("%d", Integer.toString(first + i))));
  }
}
