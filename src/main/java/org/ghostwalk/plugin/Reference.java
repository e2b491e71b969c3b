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

/** The manual's entries for names, which are also the text of {@code ?Name}. */
public final class Reference {
  private static final List<String> PAGES =
      List.of("reference.md", "matrices.md", "output.md", "edge-lists.md");
  private static final Map<String, String> ENTRIES = load();

  private Reference() {}

  /** Returns each documented name's entry as plain text, in the page's order. */
  public static Map<String, String> entries() {
    return ENTRIES;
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
