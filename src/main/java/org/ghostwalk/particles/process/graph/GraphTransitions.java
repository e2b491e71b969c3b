package org.ghostwalk.particles.process.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.process.WeightWarnings;
import org.ghostwalk.particles.process.transition.TabledTransitions;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Path weights on a spacetime graph, by sweeps that hold only the vertices still needed.
 *
 * @param <E> the ring's elements
 */
public final class GraphTransitions<E> extends TabledTransitions<E> {
  private final SpacetimeGraph graph;
  private final Function<IExpr, E> weights;
  private final Ring<E> ring;

  public GraphTransitions(SpacetimeGraph graph, ExpressionReader<E> reader) {
    this(graph, reader, reader::read);
  }

  /** Creates transitions with each edge's weight replaced. */
  public GraphTransitions(
      SpacetimeGraph graph, ExpressionReader<E> reader, Function<IExpr, E> weights) {
    super(reader);
    this.graph = graph;
    this.weights = weights;
    this.ring = reader.ring();
    ring.job().require(60.0 * graph.size() * graph.actors(), 0);
  }

  /** Returns a graph's transitions, for any ring. */
  public static TransitionSource of(SpacetimeGraph graph) {
    return new TransitionSource() {
      @Override
      public <E> Transitions<E> in(ExpressionReader<E> reader) {
        return new GraphTransitions<>(graph, reader);
      }

      @Override
      public Precision precision() {
        return Precision.of(graph.weights());
      }

      @Override
      public List<String> warnings() {
        return WeightWarnings.of(graph);
      }

      @Override
      public boolean losesMass() {
        return !graph.weights().isEmpty()
            && WeightWarnings.loseMass(IntStream.range(0, graph.size()).mapToObj(graph::ways));
      }
    };
  }

  @Override
  public List<E> column(IExpr position) {
    if (graph.geometry() == SpacetimeGraph.Geometry.LATTICE && position.isInterval()) {
      return super.column(position);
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

  /** Returns each actor's weight of paths to the wanted targets, sweeping back in time. */
  private List<E> arriving(IntPredicate wanted) {
    IntFunction<E> onward =
        graph.backward(
            (v, heads) -> {
              Sum<E> sum =
                  ring.sum()
                      .add(
                          graph.rank(v) >= 0 && wanted.test(graph.rank(v))
                              ? ring.one()
                              : ring.zero());
              for (int e = 0; e < heads.size(); e++) {
                sum.add(1, weights.apply(graph.edges(v).get(e).weight()), heads.get(e));
              }
              return sum.total();
            },
            false);
    return graph.sources().stream().mapToObj(onward).toList();
  }

  @Override
  protected WeightTable<E> tabulate() {
    List<List<E>> steps =
        IntStream.range(0, graph.size())
            .mapToObj(
                v -> graph.edges(v).stream().map(edge -> weights.apply(edge.weight())).toList())
            .toList();
    return new WeightTable<>(
        ring,
        graph.positions(),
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
