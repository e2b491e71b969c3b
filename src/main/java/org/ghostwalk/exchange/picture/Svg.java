package org.ghostwalk.exchange.picture;

import com.google.common.xml.XmlEscapers;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ghostwalk.exchange.text.Typeset;

/** Writes a scene as SVG. */
final class Svg {
  private Svg() {}

  /** Returns the document, scaled down to a width if its labels have made it wider. */
  static String write(Scene scene, double width) {
    Scene.Bounds box = scene.bounds();
    StringBuilder out = new StringBuilder(open(box, Math.min(1, width / box.width())));
    out.append("<g fill=\"none\" stroke-linejoin=\"round\" font-family=\"serif\" font-size=\"")
        .append(Scene.number(Text.FONT))
        .append("\">\n");
    for (Scene.Shape shape : scene.shapes()) {
      if (shape instanceof Scene.Stroke stroke) {
        out.append(
            "<polyline points=\"%s\" stroke=\"#%06x\" stroke-width=\"%s\"%s/>\n"
                .formatted(
                    stroke.points().stream()
                        .map(p -> Scene.number(p.x()) + "," + Scene.number(-p.y()))
                        .collect(Collectors.joining(" ")),
                    stroke.colour(),
                    Scene.number(stroke.width()),
                    stroke.dashes().isEmpty()
                        ? ""
                        : stroke.dashes().stream()
                            .map(Scene::number)
                            .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\""))));
      } else if (shape instanceof Scene.Disc disc) {
        out.append(
            "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\" stroke=\"#%06x\" stroke-width=\"%s\"/>\n"
                .formatted(
                    Scene.number(disc.centre().x()),
                    Scene.number(-disc.centre().y()),
                    Scene.number(disc.radius()),
                    disc.fill().isPresent() ? "#%06x".formatted(disc.fill().getAsInt()) : "none",
                    disc.outline(),
                    Scene.number(disc.width())));
      } else if (shape instanceof Scene.Block block) {
        out.append(rectangle(block.bounds(), block.colour()));
      } else if (shape instanceof Scene.Label label) {
        out.append(text(label));
      }
    }
    return out.append("</g>\n</svg>\n").toString();
  }

  private static String open(Scene.Bounds box, double scale) {
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <svg xmlns="http://www.w3.org/2000/svg" width="%spt" height="%spt" viewBox="%s %s %s %s">
    """
            .formatted(
                Scene.number(scale * box.width()),
                Scene.number(scale * box.height()),
                Scene.number(box.left()),
                Scene.number(-box.top()),
                Scene.number(box.width()),
                Scene.number(box.height()))
        + rectangle(box, Scene.WHITE);
  }

  private static String rectangle(Scene.Bounds box, int colour) {
    return "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"#%06x\"/>\n"
        .formatted(
            Scene.number(box.left()),
            Scene.number(-box.top()),
            Scene.number(box.width()),
            Scene.number(box.height()),
            colour);
  }

  private static String text(Scene.Label label) {
    StringBuilder content = new StringBuilder();
    double lowered = 0;
    for (Typeset.Run run : label.text().runs()) {
      double drop = run.level() < 0 ? 2 : run.level() > 0 ? -3.5 : 0;
      String style =
          (drop == lowered ? "" : " dy=\"" + Scene.number(drop - lowered) + "\"")
              + (run.level() == 0 ? "" : " font-size=\"" + Scene.number(Text.SMALL_FONT) + "\"")
              + (run.italic() ? " font-style=\"italic\"" : "")
              + (run.barred() ? " text-decoration=\"overline\"" : "");
      if (!run.characters().isEmpty()) {
        content.append(
            style.isEmpty()
                ? escape(run.characters())
                : "<tspan" + style + ">" + escape(run.characters()) + "</tspan>");
        lowered = drop;
      }
    }
    String x = Scene.number(label.at().x());
    boolean upright = label.anchor() == Scene.Anchor.UPRIGHT;
    return "<text x=\"%s\" y=\"%s\" fill=\"#000000\" text-anchor=\"%s\"%s>%s</text>\n"
        .formatted(
            x,
            Scene.number(Text.FONT / 3 - label.at().y()),
            upright ? "middle" : label.anchor().name().toLowerCase(Locale.ROOT),
            upright
                ? " transform=\"rotate(-90 " + x + " " + Scene.number(-label.at().y()) + ")\""
                : "",
            content);
  }

  private static String escape(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }
}
