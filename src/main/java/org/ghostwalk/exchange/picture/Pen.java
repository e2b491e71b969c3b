package org.ghostwalk.exchange.picture;

import com.google.common.collect.Streams;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ghostwalk.exchange.picture.Scene.Point;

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

  /** Dull tones, which no particle has. Their number is prime to that of the patterns. */
  private static final ImmutableIntArray GHOST_TONES =
      ImmutableIntArray.of(0x555555, 0x000000, 0x8C5A3C, 0x5F8496, 0x6B7A2A);

  private static final List<List<Double>> DASHES =
      List.of(
          List.of(5.0, 3.0),
          List.of(1.4, 2.2),
          List.of(7.0, 2.0, 1.4, 2.0),
          List.of(12.0, 3.0),
          List.of(1.4, 1.6, 1.4, 5.0),
          List.of(8.0, 2.0, 1.4, 2.0, 1.4, 2.0),
          List.of(3.0, 1.4));

  static Pen particle(int actor) {
    return new Pen(
        COLOURS.get(actor % COLOURS.length()),
        Shape.values()[actor % Shape.values().length],
        List.of());
  }

  /** Returns the pen of an anonymous ghost: each pair has its own, doubled for its second ghost. */
  static Pen ghost(int pair, boolean second) {
    List<Double> pattern = new ArrayList<>(DASHES.get(pair % DASHES.size()));
    for (int round = pair / (DASHES.size() * GHOST_TONES.length()); round > 0; round--) {
      pattern.addAll(List.of(3.0, 4.0));
    }
    return new Pen(
        GHOST_TONES.get(pair % GHOST_TONES.length()), second ? Shape.DOUBLE : Shape.THIN, pattern);
  }

  /** Returns the pen of a plot's curve: solid for the first, and then dashed in different ways. */
  static Pen curve(int index) {
    return new Pen(
        particle(index).colour(),
        Shape.THIN,
        index == 0 ? List.of() : DASHES.get((index - 1) % DASHES.size()));
  }

  /** Returns this particle's pen for after its collision. */
  Pen dashed() {
    return new Pen(colour, shape, DASHES.get(0));
  }

  /** Draws a path, with all the pen's measures multiplied by a scale. */
  void draw(Scene scene, List<Point> path, double scale) {
    if (path.size() < 2) {
      return;
    }
    List<Double> pattern = dashes.stream().map(length -> length * scale).toList();
    switch (shape) {
      case THICK -> scene.stroke(path, colour, 2.4 * scale, pattern);
      case DOUBLE -> {
        scene.stroke(path, colour, 3 * scale, pattern);
        scene.stroke(path, Scene.WHITE, 1.1 * scale, List.of());
      }
      case ZIGZAG -> scene.stroke(wiggle(path, 2.4, 2, scale), colour, 1.1 * scale, pattern);
      case WAVY -> scene.stroke(wiggle(path, 1.5, 8, scale), colour, 1.5 * scale, pattern);
      default -> scene.stroke(path, colour, 1.3 * scale, pattern);
    }
    if (shape == Shape.BEADED) {
      beside(path, 8 * scale, k -> 0).forEach(bead -> scene.dot(bead, 1.5 * scale, colour, colour));
    } else if (shape == Shape.TICKED) {
      Streams.forEachPair(
          beside(path, 8 * scale, k -> -2.4 * scale).stream(),
          beside(path, 8 * scale, k -> 2.4 * scale).stream(),
          (left, right) -> scene.stroke(List.of(left, right), colour, 1.1 * scale, List.of()));
    }
  }

  /** Samples a wave along a path; two samples a period make a zigzag. */
  private static List<Point> wiggle(List<Point> path, double spacing, int period, double scale) {
    List<Point> points = new ArrayList<>(path.subList(0, 1));
    points.addAll(
        beside(
            path,
            spacing * scale,
            k -> 1.4 * scale * StrictMath.sin(2 * Math.PI * (k + 0.5) / period)));
    points.add(path.get(path.size() - 1));
    return points;
  }

  /** Returns evenly spaced points of a path, the k-th moved aside by a distance. */
  private static List<Point> beside(List<Point> path, double spacing, IntToDoubleFunction aside) {
    List<Point> points = new ArrayList<>();
    double next = spacing / 2;
    for (int i = 1; i < path.size(); i++) {
      double length = path.get(i - 1).distance(path.get(i));
      for (; next < length; next += spacing) {
        points.add(
            path.get(i - 1)
                .towards(path.get(i), next / length, aside.applyAsDouble(points.size())));
      }
      next -= length;
    }
    return points;
  }
}
