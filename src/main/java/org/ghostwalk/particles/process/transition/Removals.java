package org.ghostwalk.particles.process.transition;

import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.space.Wall;

/**
 * How an absorbing wall removes free particles. Each time of removal is an end of its own. On the
 * boundary of spacetime the left wall's ends run from early to late, and the right wall's from late
 * to early.
 */
public interface Removals {
  /** The same, where there are only digits. */
  interface InBalls {
    Weighted<Ball> by(Wall wall, BallRing ring);
  }

  /**
   * Returns each particle's weight of being removed by a wall, and for two particles the weight
   * that their ends are in order, less that of the other order (D).
   */
  <E> Weighted<E> by(Wall wall, ExpressionReader<E> reader);

  /** Returns the weight of all paths from one start. */
  default <E> E total(ExpressionReader<E> reader) {
    return reader.ring().one();
  }

  /** Puts weights whose ends run from early to late in the order of a wall. */
  static <E> Weighted<E> inOrderOf(Wall wall, Ring<E> ring, Weighted<E> byTime) {
    return wall.inward() > 0
        ? byTime
        : new Weighted<>(byTime.totals(), byTime.apart().map(ring::negate));
  }
}
