package org.ghostwalk.particles.process;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.SmoothKernel;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Where the particles start, and how one of them moves. A motion answers for itself: nothing
 * outside its package asks which one it is.
 */
public interface Motion {
  /** Returns the starting positions, from left to right. */
  List<IExpr> sources();

  default int actors() {
    return sources().size();
  }

  /** Returns the precision of the parameters. A function's edge weights show only in its graph. */
  Precision precision();

  /** Checks a final position, and returns it in exact form. */
  IExpr position(IExpr given);

  /** Returns the precision of positions as they were given. On a graph they are only names. */
  default Precision precisionOf(List<IExpr> positions) {
    return Precision.of(positions);
  }

  /**
   * Compares two checked positions: negative if the first lies weakly to the left, positive if
   * weakly to the right, 0 for one point, and nothing if that depends on symbols.
   */
  default OptionalInt compare(IExpr a, IExpr b) {
    return Line.compare(a, b);
  }

  /** Tells whether positions are points of the line, and not the names of vertices. */
  default boolean isOnLine() {
    return true;
  }

  default Boundary boundary() {
    return Boundary.NONE;
  }

  /** Returns the same motion on a ring, or with walls. */
  default Motion bounded(Boundary boundary) {
    throw new RefusalException(
        "This model has no option for a ring or a wall. Use LatticeWalks, ContinuousWalks or"
            + " BrownianMotions.");
  }

  /**
   * Returns the same motion from every site of an interval; with no sources if they are infinitely
   * many.
   */
  default Motion filling(IExpr interval) {
    throw new RefusalException(
        "A graph has no starts but its sources, so they cannot be All or an Interval. List them.");
  }

  /**
   * Returns the walks of the cuts beside some positions, for infinitely many starts in an interval.
   * There are none if the transitions give the infinite system's law themselves.
   */
  default Optional<Cuts> cuts(IExpr starts, List<IExpr> positions, Job job) {
    return Optional.empty();
  }

  /**
   * Returns the kernel of a density, from every point of an interval.
   *
   * @param loss the starts' intensity times 1 + θ; infinite if every point is one
   */
  default SmoothKernel kernel(IExpr starts, IExpr loss) {
    throw new UnsupportedOperationException("Only a density has a smooth kernel.");
  }

  /** Returns a start as {@link #sources} lists it. */
  default IExpr start(IExpr given) {
    return boundary().start(Symja.exact(given));
  }

  /** Refuses weights that are not probabilities. Continuous time has no others. */
  default void requireProbabilities(Job job) {}

  /** Tells whether the weights of the ways on add up to one constant, everywhere and always. */
  default boolean hasConstantTotal() {
    return false;
  }

  /** Tells whether every parameter is known to be a number. */
  boolean isNumeric();

  /** Returns the most survivors that an interval has room for, or {@link Sites#FAR}. */
  default long capacity(IExpr interval) {
    return isDensity() ? Sites.FAR : Sites.of(interval).count(boundary().sites(), 1, 0);
  }

  /** Tells whether the weight at a point is a density. */
  default boolean isDensity() {
    return false;
  }

  /** Returns one particle that moves in the same way from x, and for which y is a position. */
  Motion between(IExpr x, IExpr y);

  /** Refuses a motion for which the formulas do not hold. */
  default void requirePlanar(Job job) {}

  /** Returns a line for each likely mistake in the parameters. None of them is an error. */
  default List<String> warnings() {
    return List.of();
  }

  /** Answers a question by the route that suits this motion. */
  List<IExpr> answer(Routes routes);

  /** Returns all the final positions if they are finitely many, and else some. */
  default List<IExpr> sites(Job job) {
    return sources();
  }

  /** Returns the sites outside which g is known to vanish. */
  default Sites support(SiteFunction g) {
    return g.body(F.Dummy("y")).equals(F.C0) ? Sites.NONE : Sites.ALL;
  }

  /** Returns the sites that a plot of the survivors should show. */
  PlotRange plotRange(Job job);

  /** Returns this motion's rules, if they do not vary in time. */
  default Optional<Stationary> stationary() {
    return Optional.empty();
  }

  /** Returns this motion as one on a graph, if it is one. */
  default Optional<DiscreteMotion> onGraph() {
    return Optional.empty();
  }

  /** Returns this motion as one on a graph, or refuses. */
  default DiscreteMotion discrete() {
    return onGraph()
        .orElseThrow(
            () ->
                new RefusalException(
                    "A continuous-time process has no spacetime graph, so this question has no"
                        + " meaning for it. The formulas do work (ExtinctionWeight,"
                        + " GhostDeterminant, SurvivorCountLaw and so on); for this question use"
                        + " LatticeWalks, NorthEastPaths or SpacetimeGraph."));
  }
}
