package org.ghostwalk.particles.process.transition;

import java.util.List;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.ball.Precision;

/** Transitions that can be had in any ring. */
public interface TransitionSource {
  <E> Transitions<E> in(ExpressionReader<E> reader);

  /** Returns the precision of the weights that the motion's parameters do not show. */
  default Precision precision() {
    return Precision.EXACT;
  }

  /**
   * Returns a line for each likely mistake in the weights that the motion's parameters do not show.
   */
  default List<String> warnings() {
    return List.of();
  }

  /** Tells whether the weights look like probabilities of which some is lost on the way. */
  default boolean losesMass() {
    return false;
  }
}
