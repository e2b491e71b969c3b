package org.ghostwalk.picture;

import com.google.common.xml.XmlEscapers;
import java.util.stream.Collectors;

/** Writes a scene as SVG. */
public final class Svg {
  private Svg() {}

  /** Returns the document. */
  public static String write(Scene scene) {
    Scene.Bounds box = scene.bounds();
    StringBuilder out =
        new StringBuilder(
            open(box.left(), -box.top(), box.right() - box.left(), box.top() - box.bottom()));
    out.append("<g fill=\"none\" stroke-linejoin=\"round\" font-family=\"serif\" font-size=\"")
        .append(Scene.number(Scene.FONT))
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
      } else if (shape instanceof Scene.Label label) {
        out.append(
            "<text x=\"%s\" y=\"%s\" fill=\"#000000\" text-anchor=\"%s\">%s%s</text>\n"
                .formatted(
                    Scene.number(label.at().x()),
                    Scene.number(Scene.FONT / 3 - label.at().y()),
                    label.centred() ? "middle" : "start",
                    escape(label.text()),
                    label.subscript().isEmpty()
                        ? ""
                        : "<tspan dy=\"2\" font-size=\"7\">"
                            + escape(label.subscript())
                            + "</tspan>"));
      }
    }
    return out.append("</g>\n</svg>\n").toString();
  }

  private static String open(double x, double y, double width, double height) {
    String across = Scene.number(width);
    String down = Scene.number(height);
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <svg xmlns="http://www.w3.org/2000/svg" width="%3$spt" height="%4$spt" viewBox="%1$s %2$s %3$s %4$s">
    <rect x="%1$s" y="%2$s" width="%3$s" height="%4$s" fill="#ffffff"/>
    """
        .formatted(Scene.number(x), Scene.number(y), across, down);
  }

  private static String escape(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }
}
