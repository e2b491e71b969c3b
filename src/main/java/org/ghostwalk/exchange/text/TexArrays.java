package org.ghostwalk.exchange.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Writes matrices, cases, columns and grids as TeX. */
record TexArrays(Tex tex, boolean browser) {
  /** The most columns that amsmath allows a pmatrix. */
  private static final int PMATRIX_COLUMNS = 10;

  String matrix(List<IExpr> rows) {
    String body = rows.stream().map(row -> cells(row)).collect(Collectors.joining(" \\\\ "));
    int columns = rows.get(0).argSize();
    // A browser knows neither @ nor * in the list of columns.
    String layout = browser ? "c".repeat(columns) : "@{}*{" + columns + "}{c}@{}";
    return columns <= PMATRIX_COLUMNS
        ? environment("pmatrix", "", body)
        : "\\left(" + environment("array", "{" + layout + "}", body) + "\\right)";
  }

  static String environment(String name, String options, String body) {
    return "\\begin{" + name + "}" + options + " " + body + " \\end{" + name + "}";
  }

  /** Writes a Piecewise, a Column or a Grid, which is no built-in in every Symja. */
  Optional<String> arrangement(IExpr e) {
    List<IExpr> rows =
        e.argSize() > 0 && e.first().isList() ? Symja.arguments(e.first()) : List.of();
    String name = rows.isEmpty() ? "" : e.head().toString().toLowerCase(Locale.ROOT);
    if (name.equals("piecewise") && e.argSize() <= 2 && rows.stream().allMatch(IExpr::isList2)) {
      Stream<String> cases =
          rows.stream().map(row -> tex.boxed(row.first()) + " & " + tex.boxed(row.second()));
      return Optional.of(
          environment(
              "cases",
              "",
              lines(
                  Stream.concat(
                      cases,
                      Stream.of(
                          tex.boxed(e.isAST2() ? e.second() : F.C0) + " & \\text{otherwise}")))));
    }
    if (name.equals("column")) {
      return Optional.of(environment("array", "{l}", lines(rows.stream().map(tex::boxed))));
    }
    return Optional.of(rows)
        .filter(any -> name.equals("grid") && rows.stream().allMatch(IExpr::isNonEmptyList))
        .map(
            any ->
                environment(
                    "array",
                    "{"
                        + "c".repeat(rows.stream().mapToInt(IExpr::argSize).max().orElseThrow())
                        + "}",
                    lines(rows.stream().map(row -> cells(row)))));
  }

  private static String lines(Stream<String> rows) {
    return rows.collect(Collectors.joining(" \\\\ "));
  }

  private String cells(IExpr row) {
    return Symja.arguments(row).stream().map(tex::boxed).collect(Collectors.joining(" & "));
  }
}
