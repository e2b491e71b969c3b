package org.ghostwalk.exchange.files;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ghostwalk.exchange.files.Sheet.Row;

/**
 * Tells a header of unknown words from a first edge. A row that touches any other edge, a source or
 * a target is never dropped, so a wrong guess cannot change the weight of a path between them.
 */
final class HeaderSigns {
  private static final Pattern WORD =
      Pattern.compile("\\p{L}[\\p{L}\\p{N}_. ]*(?: \\(\\p{L}.*\\))?");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d]*");

  private HeaderSigns() {}

  static boolean show(Row first, List<Row> rest, Set<String> expected) {
    List<String> cells = first.cells();
    if (cells.get(0).isEmpty() && cells.size() > 2) {
      // A header's first cell is empty above a column of row numbers, or if the table is indented.
      List<String> headings = cells.stream().dropWhile(String::isEmpty).toList();
      if (isNumbered(headings) && headings.get(0).equals("0")) {
        return rest.stream().allMatch(row -> VertexCells.isInteger(row.cell(0)));
      }
      return headings.size() > 1
          && headings.stream().allMatch(WORD.asMatchPredicate())
          && rest.stream()
              .allMatch(row -> VertexCells.isInteger(row.cell(0)) || row.cell(0).isEmpty())
          && Collections.disjoint(headings, expected);
    }
    List<Row> edges = rest.stream().filter(row -> !row.cells().equals(cells)).toList();
    Set<String> used =
        edges.stream()
            .flatMap(row -> row.cells().stream().limit(2))
            .map(VertexCells::canonical)
            .collect(Collectors.toSet());
    if (edges.isEmpty()
        || cells.stream()
            .limit(2)
            .map(VertexCells::canonical)
            .anyMatch(cell -> used.contains(cell) || expected.contains(cell))) {
      return false;
    }
    if (isNumbered(cells)) {
      String stem = stem(cells.get(0));
      return used.stream().noneMatch(name -> stem(name).equals(stem));
    }
    if (!cells.stream()
        .allMatch(cell -> WORD.matcher(cell).matches() || cell.startsWith("Unnamed: "))) {
      return false;
    }
    if (cells.size() > 3
        || cells.stream().anyMatch(cell -> cell.length() > 1 && Columns.isWeight(cell))) {
      return true;
    }
    Set<String> symbols =
        edges.stream()
            .flatMap(
                row -> NAME.matcher(row.cell(2).replaceAll("[\\d.][eE][+-]?\\d", "")).results())
            .map(name -> stem(name.group()))
            .collect(Collectors.toSet());
    boolean likeTheRest =
        symbols.contains(stem(first.cell(2)))
            || (cells.size() == 3 && symbols.stream().anyMatch(name -> name.length() > 2))
            || used.stream().anyMatch(name -> stem(name).equals(stem(cells.get(0))));
    return !likeTheRest
        && !expected.isEmpty()
        && (used.stream().allMatch(VertexCells::isInteger)
            || (cells.size() == 3 && symbols.isEmpty())
            || cells.stream().allMatch(cell -> cell.length() > 1));
  }

  /** The headings that programs make up: V1, V2, V3, or 0, 1, 2. */
  private static boolean isNumbered(List<String> cells) {
    String stem = stem(cells.get(0));
    return cells.size() > 1
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(stem + (stem.isEmpty() ? i : i + 1)));
  }

  private static String stem(String name) {
    return name.replaceFirst("-?\\d+$", "");
  }
}
