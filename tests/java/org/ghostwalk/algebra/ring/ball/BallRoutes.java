package org.ghostwalk.algebra.ring.ball;

import java.util.List;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.transition.Transitions;
import org.matheclipse.core.interfaces.IExpr;

/** Takes from a motion its transitions in a ring of the test's choice. */
final class BallRoutes {
  private BallRoutes() {}

  static Transitions<Ball> transitions(Motion motion, List<IExpr> positions, BallRing ring) {
    return motion.inBalls(positions).orElseThrow().transitions().apply(ring.reader());
  }
}
