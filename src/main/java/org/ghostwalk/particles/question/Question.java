package org.ghostwalk.particles.question;

import java.util.List;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What can be asked of any model by formula. Each answer is a list of values.
 *
 * @see GhostQuestions
 * @see SurvivorQuestions
 */
public abstract class Question {
  /** Decides whether the value with an index is the probability of something possible. */
  interface Possibility {
    boolean holds(PossibleOutcomes outcomes, int index);
  }

  private final List<IExpr> positions;
  private final Possibility possibility;

  Question(List<IExpr> positions, Possibility possibility) {
    this.positions = positions;
    this.possibility = possibility;
  }

  abstract <E> List<E> ask(ParticleSystem system, Transitions<E> transitions);

  /** Tells whether the value with this index is the probability of something impossible. */
  final boolean vanishes(PossibleOutcomes outcomes, int index) {
    return !possibility.holds(outcomes, index);
  }

  /** Returns the checked positions that are asked about. */
  final List<IExpr> positions() {
    return positions;
  }

  /** Tells whether the ghosts' weights are part of the answer without being asked about. */
  boolean sumsOutGhosts() {
    return false;
  }

  /** Tells whether a value can be zero although the outcomes that it sums are possible. */
  boolean mayCancel() {
    return false;
  }

  /**
   * Estimates the bits that cancel, which saves the attempts that would fail.
   *
   * @param spread log₂ of how many times farther the particles move than they start apart
   */
  double cancellation(double spread) {
    return 0;
  }

  /** So many particles (s) all survive with a probability of about 2^(−spread·s(s−1)/2). */
  static double ofSurvivors(int count, double spread) {
    return spread * count * (count - 1) / 2;
  }
}
