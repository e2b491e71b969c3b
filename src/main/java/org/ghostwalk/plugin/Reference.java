package org.ghostwalk.plugin;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ghostwalk.symja.SymjaInternals;

/** The manual's entries for names, which are also the text of {@code ?Name}. */
public final class Reference {
  private static final List<String> PAGES =
      List.of(
          "models.md",
          "formulas.md",
          "survivors.md",
          "sampling.md",
          "closed-forms.md",
          "checks.md",
          "proof.md",
          "options.md",
          "matrices.md",
          "output.md",
          "edge-lists.md");
  private static final Map<String, String> ENTRIES = load();

  private Reference() {}

  /** Returns each documented name's entry as plain text, in the page's order. */
  public static Map<String, String> entries() {
    return ENTRIES;
  }

  /**
   * Returns a name's entry, or for a pattern with * the built-in names that match. Case is ignored.
   */
  public static Optional<String> help(String wanted) {
    if (!wanted.contains("*")) {
      return ENTRIES.entrySet().stream()
          .filter(entry -> entry.getKey().equalsIgnoreCase(wanted))
          .map(Map.Entry::getValue)
          .findFirst();
    }
    Pattern pattern =
        Pattern.compile(
            Splitter.on('*')
                .splitToStream(wanted)
                .map(Pattern::quote)
                .collect(Collectors.joining(".*")),
            Pattern.CASE_INSENSITIVE);
    List<String> names =
        SymjaInternals.names().stream()
            .filter(pattern.asMatchPredicate())
            .distinct()
            .sorted()
            .toList();
    return Optional.of(
        names.isEmpty() ? "No name matches " + wanted + "." : String.join("\n", names));
  }

  private static Map<String, String> load() {
    Map<String, String> entries = new LinkedHashMap<>();
    PAGES.forEach(page -> load(page, entries));
    return Collections.unmodifiableMap(entries);
  }

  private static void load(String page, Map<String, String> entries) {
    try (InputStream in = Objects.requireNonNull(Reference.class.getResourceAsStream(page))) {
      for (String section :
          Splitter.on("\n### ").split(new String(in.readAllBytes(), StandardCharsets.UTF_8))) {
        int title = section.indexOf('\n');
        int end = section.indexOf("\n## ");
        if (!section.startsWith("#")) {
          entries.put(
              section.substring(0, title),
              section
                  .substring(title, end < 0 ? section.length() : end)
                  .replace("```symja\n", "")
                  .replace("\n```", "")
                  .replace("`", "")
                  .strip());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
