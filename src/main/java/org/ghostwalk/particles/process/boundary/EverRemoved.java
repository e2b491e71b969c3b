package org.ghostwalk.particles.process.boundary;

import java.util.List;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.Elementary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The order in which one of two walls removes two Brownian particles, if there is no horizon.
 * Between absorbing walls that is harmonic in a square, and the images of one side give a series of
 * arctangents.
 */
final class EverRemoved {
  private EverRemoved() {}

  /**
   * Returns the chance that the wall removes both and the first of them first, less that of the
   * other order. Their distances from it are shares of the width.
   *
   * @param otherAbsorbs whether the other wall absorbs. One that reflects is the middle of a strip
   *     twice as wide
   */
  static Ball inOrder(BallRing ring, IExpr x, IExpr y, boolean otherAbsorbs) {
    Sum<Ball> sum = ring.sum();
    for (IExpr a : images(x, otherAbsorbs)) {
      for (IExpr b : images(y, otherAbsorbs)) {
        sum.add(fromOneSide(ring, a, b)).add(fromOneSide(ring, b, a).negate());
      }
    }
    return sum.total();
  }

  private static List<IExpr> images(IExpr x, boolean otherAbsorbs) {
    return otherAbsorbs
        ? List.of(x)
        : List.of(x.times(F.C1D2), Line.difference(F.C1, x.times(F.C1D2)));
  }

  /**
   * Returns the harmonic function that is 1 − y at x = 0, and 0 on the other sides. The series
   * alternates and its terms fall, so the last one bounds the rest.
   */
  private static Ball fromOneSide(BallRing ring, IExpr x, IExpr y) {
    Ball sine = ring.valueOf(F.Sin(F.Times(S.Pi, y)));
    Ball cosine = ring.valueOf(F.Cos(F.Times(S.Pi, y)));
    Sum<Ball> sum = ring.sum();
    Ball term = Ball.ONE;
    for (long k = 0; k < 2 || Math.PI * (k - 2) < Math.log(2) * ring.cutoff(); k++) {
      IExpr distance = k % 2 == 0 ? Symja.plus(F.ZZ(k), x) : F.Subtract(F.ZZ(k + 1), x);
      term =
          Elementary.arctan(
              ring,
              ring.divide(
                  sine, ring.subtract(ring.valueOf(F.Exp(F.Times(S.Pi, distance))), cosine)));
      sum.add(k % 2 == 0 ? term : term.negate());
    }
    return ring.divide(sum.add(term.asError()).total().scale(1), ring.valueOf(S.Pi));
  }
}
