package org.ghostwalk.picture;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import org.ghostwalk.picture.Scene.Point;

/**
 * How a path is drawn. Particles differ in shape as well as colour, and only ghosts are dashed, so
 * that a picture survives greyscale printing.
 */
record Pen(int colour, Shape shape, List<Double> dashes) {
  enum Shape {
    THICK,
    DOUBLE,
    ZIGZAG,
    TICKED,
    BEADED,
    WAVY,
    THIN
  }

  /** Hues that readers with the common forms of colour blindness can tell apart. */
  private static final ImmutableIntArray COLOURS =
      ImmutableIntArray.of(0x0072B2, 0xD55E00, 0x009E73, 0xAA3377, 0xB8860B, 0x332288);

  private static final List<List<Double>> DASHES =
      List.of(
          List.of(5.0, 3.0), List.of(1.6, 2.2), List.of(7.0, 2.0, 1.6, 2.0), List.of(10.0, 3.0));
  private static final int GHOST_GREY = 0x555555;

  static Pen particle(int actor) {
    return new Pen(
        COLOURS.get(actor % COLOURS.length()),
        Shape.values()[actor % Shape.values().length],
        List.of());
  }

  /** Returns the pen of an anonymous ghost: one pattern for each pair, doubled for its second. */
  static Pen ghost(int pair, boolean second) {
    return new Pen(
        GHOST_GREY, second ? Shape.DOUBLE : Shape.THIN, DASHES.get(pair % DASHES.size()));
  }

  /** Returns this particle's pen for after its collision. */
  Pen dashed() {
    return new Pen(colour, shape, DASHES.get(0));
  }

  void draw(Scene scene, List<Point> path) {
    switch (shape) {
      case THICK -> scene.stroke(path, colour, 2.4, dashes);
      case DOUBLE -> {
        scene.stroke(path, colour, 3, dashes);
        scene.stroke(path, Scene.WHITE, 1.1, List.of());
      }
      case ZIGZAG -> scene.stroke(wiggle(path, 2.4, 2), colour, 1.1, dashes);
      case WAVY -> scene.stroke(wiggle(path, 1.2, 10), colour, 1.5, dashes);
      default -> scene.stroke(path, colour, 1.3, dashes);
    }
    for (int i = 1; i < path.size() && (shape == Shape.TICKED || shape == Shape.BEADED); i++) {
      Point from = path.get(i - 1);
      Point to = path.get(i);
      long marks = Math.max(1, Math.round(length(from, to) / 8));
      for (long mark = 0; mark < marks; mark++) {
        double share = (mark + 0.5) / marks;
        if (shape == Shape.TICKED) {
          scene.stroke(
              List.of(along(from, to, share, -2.4), along(from, to, share, 2.4)),
              colour,
              1.1,
              List.of());
        } else {
          scene.dot(along(from, to, share, 0), 1.3, colour, colour);
        }
      }
    }
  }

  /** Samples a wave along each segment; two samples a period make a zigzag. */
  private static List<Point> wiggle(List<Point> path, double spacing, int samplesPerPeriod) {
    List<Point> points = new ArrayList<>(path.subList(0, 1));
    for (int i = 1; i < path.size(); i++) {
      long samples =
          samplesPerPeriod
              * Math.max(
                  1, Math.round(length(path.get(i - 1), path.get(i)) / spacing / samplesPerPeriod));
      for (long k = 0; k < samples; k++) {
        points.add(
            along(
                path.get(i - 1),
                path.get(i),
                (k + 0.5) / samples,
                1.4 * Math.sin(2 * Math.PI * (k + 0.5) / samplesPerPeriod)));
      }
      points.add(path.get(i));
    }
    return points;
  }

  private static Point along(Point from, Point to, double share, double aside) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double scale = aside / Math.max(1e-9, length(from, to));
    return from.plus(share * dx - scale * dy, share * dy + scale * dx);
  }

  private static double length(Point from, Point to) {
    return Math.hypot(to.x() - from.x(), to.y() - from.y());
  }
}
