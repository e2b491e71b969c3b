package org.ghostwalk.waiting;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.ball.Ball;
import org.ghostwalk.ring.ball.BallRing;
import org.ghostwalk.space.Line;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** The gaps of Brownian particles on the whole line, which close with the chance erfc(gap/2σ√t). */
record BrownianGaps(List<IExpr> sources, IExpr variance, BallRing ring) implements GapLaws {
  @Override
  public List<SkewMatrix<Ball>> meetings(IRational time) {
    // The root stays unevaluated, since Symja would factor the time.
    IExpr scale = variance.inverse().times(time.multiply(F.C4).inverse());
    Map<IExpr, Ball> known = new HashMap<>(Map.of(F.C0, Ball.ONE));
    return List.of(
        new SkewMatrix<>(
            sources.size(),
            (i, j) ->
                known.computeIfAbsent(
                    Line.difference(sources.get(j), sources.get(i)),
                    gap -> ring.valueOf(F.Erfc(F.Power(gap.times(gap).times(scale), F.C1D2))))));
  }

  /** |erfc z| ≤ 1 for |arg z| ≤ π/4. */
  @Override
  public Ball bound(IRational time) {
    return Ball.ONE;
  }

  /**
   * Some s of the n particles have never met. Let w be the starts' width over σ√t, and d =
   * s(s−1)/2. Once s·w² ≤ 1, Karlin and McGregor's determinant, written as Harish-Chandra's
   * integral, and Mehta's integral bound that chance by 2^(s+d)·w^d.
   */
  @Override
  public Optional<Ball> tail(IRational time, int survivors, int order) {
    long pairs = survivors * (survivors - 1L) / 2;
    Ball square =
        ring.valueOf(
            F.Divide(
                F.Sqr(F.Subtract(Iterables.getLast(sources), sources.get(0))),
                F.Times(variance, time)));
    if (square.upper() * survivors > 0.9 || pairs <= 2L * order) {
      return Optional.empty();
    }
    return Optional.of(
        ring.product(
                List.of(
                    ring.integer(2L * order),
                    ring.power(ring.valueOf(time), order),
                    ring.power(ring.sqrt(square), pairs)))
            .scale(sources.size() + survivors + pairs));
  }
}
