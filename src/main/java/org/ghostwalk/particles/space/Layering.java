package org.ghostwalk.particles.space;

import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A quick sufficient test of planarity: the graph can be drawn in layers, with the sources in order
 * on the first, the targets in order on the last, and no edges crossing. Paths then keep their
 * order until they meet, which gives both P1 and P2.
 */
final class Layering {
  private Layering() {}

  static boolean provesPlanar(SpacetimeGraph graph, Reach reach) {
    List<Integer> layer = graph.sources().stream().distinct().filter(reach::any).boxed().toList();
    int[] place = new int[graph.size()];
    int[] firstParent = new int[graph.size()];
    int[] lastParent = new int[graph.size()];
    for (int level = 0; layer.stream().anyMatch(v -> !graph.edges(v).isEmpty()); level++) {
      Set<Integer> heads = new LinkedHashSet<>();
      for (int i = 0; i < layer.size(); i++) {
        int vertex = layer.get(i);
        if (graph.level(vertex) != level || graph.rank(vertex) >= 0) {
          return false;
        }
        for (SpacetimeGraph.Edge edge : graph.edges(vertex)) {
          if (heads.add(edge.head())) {
            firstParent[edge.head()] = i;
          }
          lastParent[edge.head()] = i;
        }
      }
      List<Integer> next =
          heads.stream()
              .sorted(
                  Comparator.<Integer>comparingInt(v -> firstParent[v])
                      .thenComparingInt(v -> lastParent[v])
                      .thenComparingInt(reach::lowest)
                      .thenComparingInt(reach::highest))
              .toList();
      IntStream.range(0, next.size()).forEach(i -> place[next.get(i)] = i);
      int taken = 0;
      for (int vertex : layer) {
        IntSummaryStatistics span =
            graph.edges(vertex).stream().mapToInt(e -> place[e.head()]).summaryStatistics();
        if (span.getMin() < taken) {
          return false;
        }
        taken = span.getMax();
      }
      layer = next;
    }
    return Comparators.isInStrictOrder(layer, Comparator.comparingInt(graph::rank));
  }
}
