package org.ghostwalk.exchange.picture;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ghostwalk.exchange.picture.Scene.Point;

/** Routes paths side by side along the edges that they share. Each starts and ends on a vertex. */
final class Lanes {
  private static final double LANE = 4.6;

  /** The length over which a path leaves a vertex for its lane. */
  private static final double TAPER = 9;

  private final Layout layout;
  private final List<ImmutableIntArray> paths;

  /** The paths on each edge, from left to right. */
  private final Map<ImmutableIntArray, List<Integer>> users = new HashMap<>();

  Lanes(Layout layout, List<ImmutableIntArray> paths) {
    this.layout = layout;
    this.paths = paths;
    // One order for all edges, so that two paths never swap lanes while they run together.
    double[] across =
        paths.stream()
            .mapToDouble(
                path -> path.stream().mapToDouble(v -> layout.place(v).x()).average().orElse(0))
            .toArray();
    for (int p :
        IntStream.range(0, paths.size())
            .boxed()
            .sorted(Comparator.comparingDouble(p -> across[p]))
            .toList()) {
      for (int i = 1; i < paths.get(p).length(); i++) {
        users.computeIfAbsent(paths.get(p).subArray(i - 1, i + 1), key -> new ArrayList<>()).add(p);
      }
    }
  }

  List<Point> route(int p) {
    ImmutableIntArray path = paths.get(p);
    List<Point> points = new ArrayList<>(List.of(layout.place(path.get(0))));
    for (int i = 1; i < path.length(); i++) {
      Point from = layout.place(path.get(i - 1));
      Point to = layout.place(path.get(i));
      double aside = aside(p, i);
      double next = i + 1 < path.length() ? aside(p, i + 1) : 0;
      if (aside != 0) {
        points.addAll(bowed(from, to, aside).subList(1, 3));
      }
      points.add(
          aside == 0 || next == 0
              ? to
              : corner(from, to, layout.place(path.get(i + 1)), (aside + next) / 2));
    }
    return points;
  }

  /** Returns a line between two points that keeps a distance to the right of the straight one. */
  static List<Point> bowed(Point from, Point to, double aside) {
    double share = Math.min(1.0 / 3, Math.max(TAPER, 2 * Math.abs(aside)) / from.distance(to));
    return aside == 0
        ? List.of(from, to)
        : List.of(from, from.towards(to, share, aside), from.towards(to, 1 - share, aside), to);
  }

  /** Returns how far to the right a path runs on the edge into its i-th vertex. */
  private double aside(int p, int i) {
    ImmutableIntArray edge = paths.get(p).subArray(i - 1, i + 1);
    List<Integer> here = users.getOrDefault(edge, List.of(p));
    return layout.detour(edge.get(0), edge.get(1))
        + LANE * layout.scale() * (here.indexOf(p) - (here.size() - 1) / 2.0);
  }

  /** Returns the mitre where the parallels to two edges meet. */
  private static Point corner(Point before, Point at, Point after, double aside) {
    Point in = before.towards(at, 1, 1).plus(-at.x(), -at.y());
    Point out = at.towards(after, 0, 1).plus(-at.x(), -at.y());
    double stretch = aside / Math.max(0.5, 1 + in.x() * out.x() + in.y() * out.y());
    return at.plus(stretch * (in.x() + out.x()), stretch * (in.y() + out.y()));
  }
}
