package org.ghostwalk.motion.graph;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ghostwalk.motion.SiteFunction;
import org.ghostwalk.motion.Transitions;
import org.ghostwalk.motion.WeightTable;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.Sum;
import org.ghostwalk.space.Sites;
import org.ghostwalk.space.SpacetimeGraph;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Path weights on a spacetime graph, by sweeps that hold only the vertices still needed.
 *
 * @param <E> the ring's elements
 */
public final class GraphTransitions<E> implements Transitions<E> {
  private final SpacetimeGraph graph;
  private final Function<IExpr, E> weights;
  private final ExpressionReader<E> reader;
  private final Ring<E> ring;
  private final Supplier<WeightTable<E>> table = Suppliers.memoize(this::tabulate);

  public GraphTransitions(SpacetimeGraph graph, ExpressionReader<E> reader) {
    this(graph, reader, reader::read);
  }

  /** Creates transitions with each edge's weight replaced. */
  public GraphTransitions(
      SpacetimeGraph graph, ExpressionReader<E> reader, Function<IExpr, E> weights) {
    this.graph = graph;
    this.reader = reader;
    this.weights = weights;
    this.ring = reader.ring();
    ring.job().require(60.0 * graph.size() * graph.actors(), 0);
  }

  /** Returns W from every source to every target. */
  public WeightTable<E> table() {
    return table.get();
  }

  @Override
  public ExpressionReader<E> reader() {
    return reader;
  }

  @Override
  public List<E> column(IExpr position) {
    if (graph.geometry() == SpacetimeGraph.Geometry.LATTICE && position.isInterval()) {
      return table().totalOver(Sites.of(position));
    }
    int wanted = graph.rankAt(position);
    return arriving(rank -> rank == wanted);
  }

  @Override
  public List<E> below(IExpr position) {
    int bound = graph.rankAt(position);
    return arriving(rank -> rank < bound);
  }

  @Override
  public List<E> totals() {
    return arriving(rank -> true);
  }

  @Override
  public SkewMatrix<E> pairwise() {
    return table().pairwise();
  }

  @Override
  public WeightTable<E> weighted(SiteFunction g) {
    return table().times(g, reader);
  }

  /** Returns each actor's weight of paths to the wanted targets, sweeping back in time. */
  private List<E> arriving(IntPredicate wanted) {
    int[] uses = new int[graph.size()];
    graph.sources().forEach(v -> uses[v]++);
    IntStream.range(0, graph.size())
        .forEach(v -> graph.edges(v).forEach(edge -> uses[edge.head()]++));
    List<E> onward = new ArrayList<>(Collections.nCopies(graph.size(), ring.zero()));
    for (int v = graph.size() - 1; v >= 0; v--) {
      Sum<E> sum = ring.sum();
      if (graph.rank(v) >= 0 && wanted.test(graph.rank(v))) {
        sum.add(ring.one());
      }
      for (SpacetimeGraph.Edge edge : graph.edges(v)) {
        sum.add(1, weights.apply(edge.weight()), onward.get(edge.head()));
        if (--uses[edge.head()] == 0) {
          onward.set(edge.head(), ring.zero());
        }
      }
      onward.set(v, sum.total());
    }
    return graph.sources().stream().mapToObj(onward::get).toList();
  }

  private WeightTable<E> tabulate() {
    List<List<E>> steps =
        IntStream.range(0, graph.size())
            .mapToObj(
                v -> graph.edges(v).stream().map(edge -> weights.apply(edge.weight())).toList())
            .toList();
    return new WeightTable<>(
        ring,
        IntStream.range(0, graph.targets().length()).mapToObj(graph::position).toList(),
        ring.map(graph.actors(), actor -> row(graph.sources().get(actor), steps)));
  }

  private List<E> row(int source, List<List<E>> steps) {
    List<E> row = new ArrayList<>(Collections.nCopies(graph.targets().length(), ring.zero()));
    NavigableMap<Integer, Sum<E>> front = new TreeMap<>(Map.of(source, ring.sum().add(ring.one())));
    while (!front.isEmpty()) {
      int vertex = front.firstKey();
      E weight = front.pollFirstEntry().getValue().total();
      if (graph.rank(vertex) >= 0) {
        row.set(graph.rank(vertex), weight);
      }
      for (int e = 0; e < graph.edges(vertex).size(); e++) {
        front
            .computeIfAbsent(graph.edges(vertex).get(e).head(), key -> ring.sum())
            .add(1, weight, steps.get(vertex).get(e));
      }
    }
    return row;
  }
}
