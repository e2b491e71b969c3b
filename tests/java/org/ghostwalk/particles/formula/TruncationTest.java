package org.ghostwalk.particles.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.ghostwalk.Lab;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.brownian.BrownianMotions;
import org.ghostwalk.particles.process.transition.SmoothKernel;
import org.ghostwalk.particles.process.transition.Steps;
import org.ghostwalk.particles.reaction.Reaction;
import org.ghostwalk.particles.space.Line;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Sums are cut off early here, far above the rounding, so a ball is right only if the rest is
 * counted.
 */
class TruncationTest {
  private final BallRing fine = Constants.ring(Job.standard(), 240, new Indeterminates());
  private final BallRing coarse = fine.coarsened(195);

  @Test
  @Tag(Lab.SLOW)
  void theKernelOfABrownianWindow() {
    SmoothKernel kernel =
        BrownianMotions.of(List.of(), F.C1, F.C0, F.C1)
            .kernel(Line.interval(F.CNInfinity, F.CInfinity), F.CInfinity);
    Function<BallRing, FredholmWindow> window =
        ring ->
            new FredholmWindow(
                new KernelSeries(ring, cutOffLate(kernel), F.C0, F.C3), Reaction.ANNIHILATION);
    holds(ring -> window.apply(ring).law().get(0));
    holds(ring -> window.apply(ring).product(List.of(new Steps.Step(F.C0, F.C3, F.C1D3))));
  }

  /** Only the window's own series is to be cut early, and not those of the kernel's constants. */
  private SmoothKernel cutOffLate(SmoothKernel kernel) {
    return new SmoothKernel() {
      @Override
      @SuppressWarnings("unchecked")
      public <E> List<List<E>> derivatives(
          ExpressionReader<E> reader, IExpr x, IExpr y, int count) {
        return kernel.derivatives((ExpressionReader<E>) fine.widened(200).reader(), x, y, count);
      }

      @Override
      public IExpr scale() {
        return kernel.scale();
      }

      @Override
      public IExpr farthest(int side, int bits) {
        return kernel.farthest(side, bits);
      }
    };
  }

  private void holds(Function<BallRing, Ball> value) {
    Ball rough = value.apply(coarse);
    Ball right = value.apply(fine);
    assertThat(right.accuracy()).isGreaterThan(180);
    assertThat(
            fine.subtract(new Ball(rough.mid(), BigInteger.ZERO, rough.exponent()), right)
                .containsZero())
        .as("the cut shows")
        .isFalse();
    assertThat(fine.subtract(rough, right).containsZero()).isTrue();
  }
}
