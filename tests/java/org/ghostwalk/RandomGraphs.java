package org.ghostwalk;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.space.GraphBuilder;
import org.ghostwalk.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** Small random DAGs with an indeterminate on every edge, as Symja input. */
public final class RandomGraphs {
  private RandomGraphs() {}

  /** Returns a planar graph in layers of uneven width, with any degrees and repeated sources. */
  public static String layered(Random random) {
    List<String> edges = new ArrayList<>();
    int starts = 1 + random.nextInt(4);
    int width = starts;
    int depth = 1 + random.nextInt(3);
    for (int level = 0; level < depth; level++) {
      int head = 0;
      for (int tail = 0; tail < width; tail++) {
        head += tail > 0 && random.nextInt(4) == 0 ? 1 : 0;
        for (int last = head + random.nextInt(width > 3 ? 2 : 3); ; head++) {
          edges.add(
              "{v[%d,%d],v[%d,%d],e[%d]}".formatted(level, tail, level + 1, head, edges.size()));
          if (head == last) {
            break;
          }
        }
      }
      width = head + 1;
    }
    IntStream sources =
        IntStream.concat(IntStream.range(0, starts), random.ints(random.nextInt(2), 0, starts))
            .sorted();
    return graph(
        edges,
        sources.mapToObj(i -> "v[0," + i + "]"),
        IntStream.range(0, width).mapToObj(i -> "v[" + depth + "," + i + "]"));
  }

  /** Returns any DAG: often not planar, with sources and targets that paths pass through. */
  public static String arbitrary(Random random) {
    int size = 5 + random.nextInt(4);
    List<String> edges = new ArrayList<>();
    for (int tail = 0; tail < size - 1; tail++) {
      for (int head : random.ints(1 + random.nextInt(2), tail + 1, size).toArray()) {
        edges.add("{%d,%d,e[%d]}".formatted(tail, head, edges.size()));
      }
    }
    return graph(
        edges,
        random.ints(0, 5).distinct().limit(2 + random.nextInt(3)).mapToObj(Integer::toString),
        random
            .ints(size - 4, size)
            .distinct()
            .limit(1 + random.nextInt(3))
            .mapToObj(Integer::toString));
  }

  /** Returns a planar graph of either kind. */
  public static String planar(Random random, Lab lab) {
    Stream<String> graphs =
        random.nextBoolean()
            ? Stream.of(layered(random))
            : Stream.generate(() -> arbitrary(random));
    return graphs
        .filter(graph -> lab.eval("PlanarityCheck[" + graph + "][\"Holds\"]").isTrue())
        .findFirst()
        .orElseThrow();
  }

  /** Builds a graph from its Symja form, ordering vertices by a time that suits its edges. */
  public static SpacetimeGraph build(IExpr model, ToLongFunction<IExpr> time) {
    GraphBuilder builder = new GraphBuilder();
    Symja.arguments(model.first())
        .forEach(edge -> builder.edge(edge.first(), edge.second(), edge.last()));
    return builder.build(
        SpacetimeGraph.Geometry.FREE,
        Symja.arguments(model.second()),
        Symja.arguments(model.last()),
        time);
  }

  private static String graph(List<String> edges, Stream<String> sources, Stream<String> targets) {
    return "SpacetimeGraph[{%s},{%s},{%s}]"
        .formatted(
            String.join(",", edges),
            sources.collect(Collectors.joining(",")),
            targets.collect(Collectors.joining(",")));
  }
}
