package org.ghostwalk.particles.reaction;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.process.Cuts;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Which starting positions hold a particle.
 *
 * @param densities in exact form: none if each start is certain, one for all of them, or one for
 *     each from left to right
 * @param interval the infinitely many places that are starts, in place of the motion's sources
 * @param cuts the walks that answer the question at hand about those, if it needs any
 */
public record Starts(
    List<IExpr> densities, Optional<IExpr> interval, Optional<Cuts> cuts, Precision precision) {
  public static final Starts CERTAIN = of(List.of(), Optional.empty(), Precision.EXACT);

  /** Returns starts about which nothing has been asked yet. */
  public static Starts of(List<IExpr> densities, Optional<IExpr> interval, Precision precision) {
    return new Starts(densities, interval, Optional.empty(), precision);
  }

  /** Tells whether the starts are infinitely many. */
  public boolean endless() {
    return interval.isPresent();
  }

  /** Returns the probability that a start is occupied. */
  public IExpr density(int actor) {
    return densities.isEmpty() ? F.C1 : densities.get(densities.size() == 1 ? 0 : actor);
  }

  /** Tells whether the motion's sources, and no other places, are occupied for sure. */
  public boolean areCertain() {
    return !endless() && densities.stream().allMatch(F.C1::equals);
  }
}
