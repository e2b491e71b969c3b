package org.ghostwalk.motion;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.ball.Precision;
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

  /**
   * Returns the transitions to the given checked positions and all others; from the plain graph if
   * {@code reference}.
   */
  TransitionSource transitions(Job job, List<IExpr> positions, boolean reference);

  @Override
  default List<IExpr> answer(Routes routes) {
    return routes.inAnyRing(transitions(routes.job(), routes.positions(), routes.reference()));
  }

  @Override
  default Optional<DiscreteMotion> onGraph() {
    return Optional.of(this);
  }

  @Override
  default Precision precisionOf(List<IExpr> positions) {
    return Precision.EXACT;
  }

  @Override
  default PlotRange plotRange(Job job) {
    return PlotRange.of(PlotRange.Kind.TARGETS, sites(job));
  }
}
