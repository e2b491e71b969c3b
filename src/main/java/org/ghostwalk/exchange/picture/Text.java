package org.ghostwalk.exchange.picture;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.ghostwalk.exchange.text.Pretty;
import org.ghostwalk.exchange.text.Tex;
import org.ghostwalk.exchange.text.TexText;
import org.ghostwalk.exchange.text.Typeset;
import org.ghostwalk.exchange.text.Typeset.Run;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A label's content, ready for either format. Users' text only ever enters escaped.
 *
 * @param runs the pieces that SVG sets one after another
 * @param tex the same for LaTeX's text mode
 */
record Text(List<Run> runs, String tex) {

  static final double FONT = 9;
  static final double SMALL_FONT = 7;

  private static final int LONGEST = 60;

  static Text plain(String text) {
    String shown =
        StringUtils.abbreviate(CharMatcher.javaIsoControl().replaceFrom(text, ' '), "…", LONGEST);
    return new Text(List.of(new Run(shown, 0, false)), TexText.escape(shown));
  }

  /** Returns a vertex's or a target's name, which is text even if it looks like a formula. */
  static Text name(IExpr name) {
    return plain(name.isString() ? name.toString() : Symja.show(name));
  }

  /** Returns one of our own letters, with an index unless that is empty. */
  static Text letter(String letter, String index) {
    return new Text(
        List.of(new Run(letter, 0, true), new Run(index, -1, false)),
        "$" + letter + (index.isEmpty() ? "" : "_{" + index + "}") + "$");
  }

  static Text number(BigDecimal value) {
    String digits = value.toPlainString();
    return new Text(List.of(new Run(digits.replace('-', '−'), 0, false)), "$" + digits + "$");
  }

  static Text powerOfTen(long exponent) {
    return new Text(
        List.of(
            new Run("10", 0, false), new Run(Long.toString(exponent).replace('-', '−'), 1, false)),
        "$10^{" + exponent + "}$");
  }

  /** Returns mathematics, or text for a string and for a formula too long to show whole. */
  static Text formula(IExpr formula) {
    String pretty = Pretty.write(formula);
    if (formula.isString() || pretty.length() > LONGEST) {
      return plain(pretty);
    }

    return new Text(Typeset.runs(formula), "$" + Tex.write(formula) + "$");
  }

  Text then(Text next) {
    return new Text(Stream.concat(runs.stream(), next.runs.stream()).toList(), tex + next.tex);
  }

  /** Estimates the width in DejaVu Serif, the widest of the usual serif faces. */
  double width() {
    return runs.stream()
        .mapToDouble(
            run ->
                (run.level() == 0 ? FONT : SMALL_FONT)
                    * run.characters().chars().mapToDouble(Text::ems).sum())
        .sum();
  }

  double height() {
    return tex.contains("\\frac") ? 13 : 10;
  }

  private static double ems(int c) {
    if (" .,:;'/|()[]fijlt".indexOf(c) >= 0) {
      return 0.38;
    }
    if (c >= 0x2E80 || "mwMW%@…".indexOf(c) >= 0) {
      return 1;
    }
    return Character.isLowerCase(c) || Character.isDigit(c) ? 0.64 : 0.84;
  }
}
