package org.ghostwalk.exchange.picture;

import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.exchange.picture.Scene.Anchor;
import org.ghostwalk.exchange.picture.Scene.Point;

/**
 * One pair of axes with its data, at a fixed size.
 *
 * @param width the length of the horizontal axis, in points
 * @param height the length of the vertical one
 */
record Chart(Axis across, Axis up, List<Series> series, double width, double height) {
  enum Style {
    LINE,
    MARKED_LINE,
    MARKS,
    BARS,
    /** A thin line, as of an error bar or of one path among many. */
    HAIR
  }

  /** Data in the axes' coordinates. A line is broken between its pieces. */
  record Series(Style style, Pen pen, List<List<Point>> pieces) {}

  static final double MARK = 1.4;
  static final double HAIR = 0.6;

  Chart titled(Text acrossTitle, Text upTitle) {
    return new Chart(across.titled(acrossTitle), up.titled(upTitle), series, width, height);
  }

  /** Returns the width of a series' bars, in points. */
  double barWidth(Series bars) {
    List<Point> tops = bars.pieces().get(0);
    double apart =
        IntStream.range(1, tops.size())
            .mapToDouble(i -> tops.get(i).x() - tops.get(i - 1).x())
            .min()
            .orElse(1);
    return Math.min(30, 0.7 * width * apart / (across.high() - across.low()));
  }

  /** Returns where the vertical axis's title stands. */
  double titleOffset() {
    return 14 + up.ticks().stream().mapToDouble(tick -> tick.text().width()).max().orElse(0);
  }

  /** Draws it with the axes meeting at the origin. */
  Scene scene() {
    Scene scene = new Scene();
    up.ticks()
        .forEach(
            tick ->
                scene.stroke(
                    List.of(new Point(0, y(tick.at())), new Point(width, y(tick.at()))),
                    Scene.GRID,
                    0.3,
                    List.of()));
    for (Series data : series) {
      for (List<Point> piece : data.pieces()) {
        List<Point> points = piece.stream().map(p -> new Point(x(p.x()), y(p.y()))).toList();
        if (data.style() == Style.BARS) {
          double half = barWidth(data) / 2;
          points.forEach(
              top ->
                  scene.block(
                      Scene.Bounds.of(List.of(top.plus(half, 0), new Point(top.x() - half, y(0)))),
                      data.pen().colour()));
        } else {
          draw(scene, data, points);
        }
      }
    }
    scene.rule(new Point(0, height), new Point(0, 0), new Point(width, 0));
    across.minor().forEach(at -> scene.rule(new Point(x(at), 0), new Point(x(at), -1.5)));
    up.minor().forEach(at -> scene.rule(new Point(0, y(at)), new Point(-1.5, y(at))));
    for (Axis.Tick tick : across.ticks()) {
      scene.rule(new Point(x(tick.at()), 0), new Point(x(tick.at()), -3));
      scene.label(new Point(x(tick.at()), -11), tick.text(), Anchor.MIDDLE);
    }
    for (Axis.Tick tick : up.ticks()) {
      scene.rule(new Point(0, y(tick.at())), new Point(-3, y(tick.at())));
      scene.label(new Point(-5, y(tick.at())), tick.text(), Anchor.END);
    }
    scene.label(new Point(width / 2, -25), across.title(), Anchor.MIDDLE);
    if (up.title().width() > 0) {
      scene.label(new Point(-titleOffset(), height / 2), up.title(), Anchor.UPRIGHT);
    }
    return scene;
  }

  /** Draws points of the scene in a series' style. */
  static void draw(Scene scene, Series data, List<Point> points) {
    if (data.style() == Style.HAIR) {
      scene.stroke(points, data.pen().colour(), HAIR, List.of());
      return;
    }
    if (data.style() != Style.MARKS) {
      data.pen().draw(scene, points, 1);
    }
    if (data.style() != Style.LINE || points.size() == 1) {
      points.forEach(point -> scene.dot(point, MARK, data.pen().colour(), data.pen().colour()));
    }
  }

  private double x(double coordinate) {
    return width * across.share(coordinate);
  }

  private double y(double coordinate) {
    return height * up.share(coordinate);
  }
}
