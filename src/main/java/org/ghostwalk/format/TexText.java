package org.ghostwalk.format;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Escapes arbitrary text for LaTeX, so that pdflatex needs no package to print it. */
public final class TexText {
  /** The Greek letters in Unicode's order, from U+03B1. */
  private static final List<String> GREEK =
      Splitter.on(' ')
          .splitToList(
              "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi"
                  + " rho varsigma sigma tau upsilon phi chi psi omega");

  /** The capitals in the same order: the Latin letter that has the same shape, or else a dot. */
  private static final String CAPITALS = "AB..EZH.IK.MN.O.P..T..X..";

  /** Characters with a command of their own, and those commands. */
  private static final String SPECIAL = "\\<>|^~łŁßøØæÆœŒı…–—°×−";

  private static final List<String> COMMANDS =
      Splitter.on(' ')
          .splitToList(
              "textbackslash textless textgreater textbar textasciicircum textasciitilde l L ss o O"
                  + " ae AE oe OE i dots textendash textemdash textdegree texttimes textminus");

  /** Letters that only the T1 encoding has. */
  private static final Map<Character, String> IN_T1 =
      Map.of('đ', "\\dj", 'Đ', "\\DJ", 'ð', "\\dh", 'Ð', "\\DH", 'þ', "\\th", 'Þ', "\\TH");

  /** Combining marks, and the accent command for each. */
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0326\u0327\u0328";

  private static final String ACCENTS = "`'^~=u.\"rHvdcck";

  private TexText() {}

  /**
   * Returns the text with every special character made literal; one with no glyph shows its code.
   */
  public static String escape(String text) {
    return text.codePoints().mapToObj(TexText::escape).collect(Collectors.joining());
  }

  /** Returns a symbol's name for math mode: one letter in italics, and a word upright. */
  static String name(String name) {
    int index = GREEK.indexOf(name);
    Optional<String> greek =
        index >= 0
            ? greek('α' + index)
            : name.length() == 1 ? greek(name.charAt(0)) : Optional.empty();
    return greek.orElseGet(
        () ->
            name.matches("[A-Za-z]")
                ? name
                : name.matches("[A-Za-z\\d]+")
                    ? "\\mathrm{" + name + "}"
                    : "\\text{" + escape(name) + "}");
  }

  private static Optional<String> greek(int c) {
    if (c >= 'α' && c <= 'ω') {
      return Optional.of(c == 'ο' ? "o" : "\\" + GREEK.get(c - 'α'));
    }
    if (c >= 'Α' && c <= 'Ω' && Character.isLetter(c)) {
      char latin = CAPITALS.charAt(c - 'Α');
      return Optional.of(
          latin == '.'
              ? "\\" + StringUtils.capitalize(GREEK.get(c - 'Α'))
              : "\\mathrm{" + latin + "}");
    }
    return Optional.ofNullable(
        Map.of(
                "ϑ",
                "\\vartheta",
                "ϕ",
                "\\phi",
                "ϵ",
                "\\epsilon",
                "\u00B5",
                "\\mu",
                "ℓ",
                "\\ell",
                "∞",
                "\\infty")
            .get(Character.toString(c)));
  }

  private static String escape(int c) {
    String character = Character.toString(c);
    if (SPECIAL.indexOf(c) >= 0) {
      return "\\" + COMMANDS.get(SPECIAL.indexOf(c)) + "{}";
    }
    if (c == '"') {
      return "\\texttt{\\char34}";
    }
    if (c >= ' ' && c < 127) {
      return "#$%&_{}".contains(character)
          ? "\\" + character
          : "-`'".contains(character) ? "{" + character + "}" : character;
    }
    if (Character.isBmpCodePoint(c) && IN_T1.containsKey((char) c)) {
      return inT1(IN_T1.getOrDefault((char) c, ""));
    }
    String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
    if (parts.length() == 2
        && parts.charAt(0) < 127
        && Character.isLetter(parts.charAt(0))
        && MARKS.indexOf(parts.charAt(1)) >= 0) {
      String accented =
          "\\" + ACCENTS.charAt(MARKS.indexOf(parts.charAt(1))) + "{" + parts.charAt(0) + "}";
      return accented.startsWith("\\k") ? inT1(accented) : accented;
    }
    return greek(c).map(letter -> "$" + letter + "$").orElseGet(() -> "[U+%04X]".formatted(c));
  }

  private static String inT1(String letter) {
    return "{\\fontencoding{T1}\\selectfont" + letter + "}";
  }
}
