package org.ghostwalk.exchange.text;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A value as a notebook shows it: TeX that a browser and LaTeX both set, and that fits their page.
 */
public final class NotebookTex {
  /** A longer number fits no line of mathematics, whereas plain text wraps. */
  private static final Pattern LONG_NUMBER = Pattern.compile("\\d{71}");

  private NotebookTex() {}

  /** Returns math-mode text, unless plain text reads better. */
  public static Optional<String> of(IExpr value) {
    boolean stacked = value.isNonEmptyList() && ((IAST) value).forAll(IExpr::isAssociation);
    String text =
        stacked
            ? TexArrays.environment(
                "array",
                "{l}",
                Symja.arguments(value).stream()
                    .map(NotebookTex::lines)
                    .collect(Collectors.joining(" \\\\ \\\\ ")))
            : lines(value);
    return Optional.of(text).filter(any -> !LONG_NUMBER.matcher(text).find());
  }

  /** Sets an association as a table, with the decimal of each fraction. */
  static String table(IExpr association) {
    boolean decimalsFirst = Pretty.hasLongFractions(association);
    return TexArrays.environment(
        "array",
        "{l|l}",
        Cells.entries(association).entrySet().stream()
            .map(
                entry -> {
                  String decimal =
                      Pretty.decimal(entry.getValue(), " = ", " \\approx ", " \\\\times 10^{$1}");
                  String exact = lines(entry.getValue());
                  return "{"
                      + Tex.BROWSER.text(entry.getKey())
                      + "} & \\displaystyle "
                      + (decimalsFirst && !decimal.isEmpty()
                          ? decimal.replaceFirst("^ (\\S+) (.*)", "$2 $1 ") + exact
                          : exact + decimal);
                })
            .collect(Collectors.joining(" \\\\[6pt] ")));
  }

  private static String lines(IExpr value) {
    return TexLines.broken(Tex.BROWSER.text(Sums.withOneSign(value)));
  }
}
