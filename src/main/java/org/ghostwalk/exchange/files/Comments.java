package org.ghostwalk.exchange.files;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Takes the comment lines and Markdown's code fences out of an edge list. A line that starts with a
 * comment mark is an edge all the same if the file, or the caller, uses its first cell as a vertex.
 *
 * @param body the text with those lines left empty
 * @param opening the same for the comments above the first row, one of which may be a header
 */
record Comments(String body, String opening) {
  private static final Pattern MARKED = Pattern.compile("\\h*((?:#|%|//)[^,;|\\t]*)(.*)");
  private static final Pattern MARKED_LATER =
      Pattern.compile("[,;|\\h>\"](?=((?:#|%|//)[^,;|\\t\"]*))");
  private static final Pattern SECOND_MARKED = Pattern.compile("\\h*[#%]\\w+[,;|\\h]+[#%]\\w.*");

  static Comments of(String text, Set<String> expected) {
    List<String> lines = text.lines().toList();
    Set<String> vertices = new HashSet<>(expected);
    for (String line : lines) {
      MARKED_LATER
          .matcher(line.strip())
          .results()
          .forEach(cell -> vertices.addAll(names(cell.group(1))));
    }
    StringBuilder body = new StringBuilder();
    StringBuilder opening = new StringBuilder();
    boolean above = true;
    for (String line : lines) {
      Matcher marked = MARKED.matcher(line);
      boolean comment =
          marked.matches()
              && !SECOND_MARKED.matcher(line).matches()
              && names(marked.group(1)).stream().noneMatch(vertices::contains);
      above &= comment || line.isBlank() || !Sheet.SEPARATED.matcher(line).find();
      body.append(comment || line.startsWith("```") ? "" : line).append('\n');
      if (above) {
        opening.append(comment ? line.replaceFirst("\\h*[#%/]+", "") : "").append('\n');
      }
    }
    return new Comments(body.toString(), opening.toString());
  }

  /** A name ends at the next separator, which may be a space; a bare mark is no name. */
  private static List<String> names(String cell) {
    return Stream.of(cell.strip(), cell.replaceFirst("\\h.*", ""))
        .filter(name -> !name.matches("[#%/]+"))
        .toList();
  }
}
