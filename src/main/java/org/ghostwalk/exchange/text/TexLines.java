package org.ghostwalk.exchange.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Breaks a long formula over lines, since neither a browser nor LaTeX does that in a notebook. */
final class TexLines {
  /** About so many characters of mathematics fit the width of nbconvert's page. */
  private static final int WIDTH = 60;

  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\(?:begin|end)\\{\\w+}|\\\\(?:left|right)(?=[^a-z])|\\\\[a-zA-Z]+|\\\\.| [-+=] |, |.",
          Pattern.DOTALL);

  private TexLines() {}

  /** Tells whether a formula is too wide for one line. */
  static boolean isWide(String tex) {
    return width(tokens(tex).iterator()) > WIDTH;
  }

  /** Returns the formula, broken before a sign or after a comma wherever a line is full. */
  static String broken(String tex) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String piece : pieces(tex)) {
      if (!line.isEmpty() && isWide(line + piece)) {
        lines.add(line);
        line = "";
      }
      line += piece;
    }
    lines.add(line);
    return lines.size() == 1
        ? tex
        : TexArrays.environment("aligned", "", "& " + String.join(" \\\\ & \\quad {}", lines));
  }

  /**
   * Splits at each place where a line may end. Brackets that grow with their contents must close on
   * their line, so those round a wide part get a fixed size, and the others are not entered.
   */
  private static List<String> pieces(String tex) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    List<String> tokens = new ArrayList<>(tokens(tex));
    for (int at = 0; at < tokens.size(); ) {
      String token = tokens.get(at);
      int end = endOfGroup(tokens, at);
      if (token.equals("\\left")
          && width(tokens.subList(at, end).iterator()) > WIDTH / 2.0
          && !tokens.get(at + 2).startsWith("\\begin")) {
        tokens.set(at, "\\Bigl");
        tokens.set(end - 1, "\\Bigr");
        continue;
      }
      boolean opensFactor =
          token.matches("\\(|\\\\(?:left|Bigl)") && at > 0 && tokens.get(at - 1).equals(" ");
      if (token.matches(" [-+=] ") || opensFactor || (at > 0 && tokens.get(at - 1).equals(", "))) {
        pieces.add(piece.toString());
        piece.setLength(0);
      }
      tokens.subList(at, end).forEach(piece::append);
      at = end;
    }
    pieces.add(piece.toString());
    return pieces;
  }

  /** Returns the place after a token, or after all of the group that it opens. */
  private static int endOfGroup(List<String> tokens, int start) {
    int depth = 0;
    int at = start;
    do {
      depth += nesting(tokens.get(at++));
    } while (depth > 0 && at < tokens.size());
    return at;
  }

  private static int nesting(String token) {
    if (token.equals("{") || token.equals("\\left") || token.startsWith("\\begin")) {
      return 1;
    }
    return token.equals("}") || token.equals("\\right") || token.startsWith("\\end") ? -1 : 0;
  }

  /** Estimates the width up to the end of the current braces. */
  private static double width(Iterator<String> tokens) {
    double width = 0;
    while (tokens.hasNext()) {
      String token = tokens.next();
      if (token.equals("}")) {
        break;
      }
      width +=
          switch (token) {
            case "{" -> width(tokens);
            case "\\frac", "\\binom" -> 1 + Math.max(argumentWidth(tokens), argumentWidth(tokens));
            case "^", "_" -> 0.8 * argumentWidth(tokens);
            case " ", "\\left", "\\right", "\\Bigl", "\\Bigr", "\\text", "\\operatorname" -> 0;
            default -> token.matches(" [-+=] ") ? 2.5 : 1;
          };
    }
    return width;
  }

  private static double argumentWidth(Iterator<String> tokens) {
    return tokens.hasNext() && tokens.next().equals("{") ? width(tokens) : 1;
  }

  private static List<String> tokens(String tex) {
    return TOKEN.matcher(tex).results().map(MatchResult::group).toList();
  }
}
