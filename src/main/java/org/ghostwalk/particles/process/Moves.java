package org.ghostwalk.particles.process;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.ghostwalk.RefusalException;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Wall;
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
  /** A move to a neighbouring site, or a rest. */
  public record Move(int step, IExpr weight) {
    /**
     * Returns where this move leads from a site. At a reflecting wall every step goes inward, and a
     * jump outward is not made.
     */
    public long end(long site, Boundary boundary, boolean inSteps) {
      if (boundary.isPeriodic()) {
        return Math.floorMod(site + step, boundary.sites().high() + 1);
      }
      for (Wall wall : boundary.walls()) {
        if (wall.site() == site && step == -wall.inward()) {
          return inSteps ? site - step : site;
        }
      }
      return site + step;
    }
  }

  /** Refuses rates that vary over infinitely many sites, since no one clock is faster than all. */
  public void requireChain(Motion motion) {
    if (!inSteps && variance.isEmpty() && motion.capacity(Line.EVERYWHERE) >= Sites.FAR) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "With rates that depend on the site, a waiting time and the particles' own chain need"
              + " finitely many sites. Give birth–death chains lists of rates, and walks a ring or"
              + " two walls.");
    }
  }

  /** Returns the two moves of a walk. */
  public static List<Move> ofWalk(IExpr right, IExpr left) {
    return List.of(new Move(1, right), new Move(-1, left));
  }
}
