package org.ghostwalk.particles.process;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.matheclipse.core.interfaces.IExpr;

/**
 * How a particle moves, if that does not vary in time.
 *
 * @param inSteps whether time passes in steps, at each of which every particle moves
 * @param variance that of the displacement in unit time, if it is the same everywhere
 * @param from gives the ways on from a site, as if there were no boundary: probabilities if time
 *     passes in steps, and else rates
 */
public record Moves(boolean inSteps, Optional<IExpr> variance, LongFunction<List<Move>> from) {
  /** A move to a neighbouring site. */
  public record Move(int step, IExpr weight) {}

  /** Returns the two moves of a walk. */
  public static List<Move> ofWalk(IExpr right, IExpr left) {
    return List.of(new Move(1, right), new Move(-1, left));
  }
}
