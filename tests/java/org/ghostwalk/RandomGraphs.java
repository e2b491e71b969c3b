package org.ghostwalk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.ghostwalk.particles.space.GraphBuilder;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Generators of small DAGs with an indeterminate on every edge, as Symja input. They shrink to
 * fewer layers, sources and edges.
 */
public final class RandomGraphs {
  private RandomGraphs() {}

  /** Generates planar graphs in layers of uneven width, with any degrees and repeated sources. */
  public static Arbitrary<String> layered() {
    // For each layer, what its vertices do in turn: an odd number skips a head, and the rest tells
    // how many more to take.
    Arbitrary<List<List<Integer>>> layers =
        Arbitraries.integers()
            .between(0, 5)
            .list()
            .ofMinSize(1)
            .ofMaxSize(5)
            .list()
            .ofMinSize(1)
            .ofMaxSize(3);
    return Combinators.combine(
            Arbitraries.integers().between(1, 4),
            layers,
            Arbitraries.integers().between(0, 3).list().ofMaxSize(1))
        .as(
            (starts, fans, repeats) -> {
              List<String> edges = new ArrayList<>();
              int width = starts;
              for (int level = 0; level < fans.size(); level++) {
                int head = 0;
                for (int tail = 0; tail < width; tail++) {
                  int fan = fans.get(level).get(tail % fans.get(level).size());
                  head += tail > 0 ? fan % 2 : 0;
                  for (int last = head + fan / 2 % (width > 3 ? 2 : 3); head <= last; head++) {
                    edges.add(
                        "{v[%d,%d],v[%d,%d],e[%d]}"
                            .formatted(level, tail, level + 1, head, edges.size()));
                  }
                  head--;
                }
                width = head + 1;
              }
              return graph(
                  edges,
                  Stream.concat(
                          IntStream.range(0, starts).boxed(), repeats.stream().map(i -> i % starts))
                      .sorted()
                      .map(i -> "v[0," + i + "]"),
                  IntStream.range(0, width).mapToObj(i -> "v[" + fans.size() + "," + i + "]"));
            });
  }

  /** Generates any DAG: often not planar, with sources and targets that paths pass through. */
  public static Arbitrary<String> arbitrary() {
    Arbitrary<List<List<Integer>>> jumps =
        Arbitraries.integers()
            .between(0, 6)
            .list()
            .ofMinSize(1)
            .ofMaxSize(2)
            .list()
            .ofMinSize(4)
            .ofMaxSize(7);
    return Combinators.combine(
            jumps,
            Arbitraries.integers().between(0, 4).list().uniqueElements().ofMinSize(2).ofMaxSize(4),
            Arbitraries.integers().between(0, 3).list().uniqueElements().ofMinSize(1).ofMaxSize(3))
        .as(
            (out, sources, targets) -> {
              List<String> edges = new ArrayList<>();
              IntStream.range(0, out.size())
                  .forEach(
                      tail ->
                          out.get(tail)
                              .forEach(
                                  jump ->
                                      edges.add(
                                          "{%d,%d,e[%d]}"
                                              .formatted(
                                                  tail,
                                                  tail + 1 + jump % (out.size() - tail),
                                                  edges.size()))));
              return graph(
                  edges,
                  sources.stream().map(Object::toString),
                  targets.stream().map(back -> Integer.toString(out.size() - back)));
            });
  }

  /** Generates planar graphs of either kind. */
  public static Arbitrary<String> planar(Lab lab) {
    return Arbitraries.oneOf(
        layered(),
        arbitrary().filter(graph -> lab.eval("PlanarityCheck[" + graph + "][\"Holds\"]").isTrue()));
  }

  /** Generates the starts of lattice walkers: even, from 0, and possibly repeated. */
  public static Arbitrary<String> starts(int most) {
    return Arbitraries.integers()
        .between(0, 3)
        .map(x -> 2 * x)
        .list()
        .ofMinSize(1)
        .ofMaxSize(most)
        .map(RandomGraphs::list);
  }

  /** Writes a Symja list. */
  public static String list(List<?> elements) {
    return elements.stream().map(Object::toString).collect(Collectors.joining(",", "{", "}"));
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
    return "SpacetimeGraph[%s,%s,%s]"
        .formatted(list(edges), list(sources.toList()), list(targets.toList()));
  }
}
