package org.ghostwalk.api;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.files.EdgeList;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A weighted edge. Any expression can name a vertex.
 *
 * @param from the vertex that it leaves
 * @param to the vertex that it enters
 * @param weight a number or a formula
 */
public record Edge(IExpr from, IExpr to, IExpr weight) {
  /**
   * Reads an edge list, as the function {@code ReadSpacetimeGraph} does.
   *
   * @param file a text file with from, to and an optional weight in each row
   * @param expected names that the file holds, such as the sources; they help to settle its layout,
   *     and its code page if it is not Unicode
   * @return the edges, in the file's order
   * @throws RefusalException if the file cannot be read, or a row is malformed or ambiguous
   */
  public static List<Edge> read(Path file, List<? extends IExpr> expected) {
    return read(file, List.copyOf(expected), Optional.empty(), Options.DEFAULT);
  }

  /**
   * Reads an edge list in a known encoding.
   *
   * @param file a text file with from, to and an optional weight in each row
   * @param encoding the file's encoding
   * @return the edges, in the file's order
   * @throws RefusalException if the file cannot be read, or a row is malformed or ambiguous
   */
  public static List<Edge> read(Path file, Charset encoding) {
    return read(file, List.of(), Optional.of(encoding), Options.DEFAULT);
  }

  /**
   * Reads an edge list, and tells of what is doubtful in it, such as a missing weight.
   *
   * @param file a text file with from, to and an optional weight in each row
   * @param expected names that the file holds
   * @param encoding the file's encoding, if it is known
   * @param options whose listener gets the notices
   * @return the edges, in the file's order
   * @throws RefusalException if the file cannot be read, or a row is malformed or ambiguous
   */
  public static List<Edge> read(
      Path file, List<? extends IExpr> expected, Optional<Charset> encoding, Options options) {
    return options.run(
        "Split the file.",
        job ->
            EdgeList.read(file, List.copyOf(expected), encoding, job::notice).stream()
                .map(entry -> new Edge(entry.from(), entry.to(), entry.weight()))
                .toList());
  }
}
