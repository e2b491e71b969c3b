package org.ghostwalk.exchange.picture;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.ghostwalk.exchange.picture.Scene.Anchor;
import org.ghostwalk.exchange.picture.Scene.Point;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.particles.space.SpacetimeGraph.Geometry;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;

/**
 * One copy of a graph with paths over it. Marks come first, and labels then find room among them.
 */
final class Panel {
  /** A path, and the pen that draws it. */
  record Strand(ImmutableIntArray path, Pen pen) {}

  /** Directions, in eighths of a turn. */
  private static final int EAST = 0;

  private static final int NORTH_EAST = 1;
  private static final int NORTH = 2;
  private static final int SOUTH_WEST = 5;
  private static final int SOUTH = 6;

  private final Scene scene = new Scene();
  private final SpacetimeGraph graph;
  private final Layout layout;
  private final boolean ghosts;
  private final List<Map.Entry<Integer, Text>> roles = new ArrayList<>();

  /** Draws the graph in grey and the strands over it, with its vertices spread over a width. */
  Panel(SpacetimeGraph graph, List<Strand> strands, double width, boolean ghosts) {
    this.ghosts = ghosts;
    this.graph = graph;
    List<ImmutableIntArray> paths = strands.stream().map(Strand::path).toList();
    layout = new Layout(graph, paths, width);
    for (int v : layout.vertices()) {
      for (SpacetimeGraph.Edge edge : graph.edges(v)) {
        if (layout.vertices().contains(edge.head())) {
          scene.stroke(line(v, edge.head()), Scene.GRID, 0.6 * layout.scale(), List.of());
        }
      }
      if (layout.scale() > 0.7) {
        scene.dot(layout.place(v), 1.2, Scene.GRID, Scene.GRID);
      }
    }
    Lanes lanes = new Lanes(layout, paths);
    for (int s = 0; s < strands.size(); s++) {
      strands.get(s).pen().draw(scene, lanes.route(s), layout.scale());
    }
    for (int actor = 0; actor < graph.actors(); actor++) {
      markEnd(graph.sources().get(actor), Pen.particle(actor).colour(), false);
    }
  }

  boolean showsGhosts() {
    return ghosts;
  }

  /** Returns the width that the vertices take up. */
  double width() {
    return Scene.Bounds.of(layout.vertices().stream().map(layout::place).toList()).width();
  }

  /** Marks where a path ends, if that is shown: filled for a survivor and hollow for a ghost. */
  void markEnd(int vertex, int colour, boolean ghost) {
    if (layout.vertices().contains(vertex)) {
      scene.dot(layout.place(vertex), 3.2 * layout.scale(), ghost ? Scene.WHITE : colour, colour);
    }
  }

  void markRole(int vertex, String letter, int number) {
    roles.add(Map.entry(vertex, Text.letter(letter, Integer.toString(number))));
  }

  void markCollision(int vertex) {
    scene.dot(layout.place(vertex), 4 * layout.scale(), Scene.BLACK, Scene.BLACK);
  }

  void ring(int vertex) {
    scene.ring(layout.place(vertex), 3 + 5.5 * layout.scale(), 0xCC0000);
  }

  /** Writes the labels, with the weights other than 1 if asked, and returns the finished scene. */
  Scene finish(boolean weights) {
    boolean free = graph.geometry() == Geometry.FREE;
    for (int actor = 0; actor < graph.actors() && !free; actor++) {
      write(graph.sources().get(actor), Text.letter("x", Integer.toString(actor + 1)), false);
    }
    for (int v : free ? layout.vertices() : Set.<Integer>of()) {
      Text name = Text.name(graph.name(v));
      if (graph.sources().contains(v) || graph.edges(v).isEmpty()) {
        write(v, name, !graph.sources().contains(v));
      } else if (layout.unit()
          >= (graph.weights().size() <= Layout.SMALL ? Layout.UNIT / 2 : Layout.UNIT)) {
        // In a squeezed graph a name could seem to belong to the next vertex.
        Labels.around(scene, layout.place(v), name, EAST);
      }
    }
    roles.forEach(role -> write(role.getKey(), role.getValue(), true));
    if (weights && free && graph.weights().size() <= Layout.SMALL) {
      writeWeights();
    }
    if (graph.geometry() == Geometry.LATTICE) {
      drawAxes();
    }
    return scene;
  }

  private List<Point> line(int tail, int head) {
    return Lanes.bowed(layout.place(tail), layout.place(head), layout.detour(tail, head));
  }

  private void write(int vertex, Text text, boolean above) {
    Point at = layout.place(vertex);
    if (graph.geometry() == Geometry.NORTH_EAST) {
      Labels.around(scene, at, text, above ? NORTH_EAST : SOUTH_WEST);
    } else if (layout.vertices().stream()
        .anyMatch(v -> above ? layout.place(v).y() > at.y() : layout.place(v).y() < at.y())) {
      Labels.around(scene, at, text, above ? NORTH : SOUTH);
    } else {
      Labels.stack(scene, at, text, above ? 1 : -1);
    }
  }

  private void writeWeights() {
    for (int v : layout.vertices()) {
      for (SpacetimeGraph.Edge edge : graph.edges(v)) {
        if (!edge.weight().equals(F.C1)) {
          List<Point> line = line(v, edge.head());
          Point from = line.get(line.size() / 2 - 1);
          Point to = line.get(line.size() / 2);
          Labels.along(
              scene,
              from,
              to,
              Text.formula(edge.weight()),
              to.x() < from.x() || line.size() > 2 ? -1 : 1);
        }
      }
    }
  }

  private void drawAxes() {
    Scene.Bounds box = scene.bounds();
    Point origin = new Point(box.left() - 4, box.bottom() - 2);
    NavigableMap<Double, Long> columns = new TreeMap<>();
    NavigableMap<Double, Long> rows = new TreeMap<>();
    for (int v : layout.vertices()) {
      columns.put(layout.place(v).x(), Symja.integer(graph.name(v).second(), "A position"));
      rows.put(layout.place(v).y(), Symja.integer(graph.name(v).first(), "A time"));
    }
    if (columns.isEmpty()) {
      return;
    }
    Point top = new Point(origin.x(), rows.lastKey() + 8);
    Point end = new Point(columns.lastKey() + 8, origin.y());
    scene.rule(top, origin, end);
    scene.label(top.plus(0, 7), Text.letter("t", ""), Anchor.MIDDLE);
    scene.label(end.plus(3, 0), Text.letter("x", ""), Anchor.START);
    double widest = columns.values().stream().mapToDouble(x -> number(x).width()).max().orElse(0);
    ticks(columns, widest + 6)
        .forEach(
            (x, value) -> {
              scene.rule(new Point(x, origin.y()), new Point(x, origin.y() - 3));
              scene.label(new Point(x, origin.y() - 10), number(value), Anchor.MIDDLE);
            });
    ticks(rows, 15)
        .forEach(
            (y, value) -> {
              scene.rule(new Point(origin.x(), y), new Point(origin.x() - 3, y));
              scene.label(new Point(origin.x() - 5, y), number(value), Anchor.END);
            });
    columns.forEach(
        (x, value) -> {
          Map.Entry<Double, Long> next = columns.higherEntry(x);
          if (next != null && (next.getValue() - value - 1) * layout.unit() > next.getKey() - x) {
            Point cut = new Point((x + next.getKey()) / 2, origin.y());
            scene.block(Scene.Bounds.around(cut, 3, 2), Scene.WHITE);
            scene.rule(cut.plus(-3, -3), cut.plus(0, 3));
            scene.rule(cut.plus(0, -3), cut.plus(3, 3));
          }
        });
  }

  /** Keeps the multiples of the least round step that leaves each number room. */
  private static Map<Double, Long> ticks(NavigableMap<Double, Long> all, double room) {
    Map.Entry<Double, Long> second = all.higherEntry(all.firstKey());
    long step =
        second == null
            ? 1
            : Axis.roundStep(
                    Math.max(
                        1,
                        room
                            * (second.getValue() - all.firstEntry().getValue())
                            / (second.getKey() - all.firstKey())))
                .longValue();
    boolean round = all.values().stream().anyMatch(value -> value % step == 0);
    NavigableMap<Double, Long> kept = new TreeMap<>();
    all.forEach(
        (at, value) -> {
          if ((!round || value % step == 0) && (kept.isEmpty() || at - kept.lastKey() >= room)) {
            kept.put(at, value);
          }
        });
    return kept;
  }

  private static Text number(long value) {
    return Text.number(BigDecimal.valueOf(value));
  }
}
