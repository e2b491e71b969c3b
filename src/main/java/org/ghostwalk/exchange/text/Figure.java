package org.ghostwalk.exchange.text;

import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.StringX;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IStringX;

/**
 * A picture as a Symja value. That value is a string of HTML, which Symja's own notebook shows: the
 * SVG, and after it the TikZ in an element that browsers do not display.
 */
public record Figure(String svg, String tikz) {
  /** What stands for a picture where only text can be shown. */
  public static final String NAME = "-Picture-";

  private static final String PROLOGUE = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  private static final String OPEN = "<template>";
  private static final String CLOSE = "</template>";

  /** Returns the picture that a value is, if it is one. */
  public static Optional<Figure> of(IExpr value) {
    if (!(value instanceof IStringX string) || string.getMimeType() != IStringX.TEXT_HTML) {
      return Optional.empty();
    }
    String html = string.toString();
    int hidden = html.lastIndexOf(OPEN);
    return hidden < 0 || !html.startsWith("<svg ") || !html.endsWith(CLOSE)
        ? Optional.empty()
        : Optional.of(
            new Figure(
                PROLOGUE + html.substring(0, hidden),
                StringEscapeUtils.unescapeHtml4(
                    html.substring(hidden + OPEN.length(), html.length() - CLOSE.length()))));
  }

  /** Replaces each picture in a value by its name. */
  public static IExpr named(IExpr value) {
    if (of(value).isPresent()) {
      return F.stringx(NAME);
    }
    return value.isFree(part -> of(part).isPresent(), false)
        ? value
        : Symja.mapParts(value, Figure::named);
  }

  public IExpr value() {
    return StringX.valueOf(
        StringUtils.removeStart(svg, PROLOGUE) + OPEN + StringEscapeUtils.escapeHtml4(tikz) + CLOSE,
        IStringX.TEXT_HTML);
  }
}
