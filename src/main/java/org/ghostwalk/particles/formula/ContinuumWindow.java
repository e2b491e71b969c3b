package org.ghostwalk.particles.formula;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.process.transition.SmoothKernel;
import org.ghostwalk.particles.process.transition.Steps;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A window of the real line that holds finitely many of infinitely many particles, in balls. If it
 * is unbounded, the starts end on that side, and it is cut off where any particle beyond is
 * unlikely.
 */
record ContinuumWindow(
    ParticleSystem system, SmoothKernel kernel, BallRing ring, IExpr low, IExpr high) {
  /**
   * Most of a first attempt's guard bits are not needed for the tail, and a wider window is far
   * dearer.
   */
  private static final int SPARED_BITS = 64;

  /** Returns the probabilities of 0, 1, … particles, until the rest is below 10^−digits. */
  List<Ball> law(int digits) {
    List<Ball> law =
        holdsAllFromEveryPoint()
            ? allFromEveryPoint()
            : bounded(end(low, -1), end(high, 1), kernel).law().stream()
                .map(chance -> ring.add(chance, tail()))
                .toList();
    return EndlessLaw.leading(ring, law, digits);
  }

  /** Returns the mean of ∏ g, where g has these ascending steps, and is 1 elsewhere. */
  Ball product(List<Steps.Step> steps) {
    if (!tail().isExactZero()) {
      EndlessLaw.requireSmall(Lists.transform(steps, Steps.Step::value));
    }
    if (holdsAllFromEveryPoint() && isOneStep(steps)) {
      List<Ball> law = allFromEveryPoint();
      Ball value = ring.valueOf(steps.get(0).value());
      return ring.add(
          ring.sum(
              ring.map(
                  law.size(), count -> ring.multiply(law.get(count), ring.power(value, count)))),
          ring.subtract(Ball.ONE, ring.sum(law)).asError());
    }
    List<Steps.Step> cut =
        steps.stream()
            .map(
                step ->
                    new Steps.Step(
                        end(step.low(), -1, step.high()),
                        end(step.high(), 1, step.low()),
                        step.value()))
            .toList();
    return ring.add(
        bounded(cut.get(0).low(), Iterables.getLast(cut).high(), kernel).product(cut),
        tail().scale(1));
  }

  /**
   * The cuts between the clumps of an interval are the particles that a system from everywhere, run
   * back in time, has in it. So there is one clump more than those, and each is alive with the
   * chance 1/(1 + θ).
   */
  private List<Ball> allFromEveryPoint() {
    IExpr starts = system.starts().interval().orElseThrow().first();
    List<Ball> inner =
        bounded(
                starts.first(),
                starts.second(),
                system.motion().kernel(Line.EVERYWHERE, F.CInfinity))
            .law();
    Ball alive = ring.valueOf(system.reaction().inverseOfOnePlusTheta());
    Ball dead = ring.multiply(alive, ring.valueOf(system.reaction().annihilation()));
    return ring.map(
        inner.size(),
        count ->
            ring.sum()
                .add(1, dead, inner.get(count))
                .add(1, alive, count == 0 ? Ball.ZERO : inner.get(count - 1))
                .total());
  }

  private boolean holdsAllFromEveryPoint() {
    return low.isNegativeInfinity() && high.isInfinity() && system.loss().isInfinity();
  }

  /** Tells whether steps join up, and have one value. */
  private static boolean isOneStep(List<Steps.Step> steps) {
    return IntStream.range(1, steps.size())
        .allMatch(
            i ->
                steps.get(i).low().equals(steps.get(i - 1).high())
                    && steps.get(i).value().equals(steps.get(0).value()));
  }

  private FredholmWindow bounded(IExpr from, IExpr to, SmoothKernel within) {
    return new FredholmWindow(new KernelSeries(ring, within, from, to), system.reaction());
  }

  private IExpr end(IExpr end, int side) {
    return end(end, side, side > 0 ? low : high);
  }

  /**
   * Returns an end as it is if it is finite, and else a point far out that lies beyond the other
   * end.
   */
  private IExpr end(IExpr end, int side, IExpr other) {
    if (!end.isDirectedInfinity()) {
      return end;
    }
    IExpr far = kernel.farthest(side, tailBits());
    IExpr beyond =
        other.isDirectedInfinity()
            ? far
            : Symja.expand(Symja.plus(other, F.Times(F.ZZ(side), kernel.scale())));
    return side * Line.comparePoints(far, beyond).orElse(1) >= 0 ? far : beyond;
  }

  private int tailBits() {
    return ring.cutoff() - SPARED_BITS;
  }

  /** Holds the chance of any particle beyond the ends that are cut off. */
  private Ball tail() {
    return low.isDirectedInfinity() || high.isDirectedInfinity()
        ? Ball.error(1L - tailBits())
        : Ball.ZERO;
  }
}
