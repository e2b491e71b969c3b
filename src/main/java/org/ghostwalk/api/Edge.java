package org.ghostwalk.api;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.io.EdgeList;
import org.matheclipse.core.interfaces.IExpr;

/** A weighted edge. Any expression can name a vertex. */
public record Edge(IExpr from, IExpr to, IExpr weight) {
  /**
   * Reads a CSV or TSV edge list, as the function {@code ReadSpacetimeGraph} does.
   *
   * @param expected names that the file holds, such as the sources; they settle the code page of a
   *     file that is not Unicode
   */
  public static List<Edge> read(Path file, List<? extends IExpr> expected) {
    return read(file, List.copyOf(expected), Optional.empty());
  }

  /** Reads a CSV or TSV edge list in a known encoding. */
  public static List<Edge> read(Path file, Charset encoding) {
    return read(file, List.of(), Optional.of(encoding));
  }

  private static List<Edge> read(Path file, List<IExpr> expected, Optional<Charset> encoding) {
    return Options.DEFAULT.run(
        "Split the file.",
        job ->
            EdgeList.read(file, expected, encoding).stream()
                .map(entry -> new Edge(entry.from(), entry.to(), entry.weight()))
                .toList());
  }
}
