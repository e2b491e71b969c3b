package org.ghostwalk.cli;

import com.google.common.base.CharMatcher;
import java.util.Optional;
import org.ghostwalk.RefusalException;

/**
 * One statement of a script.
 *
 * @param source what to call the script in a message
 * @param line the line on which the statement starts, from 1
 */
record Statement(String source, int line, String text) {
  /** Returns the name in {@code ?name}, if that is what this statement is. */
  Optional<String> askedName() {
    return Optional.of(text.strip())
        .filter(line -> line.startsWith("?"))
        .map(line -> CharMatcher.is('?').trimLeadingFrom(line).strip());
  }

  /** Returns the refusal of a mistake at an offset into the text. */
  RefusalException mistake(int offset, String cause) {
    String before = text.substring(0, Math.max(0, Math.min(offset, text.length())));
    return new RefusalException(
        "Syntax error in "
            + source
            + ", line "
            + (line + CharMatcher.is('\n').countIn(before))
            + ", column "
            + (before.length() - before.lastIndexOf('\n'))
            + ": "
            + cause);
  }
}
