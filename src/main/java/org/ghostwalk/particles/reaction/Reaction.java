package org.ghostwalk.particles.reaction;

import java.util.List;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What two particles do when they meet.
 *
 * @param annihilation the probability θ that both vanish; otherwise they merge. It is held in exact
 *     form
 */
public record Reaction(IExpr annihilation, Precision precision) {
  public static final Reaction ANNIHILATION = new Reaction(F.C1, Precision.EXACT);

  /** Checks the probability. */
  public static Reaction of(IExpr probability) {
    return new Reaction(
        Line.probability(probability, "AnnihilationProbability"),
        Precision.of(List.of(probability)));
  }

  public boolean mayAnnihilate() {
    return !annihilation.equals(F.C0);
  }

  public boolean mayMerge() {
    return !annihilation.equals(F.C1);
  }

  /** Returns κ = (1+θ)/2, unevaluated. */
  public IExpr share() {
    return mayMerge() ? F.Times(F.C1D2, Symja.plus(F.C1, annihilation)) : F.C1;
  }

  /**
   * Returns 1/(1+θ), by which every density of an infinite system is that of coalescence thinned.
   */
  public IExpr inverseOfOnePlusTheta() {
    return Symja.evaluate(F.Power(Symja.expand(Symja.plus(F.C1, annihilation)), F.CN1));
  }
}
