package org.ghostwalk.picture;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.ghostwalk.picture.Scene.Point;
import org.ghostwalk.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;

/** One copy of a graph in a scene, with paths drawn over it. */
final class Panel {
  /** A path, and the pen that draws it. */
  record Strand(ImmutableIntArray path, Pen pen) {}

  private static final int GRID = 0xCFCFCF;
  private static final double LANE = 6.5;
  private static final int MAX_WEIGHTS_SHOWN = 40;

  private final Scene scene;
  private final SpacetimeGraph graph;
  private final List<Point> places;
  private final Map<Integer, Integer> labelsAt = new HashMap<>();

  /** Draws the graph in grey, starting at an abscissa. */
  Panel(Scene scene, SpacetimeGraph graph, double left) {
    this.scene = scene;
    this.graph = graph;
    this.places = Layout.of(graph).stream().map(p -> p.plus(left, 0)).toList();
    for (int v = 0; v < graph.size(); v++) {
      for (SpacetimeGraph.Edge edge : graph.edges(v)) {
        scene.stroke(List.of(places.get(v), places.get(edge.head())), GRID, 0.6, List.of());
      }
      scene.dot(places.get(v), 1, GRID, GRID);
    }
    if (graph.geometry() == SpacetimeGraph.Geometry.LATTICE) {
      drawAxes(left);
    }
  }

  /** Returns the upper right corner of the graph. */
  Point corner() {
    return new Point(
        places.stream().mapToDouble(Point::x).max().orElse(0),
        places.stream().mapToDouble(Point::y).max().orElse(0));
  }

  /** Draws paths, in separate lanes wherever they share an edge. */
  void draw(List<Strand> strands) {
    Map<ImmutableIntArray, Set<Integer>> users = new HashMap<>();
    for (int s = 0; s < strands.size(); s++) {
      ImmutableIntArray path = strands.get(s).path();
      for (int i = 1; i < path.length(); i++) {
        users.computeIfAbsent(path.subArray(i - 1, i + 1), key -> new TreeSet<>()).add(s);
      }
    }
    Map<Integer, Set<Integer>> lanes = new HashMap<>();
    users.forEach(
        (edge, sharing) ->
            edge.forEach(
                v ->
                    lanes
                        .computeIfAbsent(v, key -> new TreeSet<>())
                        .addAll(sharing.size() > 1 ? sharing : Set.of())));
    boolean diagonal = graph.geometry() == SpacetimeGraph.Geometry.NORTH_EAST;
    for (int s = 0; s < strands.size(); s++) {
      int strand = s;
      strands
          .get(s)
          .pen()
          .draw(
              scene,
              strands.get(s).path().stream()
                  .mapToObj(
                      v -> {
                        List<Integer> here = List.copyOf(lanes.getOrDefault(v, Set.of()));
                        double aside =
                            here.contains(strand)
                                ? LANE * (here.indexOf(strand) - (here.size() - 1) / 2.0)
                                : 0;
                        return diagonal
                            ? places.get(v).plus(0.75 * aside, -0.75 * aside)
                            : places.get(v).plus(aside, 0);
                      })
                  .toList());
    }
  }

  /** Marks the sources in their particles' colours, and names the vertices of a general graph. */
  void markSources() {
    for (int actor = 0; actor < graph.actors(); actor++) {
      int vertex = graph.sources().get(actor);
      scene.dot(
          places.get(vertex), 3.2, Pen.particle(actor).colour(), Pen.particle(actor).colour());
      if (graph.geometry() != SpacetimeGraph.Geometry.FREE) {
        double below = 11.0 * (1 + actor - graph.sources().indexOf(vertex));
        scene.label(places.get(vertex).plus(0, -below), "x", Integer.toString(actor + 1));
      }
    }
    for (int v = 0; v < graph.size() && graph.geometry() == SpacetimeGraph.Geometry.FREE; v++) {
      if (graph.sources().contains(v) || graph.edges(v).isEmpty()) {
        scene.label(
            places.get(v).plus(0, graph.sources().contains(v) ? -11 : 11),
            Diagram.name(graph, v),
            "");
        labelsAt.put(v, graph.sources().contains(v) ? 0 : 1);
      } else {
        scene.caption(places.get(v).plus(10, 0), Diagram.name(graph, v));
      }
    }
  }

  /** Writes the weights other than 1 on a small general graph. */
  void markWeights() {
    if (graph.geometry() == SpacetimeGraph.Geometry.FREE
        && graph.weights().size() <= MAX_WEIGHTS_SHOWN) {
      for (int v = 0; v < graph.size(); v++) {
        Point from = places.get(v);
        graph.edges(v).stream()
            .filter(edge -> !edge.weight().equals(F.C1))
            .forEach(
                edge -> {
                  Point to = places.get(edge.head());
                  scene.label(
                      from.plus(0.6 * (to.x() - from.x()), 0.6 * (to.y() - from.y())),
                      Symja.show(edge.weight()),
                      "");
                });
      }
    }
  }

  /** Marks where a path ends: filled for a survivor and hollow for a ghost. */
  void markEnd(int vertex, int colour, boolean ghost) {
    scene.dot(places.get(vertex), 3.2, ghost ? Scene.WHITE : colour, colour);
  }

  /** Writes a role above a vertex, over any written there before. */
  void markRole(int vertex, String letter, int number) {
    scene.label(
        places.get(vertex).plus(0, 11.0 * labelsAt.merge(vertex, 1, Integer::sum)),
        letter,
        Integer.toString(number));
  }

  void markCollision(int vertex) {
    scene.dot(places.get(vertex), 4, Scene.BLACK, Scene.BLACK);
  }

  void ring(int vertex) {
    scene.ring(places.get(vertex), 8.5, 0xCC0000);
  }

  private void drawAxes(double left) {
    Point corner = corner();
    Point origin =
        new Point(
            left - 14,
            -14
                - 11.0
                    * graph.sources().stream()
                        .map(v -> Collections.frequency(graph.sources().asList(), v))
                        .max()
                        .orElse(1));
    scene.stroke(
        List.of(
            new Point(origin.x(), corner.y() + 10), origin, new Point(corner.x() + 10, origin.y())),
        Scene.BLACK,
        0.6,
        List.of());
    scene.label(new Point(origin.x(), corner.y() + 18), "t", "");
    scene.label(new Point(corner.x() + 18, origin.y()), "x", "");
    Map<Double, String> columns = new TreeMap<>();
    Map<Double, String> rows = new TreeMap<>();
    for (int v = 0; v < graph.size(); v++) {
      columns.put(places.get(v).x(), graph.name(v).second().toString());
      rows.put(places.get(v).y(), graph.name(v).first().toString());
    }
    drawTicks(columns, x -> new Point(x, origin.y()), 0, -1);
    drawTicks(rows, y -> new Point(origin.x(), y), -1, 0);
  }

  private void drawTicks(
      Map<Double, String> ticks, Function<Double, Point> onAxis, double dx, double dy) {
    double room = 10 + 5.0 * ticks.values().stream().mapToInt(String::length).max().orElse(0);
    double last = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, String> tick : ticks.entrySet()) {
      if (tick.getKey() - last >= room) {
        Point at = onAxis.apply(tick.getKey());
        scene.stroke(List.of(at, at.plus(3 * dx, 3 * dy)), Scene.BLACK, 0.6, List.of());
        scene.label(at.plus((room / 2 + 3) * dx, 10 * dy), tick.getValue(), "");
        last = tick.getKey();
      }
    }
  }
}
