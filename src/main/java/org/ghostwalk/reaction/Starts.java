package org.ghostwalk.reaction;

import java.util.List;
import org.ghostwalk.ring.ball.Precision;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Which starting positions hold a particle.
 *
 * @param densities in exact form: none if each start is certain, one for all of them, or one for
 *     each from left to right
 * @param endless whether there is a start at every one of infinitely many places, and not at the
 *     motion's sources
 */
public record Starts(List<IExpr> densities, boolean endless, Precision precision) {
  public static final Starts CERTAIN = new Starts(List.of(), false, Precision.EXACT);

  /** Returns the probability that a start is occupied. */
  public IExpr density(int actor) {
    return densities.isEmpty() ? F.C1 : densities.get(densities.size() == 1 ? 0 : actor);
  }

  /** Tells whether the motion's sources, and no other places, are occupied for sure. */
  public boolean areCertain() {
    return !endless && densities.stream().allMatch(F.C1::equals);
  }

  /** Returns the same densities on the motion's own sources. */
  public Starts atSources() {
    return new Starts(densities, false, precision);
  }
}
