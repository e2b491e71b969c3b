package org.ghostwalk.particles.dynamics;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Moves tokens through a graph in time order, merging histories that reach the same state. A state
 * is an array of integers whose meaning belongs to the rule.
 *
 * @param <E> the ring's elements
 */
final class Sweep<E> {
  /** How states evolve. A token is at a vertex, or has stopped: then it is at size + rank. */
  interface Rule {
    /** Returns the places of all tokens in a state. */
    int[] places(int[] state);

    /**
     * Moves one token from a vertex to a place, and resolves what happens. Returns an empty array
     * if the history is of no interest.
     */
    int[] move(int[] state, int from, int to);

    /** Returns what chance makes of a state that a move has led to, if it has a say. */
    default List<Branch> chances(int[] state) {
      return List.of();
    }
  }

  /** A state, and the weight of getting into it. */
  record Branch(ImmutableIntArray state, IExpr weight) {}

  private static final double STEPS_PER_MOVE = 40;

  private final SpacetimeGraph graph;
  private final ExpressionReader<E> reader;
  private final Ring<E> ring;
  private final Rule rule;

  /** States by their earliest vertex, and then by falling number of tokens at it. */
  private final NavigableMap<Long, Map<ImmutableIntArray, Sum<E>>> waiting = new TreeMap<>();

  private Sweep(SpacetimeGraph graph, ExpressionReader<E> reader, Rule rule) {
    this.graph = graph;
    this.reader = reader;
    this.ring = reader.ring();
    this.rule = rule;
  }

  /** Returns the total weight of each state in which all tokens have stopped. */
  static <E> Map<ImmutableIntArray, E> run(
      SpacetimeGraph graph, ExpressionReader<E> reader, Rule rule, int[] start) {
    return run(graph, reader, rule, List.of(new Branch(ImmutableIntArray.copyOf(start), F.C1)));
  }

  /** Does the same from a random start. */
  static <E> Map<ImmutableIntArray, E> run(
      SpacetimeGraph graph, ExpressionReader<E> reader, Rule rule, List<Branch> starts) {
    Sweep<E> sweep = new Sweep<>(graph, reader, rule);
    starts.forEach(
        start ->
            sweep.add(start.state().toArray(), reader.read(start.weight()), reader.ring().one()));
    while (!sweep.waiting.isEmpty()) {
      int vertex = (int) (sweep.waiting.firstKey() >> Integer.SIZE);
      Map<ImmutableIntArray, E> states = sweep.takeEarliest();
      if (vertex == graph.size()) {
        return states;
      }
      sweep.advance(vertex, states);
    }
    return Map.of();
  }

  private Map<ImmutableIntArray, E> takeEarliest() {
    List<Map.Entry<ImmutableIntArray, Sum<E>>> sums =
        new ArrayList<>(waiting.pollFirstEntry().getValue().entrySet());
    Sum<E> spent = ring.sum();
    // Dropping each sum as it is totalled frees the previous layer while this one grows.
    List<E> totals = ring.map(sums.size(), i -> sums.get(i).setValue(spent).total());
    Map<ImmutableIntArray, E> states = new LinkedHashMap<>();
    for (int i = 0; i < sums.size(); i++) {
      if (!ring.isZero(totals.get(i))) {
        states.put(sums.get(i).getKey(), totals.get(i));
      }
    }
    return states;
  }

  private void advance(int vertex, Map<ImmutableIntArray, E> states) {
    if (graph.rank(vertex) >= 0) {
      advance(vertex, graph.size() + graph.rank(vertex), ring.one(), states);
    }
    for (SpacetimeGraph.Edge edge : graph.edges(vertex)) {
      advance(vertex, edge.head(), reader.read(edge.weight()), states);
    }
  }

  private void advance(int from, int to, E step, Map<ImmutableIntArray, E> states) {
    states.forEach(
        (state, weight) -> {
          ring.job().tick(STEPS_PER_MOVE);
          int[] next = rule.move(state.toArray(), from, to);
          if (next.length > 0) {
            add(next, weight, step);
          }
        });
  }

  private void add(int[] state, E weight, E step) {
    List<Branch> chances = rule.chances(state);
    if (!chances.isEmpty()) {
      chances.forEach(
          branch ->
              add(
                  branch.state().toArray(),
                  weight,
                  ring.multiply(step, reader.read(branch.weight()))));
      return;
    }
    int earliest = graph.size();
    int there = 0;
    for (int place : rule.places(state)) {
      there = place < earliest ? 1 : place == earliest && place < graph.size() ? there + 1 : there;
      earliest = Math.min(earliest, place);
    }
    waiting
        .computeIfAbsent(
            ((long) earliest << Integer.SIZE) + Integer.MAX_VALUE - there,
            key -> new LinkedHashMap<>())
        .computeIfAbsent(ImmutableIntArray.copyOf(state), key -> ring.sum())
        .add(1, weight, step);
  }
}
