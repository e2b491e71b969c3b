package org.ghostwalk.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A drawing in points, with y upwards, that can be written in any format. */
public final class Scene {
  static final int BLACK = 0x000000;
  static final int WHITE = 0xFFFFFF;
  static final double FONT = 9;

  record Point(double x, double y) {
    Point plus(double dx, double dy) {
      return new Point(x + dx, y + dy);
    }
  }

  sealed interface Shape {}

  /** A polyline. The dashes are lengths on and off in turn; none for a solid line. */
  record Stroke(List<Point> points, int colour, double width, List<Double> dashes)
      implements Shape {}

  /** A circle with an outline, and a fill unless it is a ring. */
  record Disc(Point centre, double radius, OptionalInt fill, int outline, double width)
      implements Shape {}

  /** Plain text, vertically centred on a point and either centred on it or starting there. */
  record Label(Point at, String text, String subscript, boolean centred) implements Shape {
    double width() {
      return 0.62 * FONT * (text.length() + subscript.length());
    }
  }

  /** The corners of all that is drawn, with a margin. */
  record Bounds(double left, double bottom, double right, double top) {}

  private static final double MARGIN = 12;

  private final List<Shape> shapes = new ArrayList<>();

  List<Shape> shapes() {
    return shapes;
  }

  void stroke(List<Point> points, int colour, double width, List<Double> dashes) {
    if (points.size() > 1) {
      shapes.add(new Stroke(points, colour, width, dashes));
    }
  }

  void dot(Point centre, double radius, int fill, int outline) {
    shapes.add(new Disc(centre, radius, OptionalInt.of(fill), outline, 1));
  }

  void ring(Point centre, double radius, int colour) {
    shapes.add(new Disc(centre, radius, OptionalInt.empty(), colour, 1.8));
  }

  void label(Point centre, String text, String subscript) {
    shapes.add(new Label(centre, text, subscript, true));
  }

  void caption(Point start, String text) {
    shapes.add(new Label(start, text, "", false));
  }

  Bounds bounds() {
    List<Point> points = new ArrayList<>();
    for (Shape shape : shapes) {
      if (shape instanceof Stroke stroke) {
        points.addAll(stroke.points());
      } else if (shape instanceof Disc disc) {
        points.add(disc.centre());
      } else if (shape instanceof Label label) {
        Point start = label.at().plus(label.centred() ? -label.width() / 2 : 0, 0);
        points.addAll(List.of(start, start.plus(label.width(), 0)));
      }
    }
    return new Bounds(
        points.stream().mapToDouble(Point::x).min().orElse(0) - MARGIN,
        points.stream().mapToDouble(Point::y).min().orElse(0) - MARGIN,
        points.stream().mapToDouble(Point::x).max().orElse(0) + MARGIN,
        points.stream().mapToDouble(Point::y).max().orElse(0) + MARGIN);
  }

  /** Writes a length to two places, whatever the locale. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }
}
