package org.ghostwalk.particles.space;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.symja.ExpressionIndex;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A weighted DAG with ordered sources and targets. Vertices are numbered in a linear extension of
 * the time order, and every edge lies on a path from a source to a target.
 */
public final class SpacetimeGraph {
  /** An edge, as seen from its tail. */
  public record Edge(int head, IExpr weight) {}

  /** What the vertices' names say about their places. */
  public enum Geometry {
    /** A vertex is {t, x}, and a target's position is x. */
    LATTICE,
    /** A vertex is the point {u, v}. */
    NORTH_EAST,
    /** Names are only names. */
    FREE
  }

  private final Geometry geometry;
  private final ExpressionIndex names = new ExpressionIndex();
  private final ExpressionIndex positions = new ExpressionIndex();
  private final List<List<Edge>> edges;
  private final ImmutableIntArray sources;
  private final ImmutableIntArray targets;
  private final int[] ranks;
  private final int[] levels;
  private final int depth;

  SpacetimeGraph(
      Geometry geometry,
      List<IExpr> names,
      List<List<Edge>> edges,
      ImmutableIntArray sources,
      ImmutableIntArray targets) {
    this.geometry = geometry;
    this.edges = edges;
    this.sources = sources;
    this.targets = targets;
    names.forEach(this.names::add);
    ranks = new int[names.size()];
    Arrays.fill(ranks, -1);
    targets.forEach(
        v ->
            ranks[v] =
                positions.add(geometry == Geometry.LATTICE ? names.get(v).second() : names.get(v)));
    levels = new int[names.size()];
    for (int v = 0; v < levels.length; v++) {
      for (Edge edge : edges.get(v)) {
        levels[edge.head()] = Math.max(levels[edge.head()], levels[v] + 1);
      }
    }
    depth = Arrays.stream(levels).max().orElse(0);
  }

  public Geometry geometry() {
    return geometry;
  }

  /** Returns the number of vertices. */
  public int size() {
    return ranks.length;
  }

  public List<Edge> edges(int vertex) {
    return edges.get(vertex);
  }

  /** Returns the weight of the edge between two vertices, if there is one. */
  public Optional<IExpr> weight(int tail, int head) {
    return edges(tail).stream().filter(edge -> edge.head() == head).map(Edge::weight).findFirst();
  }

  /**
   * Returns the weights of the ways on from a vertex: its edges', and 1 for stopping at a target.
   */
  public List<IExpr> ways(int vertex) {
    return Stream.concat(
            edges(vertex).stream().map(Edge::weight),
            rank(vertex) >= 0 ? Stream.of(F.C1) : Stream.empty())
        .toList();
  }

  /** Returns the weights of all edges. */
  public List<IExpr> weights() {
    return edges.stream().flatMap(List::stream).map(Edge::weight).toList();
  }

  public int actors() {
    return sources.length();
  }

  /** Returns the vertex of each actor. */
  public ImmutableIntArray sources() {
    return sources;
  }

  /** Returns the target vertices in the order ≺. A target's index here is its rank. */
  public ImmutableIntArray targets() {
    return targets;
  }

  /** Returns a vertex's rank among the targets, or −1. */
  public int rank(int vertex) {
    return ranks[vertex];
  }

  /** Returns the length of the longest path into a vertex. */
  public int level(int vertex) {
    return levels[vertex];
  }

  /** Returns the length of the longest path. */
  public int depth() {
    return depth;
  }

  /** Returns the most vertices that one path for each actor can have in all. */
  public double familyLength() {
    return actors() * (depth + 1.0);
  }

  public IExpr name(int vertex) {
    return names.get(vertex);
  }

  /** Returns the vertex of this name. */
  public int vertex(IExpr name) {
    int vertex = names.find(name);
    if (vertex < 0) {
      throw new RefusalException(
          Symja.show(name) + " is not a vertex on any path from a source to a target.");
    }
    return vertex;
  }

  /** Returns a target as users write it in a final state. */
  public IExpr position(int rank) {
    return positions.get(rank);
  }

  /** Returns all the targets as users write them, in order. */
  public List<IExpr> positions() {
    return IntStream.range(0, targets.length()).mapToObj(this::position).toList();
  }

  /**
   * Gives each vertex a value from those at the heads of its edges, going back in time: the shape
   * of every sum over paths.
   *
   * @param keepAll false if only the sources' values will be asked for, so that any other can be
   *     dropped once it has served
   */
  public <T> IntFunction<T> backward(BiFunction<Integer, List<T>, T> fromHeads, boolean keepAll) {
    int[] uses = new int[size()];
    sources.forEach(v -> uses[v]++);
    edges.forEach(out -> out.forEach(edge -> uses[edge.head()]++));
    Map<Integer, T> values = new HashMap<>();
    for (int v = size() - 1; v >= 0; v--) {
      List<T> heads = new ArrayList<>(edges(v).size());
      for (Edge edge : edges(v)) {
        heads.add(
            Objects.requireNonNull(
                --uses[edge.head()] == 0 && !keepAll
                    ? values.remove(edge.head())
                    : values.get(edge.head())));
      }
      values.put(v, fromHeads.apply(v, heads));
    }
    return v -> Objects.requireNonNull(values.get(v));
  }

  /** Returns the rank of the target at a position, or −1. */
  public int rankAt(IExpr position) {
    return positions.find(position);
  }

  /** Returns the names along a path. */
  public List<IExpr> names(ImmutableIntArray path) {
    return path.stream().mapToObj(this::name).toList();
  }
}
