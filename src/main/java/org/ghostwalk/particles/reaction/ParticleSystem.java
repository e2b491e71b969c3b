package org.ghostwalk.particles.reaction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Cuts;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.space.AssumedOrder;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.PositionMap;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** A whole model: how particles move, where they start, and how they react. */
public record ParticleSystem(Motion motion, Starts starts, Reaction reaction) {
  /** Returns the paper's system: every source is occupied, and particles that meet annihilate. */
  public static ParticleSystem plain(Motion motion) {
    return new ParticleSystem(motion, Starts.CERTAIN, Reaction.ANNIHILATION);
  }

  /** Tells whether the starts are certain and the reaction is annihilation. */
  public boolean isPlain() {
    return starts.areCertain() && !reaction.mayMerge();
  }

  /** Tells whether particles only ever vanish in pairs. */
  public boolean keepsParity() {
    return isPlain() && !motion.boundary().absorbs();
  }

  /** Returns the numbers of survivors that a count law lists. */
  public List<Integer> counts() {
    int step = keepsParity() ? 2 : 1;
    return IntStream.iterate(motion.actors() % step, s -> s <= motion.actors(), s -> s + step)
        .boxed()
        .toList();
  }

  public Precision precision() {
    return motion.precision().with(starts.precision()).with(reaction.precision());
  }

  /** Returns the precision, with that of the weights that only a graph shows. */
  public Precision precisionWithEdges(Job job) {
    return motion
        .onGraph()
        .filter(walks -> walks.process().moves().isEmpty() && !walks.isSymbolic())
        .map(walks -> precision().with(Precision.of(walks.graph(job).weights())))
        .orElseGet(this::precision);
  }

  /** Tells whether the densities, θ and the ends of an interval of starts are numbers. */
  public boolean hasNumericOptions() {
    return Symja.isConstant(reaction.annihilation())
        && starts.densities().stream().allMatch(Symja::isConstant)
        && starts.interval().map(Line::ends).orElse(List.of()).stream().allMatch(Symja::isConstant);
  }

  /** Returns the refusal of a question about all the particles of an infinite system. */
  public static RefusalException whole() {
    return new RefusalException(
        RefusalException.Kind.UNSUPPORTED,
        "Ghostwalk answers no such question about the whole of an infinite system, or about a part"
            + " that holds infinitely many particles. Ask about a part that holds finitely many:"
            + " SurvivorCorrelation, SurvivorCountLaw in an Interval, or SurvivorProduct with a g"
            + " that is 1 outside it.");
  }

  /**
   * Returns this system with the cuts that an infinite one needs for a question about some
   * positions.
   */
  public ParticleSystem near(List<IExpr> positions, Job job) {
    Optional<Cuts> cuts =
        starts.interval().flatMap(interval -> motion.cuts(interval, positions, job));
    return new ParticleSystem(
        motion,
        new Starts(starts.densities(), starts.interval(), cuts, starts.precision()),
        reaction);
  }

  /**
   * Returns what a start takes from E (−θ)^N: ρ(1+θ), which is infinite if every real point is one.
   */
  public IExpr loss() {
    return motion.space().isContinuous() && starts.densities().isEmpty()
        ? F.CInfinity
        : Symja.expand(F.Times(starts.density(0), Symja.plus(F.C1, reaction.annihilation())));
  }

  /**
   * Returns this system with its motion's standard one, and its interval of starts in that one's
   * positions.
   */
  public ParticleSystem standard() {
    PositionMap chart = motion.chart(F.C0);
    if (chart.logarithmic() && !starts.densities().isEmpty()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "A Poisson start of one intensity has a varying one for the Brownian motion behind this"
              + " process, and Ghostwalk has no formula for that. Remove InitialDensity, or list"
              + " the starts.");
    }
    return new ParticleSystem(
        motion.standard(),
        Starts.of(starts.densities(), starts.interval().map(chart::of), starts.precision()),
        reaction);
  }

  /** Returns a line for each likely mistake. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(motion.warnings());
    if (motion.actors() == 0 && !starts.endless()) {
      warnings.add("The model has no particles. If its starts are Range[n], give n a value first.");
    }
    // On a graph the sources are names.
    if (motion.space().isOnLine()) {
      orderWarning(starts.interval().map(List::of).orElse(motion.sources()), "starts")
          .ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Returns the same system with only some of the starts in its interval, as a list. */
  public ParticleSystem from(List<IExpr> sources) {
    return new ParticleSystem(
        motion.process().in(motion.setting().from(sources)),
        Starts.of(starts.densities(), Optional.empty(), starts.precision()),
        reaction);
  }

  /** Returns a line if the order of some positions on the line depends on symbols. */
  public Optional<String> orderWarning(List<IExpr> places, String what) {
    return AssumedOrder.notice(
        places, what, motion.chart(F.C0).withFloor(motion.boundary()), motion.time());
  }

  /** Tells whether some parameter is, or may be, symbolic. */
  public boolean hasSymbols() {
    return !hasNumericOptions() || !motion.isNumeric();
  }

  /** Tells whether a start or the boundary is symbolic. */
  public boolean hasSymbolicPlaces() {
    return !Stream.concat(
            motion.sources().stream(), Stream.of(motion.boundary().low(), motion.boundary().high()))
        .allMatch(Symja::isConstant);
  }

  /** Tells whether a probability or a rate is, or may be, symbolic. */
  public boolean hasSymbolicRules() {
    return !hasNumericOptions() || !motion.process().isNumeric();
  }

  /** Refuses a number of survivors that cannot be left. */
  public void requireSurvivors(int count) {
    if (starts.endless()) {
      throw whole();
    }
    if (!counts().contains(count)) {
      throw new RefusalException(
          count
              + " survivors cannot be left of "
              + motion.actors()
              + " particles"
              + (keepsParity()
                  ? ", which vanish in pairs. Give that many positions, or fewer by an even number."
                  : ". Give that many positions at most."));
    }
  }

  /** Refuses sizes of blocks that do not share out the particles among so many heirs. */
  public void requireBlocks(List<Integer> sizes, int heirs) {
    if (sizes.size() != heirs
        || sizes.stream().anyMatch(size -> size < 1)
        || sizes.stream().mapToLong(size -> size).sum() != motion.actors()) {
      throw new RefusalException(
          "The blocks "
              + Symja.shorten(sizes)
              + " do not fit "
              + heirs
              + " heirs and "
              + motion.actors()
              + " particles. Give a positive size for each heir, adding up to the number of"
              + " particles.");
    }
  }

  /** Tells whether the coalescence determinants apply. */
  public boolean hasHeirs() {
    return !reaction.mayAnnihilate()
        && starts.areCertain()
        && !motion.boundary().isPeriodic()
        && !motion.boundary().absorbs();
  }

  /** Checks the positions of heirs, refusing a system that has none. */
  public CheckedState heirs(List<IExpr> positions) {
    if (!hasHeirs()) {
      throw new RefusalException(
          reaction.mayAnnihilate()
              ? "This is about particles that always merge. Give the model the option"
                  + " AnnihilationProbability->0."
              : "This needs certain, finitely many starts, and no ring or absorbing wall. Ask about"
                  + " the survivors: SurvivorWeight or SurvivorCorrelation.");
    }
    CheckedState sorted = CheckedState.ofSurvivors(motion, positions);
    if (positions.stream().anyMatch(IExpr::isInterval)
        || !sorted.survivors().equals(positions.stream().map(motion::position).toList())) {
      throw new RefusalException(
          Symja.show(Symja.list(positions))
              + " are not single positions from left to right. Heirs keep their order, so list them"
              + " in it.");
    }
    return sorted;
  }

  /** Returns the motion of a system that the paper's ghosts and proof apply to, or refuses. */
  public Motion withGhosts() {
    if (!isPlain()) {
      throw new RefusalException(
          "Ghosts, A and the proof belong to annihilation from certain, finitely many starts, and"
              + " this model has "
              + (reaction.mayMerge()
                  ? "AnnihilationProbability"
                  : starts.endless() ? "infinitely many starts" : "InitialDensity")
              + ". Remove that, or ask about the survivors: SurvivorWeight, SurvivorCountLaw,"
              + " SurvivorCorrelation or VerifySurvivors.");
    }
    motion.boundary().requireGhosts();
    return motion;
  }
}
