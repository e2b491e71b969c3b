package org.ghostwalk.particles.process;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Space;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The rules by which one particle moves. They have no time and no starts. Nothing outside a
 * process's own package asks which process it is.
 */
public interface ParticleProcess {
  Space space();

  /**
   * Returns the law at a time: the particles' motion in a setting, whose starts it checks and
   * sorts.
   */
  Motion in(Setting setting);

  /** Returns the moves, if they do not vary in time. */
  default Optional<Moves> moves() {
    return Optional.empty();
  }

  /** Returns the mean displacement in unit time of a process on the real line that has moves. */
  default IExpr drift() {
    return F.C0;
  }

  /** Tells whether every parameter is known to be a number. */
  boolean isNumeric();

  /** Returns the precision of the parameters. A function's edge weights show only in its graph. */
  default Precision precision() {
    return Precision.EXACT;
  }

  /** Refuses a ring or walls for which the process has no law. */
  default void requireLawWithin(Boundary boundary) {
    throw new RefusalException(
        "This model has no option for a ring or a wall. Use LatticeWalks, ContinuousWalks or"
            + " BrownianMotions.");
  }

  /** Returns every start that there can be in an interval; none if they are infinitely many. */
  default List<IExpr> startsIn(IExpr interval, Boundary boundary) {
    if (!space().isOnLine()) {
      throw new RefusalException(
          "A graph has no starts but its sources, so they cannot be All or an Interval. List"
              + " them.");
    }
    return boundary.sitesIn(interval).asStarts(space().spacing());
  }

  /** Tells whether the weights of the ways on add up to one constant, everywhere and always. */
  default boolean hasConstantTotal() {
    return false;
  }
}
