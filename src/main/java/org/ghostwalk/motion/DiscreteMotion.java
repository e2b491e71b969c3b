package org.ghostwalk.motion;

import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.space.SpacetimeGraph;
import org.matheclipse.core.interfaces.IExpr;

/** Motion along the edges of a spacetime graph. */
public interface DiscreteMotion extends Motion {
  /** Returns the graph, in which the given checked positions are targets, reachable or not. */
  SpacetimeGraph graph(Job job, List<IExpr> positions);

  default SpacetimeGraph graph(Job job) {
    return graph(job, List.of());
  }

  @Override
  void requirePlanar(Job job);

  /** Tells whether planarity follows from the parameters alone. */
  default boolean evidentlyPlanar() {
    return false;
  }

  /** Refuses to build a graph that is too large. Each edge costs an evaluation by Symja. */
  static void requireEdges(Job job, double edges) {
    job.require(1000 * edges, 400 * edges);
  }

  @Override
  default PlotRange plotRange(Job job) {
    SpacetimeGraph graph = graph(job);
    return PlotRange.of(
        PlotRange.Kind.TARGETS,
        IntStream.range(0, graph.targets().length()).mapToObj(graph::position).toList());
  }
}
