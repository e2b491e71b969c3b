package org.ghostwalk.exchange.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.exchange.picture.Scene.Anchor;
import org.ghostwalk.exchange.picture.Scene.Bounds;
import org.ghostwalk.exchange.picture.Scene.Disc;
import org.ghostwalk.exchange.picture.Scene.Label;
import org.ghostwalk.exchange.picture.Scene.Point;
import org.ghostwalk.exchange.picture.Scene.Shape;
import org.ghostwalk.exchange.picture.Scene.Stroke;

/** Puts each label in the first of its possible places that nothing else is drawn in. */
final class Labels {
  /** What it costs to cover a path or a mark, where covering a grey edge costs 1. */
  private static final int INK = 100;

  private static final int OTHER_LABEL = 100_000;
  private static final int MOST_ROWS = 12;
  private static final double SPACE = 1.5;

  private Labels() {}

  /** Writes a label above (1) or below (−1) a point, in the nearest row that has room. */
  static void stack(Scene scene, Point at, Text text, int direction) {
    place(
        scene,
        text,
        IntStream.rangeClosed(1, MOST_ROWS)
            .mapToObj(row -> at.plus(0, direction * (10.5 * row + 0.5)))
            .toList());
  }

  /** Writes a label near a point, as close as can be to a direction given in eighths of a turn. */
  static void around(Scene scene, Point at, Text text, int eighths) {
    List<Point> places = new ArrayList<>();
    for (double gap : List.of(5.5, 11.0, 17.0)) {
      for (int turn : List.of(0, 4, 1, -1, 2, -2, 3, -3)) {
        double angle = Math.PI / 4 * (eighths + (turn == 4 && eighths % 4 != 0 ? 0 : turn));
        double dx = StrictMath.cos(angle);
        double dy = StrictMath.sin(angle);
        places.add(
            at.plus(
                gap * dx + Math.round(dx) * text.width() / 2,
                gap * dy + Math.round(dy) * text.height() / 2));
      }
    }
    place(scene, text, places);
  }

  /**
   * Writes a label beside a segment, preferably on its right if the side is 1 and its left if −1.
   */
  static void along(Scene scene, Point from, Point to, Text text, int side) {
    double clear =
        1.5
            + (Math.abs(to.y() - from.y()) * text.width()
                    + Math.abs(to.x() - from.x()) * text.height())
                / (2 * Math.max(1e-9, from.distance(to)));
    Stream<Point> beside =
        Stream.of(0.5, 0.62, 0.38)
            .flatMap(
                share ->
                    Stream.of(
                        from.towards(to, share, side * clear),
                        from.towards(to, share, -side * clear)));
    // With no room beside its own edge, a weight is better on that than on another.
    place(
        scene,
        text,
        Stream.concat(
                beside.filter(
                    at ->
                        scene.shapes().stream()
                            .allMatch(
                                shape ->
                                    cost(Bounds.around(at, text.width(), text.height()), shape)
                                        == 0)),
                Stream.of(0.5, 0.35, 0.65, 0.2, 0.8).map(share -> from.towards(to, share, 0)))
            .toList());
  }

  /** With no free place a label is set on white, and with none free of labels it is left out. */
  private static void place(Scene scene, Text text, List<Point> places) {
    Bounds reach = Bounds.of(places).grown(text.width() + text.height());
    List<Shape> near =
        scene.shapes().stream().filter(shape -> reach.meets(shape.bounds())).toList();
    Label best = null;
    int least = OTHER_LABEL;
    for (int i = 0; i < places.size() && least > 0; i++) {
      Label label = new Label(places.get(i), text, Anchor.MIDDLE);
      int cost = near.stream().mapToInt(shape -> cost(label.bounds(), shape)).sum();
      if (cost < least) {
        best = label;
        least = cost;
      }
    }
    if (best != null) {
      if (least > 0) {
        scene.block(best.bounds(), Scene.WHITE);
      }
      scene.label(best.at(), text, Anchor.MIDDLE);
    }
  }

  private static int cost(Bounds box, Shape shape) {
    if (shape instanceof Stroke stroke) {
      Bounds wider = box.grown(stroke.width() / 2);
      boolean crossed =
          IntStream.range(1, stroke.points().size())
              .anyMatch(i -> wider.isCrossed(stroke.points().get(i - 1), stroke.points().get(i)));
      return !crossed ? 0 : stroke.colour() == Scene.GRID ? 1 : INK;
    }
    if (shape instanceof Label) {
      return new Bounds(box.left() - SPACE, box.bottom(), box.right() + SPACE, box.top())
              .meets(shape.bounds())
          ? OTHER_LABEL
          : 0;
    }
    return !box.meets(shape.bounds())
        ? 0
        : shape instanceof Disc disc && disc.outline() == Scene.GRID ? 1 : INK;
  }
}
