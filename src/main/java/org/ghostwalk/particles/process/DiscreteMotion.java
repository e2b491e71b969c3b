package org.ghostwalk.particles.process;

import com.google.common.primitives.ImmutableIntArray;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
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

  /**
   * Draws a path from each source without building the whole graph, if the motion is large and can.
   *
   * @param choice is given the weights of the ways on from a vertex, the last of which is to stop
   *     there, and picks one
   */
  default Optional<Run> draw(Job job, ToIntFunction<List<IExpr>> choice) {
    return Optional.empty();
  }

  /** A path from each source, on a graph that has at least their edges. */
  record Run(SpacetimeGraph graph, List<ImmutableIntArray> paths) {}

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

  /** Tells whether the time or a start is a symbol, so that the graph cannot be laid out. */
  default boolean isSymbolic() {
    return false;
  }

  @Override
  default IExpr start(IExpr given) {
    return boundary().start(given);
  }

  @Override
  default void requireProbabilities(Job job) {
    SpacetimeGraph graph = graph(job);
    Set<List<IExpr>> checked = new HashSet<>();
    for (int v = 0; v < graph.size(); v++) {
      if (checked.add(graph.ways(v))) {
        requireLaw(graph.ways(v), "at " + Symja.show(graph.name(v)));
      }
    }
  }

  /**
   * Refuses the weights of the ways on from a place, unless they are probabilities that add up to
   * 1.
   */
  static void requireLaw(List<IExpr> weights, String where) {
    List<IExpr> exact =
        weights.stream().map(weight -> Symja.evaluate(Symja.exact(weight))).toList();
    IExpr total = Symja.expand(F.ast(exact.toArray(IExpr[]::new), S.Plus));
    if (!exact.stream().allMatch(Line::mayBeProbability)
        || !(total.equals(F.C1) || Symja.evaluate(F.Together(total)).equals(F.C1))) {
      throw new RefusalException(
          "The weights "
              + where
              + " are "
              + Symja.show(Symja.list(exact))
              + ", and this model's options need probabilities that add up to 1. Use such weights"
              + " as p and 1-p, or remove the options.");
    }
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
