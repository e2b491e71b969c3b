package org.ghostwalk.motion;

import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.ball.Precision;

/** Transitions that can be had in any ring. */
public interface TransitionSource {
  <E> Transitions<E> in(ExpressionReader<E> reader);

  /** Returns the precision of the weights that the motion's parameters do not show. */
  default Precision precision() {
    return Precision.EXACT;
  }
}
