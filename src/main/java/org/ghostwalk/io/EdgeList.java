package org.ghostwalk.io;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.io.Sheet.Row;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Reads a CSV or TSV file of edges: from, to, and an optional weight. */
public final class EdgeList {
  /** An edge as read. Integer names are integers, and all other names strings. */
  public record Entry(IExpr from, IExpr to, IExpr weight) {}

  private static final List<Set<String>> HEADINGS =
      List.of(
          Set.of("from", "source", "src", "tail", "start"),
          Set.of("to", "target", "dst", "head", "end", "destination"),
          Set.of("weight", "weights", "probability", "prob", "w"));

  private static final int HEADER_WITHIN = 10;
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,1000}");
  private static final Pattern SPOILT_INTEGER = Pattern.compile("[+-]?\\d+[.,]0+");
  private static final Pattern COMMA_DECIMAL =
      Pattern.compile("(?<=\\d),(?=\\d)(?![\\w\\s,+-]*\\])");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern MISSING =
      Pattern.compile("[+-]?(nan|inf|na|n/a|none|null)", Pattern.CASE_INSENSITIVE);

  /** Thousands that cannot be a decimal: a different mark follows them, or they are spaces. */
  private static final Pattern THOUSANDS =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}(?:(,)\\d{3}(?:,\\d{3})*\\.\\d+|(\\.)\\d{3}(?:\\.\\d{3})*,\\d+|("
              + " )\\d{3}(?: \\d{3})*(?:[.,]\\d+)?)");

  private static final Pattern ROUND_INDEX =
      Pattern.compile("(\\p{L}[\\p{L}\\d]*)\\(([\\w\\s,+-]*)\\)");

  private final String name;
  private final Sheet sheet;

  /** The columns of from, to and weight. */
  private List<Integer> columns = List.of(0, 1, 2);

  private int width = 3;
  private List<Row> rows;

  private EdgeList(String text, String name) {
    this.name = name;
    this.sheet = Sheet.of(Normalizer.normalize(text, Normalizer.Form.NFC), name);
    this.rows = sheet.rows();
  }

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
    return new EdgeList(TextFile.decode(bytes, charset, file.toString()), file.toString())
        .entries(expected);
  }

  private List<Entry> entries(List<IExpr> expected) {
    List<Row> titles = skipTitlesAndHeader();
    if (rows.isEmpty()) {
      throw new RefusalException(
          name
              + " holds no edges. Give one to a row: from, to and an optional weight,"
              + " separated by commas, semicolons or tabs.");
    }
    List<String> weights = rows.stream().map(row -> plain(row.cell(columns.get(2)))).toList();
    // Only a number that cannot be grouped thousands shows which mark is the decimal one.
    List<String> telling =
        weights.stream().filter(weight -> !GROUPED.matcher(weight).matches()).toList();
    boolean commas = telling.stream().anyMatch(weight -> COMMA_DECIMAL.matcher(weight).find());
    boolean points = telling.stream().anyMatch(weight -> weight.contains("."));

    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      String weight = weights.get(i);
      if (row.cells().size() > width) {
        throw refusal(
            row,
            "there are "
                + row.cells().size()
                + " cells where "
                + width
                + " are expected."
                + " Put quotes round a cell that holds the separator, as in \"0,5\" or \"w[1,2]\"");
      }
      if (GROUPED.matcher(weight).matches()
          && (weight.contains(",")
              ? !commas || points
              : commas || (!points && sheet.delimiter() == ';'))) {
        throw refusal(
            row,
            weight
                + " could be a decimal or could have a thousands separator. Write it as a fraction,"
                + " or without the separator");
      }
      if (MISSING.matcher(weight).matches()) {
        throw refusal(
            row,
            weight + " marks a missing value. Give the weight, or rename it if it is a symbol");
      }
      entries.add(new Entry(vertex(row, 0), vertex(row, 1), weight(row, weight)));
    }
    for (Row title : titles) {
      IExpr word = vertex(title.cell(0));
      if (expected.contains(word)
          || entries.stream()
              .anyMatch(entry -> entry.from().equals(word) || entry.to().equals(word))) {
        throw refusal(
            title,
            Symja.show(word)
                + " is a vertex, so this may be an edge and not a title. Complete the row, or"
                + " remove it");
      }
    }
    return entries;
  }

  /** Leaves only the rows of edges, and returns those taken for titles. */
  private List<Row> skipTitlesAndHeader() {
    List<Row> all = rows;
    for (int i = 0; i < Math.min(HEADER_WITHIN, all.size()); i++) {
      Row header = all.get(i);
      List<String> words =
          header.cells().stream()
              .map(
                  cell ->
                      cell.toLowerCase(Locale.ROOT).replaceAll("edge|vertex|node|[^\\p{L}\\d]", ""))
              .toList();
      List<Integer> found =
          HEADINGS.stream().map(names -> Iterables.indexOf(words, names::contains)).toList();
      if (found.get(0) >= 0 && found.get(1) >= 0 && !looksLikeEdge(header, found)) {
        List<Integer> others =
            IntStream.range(0, words.size())
                .boxed()
                .filter(j -> !found.contains(j) && !words.get(j).isEmpty())
                .toList();
        if (found.get(2) < 0 && !others.isEmpty()) {
          throw refusal(
              header,
              "the column "
                  + Symja.show(F.stringx(header.cell(others.get(0))))
                  + " may hold the weights. Call it weight, or remove it");
        }
        if (HEADINGS.stream()
            .anyMatch(names -> words.stream().filter(names::contains).count() > 1)) {
          throw refusal(
              header, "two columns have the same meaning. Keep one each of from, to and weight");
        }
        columns = found;
        width = words.size();
        rows =
            all.stream().skip(i + 1L).filter(row -> !row.cells().equals(header.cells())).toList();
        return all.subList(0, i);
      }
    }
    rows = all.stream().dropWhile(row -> row.cells().size() == 1).toList();
    return all.subList(0, all.size() - rows.size());
  }

  /** Vertices may be called start and end too; then they appear again further down. */
  private boolean looksLikeEdge(Row header, List<Integer> found) {
    return found.get(2) < 0
        && rows.stream()
            .anyMatch(
                row ->
                    !row.cells().equals(header.cells())
                        && (row.cells().contains(header.cell(found.get(0)))
                            || row.cells().contains(header.cell(found.get(1)))));
  }

  /** Drops evident thousands separators, and writes every index in square brackets. */
  private static String plain(String cell) {
    Matcher number = THOUSANDS.matcher(typed(cell));
    if (number.matches()) {
      return number
          .group()
          .replace(number.group(1) != null ? "," : number.group(2) != null ? "." : " ", "");
    }
    return ROUND_INDEX.matcher(typed(cell)).replaceAll("$1[$2]");
  }

  private IExpr weight(Row row, String weight) {
    try {
      return weight.isEmpty()
          ? F.C1
          : WeightParser.parse(COMMA_DECIMAL.matcher(weight).replaceAll("."));
    } catch (RefusalException e) {
      throw refusal(
          row,
          Symja.show(F.stringx(row.cell(columns.get(2)))) + " is not a weight: " + e.getMessage());
    }
  }

  private IExpr vertex(Row row, int end) {
    String cell = row.cell(columns.get(end));
    if (cell.isEmpty()) {
      throw refusal(
          row, "the " + (end == 0 ? "from" : "to") + " cell is missing. Every edge needs both");
    }
    if (SPOILT_INTEGER.matcher(cell).matches()) {
      throw refusal(
          row,
          "the vertex "
              + cell
              + " may be an integer that a spreadsheet has formatted. Write it without decimals");
    }
    return vertex(cell);
  }

  private static IExpr vertex(String cell) {
    return INTEGER.matcher(typed(cell)).matches()
        ? F.ZZ(new BigInteger(typed(cell)))
        : F.stringx(cell.replace('\u00A0', ' '));
  }

  private static String typed(String cell) {
    StringBuilder text = new StringBuilder();
    cell.chars().forEach(c -> text.append(TextFile.typed((char) c)));
    return text.toString();
  }

  private RefusalException refusal(Row row, String cause) {
    return new RefusalException(
        name + ", line " + row.line() + ": " + cause + (cause.endsWith(".") ? "" : "."));
  }
}
