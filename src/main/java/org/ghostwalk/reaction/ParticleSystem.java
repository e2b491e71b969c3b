package org.ghostwalk.reaction;

import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.motion.Motion;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** A whole model: how particles move, where they start, and how they react. */
public record ParticleSystem(Motion motion, Starts starts, Reaction reaction) {
  /** Returns the paper's system: every source is occupied, and particles that meet annihilate. */
  public static ParticleSystem plain(Motion motion) {
    return new ParticleSystem(motion, Starts.CERTAIN, Reaction.ANNIHILATION);
  }

  public ParticleSystem with(Motion other) {
    return new ParticleSystem(other, starts, reaction);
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

  /** Tells whether the densities and θ are numbers. */
  public boolean hasNumericOptions() {
    return Line.isConstant(reaction.annihilation())
        && starts.densities().stream().allMatch(Line::isConstant);
  }

  /** Tells whether some parameter is, or may be, symbolic. */
  public boolean hasSymbols() {
    return !hasNumericOptions() || !motion.isNumeric();
  }

  /** Tells whether the coalescence determinants apply. */
  public boolean hasHeirs() {
    return !reaction.mayAnnihilate()
        && starts.areCertain()
        && !motion.boundary().isRing()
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
                  : starts.endless() ? "All as its starts" : "InitialDensity")
              + ". Remove that, or ask about the survivors: SurvivorWeight, SurvivorCountLaw,"
              + " SurvivorCorrelation or VerifySurvivors.");
    }
    motion.boundary().requireGhosts();
    return motion;
  }
}
