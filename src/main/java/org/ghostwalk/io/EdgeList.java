package org.ghostwalk.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.io.Sheet.Row;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Reads a text file of edges: from, to, and an optional weight. */
public final class EdgeList {
  /** An edge as read. Integer names are integers, and all other names strings. */
  public record Entry(IExpr from, IExpr to, IExpr weight) {}

  private EdgeList() {}

  /**
   * Reads a file. One that is not Unicode is read in the given encoding, or else in the first
   * Windows code page that spells all the names expected.
   */
  public static List<Entry> read(Path file, List<IExpr> expected, Optional<Charset> encoding) {
    byte[] bytes = TextFile.read(file);
    Charset charset =
        encoding
            .or(() -> TextFile.unicode(bytes))
            .orElseGet(
                () ->
                    IntStream.of(1252, 1250, 1251, 1253, 1254, 1257)
                        .mapToObj(page -> Charset.forName("windows-" + page))
                        .filter(
                            page ->
                                expected.stream()
                                    .filter(IExpr::isString)
                                    .map(IExpr::toString)
                                    .allMatch(new String(bytes, page)::contains))
                        .findFirst()
                        .orElse(TextFile.WESTERN));
    // Text copied from a terminal may carry its colour codes, which would split a vertex in two.
    String text = TextFile.decode(bytes, charset, file.toString()).replaceAll("\\e\\[[\\d;]*m", "");
    List<Entry> entries;
    try {
      entries = entries(Normalizer.normalize(text, Normalizer.Form.NFC), expected);
    } catch (RefusalException e) {
      throw e.at(file + ", ");
    }
    if (entries.isEmpty()) {
      throw new RefusalException(
          file
              + " holds no edges. Give one to a row: from, to and an optional weight, separated by"
              + " commas, semicolons, tabs or spaces.");
    }
    return entries;
  }

  private static List<Entry> entries(String text, List<IExpr> expected) {
    Set<String> names = expected.stream().map(IExpr::toString).collect(Collectors.toSet());
    Sheet sheet = Sheet.of(text, names);
    Columns columns = Columns.of(sheet, names);
    VertexCells vertices = new VertexCells(expected);
    WeightCells weights =
        new WeightCells(columns.edges(), columns.roles().get(2), sheet.delimiter());
    List<Entry> entries = new ArrayList<>();
    for (Row row : columns.edges()) {
      if (row.cells().size() > columns.width() && !weights.isDictionary(row)) {
        throw row.refusal(
            "there are "
                + row.cells().size()
                + " cells where "
                + columns.width()
                + " are expected. Put quotes round a cell that holds the separator, as in "
                + (sheet.delimiter() == ' ' ? "\"1 - p\"" : "\"0,5\" or \"w[1,2]\"")
                + ".");
      }
      entries.add(
          new Entry(
              vertices.read(row, columns.roles().get(0), "from"),
              vertices.read(row, columns.roles().get(1), "to"),
              weights.read(row)));
    }
    for (Row title : columns.titles()) {
      String word = VertexCells.canonical(title.cell(0));
      if (names.contains(word)
          || entries.stream()
              .flatMap(entry -> Stream.of(entry.from(), entry.to()))
              .anyMatch(vertex -> vertex.toString().equals(word))) {
        throw title.refusal(
            Symja.show(F.stringx(word))
                + " is a vertex, so this may be an edge and not a title. "
                + (title.cells().size() > 3 ? "Leave three cells in the row" : "Complete the row")
                + ", or remove it.");
      }
    }
    return entries;
  }
}
