package org.ghostwalk.exchange.files;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.exchange.files.Sheet.Row;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;

/**
 * Where a sheet's edges are.
 *
 * @param roles the columns of from, to and weight; the last is -1 if there are no weights
 * @param width the most cells that a row may have
 * @param titles the rows above the header
 */
record Columns(List<Integer> roles, int width, List<Row> titles, List<Row> edges) {
  private static final List<Set<String>> HEADINGS =
      List.of(
          Set.of("from", "source", "src", "tail", "start"),
          Set.of("to", "target", "dst", "head", "end", "destination"),
          Set.of("weight", "weights", "probability", "prob", "w"));
  private static final Set<String> ANNOTATIONS =
      Set.of(
          "id",
          "key",
          "index",
          "name",
          "label",
          "type",
          "kind",
          "note",
          "notes",
          "comment",
          "comments",
          "remark",
          "remarks",
          "color",
          "colour",
          "style",
          "time",
          "step",
          "layer",
          "date",
          "year");
  private static final int HEADER_WITHIN = 10;

  static boolean isWeight(String heading) {
    return HEADINGS.get(2).contains(word(heading));
  }

  /** Tells whether a heading says that its column is not the weights. */
  static boolean isAnnotation(String heading) {
    return ANNOTATIONS.contains(word(heading));
  }

  static Columns of(Sheet sheet, Set<String> expected) {
    List<Row> all = sheet.rows();
    boolean spaced = sheet.delimiter() == ' ';
    int widest = all.isEmpty() ? 0 : Math.max(3, Iterables.getLast(all).cells().size());
    Predicate<Row> prose = row -> spaced && row.cells().size() > widest;
    for (int i = 0; i < Math.min(HEADER_WITHIN, all.size()); i++) {
      if (!prose.test(all.get(i)) && isNamedHeader(all.get(i), all)) {
        return under(
            all.get(i), all.subList(0, i), all.subList(i + 1, all.size()), sheet, expected);
      }
    }
    List<Row> rows =
        all.stream().dropWhile(row -> row.cells().size() == 1 || prose.test(row)).toList();
    List<Row> titles = all.subList(0, all.size() - rows.size());
    if (rows.size() > 1 && HeaderSigns.show(rows.get(0), rows.subList(1, rows.size()), expected)) {
      return under(rows.get(0), titles, rows.subList(1, rows.size()), sheet, expected);
    }
    for (Row remark : sheet.remarks()) {
      // A comment such as "# edges from left to right" says from and to, but is no header.
      if (isNamedHeader(remark, all)
          && (!spaced
              || remark.cells().stream()
                  .allMatch(
                      cell -> HEADINGS.stream().anyMatch(names -> names.contains(word(cell)))))) {
        return under(remark, titles, rows, sheet, expected);
      }
    }
    int skip = hasUnnamedIndex(rows, 3, sheet, expected) ? 1 : 0;
    return new Columns(List.of(skip, skip + 1, skip + 2), skip + 3, titles, rows);
  }

  private static Columns under(
      Row header, List<Row> titles, List<Row> below, Sheet sheet, Set<String> expected) {
    List<Row> rows = below.stream().filter(row -> !row.cells().equals(header.cells())).toList();
    List<String> cells = new ArrayList<>(header.cells());
    if (hasUnnamedIndex(rows, cells.size(), sheet, expected)) {
      cells.add(0, "");
    }
    if (HEADINGS.stream()
        .anyMatch(names -> cells.stream().map(Columns::word).filter(names::contains).count() > 1)) {
      throw header.refusal(
          "two columns have the same meaning. Keep one each of from, to and weight.");
    }
    List<Integer> roles = new ArrayList<>(named(cells));
    boolean named = roles.get(0) >= 0 && roles.get(1) >= 0;
    List<Integer> others =
        IntStream.range(0, cells.size())
            .boxed()
            .filter(
                j ->
                    !roles.contains(j)
                        && !cells.get(j).isEmpty()
                        && !cells.get(j).startsWith("Unnamed: ")
                        && !(named && word(cells.get(j)).isEmpty()))
            .collect(Collectors.toCollection(ArrayList::new));
    if (others.size() > Collections.frequency(roles, -1) && others.get(0) == 0 && counts(rows)) {
      others.remove(0);
    }
    for (int end = 0; end < 2; end++) {
      if (roles.get(end) < 0 && !others.isEmpty()) {
        roles.set(end, others.remove(0));
      }
    }
    if (roles.get(0) < 0 || roles.get(1) < 0) {
      throw header.refusal(
          "the header has no column for "
              + (roles.get(0) < 0 ? "from" : "to")
              + ". Give the columns from, to and an optional weight.");
    }
    if (!named && cells.get(roles.get(0)).endsWith("2") && cells.get(roles.get(1)).endsWith("1")) {
      Collections.swap(roles, 0, 1);
    }
    Optional<Integer> doubtful =
        others.stream()
            .filter(
                j ->
                    roles.get(2) < 0
                        ? others.size() > 1 || j < roles.get(1) || isAnnotation(cells.get(j))
                        : !named && !isAnnotation(cells.get(j)))
            .findFirst();
    if (doubtful.isPresent()) {
      throw header.refusal(
          "the column "
              + Symja.show(F.stringx(cells.get(doubtful.get())))
              + (roles.get(2) < 0
                  ? " may hold the weights. Call it weight, or remove it"
                  : " may hold vertices. Call the columns from, to and weight")
              + ".");
    }
    if (roles.get(2) < 0 && !others.isEmpty()) {
      roles.set(2, others.get(0));
    }
    if (!named && cells.size() == 2 && roles.equals(List.of(0, 1, -1))) {
      // Two unknown words may be a title, which says nothing about a third column.
      return new Columns(List.of(0, 1, 2), 3, titles, rows);
    }
    return new Columns(roles, cells.size(), titles, rows);
  }

  /**
   * Tells whether a row is a header of known words, such as start and end. Vertices may have such
   * names too, but then they appear again further down.
   */
  private static boolean isNamedHeader(Row header, List<Row> rows) {
    List<Integer> found = named(header.cells());
    return found.get(0) >= 0
        && found.get(1) >= 0
        && (found.get(2) >= 0
            || rows.stream()
                .noneMatch(
                    row ->
                        !row.cells().equals(header.cells())
                            && (row.cells().contains(header.cell(found.get(0)))
                                || row.cells().contains(header.cell(found.get(1))))));
  }

  /**
   * Tells whether the rows are numbered in a column with no heading, as R's write.table leaves
   * them. In 1,2,0,5 the extra cell may come from a decimal comma instead.
   */
  private static boolean hasUnnamedIndex(
      List<Row> rows, int named, Sheet sheet, Set<String> expected) {
    return !expected.isEmpty()
        && counts(rows)
        && rows.stream().allMatch(row -> row.cells().size() == named + 1)
        && (sheet.delimiter() != ','
            || rows.stream().anyMatch(row -> !VertexCells.isInteger(row.cell(2))))
        && rows.stream()
            .flatMap(row -> Stream.of(row.cell(1), row.cell(2)))
            .map(VertexCells::canonical)
            .collect(Collectors.toSet())
            .containsAll(expected);
  }

  private static boolean counts(List<Row> rows) {
    return IntStream.of(0, 1)
        .anyMatch(
            first ->
                IntStream.range(0, rows.size())
                    .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(first + i))));
  }

  private static List<Integer> named(List<String> cells) {
    return HEADINGS.stream()
        .map(names -> Iterables.indexOf(cells, cell -> names.contains(word(cell))))
        .toList();
  }

  private static String word(String cell) {
    return cell.toLowerCase(Locale.ROOT).replaceAll("edge|vertex|node|[^\\p{L}\\d]", "");
  }
}
