package org.ghostwalk.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.brownian.BrownianMotions;
import org.ghostwalk.particles.process.graph.GraphWalks;
import org.ghostwalk.particles.process.graph.NorthEastPaths;
import org.ghostwalk.particles.process.jump.BirthDeathChains;
import org.ghostwalk.particles.process.jump.ContinuousWalks;
import org.ghostwalk.particles.process.lattice.LatticeWalks;
import org.ghostwalk.particles.process.lattice.RestingWeights;
import org.ghostwalk.particles.reaction.Occupation;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.reaction.Reaction;
import org.ghostwalk.particles.reaction.Starts;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.GraphBuilder;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Particles on a line: where they start, how each moves, and how they react. Each {@code with…}
 * returns a changed copy.
 */
public final class Model {
  /** The weight of a lattice walk's step. It must give the same value each time it is asked. */
  @FunctionalInterface
  public interface StepWeight {
    /**
     * Returns the weight of one step.
     *
     * @param t the time at which it starts, from 0
     * @param x the site that it leaves
     * @param y x − 1 or x + 1, even on a ring
     * @return any number or polynomial
     */
    IExpr weight(long t, long x, long y);
  }

  private final ParticleSystem system;

  /** The starts in the order listed, to which a list of densities refers. */
  private final List<IExpr> listed;

  private final Recipe recipe;

  private Model(ParticleSystem system, List<? extends IExpr> listed, Recipe recipe) {
    this.system = system;
    this.recipe = recipe;
    this.listed = List.copyOf(listed);
  }

  /**
   * Returns integers as Symja expressions, for use as positions.
   *
   * @param values the integers
   * @return one expression for each
   */
  public static List<IExpr> integers(long... values) {
    return Arrays.stream(values).<IExpr>mapToObj(F::ZZ).toList();
  }

  /**
   * Returns a fraction as a Symja expression, for use as a probability or a time.
   *
   * @param numerator any integer
   * @param denominator any but 0
   * @return it in lowest terms
   * @throws RefusalException if the denominator is 0
   */
  public static IExpr fraction(long numerator, long denominator) {
    if (denominator == 0) {
      throw new RefusalException("A fraction cannot have the denominator 0.");
    }
    return Symja.rational(numerator, denominator);
  }

  /**
   * Returns fair ±1 walks for a number of steps.
   *
   * @param starts integers of one parity
   * @param steps zero or more
   * @return the model
   */
  public static Model latticeWalks(List<? extends IExpr> starts, long steps) {
    return latticeWalks(starts, F.ZZ(steps));
  }

  /**
   * Returns biased ±1 walks for a number of steps.
   *
   * @param starts integers of one parity
   * @param steps zero or more
   * @param p the weight of a step to the right
   * @return the model
   */
  public static Model latticeWalks(List<? extends IExpr> starts, long steps, IExpr p) {
    return latticeWalks(starts, F.ZZ(steps), p);
  }

  /**
   * Returns fair ±1 walks.
   *
   * @param starts integers of one parity, or symbolic positions an even distance apart
   * @param steps a natural number or a symbol
   * @return the model
   * @throws RefusalException if a parameter is not of that kind
   */
  public static Model latticeWalks(List<? extends IExpr> starts, IExpr steps) {
    return latticeWalks(starts, steps, F.C1D2, F.C1D2);
  }

  /**
   * Returns biased ±1 walks.
   *
   * @param starts as for fair walks
   * @param steps a natural number or a symbol
   * @param p the weight of a step to the right; one to the left has 1 − p
   * @return the model
   * @throws RefusalException if a parameter is not of that kind
   */
  public static Model latticeWalks(List<? extends IExpr> starts, IExpr steps, IExpr p) {
    return of(
        LatticeWalks.of(starts, steps, LatticeWalks.Homogeneous.biased(p)),
        starts,
        Recipe.of("Model.latticeWalks", starts, steps, p));
  }

  /**
   * Returns ±1 walks with any two weights.
   *
   * @param starts as for fair walks
   * @param steps a natural number or a symbol
   * @param right the weight of a step to the right
   * @param left the weight of a step to the left
   * @return the model
   * @throws RefusalException if a parameter is not of that kind
   */
  public static Model latticeWalks(
      List<? extends IExpr> starts, IExpr steps, IExpr right, IExpr left) {
    return of(
        LatticeWalks.of(starts, steps, new LatticeWalks.Homogeneous(right, left)),
        starts,
        Recipe.of("Model.latticeWalks", starts, steps, right, left));
  }

  /**
   * Returns walks that may rest. They can swap without meeting, so only {@link
   * Options.Method#CHAIN} answers about them.
   *
   * @param starts integers
   * @param steps a natural number
   * @param right the probability of a step to the right
   * @param rest that of staying
   * @param left that of a step to the left
   * @return the model
   * @throws RefusalException if a parameter is not of that kind
   */
  public static Model latticeWalks(
      List<? extends IExpr> starts, IExpr steps, IExpr right, IExpr rest, IExpr left) {
    return of(
        LatticeWalks.of(starts, steps, new RestingWeights(right, rest, left)),
        starts,
        Recipe.of("Model.latticeWalks", starts, steps, right, rest, left));
  }

  /**
   * Returns ±1 walks in which every step has a weight of its own.
   *
   * @param starts integers of one parity
   * @param steps a natural number
   * @param weights gives each step's
   * @return the model
   * @throws RefusalException if a parameter is not of that kind
   */
  public static Model latticeWalks(List<? extends IExpr> starts, IExpr steps, StepWeight weights) {
    return of(
        LatticeWalks.of(starts, steps, weights::weight),
        starts,
        Recipe.of("Model.latticeWalks", starts, steps, weights));
  }

  /**
   * Returns North/East paths in which every step has weight 1.
   *
   * @param sources points {u,v}
   * @param targets points {u,v}
   * @return the model
   * @throws RefusalException if a point is not two integers
   */
  public static Model northEastPaths(List<? extends IExpr> sources, List<? extends IExpr> targets) {
    return of(
        NorthEastPaths.of(sources, targets, Optional.empty()),
        sources,
        Recipe.of("Model.northEastPaths", sources, targets));
  }

  /**
   * Returns weighted North/East paths.
   *
   * @param sources points {u,v}
   * @param targets points {u,v}
   * @param weights gives the weight of the step from one point to the next
   * @return the model
   * @throws RefusalException if a point is not two integers
   */
  public static Model northEastPaths(
      List<? extends IExpr> sources, List<? extends IExpr> targets, BinaryOperator<IExpr> weights) {
    return of(
        NorthEastPaths.of(sources, targets, Optional.of(weights)),
        sources,
        Recipe.of("Model.northEastPaths", sources, targets, weights));
  }

  /**
   * Returns walks on any acyclic graph.
   *
   * @param edges in any order; parallel edges add
   * @param sources from left to right, and possibly repeated
   * @param targets from left to right
   * @return the model
   * @throws RefusalException if there is a cycle, or a source or target is on no edge
   */
  public static Model spacetimeGraph(
      List<Edge> edges, List<? extends IExpr> sources, List<? extends IExpr> targets) {
    GraphBuilder builder = new GraphBuilder();
    edges.forEach(edge -> builder.edge(edge.from(), edge.to(), edge.weight()));
    return of(
        new GraphWalks(builder, List.copyOf(sources), List.copyOf(targets)),
        sources,
        Recipe.of("Model.spacetimeGraph", edges, sources, targets));
  }

  /**
   * Returns standard Brownian motions.
   *
   * @param starts real points
   * @param time zero or more
   * @return the model
   */
  public static Model brownianMotions(List<? extends IExpr> starts, long time) {
    return brownianMotions(starts, F.ZZ(time), F.C0, F.C1);
  }

  /**
   * Returns Brownian motions.
   *
   * @param starts real points; symbolic ones are taken in the order listed
   * @param time zero or more
   * @param drift the mean displacement in unit time
   * @param volatility the standard deviation in unit time
   * @return the model
   * @throws RefusalException if a parameter is not real, or is negative where it may not be
   */
  public static Model brownianMotions(
      List<? extends IExpr> starts, IExpr time, IExpr drift, IExpr volatility) {
    return of(
        BrownianMotions.of(List.copyOf(starts), time, drift, volatility),
        starts,
        Recipe.of("Model.brownianMotions", starts, time, drift, volatility));
  }

  /**
   * Returns continuous-time walks with the rate 1/2 each way.
   *
   * @param starts integers
   * @param time zero or more
   * @return the model
   */
  public static Model continuousWalks(List<? extends IExpr> starts, long time) {
    return continuousWalks(starts, F.ZZ(time), F.C1D2, F.C1D2);
  }

  /**
   * Returns continuous-time walks on the integers.
   *
   * @param starts integers; symbolic ones are taken in the order listed
   * @param time zero or more
   * @param right the rate of jumps to the right
   * @param left the rate of jumps to the left
   * @return the model
   * @throws RefusalException if a start is no integer, or the time or a rate is negative
   */
  public static Model continuousWalks(
      List<? extends IExpr> starts, IExpr time, IExpr right, IExpr left) {
    return of(
        ContinuousWalks.of(List.copyOf(starts), time, right, left),
        starts,
        Recipe.of("Model.continuousWalks", starts, time, right, left));
  }

  /**
   * Returns continuous-time chains on 0 … m.
   *
   * @param starts states of the chain
   * @param time zero or more
   * @param births m + 1 rates, of which the last is 0
   * @param deaths m + 1 rates, of which the first is 0
   * @return the model
   * @throws RefusalException if a start is no state, or a rate is negative or leaves the states
   */
  public static Model birthDeathChains(
      List<? extends IExpr> starts,
      IExpr time,
      List<? extends IExpr> births,
      List<? extends IExpr> deaths) {
    return of(
        BirthDeathChains.of(List.copyOf(starts), time, List.copyOf(births), List.copyOf(deaths)),
        starts,
        Recipe.of("Model.birthDeathChains", starts, time, births, deaths));
  }

  /**
   * Lets two particles that meet annihilate with a probability, and otherwise merge.
   *
   * @param probability 1 by default, 0 for coalescence, or a symbol
   * @return the changed copy
   * @throws RefusalException if it is not between 0 and 1
   */
  public Model withAnnihilationProbability(IExpr probability) {
    return new Model(
        new ParticleSystem(system.motion(), system.starts(), Reaction.of(probability)),
        listed,
        recipe.with("withAnnihilationProbability", probability));
  }

  /**
   * Lets each start be occupied independently.
   *
   * @param density a probability, or a Symja list with one for each start as listed. For Brownian
   *     motion from everywhere, the intensity of a Poisson start
   * @return the changed copy
   * @throws RefusalException if a density is out of range, or a list has the wrong length
   */
  public Model withInitialDensity(IExpr density) {
    Precision precision = Precision.of(List.of(density, recipe.get(Recipe.STARTS).orElse(F.C0)));
    return new Model(
        Occupation.thinned(system, density, listed, precision),
        listed,
        recipe.with(Recipe.DENSITY, density));
  }

  /**
   * Replaces the starts by all there can be: every integer, or every even one for lattice walks,
   * every state of a chain, or every real point.
   *
   * @return the changed copy, which is finite for a chain, and for walks on a ring or between two
   *     walls
   * @throws RefusalException for a model on a graph
   */
  public Model withAllStarts() {
    return withStartsIn(Line.EVERYWHERE);
  }

  /**
   * Replaces the starts by all those of {@link #withAllStarts} that lie in an interval.
   *
   * @param interval an {@code Interval}, whose ends may be infinite
   * @return the changed copy
   * @throws RefusalException for a model on a graph, or if the interval does not suit
   */
  public Model withStartsIn(IExpr interval) {
    ParticleSystem filled = Occupation.filling(system, interval);
    return new Model(filled, filled.motion().sources(), recipe.with(Recipe.STARTS, interval))
        .withSameDensity();
  }

  /**
   * Puts the particles on a ring. Positions are reduced to [0,L).
   *
   * @param length L; an integer for walks. Lattice walks on an odd ring need {@link
   *     Options.Method#CHAIN}
   * @return the changed copy
   * @throws RefusalException if the length does not suit, or the model has a boundary or can have
   *     none
   */
  public Model withPeriodicBoundary(IExpr length) {
    return bounded(system.motion().boundary().withPeriod(length), "withPeriodicBoundary", length);
  }

  /**
   * Removes every particle that reaches a wall.
   *
   * @param position of a wall to the left of every start; or a Symja list {left,right}, with {@code
   *     None} for an open side
   * @return the changed copy
   * @throws RefusalException if a start is on the wrong side, the walls are out of order, or the
   *     model has a ring or a wall on that side, or can have none
   */
  public Model withAbsorbingWall(IExpr position) {
    return bounded(
        system.motion().boundary().withWalls(position, true), "withAbsorbingWall", position);
  }

  /**
   * Keeps the particles from passing a wall.
   *
   * @param position of a wall at or to the left of every start; or a Symja list {left,right}, with
   *     {@code None} for an open side
   * @return the changed copy
   * @throws RefusalException if {@link #withAbsorbingWall(IExpr)} would, or Brownian motion has a
   *     drift
   */
  public Model withReflectingWall(IExpr position) {
    return bounded(
        system.motion().boundary().withWalls(position, false), "withReflectingWall", position);
  }

  /**
   * Does as {@link #withAnnihilationProbability(IExpr)}.
   *
   * @param probability 1, or 0 for coalescence
   * @return the changed copy
   */
  public Model withAnnihilationProbability(long probability) {
    return withAnnihilationProbability(F.ZZ(probability));
  }

  /**
   * Does as {@link #withPeriodicBoundary(IExpr)}.
   *
   * @param length of the ring
   * @return the changed copy
   */
  public Model withPeriodicBoundary(long length) {
    return withPeriodicBoundary(F.ZZ(length));
  }

  /**
   * Does as {@link #withAbsorbingWall(IExpr)}.
   *
   * @param position of a wall on the left
   * @return the changed copy
   */
  public Model withAbsorbingWall(long position) {
    return withAbsorbingWall(F.ZZ(position));
  }

  /**
   * Does as {@link #withReflectingWall(IExpr)}.
   *
   * @param position of a wall on the left
   * @return the changed copy
   */
  public Model withReflectingWall(long position) {
    return withReflectingWall(F.ZZ(position));
  }

  /**
   * Returns n.
   *
   * @return the number of starts
   * @throws RefusalException if they are infinitely many
   */
  public int particles() {
    if (system.starts().endless()) {
      throw ParticleSystem.whole();
    }
    return system.motion().actors();
  }

  /**
   * Compares how two models were made.
   *
   * @param other any object
   * @return whether it comes from the same factory and the same changes, in any order, with equal
   *     arguments
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Model model && recipe.equals(model.recipe);
  }

  @Override
  public int hashCode() {
    return recipe.hashCode();
  }

  /**
   * Describes the model.
   *
   * @return the calls that made it
   */
  @Override
  public String toString() {
    return recipe.toString();
  }

  /** Returns the system for a question about the model's time, refusing an infinite one. */
  ParticleSystem system() {
    if (system.motion().time().isInfinity()) {
      throw new RefusalException(
          "The time is Infinity, which only a waiting time and AbsorbedCountLaw take. For long"
              + " times give a symbol, and use LongTimeExpansion.");
    }
    return system;
  }

  ParticleSystem systemAtAnyTime() {
    return system;
  }

  Motion motion() {
    return system().motion();
  }

  static Model of(Motion motion, List<? extends IExpr> listed, Recipe recipe) {
    return new Model(ParticleSystem.plain(motion), listed, recipe);
  }

  private Model bounded(Boundary boundary, String change, IExpr value) {

    Model model =
        new Model(
            new ParticleSystem(
                system.motion().bounded(boundary), Starts.CERTAIN, system.reaction()),
            listed,
            recipe.plus(change, value));
    return recipe.get(Recipe.STARTS).map(model::withStartsIn).orElseGet(model::withSameDensity);
  }

  private Model withSameDensity() {
    return recipe.get(Recipe.DENSITY).map(this::withInitialDensity).orElse(this);
  }
}
