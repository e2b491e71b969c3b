package org.ghostwalk.exchange.files;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.files.Sheet.Row;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A file in the Matrix Market exchange format.
 *
 * @param sparse whether each line gives a row, a column and a value; otherwise the values run down
 *     the columns
 * @param field the kind of the values
 * @param symmetry how the part above the diagonal follows from that below
 * @param lines those after the line of sizes
 */
record MatrixMarket(
    boolean sparse, String field, String symmetry, int height, int width, List<Row> lines) {
  private static final Pattern BANNER =
      Pattern.compile("\\s*+%+\\h*MatrixMarket", Pattern.CASE_INSENSITIVE);
  private static final Pattern KIND =
      Pattern.compile(
          "matrix (array|coordinate) (real|double|(?:unsigned-)?integer|complex|pattern)"
              + " (general|symmetric|skew-symmetric|hermitian)");
  private static final long MOST_ENTRIES = 25_000_000;

  static boolean announces(String text) {
    return BANNER.matcher(text).lookingAt();
  }

  /** Reads the banner and the sizes, and checks the number of lines. */
  static MatrixMarket of(String text) {
    List<Row> all =
        LooseRows.spaced(
            BANNER
                .matcher(text)
                .replaceFirst(banner -> banner.group().replaceAll("\\S+", "") + "% "));
    Matcher kind =
        KIND.matcher(
            String.join(" ", all.get(0).cells()).substring(1).strip().toLowerCase(Locale.ROOT));
    if (!kind.matches()) {
      throw all.get(0)
          .refusal(
              "this is no kind of Matrix Market matrix. Write one such as \"matrix coordinate real"
                  + " general\".");
    }
    boolean sparse = kind.group(1).equals("coordinate");
    List<Row> rows = all.stream().filter(row -> !row.cell(0).startsWith("%")).toList();
    Row sizes = rows.isEmpty() ? all.get(0) : rows.get(0);
    if (rows.isEmpty() || sizes.cells().size() != (sparse ? 3 : 2)) {
      throw sizes.refusal(
          "the numbers of rows and columns" + (sparse ? " and entries" : "") + " must come first.");
    }
    MatrixMarket file =
        new MatrixMarket(
            sparse,
            kind.group(2),
            kind.group(3),
            integer(sizes, 0, 0, Integer.MAX_VALUE),
            integer(sizes, 1, 0, Integer.MAX_VALUE),
            rows.stream()
                .skip(1)
                .map(
                    row ->
                        new Row(
                            row.line(),
                            row.cells().stream().map(ForeignSpellings::withExponent).toList()))
                .toList());
    file.check(sizes);
    return file;
  }

  private void check(Row sizes) {
    if (!isGeneral() && height != width) {
      throw sizes.refusal("a " + symmetry + " matrix must be square.");
    }
    long count =
        sparse
            ? integer(sizes, 2, 0, Integer.MAX_VALUE)
            : isGeneral() ? (long) height * width : height * (height + (isSkew() ? -1L : 1L)) / 2;
    if (count != lines.size()) {
      throw sizes.refusal(
          "these sizes need " + count + " entries, and the file has " + lines.size() + ".");
    }
    int cells =
        firstValue() + (field.equals("pattern") && sparse ? 0 : field.equals("complex") ? 2 : 1);
    for (Row line : lines) {
      if (line.cells().size() != cells) {
        throw line.refusal(
            "there are " + line.cells().size() + " cells where " + cells + " are expected.");
      }
    }
  }

  /** Returns the lines as edges, if the matrix is one of a directed graph. */
  List<Row> edges() {
    if (!sparse || !isGeneral() || field.equals("complex")) {
      throw new RefusalException(
          "line 1: only a general coordinate matrix of real values is a list of edges. For any"
              + " other use ReadMatrix.");
    }
    for (Row line : lines) {
      integer(line, 0, 1, height);
      integer(line, 1, 1, width);
    }
    return lines;
  }

  List<List<IExpr>> matrix() {
    if (Math.max(1L, height) * Math.max(1, width) > MOST_ENTRIES) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "line 1: a matrix of "
              + height
              + " by "
              + width
              + " is past the limit of 25 million entries.");
    }
    List<List<IExpr>> values =
        MatrixFile.values(
            lines.stream()
                .map(
                    line ->
                        new Row(
                            line.line(), line.cells().subList(firstValue(), line.cells().size())))
                .toList(),
            ' ');
    IExpr[][] matrix = new IExpr[height][width];
    int row = firstRow(0);
    int column = 0;
    for (int k = 0; k < lines.size(); k++) {
      Row line = lines.get(k);
      put(
          matrix,
          sparse ? integer(line, 0, 1, height) - 1 : row,
          sparse ? integer(line, 1, 1, width) - 1 : column,
          values.get(k),
          line);
      if (++row == height) {
        column++;
        row = firstRow(column);
      }
    }
    return Arrays.stream(matrix)
        .map(
            cells ->
                Arrays.stream(cells).map(cell -> Objects.requireNonNullElse(cell, F.C0)).toList())
        .toList();
  }

  private void put(IExpr[][] matrix, int row, int column, List<IExpr> parts, Row line) {
    IExpr value =
        parts.isEmpty()
            ? F.C1
            : parts.size() == 1
                ? parts.get(0)
                : Entries.evaluate(Symja.plus(parts.get(0), F.Times(F.CI, parts.get(1))));
    if (matrix[row][column] != null) {
      throw line.refusal(
          "row " + (row + 1) + " and column " + (column + 1) + " have an entry already.");
    }
    if (isSkew() && row == column && !Symja.exact(value).equals(F.C0)) {
      throw line.refusal("a skew-symmetric matrix has only zeros on its diagonal.");
    }
    if (!isGeneral()) {
      matrix[column][row] =
          isSkew()
              ? Entries.evaluate(F.binaryAST2(S.Times, F.CN1, value))
              : symmetry.equals("hermitian") ? Entries.evaluate(F.Conjugate(value)) : value;
    }
    matrix[row][column] = value;
  }

  private int firstRow(int column) {
    return isGeneral() ? 0 : isSkew() ? column + 1 : column;
  }

  private int firstValue() {
    return sparse ? 2 : 0;
  }

  private boolean isGeneral() {
    return symmetry.equals("general");
  }

  private boolean isSkew() {
    return symmetry.equals("skew-symmetric");
  }

  private static int integer(Row row, int column, int least, int most) {
    Integer value = Ints.tryParse(row.cell(column));
    if (value == null || value < least || value > most) {
      throw row.refusal(
          Symja.show(F.stringx(row.cell(column)))
              + " is not a whole number from "
              + least
              + " to "
              + most
              + ".");
    }
    return value;
  }

  /**
   * Tells whether the first of some rows has the look of a line of sizes, in a file with no banner.
   */
  static boolean mayBeginWithSizes(List<Row> rows) {
    return rows.size() > 1
        && rows.get(0).cells().size() == 3
        && rows.get(0).cell(2).equals(Integer.toString(rows.size() - 1))
        && IntStream.of(0, 1)
            .allMatch(
                column -> {
                  Integer size = Ints.tryParse(rows.get(0).cell(column));
                  return size != null
                      && rows.stream()
                          .map(row -> Ints.tryParse(row.cell(column)))
                          .allMatch(index -> index != null && index >= 1 && index <= size);
                });
  }
}
