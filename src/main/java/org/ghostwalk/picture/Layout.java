package org.ghostwalk.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ghostwalk.picture.Scene.Point;
import org.ghostwalk.space.SpacetimeGraph;

/** Places a graph's vertices: a lattice by its coordinates, any other graph with time upwards. */
final class Layout {
  private static final double UNIT = 26;

  /** Well inside TeX's largest dimension, even for two panels. */
  private static final double LARGEST = 3000;

  private static final int SMOOTHING_ROUNDS = 24;

  private Layout() {}

  /** Returns each vertex's place, with the least coordinates at 0. */
  static List<Point> of(SpacetimeGraph graph) {
    List<Point> raw =
        graph.geometry() == SpacetimeGraph.Geometry.FREE
            ? layered(graph)
            : IntStream.range(0, graph.size())
                .mapToObj(graph::name)
                .map(
                    name ->
                        graph.geometry() == SpacetimeGraph.Geometry.LATTICE
                            ? new Point(name.second().evalf(), name.first().evalf())
                            : new Point(name.first().evalf(), name.second().evalf()))
                .toList();
    double left = raw.stream().mapToDouble(Point::x).min().orElse(0);
    double bottom = raw.stream().mapToDouble(Point::y).min().orElse(0);
    double extent =
        raw.stream().mapToDouble(p -> Math.max(p.x() - left, p.y() - bottom)).max().orElse(0);
    double unit = Math.min(UNIT, LARGEST / extent);
    return raw.stream()
        .map(p -> new Point((p.x() - left) * unit, (p.y() - bottom) * unit))
        .toList();
  }

  /** Fixes the sources and targets in their orders, and lets the rest settle between neighbours. */
  private static List<Point> layered(SpacetimeGraph graph) {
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
            0.25
                    * IntStream.range(0, size)
                        .map(v -> Diagram.name(graph, v).length())
                        .max()
                        .orElse(0)
                + 0.5);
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
