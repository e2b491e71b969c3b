package org.ghostwalk.exchange.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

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

  /** The same for math mode. */
  private static final String SIGNS = "ϑϕϵ\u00B5ℓ∞≤≥≠≈∼≡∝±∓·→←↔↦⇒∈∅√∑∏∫∂⟨⟩";

  private static final List<String> SIGN_COMMANDS =
      Splitter.on(' ')
          .splitToList(
              "vartheta phi epsilon mu ell infty leq geq neq approx sim equiv propto pm mp cdot to"
                  + " leftarrow leftrightarrow mapsto Rightarrow in emptyset surd sum prod int"
                  + " partial langle rangle");

  /** Letters that only the T1 encoding has. */
  private static final Map<Character, String> IN_T1 =
      Map.of('đ', "\\dj", 'Đ', "\\DJ", 'ð', "\\dh", 'Ð', "\\DH", 'þ', "\\th", 'Þ', "\\TH");

  /** Combining marks, and the accent command for each. */
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0326\u0327\u0328";

  private static final String ACCENTS = "`'^~=u.\"rHvdcck";

  private static final Pattern BROWSER_PIECE = Pattern.compile("[^\\\\^~#$%&_{}]+|.");

  private TexText() {}

  /**
   * Returns the text with every special character made literal; one with no glyph shows its code.
   */
  public static String escape(String text) {
    return text.codePoints().mapToObj(TexText::escape).collect(Collectors.joining());
  }

  /**
   * Returns text for the math mode of MathJax and KaTeX, which know Unicode and few of LaTeX's text
   * commands.
   */
  static String forBrowser(String text) {
    return BROWSER_PIECE
        .matcher(CharMatcher.javaIsoControl().replaceFrom(text, ' '))
        .replaceAll(
            piece ->
                Matcher.quoteReplacement(
                    switch (piece.group()) {
                      case "\\" -> "\\backslash{}";
                      case "^" -> "\\hat{\\ }";
                      case "~" -> "{\\sim}";
                      case "#", "$", "%", "&", "_", "{", "}" -> "\\" + piece.group();
                      default -> "\\text{" + piece.group() + "}";
                    }));
  }

  /** Returns a symbol's name. The relaxed syntax makes built-ins of beta and gamma. */
  static String spelling(IExpr symbol) {
    return symbol.equals(S.Beta) || symbol.equals(S.Gamma)
        ? symbol.toString().toLowerCase(Locale.ROOT)
        : symbol.toString();
  }

  /** Returns the Greek letter that has this name. */
  static Optional<String> greekLetter(String name) {
    return GREEK.contains(name)
        ? Optional.of(Character.toString('α' + GREEK.indexOf(name)))
        : Optional.empty();
  }

  /**
   * Returns a symbol's name for math mode: one letter in italics, and a word upright. Any other
   * name is text.
   */
  static Optional<String> name(String name) {
    String letter = greekLetter(name).orElse(name);
    Optional<String> greek = letter.length() == 1 ? inMathMode(letter.charAt(0)) : Optional.empty();
    return greek.or(
        () ->
            Optional.of(name)
                .filter(word -> word.matches("[A-Za-z\\d]+"))
                .map(word -> word.matches("[A-Za-z]") ? word : "\\mathrm{" + word + "}"));
  }

  /** Returns the command for a Greek letter or a mathematical sign. */
  private static Optional<String> inMathMode(int c) {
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
    return SIGNS.indexOf(c) < 0
        ? Optional.empty()
        : Optional.of("\\" + SIGN_COMMANDS.get(SIGNS.indexOf(c)));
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
    return inMathMode(c).map(letter -> "$" + letter + "$").orElseGet(() -> "[U+%04X]".formatted(c));
  }

  private static String inT1(String letter) {
    return "{\\fontencoding{T1}\\selectfont" + letter + "}";
  }
}
