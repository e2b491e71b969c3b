package org.ghostwalk.particles.process;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.closed.ExactLaw;
import org.ghostwalk.particles.process.modes.ModeLaw;
import org.ghostwalk.particles.process.transition.Removals;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.SmoothKernel;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.PositionMap;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A process's law at a time: its particles in one setting. It declares the forms in which it has
 * that law, and leaves the choice among them to the planner.
 */
public interface Motion {
  ParticleProcess process();

  Setting setting();

  /** Returns the starting positions, from left to right. */
  default List<IExpr> sources() {
    return setting().sources();
  }

  default IExpr time() {
    return setting().time();
  }

  default Space space() {
    return process().space();
  }

  default int actors() {
    return sources().size();
  }

  default Precision precision() {
    return process().precision().with(setting().precision());
  }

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

  default Boundary boundary() {
    return setting().boundary();
  }

  /** Returns the same motion on a ring, or with walls. */
  default Motion bounded(Boundary boundary) {
    process().requireLawWithin(boundary);
    return process().in(setting().within(boundary));
  }

  /** Returns the same motion with another time. */
  default Motion until(IExpr time) {
    return process().in(setting().until(time));
  }

  /**
   * Returns the same motion from every site of an interval; with no sources if they are infinitely
   * many.
   */
  default Motion filling(IExpr interval) {
    return process().in(setting().from(process().startsIn(interval, boundary())));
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

  /** Returns the motion that has the {@link #kernel} of this one: itself, or one behind a chart. */
  default Motion standard() {
    return this;
  }

  /** Returns the map from positions at a time to those of the {@link #standard} motion. */
  default PositionMap chart(IExpr time) {
    return PositionMap.IDENTITY;
  }

  /** Returns a start as {@link #sources} lists it. */
  default IExpr start(IExpr given) {
    return boundary().start(Symja.exact(given));
  }

  /** Refuses weights that are not probabilities. Continuous time has no others. */
  default void requireProbabilities(Job job) {}

  /**
   * Tells whether the parameters alone show that the formulas hold, and give no negative weight.
   */
  default boolean evidentlyNonNegative() {
    return false;
  }

  /** Tells whether every parameter is known to be a number. */
  default boolean isNumeric() {
    return process().isNumeric()
        && (!space().isOnLine()
            || Stream.concat(
                    sources().stream(), Stream.of(time(), boundary().low(), boundary().high()))
                .allMatch(Symja::isConstant));
  }

  /** Returns the most survivors that an interval has room for, or {@link Sites#FAR}. */
  default long capacity(IExpr interval) {
    return space().isContinuous() ? Sites.FAR : Sites.of(interval).count(boundary().sites(), 1, 0);
  }

  /** Returns one particle that moves in the same way from x, and for which y is a position. */
  default Motion between(IExpr x, IExpr y) {
    return process().in(setting().from(List.of(x)));
  }

  /** Refuses a motion for which the formulas do not hold. */
  default void requirePlanar(Job job) {}

  /** Returns a line for each likely mistake in the parameters. None of them is an error. */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * Returns a way to make one particle's law in special functions, for a question about some
   * positions.
   */
  default Optional<Supplier<ExactLaw>> closedForm(List<IExpr> positions, Job job) {
    return Optional.empty();
  }

  /**
   * Returns the law in balls, of a motion whose parameters are numbers. A graph needs none, since
   * its weights can be read into any ring.
   */
  default Optional<BallLaw> inBalls(List<IExpr> positions) {
    return Optional.empty();
  }

  /**
   * Returns a way to make the law on a finite space as sums of modes, for a question about some
   * positions.
   */
  default Optional<Supplier<ModeLaw>> modes(List<IExpr> positions, Job job) {
    return Optional.empty();
  }

  /** Returns what the walls remove, exactly. */
  default Optional<Removals> removals() {
    return Optional.empty();
  }

  /**
   * Returns what the walls remove in balls, if there is no exact form. The parameters are numbers.
   */
  default Optional<Removals.InBalls> removalsInBalls() {
    return Optional.empty();
  }

  /** Tells whether nothing random happens, so that the particles never feel the boundary. */
  default boolean isDeterministic() {
    return false;
  }

  /**
   * Returns the final positions of particles on the real line that do not move at random, if those
   * are numbers.
   */
  default List<IExpr> certainEnds() {
    if (!space().isContinuous() || !isDeterministic() || !isNumeric()) {
      return List.of();
    }
    IExpr shift = F.Times(standard().process().drift(), standard().time());
    return standard().sources().stream()
        .map(x -> boundary().reduced(Symja.evaluate(chart(time()).inverse(Symja.plus(x, shift)))))
        .toList();
  }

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
