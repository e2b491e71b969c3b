package org.ghostwalk.cli;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.messages.reply.CompleteReply;
import org.dflib.jjava.jupyter.messages.reply.InspectReply;
import org.dflib.jjava.jupyter.messages.reply.IsCompleteReply;
import org.ghostwalk.RefusalException;

/** Completion and help at a notebook's cursor, which Jupyter counts in code points. */
final class Lookups {
  private static final CharMatcher NAME =
      CharMatcher.forPredicate(Character::isLetterOrDigit).or(CharMatcher.is('$'));

  private Lookups() {}

  /** Returns the names that begin with the word before the cursor, in any case. */
  static CompleteReply complete(String code, int cursor, Help help) {
    String word = lastWord(code.substring(0, offset(code, cursor)));
    return new CompleteReply(
        help.names().stream()
            .filter(name -> !word.isEmpty() && StringUtils.startsWithIgnoreCase(name, word))
            .toList(),
        cursor - word.length(),
        cursor,
        Map.of());
  }

  /**
   * Returns the entry of the name at the cursor, or else of the nearest call round it that has one.
   */
  static InspectReply inspect(String code, int cursor, Help help) {
    int end = NAME.negate().indexIn(code + " ", offset(code, cursor));

    Optional<String> entry = help.entry(lastWord(code.substring(0, end)));
    for (int at = end - 1, closed = 0; at >= 0 && entry.isEmpty(); at--) {
      closed +=
          ")]".indexOf(code.charAt(at)) >= 0 ? 1 : "([".indexOf(code.charAt(at)) >= 0 ? -1 : 0;
      if (closed < 0) {
        entry = help.entry(lastWord(code.substring(0, at)));
        closed = 0;
      }
    }
    return new InspectReply(
        entry.isPresent(), entry.map(DisplayData::new).orElse(DisplayData.EMPTY));
  }

  /** Tells a console whether to run its input, wait for more, or show a mistake. */
  static IsCompleteReply completeness(String code, Session session) {
    if (Script.isUnfinished(code)) {
      return IsCompleteReply.getIncompleteReplyWithIndent("  ");
    }
    try {
      session.check(code, "the cell");
      return IsCompleteReply.VALID_CODE;
    } catch (RefusalException e) {
      return IsCompleteReply.INVALID_CODE;
    }
  }

  private static String lastWord(String text) {
    return text.substring(NAME.trimTrailingFrom(text).length());
  }

  private static int offset(String code, int cursor) {
    return code.offsetByCodePoints(
        0, Ints.constrainToRange(cursor, 0, code.codePointCount(0, code.length())));
  }
}
