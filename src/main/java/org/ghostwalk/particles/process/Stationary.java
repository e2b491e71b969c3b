package org.ghostwalk.particles.process;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The rules of a motion that do not vary in time.
 *
 * @param horizon the model's time, which may be infinite
 * @param until gives the same motion with another time
 * @param spacing the distance between the sites that can be occupied at once; 0 on the real line
 * @param variance that of the displacement in unit time, if it is the same everywhere
 * @param moves gives the ways on from a site, as if there were no boundary: probabilities if the
 *     motion has steps, and else rates
 */
public record Stationary(
    IExpr horizon,
    Function<IExpr, Motion> until,
    int spacing,
    Optional<IExpr> variance,
    LongFunction<List<Move>> moves) {
  /** A move to a neighbouring site. */
  public record Move(int step, IExpr weight) {}

  /** Returns the two moves of a walk. */
  public static List<Move> moves(IExpr right, IExpr left) {
    return List.of(new Move(1, right), new Move(-1, left));
  }

  /** Tells whether time passes in steps, at each of which every particle moves. */
  public boolean hasSteps() {
    return spacing == 2;
  }
}
