package org.ghostwalk.exchange.picture;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.exchange.picture.Scene.Point;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Places a graph's vertices: by their coordinates if they have any, and any other graph with time
 * upwards.
 */
final class Layout {
  /** The length of a step where there is room for it. */
  static final double UNIT = 26;

  /** A general graph with no more edges than this is shown whole, and with its weights. */
  static final int SMALL = 40;

  private static final double TALLEST = 420;
  private static final double LONGEST_GAP = 4;
  private static final double CLEARANCE = 6;
  private static final int SMOOTHING_ROUNDS = 24;

  private final SpacetimeGraph graph;
  private final Map<Integer, Point> places = new TreeMap<>();
  private final double unit;
  private final double rise;
  private final boolean small;

  /** Lays out the part of a graph where some paths go, or all of it if there are none. */
  Layout(SpacetimeGraph graph, List<ImmutableIntArray> paths, double width) {
    this.graph = graph;
    boolean lattice = graph.geometry() == SpacetimeGraph.Geometry.LATTICE;
    small = graph.geometry() == SpacetimeGraph.Geometry.FREE && graph.weights().size() <= SMALL;
    List<Point> raw =
        graph.geometry() == SpacetimeGraph.Geometry.FREE
            ? atTheirNames(graph).orElseGet(() -> layered(graph, small && paths.isEmpty()))
            : IntStream.range(0, graph.size())
                .mapToObj(graph::name)
                .map(
                    name ->
                        lattice
                            ? new Point(name.second().evalf(), name.first().evalf())
                            : new Point(name.first().evalf(), name.second().evalf()))
                .toList();
    Scene.Bounds window =
        Scene.Bounds.of(
                paths.isEmpty() || small
                    ? raw
                    : paths.stream()
                        .flatMapToInt(
                            path -> IntStream.concat(path.stream(), graph.sources().stream()))
                        .mapToObj(raw::get)
                        .toList())
            .grown(lattice ? 1 : 0);
    List<Integer> shown =
        IntStream.range(0, raw.size())
            .boxed()
            .filter(v -> window.meets(Scene.Bounds.around(raw.get(v), 0, 0)))
            .toList();
    Scene.Bounds used = Scene.Bounds.of(shown.stream().map(raw::get).toList());
    // Walkers far apart would shrink to nothing, so a long empty stretch between them is cut out.
    double longest =
        lattice && used.width() * UNIT > 2 * width ? LONGEST_GAP : Double.POSITIVE_INFINITY;
    Map<Double, Double> columns = new HashMap<>();
    double previous = used.left();
    double reached = 0;
    for (double x : shown.stream().mapToDouble(v -> raw.get(v).x()).sorted().toArray()) {
      reached += x - previous > 2 * longest ? longest : x - previous;
      columns.put(x, reached);
      previous = x;
    }
    double across = Math.min(UNIT, width / Math.max(1, reached));
    boolean square = graph.geometry() == SpacetimeGraph.Geometry.NORTH_EAST;
    rise =
        Math.min(
            square ? across : Math.max(across, lattice ? UNIT / 2 : UNIT),
            TALLEST / Math.max(1, used.height()));
    unit = square ? rise : lattice ? Math.min(across, 2 * rise) : across;
    shown.forEach(
        v ->
            places.put(
                v,
                new Point(
                    columns.getOrDefault(raw.get(v).x(), 0.0) * unit,
                    (raw.get(v).y() - used.bottom()) * rise)));
  }

  /** Returns the vertices that are shown. */
  Set<Integer> vertices() {
    return places.keySet();
  }

  Point place(int vertex) {
    return Objects.requireNonNull(places.get(vertex));
  }

  /** Returns the width of a step. */
  double unit() {
    return unit;
  }

  /** Returns the factor by which lines and marks shrink in a crowded picture. */
  double scale() {
    return Math.max(0.35, Math.min(1, (unit + rise) / 36));
  }

  /** Returns how far an edge must swerve so as not to seem to visit a vertex on its way. */
  double detour(int tail, int head) {
    boolean blocked =
        small
            && vertices().stream()
                .anyMatch(
                    v ->
                        v != tail
                            && v != head
                            && Scene.Bounds.around(place(v), CLEARANCE, CLEARANCE)
                                .isCrossed(place(tail), place(head)));
    return !blocked ? 0 : -CLEARANCE * Math.max(2, graph.level(head) - graph.level(tail));
  }

  /**
   * Places vertices that are all pairs of numbers at those points, with the nearest two lines two
   * units apart.
   */
  private static Optional<List<Point>> atTheirNames(SpacetimeGraph graph) {
    List<IExpr> names = IntStream.range(0, graph.size()).mapToObj(graph::name).toList();
    if (!names.stream()
        .allMatch(
            name ->
                name.isList2()
                    && Symja.arguments(name).stream()
                        .allMatch(
                            part ->
                                Symja.isConstant(part)
                                    && (part.isZero() || Digits.sign(Symja.exact(part)).isPresent())
                                    && Double.isFinite(part.evalf())))) {
      return Optional.empty();
    }
    double across = leastGap(names, IExpr::first) / 2;
    double up = leastGap(names, IExpr::second) / 2;
    return Optional.of(
        names.stream()
            .map(name -> new Point(name.first().evalf() / across, name.second().evalf() / up))
            .toList());
  }

  private static double leastGap(List<IExpr> names, UnaryOperator<IExpr> coordinate) {
    double[] values =
        names.stream().map(coordinate).mapToDouble(IExpr::evalf).distinct().sorted().toArray();
    return IntStream.range(1, values.length)
        .mapToDouble(i -> values[i] - values[i - 1])
        .filter(gap -> gap > 0)
        .min()
        .orElse(1);
  }

  /** Fixes the sources and targets in their orders, and lets the rest settle between neighbours. */
  private static List<Point> layered(SpacetimeGraph graph, boolean weighted) {
    int size = graph.size();
    int depth = graph.depth();
    IntUnaryOperator row =
        v ->
            graph.rank(v) >= 0 && graph.edges(v).isEmpty() && !graph.sources().contains(v)
                ? depth
                : graph.level(v);
    double gap =
        Math.max(
                2,
                IntStream.range(0, size)
                            .mapToDouble(v -> Text.name(graph.name(v)).width())
                            .max()
                            .orElse(0)
                        / UNIT
                    + 0.7)
            + (weighted
                ? 2.5
                    * graph.weights().stream()
                        .mapToDouble(weight -> Text.formula(weight).width())
                        .max()
                        .orElse(0)
                    / UNIT
                : 0);
    double[] x = new double[size];
    BitSet fixed = new BitSet();
    for (int[] ends :
        List.of(graph.targets().toArray(), graph.sources().stream().distinct().toArray())) {
      for (int i = 0; i < ends.length; i++) {
        x[ends[i]] = gap * (i - (ends.length - 1) / 2.0);
        fixed.set(ends[i]);
      }
    }
    List<List<Integer>> neighbours =
        IntStream.range(0, size).<List<Integer>>mapToObj(v -> new ArrayList<>()).toList();
    IntStream.range(0, size)
        .forEach(
            v ->
                graph
                    .edges(v)
                    .forEach(
                        edge -> {
                          neighbours.get(v).add(edge.head());
                          neighbours.get(edge.head()).add(v);
                        }));
    Collection<List<Integer>> rows =
        IntStream.range(0, size)
            .boxed()
            .collect(Collectors.groupingBy(row::applyAsInt, TreeMap::new, Collectors.toList()))
            .values();
    for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
      for (List<Integer> vertices : rows) {
        vertices.stream()
            .filter(v -> !fixed.get(v))
            .forEach(
                v -> x[v] = neighbours.get(v).stream().mapToDouble(u -> x[u]).average().orElse(0));
        spread(vertices.stream().sorted(Comparator.comparingDouble(v -> x[v])).toList(), x, gap);
      }
    }
    return IntStream.range(0, size)
        .mapToObj(v -> new Point(x[v], 1.8 * row.applyAsInt(v)))
        .toList();
  }

  /** Moves a row's vertices apart to the least gap, keeping their order and their mean. */
  private static void spread(List<Integer> row, double[] x, double gap) {
    double moved = 0;
    for (int i = 1; i < row.size(); i++) {
      double push = Math.max(0, x[row.get(i - 1)] + gap - x[row.get(i)]);
      x[row.get(i)] += push;
      moved += push;
    }
    for (int v : row) {
      x[v] -= moved / row.size();
    }
  }
}
