package org.ghostwalk.exchange.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A drawing in points, with y upwards, that can be written in any format. */
final class Scene {
  static final int BLACK = 0x000000;
  static final int WHITE = 0xFFFFFF;
  static final int GRID = 0xCFCFCF;

  record Point(double x, double y) {
    Point plus(double dx, double dy) {
      return new Point(x + dx, y + dy);
    }

    double distance(Point other) {
      return Math.hypot(other.x - x, other.y - y);
    }

    /** Goes a share of the way to another point, and then a distance to the right. */
    Point towards(Point to, double share, double aside) {
      double scale = aside / Math.max(1e-9, distance(to));
      return plus(share * (to.x - x) + scale * (to.y - y), share * (to.y - y) - scale * (to.x - x));
    }
  }

  record Bounds(double left, double bottom, double right, double top) {
    static Bounds around(Point centre, double width, double height) {
      return new Bounds(
          centre.x() - width / 2,
          centre.y() - height / 2,
          centre.x() + width / 2,
          centre.y() + height / 2);
    }

    static Bounds of(List<Point> points) {
      return points.stream()
          .map(point -> around(point, 0, 0))
          .reduce(Bounds::with)
          .orElse(new Bounds(0, 0, 0, 0));
    }

    Bounds with(Bounds other) {
      return new Bounds(
          Math.min(left, other.left),
          Math.min(bottom, other.bottom),
          Math.max(right, other.right),
          Math.max(top, other.top));
    }

    Bounds grown(double margin) {
      return new Bounds(left - margin, bottom - margin, right + margin, top + margin);
    }

    boolean meets(Bounds other) {
      return left <= other.right
          && other.left <= right
          && bottom <= other.top
          && other.bottom <= top;
    }

    /**
     * Tells whether a segment passes through: its box meets this, and its line parts the corners.
     */
    boolean isCrossed(Point from, Point to) {
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      double offset = dx * ((top + bottom) / 2 - from.y()) - dy * ((left + right) / 2 - from.x());
      return 2 * Math.abs(offset) <= Math.abs(dx) * height() + Math.abs(dy) * width()
          && meets(of(List.of(from, to)));
    }

    double width() {
      return right - left;
    }

    double height() {
      return top - bottom;
    }
  }

  sealed interface Shape {
    Bounds bounds();
  }

  /** A polyline. The dashes are lengths on and off in turn; none for a solid line. */
  record Stroke(List<Point> points, int colour, double width, List<Double> dashes)
      implements Shape {
    @Override
    public Bounds bounds() {
      return Bounds.of(points);
    }
  }

  /** A circle with an outline, and a fill unless it is a ring. */
  record Disc(Point centre, double radius, OptionalInt fill, int outline, double width)
      implements Shape {
    @Override
    public Bounds bounds() {
      return Bounds.around(centre, 2 * radius, 2 * radius);
    }
  }

  /** A filled rectangle. */
  record Block(Bounds bounds, int colour) implements Shape {}

  /** Which part of a label lies on its point. An upright label is centred, and reads upwards. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    UPRIGHT
  }

  record Label(Point at, Text text, Anchor anchor) implements Shape {
    @Override
    public Bounds bounds() {
      double shift = anchor == Anchor.START ? 0.5 : anchor == Anchor.END ? -0.5 : 0;
      return anchor == Anchor.UPRIGHT
          ? Bounds.around(at, text.height(), text.width())
          : Bounds.around(at.plus(shift * text.width(), 0), text.width(), text.height());
    }
  }

  private static final double MARGIN = 3;

  private final List<Shape> shapes = new ArrayList<>();

  List<Shape> shapes() {
    return shapes;
  }

  void stroke(List<Point> points, int colour, double width, List<Double> dashes) {
    if (points.size() > 1) {
      shapes.add(new Stroke(points, colour, width, dashes));
    }
  }

  /** Draws a thin black line, as of an axis. */
  void rule(Point... points) {
    stroke(List.of(points), BLACK, 0.6, List.of());
  }

  void dot(Point centre, double radius, int fill, int outline) {
    shapes.add(new Disc(centre, radius, OptionalInt.of(fill), outline, Math.min(1, radius / 2)));
  }

  void ring(Point centre, double radius, int colour) {
    shapes.add(new Disc(centre, radius, OptionalInt.empty(), colour, 1.8));
  }

  void block(Bounds bounds, int colour) {
    shapes.add(new Block(bounds, colour));
  }

  void label(Point at, Text text, Anchor anchor) {
    shapes.add(new Label(at, text, anchor));
  }

  /** Adds another scene, moved. */
  void add(Scene other, double dx, double dy) {
    for (Shape shape : other.shapes) {
      if (shape instanceof Stroke s) {
        stroke(
            s.points().stream().map(p -> p.plus(dx, dy)).toList(),
            s.colour(),
            s.width(),
            s.dashes());
      } else if (shape instanceof Disc d) {
        shapes.add(new Disc(d.centre().plus(dx, dy), d.radius(), d.fill(), d.outline(), d.width()));
      } else if (shape instanceof Label l) {
        label(l.at().plus(dx, dy), l.text(), l.anchor());
      } else if (shape instanceof Block b) {
        Bounds box = b.bounds();
        block(
            new Bounds(box.left() + dx, box.bottom() + dy, box.right() + dx, box.top() + dy),
            b.colour());
      }
    }
  }

  /** Returns the corners of all that is drawn, with a margin. */
  Bounds bounds() {
    return shapes.stream()
        .map(Shape::bounds)
        .reduce(Bounds::with)
        .orElse(Bounds.of(List.of()))
        .grown(MARGIN);
  }

  /** Writes a length to two places, whatever the locale. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }
}
