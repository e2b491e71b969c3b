package org.ghostwalk.paper.proof;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** Checks the parts of a casting or a performance that a user has written or edited. */
public final class PartsCheck {
  private PartsCheck() {}

  /** Returns the path through these named vertices. */
  public static ImmutableIntArray path(SpacetimeGraph graph, List<IExpr> names) {
    ImmutableIntArray path = ImmutableIntArray.copyOf(names.stream().mapToInt(graph::vertex));
    require(!path.isEmpty(), "a path is empty");
    for (int i = 1; i < path.length(); i++) {
      if (graph.weight(path.get(i - 1), path.get(i)).isEmpty()) {
        throw malformed(
            "there is no edge from "
                + Symja.show(names.get(i - 1))
                + " to "
                + Symja.show(names.get(i)));
      }
    }
    return path;
  }

  /** Checks that there is one path from each source, and that each ends at a target. */
  public static List<ImmutableIntArray> evolution(
      SpacetimeGraph graph, List<ImmutableIntArray> paths) {
    requireStarts(graph, paths);
    require(
        paths.stream().allMatch(path -> graph.rank(Paths.end(path)) >= 0),
        "a path does not end at a target");
    return paths;
  }

  /** Checks a casting, which need not be a candidate. */
  public static Casting check(SpacetimeGraph graph, Casting casting) {
    requireStarts(graph, casting.paths());
    require(
        Arrays.equals(
            casting.roles().stream().sorted().toArray(),
            IntStream.range(0, graph.actors()).toArray()),
        "the roles are not a bijection");
    for (int i = 0; i < graph.actors(); i++) {
      require(
          graph.rank(Paths.end(casting.paths().get(i)))
              == casting.state().ranks().get(casting.roles().get(i)),
          "the path of particle " + (i + 1) + " does not end at its role's position");
    }

    return casting;
  }

  /** Checks a performance. */
  public static Performance check(SpacetimeGraph graph, Performance performance) {
    requireStarts(graph, performance.particles());
    require(
        performance.pairs().size() == performance.state().pairs(),
        "the ghost paths do not match the pairs");
    for (Performance.Twins pair : performance.pairs()) {
      require(
          pair.anchor() >= 0
              && pair.second().get(0) == pair.vertex()
              && performance.parents(pair).size() == 2,
          "no two particles end at the anchor at " + Symja.show(graph.name(pair.vertex())));
    }
    Casting casting = check(graph, performance.attribution(graph));
    require(
        Rehearsal.of(casting).performance().equals(Optional.of(performance)),
        "particles meet without annihilating");
    return performance;
  }

  private static void requireStarts(SpacetimeGraph graph, List<ImmutableIntArray> paths) {
    require(
        Lists.transform(paths, path -> path.get(0)).equals(graph.sources().asList()),
        "the paths do not start at the sources, in order");
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw malformed(otherwise);
    }
  }

  private static RefusalException malformed(String cause) {
    return new RefusalException(
        "This is malformed: "
            + cause
            + ". Start from one of Castings, Performances or CoalescencePerformances.");
  }
}
