package org.ghostwalk.motion;

import java.util.OptionalInt;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.space.Line;
import org.matheclipse.core.interfaces.IExpr;

/** Where the particles start, and how one of them moves. */
public interface Motion {
  int actors();

  /** Returns the precision of the parameters. A function's edge weights show only in its graph. */
  Precision precision();

  /** Checks a final position, and returns it in exact form. */
  IExpr position(IExpr given);

  /**
   * Compares two checked positions: negative if the first lies weakly to the left, positive if
   * weakly to the right, 0 for one point, and nothing if that depends on symbols.
   */
  default OptionalInt compare(IExpr a, IExpr b) {
    return Line.compare(a, b);
  }

  /** Returns one particle that moves in the same way from x, and for which y is a position. */
  Motion between(IExpr x, IExpr y);

  /** Refuses a motion for which the formulas do not hold. */
  default void requirePlanar(Job job) {}

  /** Returns the sites that a plot of the survivors should show. */
  PlotRange plotRange(Job job);

  /** Returns this motion as one on a graph, or refuses. */
  default DiscreteMotion discrete() {
    if (this instanceof DiscreteMotion motion) {
      return motion;
    }
    throw new RefusalException(
        "A continuous-time process has no spacetime graph, so this question has no meaning for it."
            + " The formulas do work (ExtinctionWeight, GhostDeterminant, SurvivorCountLaw and so"
            + " on); for this question use LatticeWalks, NorthEastPaths or SpacetimeGraph.");
  }
}
