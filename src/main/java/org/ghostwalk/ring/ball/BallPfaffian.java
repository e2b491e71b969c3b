package org.ghostwalk.ring.ball;

import org.ghostwalk.ring.SkewMatrix;

/** Chooses how a Pfaffian of balls is enclosed. */
final class BallPfaffian {
  private BallPfaffian() {}

  /** Refuses so many Pfaffians of this order, if they are too much. */
  static void expect(BallRing ring, int count, int order) {
    ring.require(count * Math.pow(order, 3) / 6, (double) order * order);
  }

  static Ball of(BallRing ring, SkewMatrix<Ball> matrix) {
    expect(ring, 1, matrix.order());
    return matrix.order() % 2 == 0 ? new BallElimination(ring, matrix).pfaffian() : Ball.ZERO;
  }
}
