package org.ghostwalk.cli;

import com.google.common.base.CharMatcher;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.files.TextFile;

/**
 * Splits text into statements: a line end finishes one unless a bracket, string or comment is open,
 * or the line ends in an operator. Comments become spaces, and pasted typographic signs become
 * plain.
 */
final class Script {
  private static final Pattern DANGLING =
      Pattern.compile(
          "(?s).*(?:[*/^=<@:,~?|]|(?<!\\|)>|(?<!\\+)\\+|(?<!-)-|&&|/;|(?<![\\d._=])\\.)");

  private final String source;
  private final String text;
  private final List<Statement> statements = new ArrayList<>();
  private final StringBuilder current = new StringBuilder();
  private final Deque<Integer> open = new ArrayDeque<>();
  private int line = 1;
  private int comments;
  private int openedAt;
  private boolean inString;

  Script(String text, String source) {
    this.source = source;
    this.text = text.replaceAll("\r\n?", "\n").replaceFirst("^#!.*", "") + "\n";
    int at = 0;
    while (at < this.text.length()) {
      at += scan(at);
    }
  }

  /** Tells whether the text ends in the middle of a statement. */
  boolean isUnfinished() {
    return comments > 0 || !current.isEmpty();
  }

  /** Tells whether more lines are to be waited for. A mistake is reported once the text is run. */
  static boolean isUnfinished(String text) {
    try {
      return new Script(text, "the input").isUnfinished();
    } catch (RefusalException e) {
      return false;
    }
  }

  /** Returns the statements, refusing text that is unfinished. */
  List<Statement> statements() {
    if (isUnfinished()) {
      Statement last = new Statement(source, line, current.toString());
      if (comments > 0 || inString) {
        throw last.mistake(
            openedAt, "this " + (inString ? "string" : "comment") + " is never closed.");
      }
      throw open.isEmpty()
          ? last.mistake(
              last.text().stripTrailing().length() - 1, "the input ends after this operator.")
          : last.mistake(
              open.element(), "this " + current.charAt(open.element()) + " is never closed.");
    }
    return statements;
  }

  /** Takes in the character at an index, and returns how many it has consumed. */
  private int scan(int at) {
    char c = text.charAt(at);
    if (inString) {
      int length = c == '\\' ? 2 : 1;
      current.append(text, at, Math.min(text.length(), at + length));
      inString = c != '"';
      return length;
    }
    if (text.startsWith("(*", at) || (comments > 0 && text.startsWith("*)", at))) {
      openedAt = comments == 0 ? current.length() : openedAt;
      comments += c == '(' ? 1 : -1;
      current.append("  ");
      return 2;
    }
    if (comments > 0) {
      current.append(c == '\n' ? c : ' ');
      return 1;
    }
    if (c == '"') {
      inString = true;
      openedAt = current.length();
    } else if ("([{".indexOf(c) >= 0 || text.startsWith("<|", at)) {
      open.push(current.length());
    } else if (")]}".indexOf(c) >= 0 || text.startsWith("|>", at)) {
      close(c);
    } else if ("\u201C\u201D\u201E\u2018\u2019\u2014".indexOf(c) >= 0) {
      throw new Statement(source, line, current.toString())
          .mistake(
              current.length(),
              TextFile.describe(c) + " is not part of the syntax. Retype it plainly.");
    }
    current.append(TextFile.typed(c));
    if (c == '\n' && open.isEmpty()) {
      endLine();
    }
    return 1;
  }

  /**
   * Symja would blame a closing bracket of the wrong kind, and not the opening one that lacks its
   * own.
   */
  private void close(char bracket) {
    Integer last = open.poll();
    int kind = last == null ? -1 : "([{".indexOf(current.charAt(last));
    if (last != null && kind >= 0 && ")]}".indexOf(bracket) != kind && bracket != '|') {
      throw new Statement(source, line, current.toString())
          .mistake(
              last,
              "this " + current.charAt(last) + " is not closed before the next " + bracket + ".");
    }
  }

  private void endLine() {
    String statement = current.toString().stripTrailing();
    if (statement.stripLeading().startsWith("?")
        || !DANGLING.matcher(statement.substring(Math.max(0, statement.length() - 3))).matches()) {
      if (!statement.isBlank()) {
        statements.add(new Statement(source, line, statement));
      }
      line += CharMatcher.is('\n').countIn(current);
      current.setLength(0);
    }
  }
}
