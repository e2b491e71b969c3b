package org.ghostwalk.algebra.ring.ball;

import java.util.Optional;
import org.ghostwalk.algebra.ring.KernelChoice;
import org.ghostwalk.algebra.ring.SkewMatrix;

/**
 * Encloses a Pfaffian of balls by the kernel that {@link KernelChoice} prefers, if that one
 * succeeds.
 */
final class BallPfaffian {

  /** Keeps the sum of all the rows' scales inside a long. */
  private static final long MAX_FIXED_MAGNITUDE = 1L << 32;

  private BallPfaffian() {}

  /** Refuses so many Pfaffians of this order, if they are too much. */
  static void expect(BallRing ring, int count, int order) {
    double entries = (double) order * order;
    if (suitsFixedPoint(ring, order)) {
      double limbs = FixedPointElimination.limbs(ring);
      ring.job()
          .require(
              count * entries * limbs * (8 + limbs * (order + 100) / 1500),
              entries * (120 + 8.5 * limbs));
    } else {
      ring.require(count * entries * order / 6, entries);
    }
  }

  static Ball of(BallRing ring, SkewMatrix<Ball> matrix) {
    int order = matrix.order();
    if (order % 2 != 0) {
      return Ball.ZERO;
    }
    if (suitsFixedPoint(ring, order) && canBeScaled(matrix)) {
      expect(ring, 1, order);
      FixedPointElimination fixed =
          new FixedPointElimination(ring, matrix, FixedPointElimination.HEADROOM);
      // Fixed point loses small entries beside large ones. If it cannot tell the value from zero
      // for that reason, elimination on balls gets a try, unless that would cost too much.
      Optional<Ball> value =
          fixed
              .pfaffian()
              .filter(
                  ball ->
                      !ball.containsZero()
                          || !fixed.isGraded()
                          || !ring.job().allows(50 * Math.pow(order, 3), 0));
      if (value.isPresent()) {
        return value.get();
      }
    }
    ring.require(Math.pow(order, 3) / 6, (double) order * order);
    return new BallElimination(ring, matrix).pfaffian();
  }

  /** Tells whether no entry is so large or so small that the rows' scales would overflow. */
  static boolean canBeScaled(SkewMatrix<Ball> matrix) {
    return matrix.entries().stream()
        .allMatch(
            entry -> entry.isExactZero() || Math.abs(entry.magnitude()) < MAX_FIXED_MAGNITUDE);
  }

  private static boolean suitsFixedPoint(BallRing ring, int order) {
    int limbs = FixedPointElimination.limbs(ring);
    return limbs <= FixedPointElimination.MAX_LIMBS && KernelChoice.prefersFixedPoint(order, limbs);
  }
}
