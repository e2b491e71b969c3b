package org.ghostwalk.particles.space;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.symja.ExpressionIndex;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Collects named vertices and weighted edges. Parallel edges add. */
public final class GraphBuilder {
  private static final int SHOWN_CYCLE = 12;

  private final ExpressionIndex names = new ExpressionIndex();
  private final List<List<SpacetimeGraph.Edge>> edges = new ArrayList<>();

  /** Returns the number of a vertex, adding it if it is new. */
  public int vertex(IExpr name) {
    int vertex = names.add(name);
    if (vertex == edges.size()) {
      edges.add(new ArrayList<>(2));
    }
    return vertex;
  }

  public boolean has(IExpr name) {
    return names.find(name) >= 0;
  }

  public void edge(IExpr from, IExpr to, IExpr weight) {
    int tail = vertex(from);
    int head = vertex(to);
    edges.get(tail).add(new SpacetimeGraph.Edge(head, weight));
  }

  /**
   * Builds the part that lies on paths from the sources to the targets, all of which must be
   * vertices. Vertices are ordered by time, which must not fall along an edge, then by depth.
   */
  public SpacetimeGraph build(
      SpacetimeGraph.Geometry geometry,
      List<IExpr> sources,
      List<IExpr> targets,
      ToLongFunction<IExpr> time) {
    int[] depth = new int[edges.size()];
    IntArrayList order = sort(depth);
    BitSet fromSource = marks(sources);
    BitSet toTarget = marks(targets);
    for (int i = 0; i < order.size(); i++) {
      int early = order.getInt(i);
      int late = order.getInt(order.size() - 1 - i);
      if (fromSource.get(early)) {
        edges.get(early).forEach(edge -> fromSource.set(edge.head()));
      }
      if (edges.get(late).stream().anyMatch(edge -> toTarget.get(edge.head()))) {
        toTarget.set(late);
      }
    }
    BitSet useful = fromSource;
    useful.and(toTarget);
    BitSet kept = marks(sources);
    kept.or(marks(targets));
    kept.or(useful);
    List<Integer> vertices =
        kept.stream()
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(v -> time.applyAsLong(names.get(v)))
                    .thenComparingInt(v -> depth[v]))
            .toList();
    int[] number = new int[edges.size()];
    IntStream.range(0, vertices.size()).forEach(i -> number[vertices.get(i)] = i);
    return new SpacetimeGraph(
        geometry,
        Lists.transform(vertices, names::get),
        vertices.stream().map(v -> merged(v, useful, number)).toList(),
        ImmutableIntArray.copyOf(sources.stream().mapToInt(name -> number[names.find(name)])),
        ImmutableIntArray.copyOf(targets.stream().mapToInt(name -> number[names.find(name)])));
  }

  private List<SpacetimeGraph.Edge> merged(int tail, BitSet useful, int[] number) {
    Map<Integer, IExpr> weights = new TreeMap<>();
    for (SpacetimeGraph.Edge edge : edges.get(tail)) {
      if (useful.get(tail) && useful.get(edge.head())) {
        // The sum stays unevaluated, so that real weights are added exactly, by the ring.
        weights.merge(
            number[edge.head()],
            edge.weight(),
            (a, b) -> a.isPlus() ? ((IAST) a).appendClone(b) : Symja.plus(a, b));
      }
    }
    return weights.entrySet().stream()
        .map(e -> new SpacetimeGraph.Edge(e.getKey(), e.getValue()))
        .toList();
  }

  private BitSet marks(List<IExpr> vertices) {
    BitSet marks = new BitSet();
    vertices.forEach(name -> marks.set(names.find(name)));
    return marks;
  }

  /** Sorts topologically by Kahn's method, and fills in the longest path into each vertex. */
  private IntArrayList sort(int[] depth) {
    int[] waiting = new int[depth.length];
    edges.forEach(out -> out.forEach(edge -> waiting[edge.head()]++));
    IntArrayList order =
        IntArrayList.toList(IntStream.range(0, depth.length).filter(v -> waiting[v] == 0));
    for (int i = 0; i < order.size(); i++) {
      int tail = order.getInt(i);
      for (SpacetimeGraph.Edge edge : edges.get(tail)) {
        depth[edge.head()] = Math.max(depth[edge.head()], depth[tail] + 1);
        if (--waiting[edge.head()] == 0) {
          order.add(edge.head());
        }
      }
    }
    if (order.size() < depth.length) {
      throw new RefusalException(
          "The graph has the cycle "
              + cycle(waiting)
              + ". Time must run forward: remove or reverse one of these edges.");
    }
    return order;
  }

  /** Every unsorted vertex has an unsorted predecessor, so walking back must repeat. */
  private String cycle(int[] waiting) {
    int[] predecessor = new int[waiting.length];
    int[] unsorted = IntStream.range(0, waiting.length).filter(v -> waiting[v] > 0).toArray();
    Arrays.stream(unsorted)
        .forEach(v -> edges.get(v).forEach(edge -> predecessor[edge.head()] = v));
    BitSet seen = new BitSet();
    int start = unsorted[0];
    for (; !seen.get(start); start = predecessor[start]) {
      seen.set(start);
    }
    Deque<Integer> cycle = new ArrayDeque<>(List.of(start));
    do {
      cycle.push(predecessor[cycle.element()]);
    } while (cycle.element() != start);
    return cycle.stream()
            .limit(SHOWN_CYCLE)
            .map(v -> Symja.show(names.get(v)))
            .collect(Collectors.joining(" -> "))
        + (cycle.size() > SHOWN_CYCLE ? " -> … (" + (cycle.size() - 1) + " edges)" : "");
  }
}
