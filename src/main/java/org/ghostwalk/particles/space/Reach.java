package org.ghostwalk.particles.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** For each vertex, the least and greatest rank of a target that it has a path to. */
public final class Reach {
  private final SpacetimeGraph graph;
  private final int[] lowest;
  private final int[] highest;

  /** Considers only the targets whose rank is wanted. */
  public Reach(SpacetimeGraph graph, IntPredicate wanted) {
    this.graph = graph;
    lowest = new int[graph.size()];
    highest = new int[graph.size()];
    for (int v = graph.size() - 1; v >= 0; v--) {
      highest[v] = graph.rank(v) >= 0 && wanted.test(graph.rank(v)) ? graph.rank(v) : -1;
      lowest[v] = highest[v] >= 0 ? highest[v] : Integer.MAX_VALUE;
      for (SpacetimeGraph.Edge edge : graph.edges(v)) {
        lowest[v] = Math.min(lowest[v], lowest[edge.head()]);
        highest[v] = Math.max(highest[v], highest[edge.head()]);
      }
    }
  }

  public boolean any(int vertex) {
    return highest[vertex] >= 0;
  }

  public int lowest(int vertex) {
    return lowest[vertex];
  }

  public int highest(int vertex) {
    return highest[vertex];
  }

  /** Returns the vertices after {@code from} on a path to its lowest or its highest target. */
  List<Integer> pathOnward(int from, int rank) {
    List<Integer> path = new ArrayList<>();
    int vertex = from;
    while (graph.rank(vertex) != rank) {
      vertex =
          graph.edges(vertex).stream()
              .map(SpacetimeGraph.Edge::head)
              .filter(head -> lowest[head] == rank || highest[head] == rank)
              .findFirst()
              .orElseThrow();
      path.add(vertex);
    }
    return path;
  }
}
