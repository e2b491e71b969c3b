package org.ghostwalk.exchange.files;

import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.files.Sheet.Row;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Reads a text file of edges: from, to, and an optional weight. */
public final class EdgeList {
  /** An edge as read. Integer names are integers, and all other names strings. */
  public record Entry(IExpr from, IExpr to, IExpr weight) {}

  private static final List<Charset> CODE_PAGES =
      IntStream.of(1252, 1250, 1251, 1253, 1254, 1257)
          .mapToObj(page -> Charset.forName("windows-" + page))
          .toList();

  /** How a Python dictionary begins. */
  private static final Pattern ATTRIBUTES = Pattern.compile("\\{(?:}|'[^']*':)");

  private EdgeList() {}

  /**
   * Reads a file. One that is not Unicode is read in the given encoding, or else in the first
   * Windows code page that spells all the names expected.
   */
  public static List<Entry> read(
      Path file, List<IExpr> expected, Optional<Charset> encoding, Consumer<String> notices) {
    byte[] bytes = TextFile.read(file);
    Charset charset =
        encoding
            .or(() -> TextFile.unicode(bytes))
            .orElseGet(
                () ->
                    CODE_PAGES.stream()
                        .filter(
                            page ->
                                expected.stream()
                                    .filter(IExpr::isString)
                                    .map(IExpr::toString)
                                    .allMatch(new String(bytes, page)::contains))
                        .findFirst()
                        .orElse(TextFile.WESTERN));
    String text = TextFile.withoutColours(TextFile.decode(bytes, charset, file.toString()));
    List<Entry> entries;
    try {
      entries =
          entries(
              Normalizer.normalize(text, Normalizer.Form.NFC),
              expected,
              notice -> notices.accept(file + ", " + notice));
      requireOneEncoding(entries, charset);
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

  /** Refuses a name that is another one's UTF-8, misread in a code page, as Ã© is of é. */
  private static void requireOneEncoding(List<Entry> entries, Charset charset) {
    Set<String> names =
        entries.stream()
            .flatMap(entry -> Stream.of(entry.from(), entry.to()))
            .map(IExpr::toString)
            .filter(name -> !CharMatcher.ascii().matchesAllOf(name))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    for (String name : names) {
      for (Charset page : CODE_PAGES) {
        String twin =
            Normalizer.normalize(
                new String(name.getBytes(page), StandardCharsets.UTF_8), Normalizer.Form.NFC);
        if (page.newEncoder().canEncode(name)
            && Utf8.isWellFormed(name.getBytes(page))
            && (names.contains(twin)
                || (page.equals(charset)
                    && names.stream()
                        .anyMatch(other -> !other.equals(name) && isSpeltLike(other, twin))))) {
          throw new RefusalException(
              "the vertex "
                  + Symja.show(F.stringx(twin))
                  + " is written in two encodings, which would make two vertices of it. Save all of"
                  + " the file in UTF-8.");
        }
      }
    }
  }

  /**
   * Tells whether a name may be another in some code page: only their letters beyond ASCII differ.
   */
  private static boolean isSpeltLike(String name, String other) {
    CharMatcher foreign = CharMatcher.ascii().negate();
    return foreign.replaceFrom(name, '?').equals(foreign.replaceFrom(other, '?'));
  }

  private static List<Entry> entries(String text, List<IExpr> expected, Consumer<String> notices) {
    Set<String> names = expected.stream().map(IExpr::toString).collect(Collectors.toSet());
    if (MatrixMarket.announces(text)) {
      return entries(
          new Columns(List.of(0, 1, 2), 3, List.of(), MatrixMarket.of(text).edges()),
          ' ',
          expected,
          notices);
    }
    Sheet sheet = Sheet.of(text, names);
    if (sheet.delimiter() == ' ' && MatrixMarket.mayBeginWithSizes(sheet.rows())) {
      throw sheet
          .rows()
          .get(0)
          .refusal(
              "this may be an edge, or the sizes of a Matrix Market file. Put that format's first"
                  + " line above it, or else the header \"from to weight\".");
    }
    for (Row row : sheet.rows()) {
      if (ATTRIBUTES.matcher(row.cell(1)).lookingAt()) {
        throw row.refusal(
            "a vertex with attributes and no other end is a line of networkx's multiline adjacency"
                + " list. Write the graph with write_edgelist.");
      }
    }
    return entries(Columns.of(sheet, names), sheet.delimiter(), expected, notices);
  }

  private static List<Entry> entries(
      Columns columns, char delimiter, List<IExpr> expected, Consumer<String> notices) {
    VertexCells vertices = new VertexCells(expected);
    ValueCells weights =
        new ValueCells(columns.edges(), columns.roles().get(2), delimiter, CellParser.Kind.WEIGHT);
    List<Entry> entries = new ArrayList<>();
    for (Row row : columns.edges()) {
      if (row.cells().size() > columns.width() && !weights.isDictionary(row)) {
        throw row.refusal(
            "there are "
                + row.cells().size()
                + " cells where "
                + columns.width()
                + " are expected. Put quotes round a cell that holds the separator, as in "
                + (delimiter == ' ' ? "\"1 - p\"" : "\"0,5\" or \"w[1,2]\"")
                + ".");
      }
      entries.add(
          new Entry(
              vertices.read(row, columns.roles().get(0), "from"),
              vertices.read(row, columns.roles().get(1), "to"),
              weights.read(row)));
    }
    columns.edges().stream()
        .filter(weights::isEmpty)
        .findFirst()
        .filter(any -> !columns.edges().stream().allMatch(weights::isEmpty))
        .ifPresent(
            row ->
                notices.accept(
                    row.place()
                        + "this edge has no weight, though others have. Each such edge gets the"
                        + " weight 1."));
    for (Row title : columns.titles()) {
      String word = VertexCells.canonical(title.cell(0));
      if (Stream.concat(
              expected.stream(),
              entries.stream().flatMap(entry -> Stream.of(entry.from(), entry.to())))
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
