package org.ghostwalk.paper.proof;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;

/** Counts and numbers the paths from each vertex to some targets. */
final class Paths {
  private final SpacetimeGraph graph;
  private final IntPredicate ends;
  private final IntFunction<BigInteger> counts;

  Paths(SpacetimeGraph graph, IntPredicate ranks, Job job) {
    this.graph = graph;
    this.ends = v -> graph.rank(v) >= 0 && ranks.test(graph.rank(v));
    this.counts =
        graph.backward(
            (v, heads) -> {
              BigInteger count =
                  heads.stream()
                      .reduce(ends.test(v) ? BigInteger.ONE : BigInteger.ZERO, BigInteger::add);
              job.tick(10 + count.bitLength() / 64.0);
              return count;
            },
            true);
  }

  /** Returns the paths to each role's target. */
  static List<Paths> toRoles(SpacetimeGraph graph, RankedState state, Job job) {
    return state.ranks().stream()
        .mapToObj(wanted -> new Paths(graph, rank -> rank == wanted, job))
        .toList();
  }

  BigInteger count(int from) {
    return counts.apply(from);
  }

  /** Returns the path with this number, from 0 to below {@link #count}. */
  ImmutableIntArray get(int from, BigInteger number) {
    ImmutableIntArray.Builder path = ImmutableIntArray.builder().add(from);
    BigInteger rest = number;
    int vertex = from;
    while (!ends.test(vertex) || !rest.add(BigInteger.ONE).equals(count(vertex))) {
      for (SpacetimeGraph.Edge edge : graph.edges(vertex)) {
        if (rest.compareTo(count(edge.head())) < 0) {
          vertex = edge.head();
          break;
        }
        rest = rest.subtract(count(edge.head()));
      }
      path.add(vertex);
    }
    return path.build();
  }

  static int end(ImmutableIntArray path) {
    return path.get(path.length() - 1);
  }

  /** Returns a path up to a vertex on it, inclusive. */
  static ImmutableIntArray until(ImmutableIntArray path, int vertex) {
    return path.subArray(0, path.indexOf(vertex) + 1);
  }

  /** Returns a path from a vertex on it, inclusive. */
  static ImmutableIntArray from(ImmutableIntArray path, int vertex) {
    return path.subArray(path.indexOf(vertex), path.length());
  }

  /** Follows one path to a shared vertex, and the other from there. */
  static ImmutableIntArray splice(ImmutableIntArray before, int vertex, ImmutableIntArray after) {
    return ImmutableIntArray.builder()
        .addAll(before.subArray(0, before.indexOf(vertex)))
        .addAll(from(after, vertex))
        .build();
  }
}
