package org.ghostwalk.particles.waiting;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.process.transition.MeetingTransitions;
import org.ghostwalk.particles.space.Line;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** The gaps of Brownian particles on the whole line, which close with the chance erfc(gap/2σ√t). */
record BrownianGaps(List<IExpr> sources, IExpr variance, BallRing ring) implements GapLaws {
  @Override
  public MeetingTransitions<Ball> meetings(IRational time) {
    // The root stays unevaluated, since Symja would factor the time.
    IExpr scale = variance.inverse().times(time.multiply(F.C4).inverse());
    Map<IExpr, Ball> known = new HashMap<>(Map.of(F.C0, Ball.ONE));
    return MeetingTransitions.of(
        ring.reader(),
        List.of(
            new SkewMatrix<>(
                sources.size(),
                (i, j) ->
                    known.computeIfAbsent(
                        Line.difference(sources.get(j), sources.get(i)),
                        gap ->
                            ring.valueOf(F.Erfc(F.Power(gap.times(gap).times(scale), F.C1D2)))))));
  }

  /**
   * An error function takes about as many terms of its series as there are bits, at four products
   * each.
   */
  @Override
  public double products(IRational time, boolean isFull) {
    return 4.0
        * ring.bits()
        * new SkewMatrix<>(
                sources.size(), (i, j) -> Line.difference(sources.get(j), sources.get(i)))
            .entries().stream().distinct().count();
  }

  /** |erfc z| ≤ 1 for |arg z| ≤ π/4. */
  @Override
  public Ball bound(IRational time) {
    return Ball.ONE;
  }

  /**
   * For |v| ≤ 8 the argument z is then at most 1/2, where |erf z| ≤ 2|z|·e^(|z|²)/√π is below 1.
   */
  @Override
  public boolean areEntireAfter(IRational time) {
    IExpr width = F.Subtract(Iterables.getLast(sources), sources.get(0));
    return ring.valueOf(F.Divide(F.Sqr(width), F.Times(variance, time))).upper() < 1.0 / 64;
  }
}
