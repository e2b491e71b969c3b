package org.ghostwalk.format;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Escapes arbitrary text for LaTeX's text mode, so that pdflatex needs no package to print it. */
public final class TexText {
  /** The lower-case Greek letters in Unicode's order, from U+03B1. */
  static final List<String> GREEK =
      List.of(
          "alpha",
          "beta",
          "gamma",
          "delta",
          "epsilon",
          "zeta",
          "eta",
          "theta",
          "iota",
          "kappa",
          "lambda",
          "mu",
          "nu",
          "xi",
          "",
          "pi",
          "rho",
          "varsigma",
          "sigma",
          "tau",
          "upsilon",
          "phi",
          "chi",
          "psi",
          "omega");

  private static final Map<Character, String> SPECIAL =
      Map.of(
          '\\',
          "\\textbackslash{}",
          '<',
          "\\textless{}",
          '>',
          "\\textgreater{}",
          '|',
          "\\textbar{}",
          '^',
          "\\textasciicircum{}",
          '~',
          "\\textasciitilde{}",
          '"',
          "\\texttt{\\char34}",
          'ł',
          "\\l{}",
          'ß',
          "\\ss{}",
          '…',
          "\\dots{}");

  /** Combining marks, and the accent command for each. */
  private static final String MARKS = "\u0300\u0301\u0302\u0303\u0307\u0308\u030A\u030C\u0327";

  private static final String ACCENTS = "`'^~.\"rvc";

  private TexText() {}

  /**
   * Returns the text with every special character made literal; one with no glyph shows its code.
   */
  public static String escape(String text) {
    return text.codePoints().mapToObj(TexText::escape).collect(Collectors.joining());
  }

  private static String escape(int c) {
    String character = Character.toString(c);
    String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
    if (Character.isBmpCodePoint(c) && SPECIAL.containsKey((char) c)) {
      return SPECIAL.getOrDefault((char) c, character);
    }
    if (c >= ' ' && c < 127) {
      return "#$%&_{}".contains(character)
          ? "\\" + character
          : "-`'".contains(character) ? "{" + character + "}" : character;
    }
    if (c >= 'α' && c <= 'ω' && c != 'ο') {
      return "$\\" + GREEK.get(c - 'α') + "$";
    }
    if (parts.length() == 2
        && parts.charAt(0) < 127
        && Character.isLetter(parts.charAt(0))
        && MARKS.indexOf(parts.charAt(1)) >= 0) {
      return "\\" + ACCENTS.charAt(MARKS.indexOf(parts.charAt(1))) + "{" + parts.charAt(0) + "}";
    }
    return "[U+%04X]".formatted(c);
  }
}
