package org.ghostwalk.symja;

import java.util.Optional;
import java.util.regex.Pattern;
import org.matheclipse.core.eval.EvalEngine;

/** Finds a number written as 1e-3, which Symja takes for e − 3. */
public final class Exponents {
  /** A string, a comment, or such a number. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:[^\"\\\\]++|\\\\.)*+\"|\\(\\*.*?\\*\\)|(?<![\\w.$])(\\d++\\.?\\d*+)[eE]([+-]?\\d+)(?![\\w$])",
          Pattern.DOTALL);

  private Exponents() {}

  /** Returns a notice if some text has such a number outside its strings and comments. */
  public static Optional<String> notice(String text, EvalEngine engine) {
    return TOKEN
        .matcher(text)
        .results()
        .filter(token -> token.group(1) != null)
        .filter(number -> !engine.parse(number.group()).isNumber())
        .findFirst()
        .map(
            number ->
                number.group()
                    + " is not a number here, but a formula in e. Write "
                    + number.group(1)
                    + "*^"
                    + number.group(2).replace("+", "")
                    + ".");
  }
}
