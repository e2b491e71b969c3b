package org.ghostwalk.cli;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.ghostwalk.exchange.text.Figure;
import org.ghostwalk.exchange.text.PlainText;
import org.ghostwalk.plugin.Reference;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * What {@code ?Name}, Tab and Shift-Tab show: Ghostwalk's entries, Symja's, and the user's own
 * definitions.
 */
record Help(EvalEngine engine) {
  /** The most edits by which a misspelt name may differ from one that is suggested. */
  private static final int MOST_EDITS = 2;

  private static final int MOST_SUGGESTED = 5;

  /** Returns the built-in names and the user's defined ones, in order. */
  List<String> names() {
    return Stream.concat(SymjaInternals.names().stream(), defined().map(ISymbol::getSymbolName))
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns what is known of a name. */
  Optional<String> entry(String name) {
    return defined()
        .filter(
            symbol ->
                engine.isRelaxedSyntax()
                    ? symbol.getSymbolName().equalsIgnoreCase(name)
                        && (name.length() > 1 || symbol.getSymbolName().equals(name))
                    : symbol.getSymbolName().equals(name))
        .findFirst()
        .map(this::definition)
        .or(() -> Reference.help(name))
        .or(
            () ->
                SymjaInternals.names().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .map(Help::symjas));
  }

  /** Answers {@code ?name}: with its entry, or with the names that may have been meant. */
  String answer(String name) {
    return entry(name)
        .orElseGet(
            () -> {
              ToIntFunction<String> edits =
                  other ->
                      new LevenshteinDistance(MOST_EDITS)
                          .apply(name.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
              String near =
                  names().stream()
                      .filter(
                          other ->
                              name.length() > MOST_EDITS
                                  && (edits.applyAsInt(other) >= 0
                                      || StringUtils.startsWithIgnoreCase(other, name)))
                      .sorted(
                          Comparator.comparing(
                              other -> Math.floorMod(edits.applyAsInt(other), Integer.MAX_VALUE)))
                      .limit(MOST_SUGGESTED)
                      .collect(Collectors.joining(", "));
              return (name.isEmpty() ? "" : name + " is not defined. ")
                  + (near.isEmpty()
                      ? "?Name explains a name, and ?Surv* lists some."
                      : "Did you mean " + near + "?");
            });
  }

  private Stream<ISymbol> defined() {
    return Streams.stream(engine.getContextPath())
        .flatMap(context -> context.entrySet().stream().map(Map.Entry::getValue))
        .filter(symbol -> Definitions.isUsers(symbol) && !symbol.definition().isEmpty());
  }

  private String definition(ISymbol symbol) {
    return Symja.arguments(symbol.definition()).stream()
        .map(rule -> Session.shorten(PlainText.write(Figure.named(rule), engine.isRelaxedSyntax())))
        .collect(Collectors.joining("\n"));
  }

  /**
   * Symja's jar has a page for most of its names. Its first part says how the function is called.
   */
  private static String symjas(String name) {
    try (InputStream in = EvalEngine.class.getResourceAsStream("/doc/functions/" + name + ".md")) {
      return in == null
          ? name + " is built into Symja, which has no page for it."
          : new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .replace("\r", "")
              .replaceFirst("(?s)\n(?:###|See\\b).*", "")
              .replaceAll("(?m)^(?:## .*|```)\n|^> |`", "")
              .replaceAll("\n{3,}", "\n\n")
              .strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
