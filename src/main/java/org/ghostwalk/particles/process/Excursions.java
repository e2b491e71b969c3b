package org.ghostwalk.particles.process;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;

/** How far walkers on the integers can get from their starts. */
public final class Excursions {
  /** Covers the rounding in doubles many times over. */
  private static final double MARGIN = 1.001;

  private Excursions() {}

  /**
   * Returns a distance that a walker passes, in one direction and at any time up to the motion's,
   * with a chance below 2^−bits. That stays true if the chances for all greater distances are
   * added. The motion's parameters are numbers.
   */
  public static long farthest(Motion motion, int direction, int bits) {
    BallRing ring = Constants.ring(Job.standard(), Long.SIZE, new Indeterminates());
    List<Moves.Move> moves = motion.process().moves().orElseThrow().from().apply(0);
    IntToDoubleFunction steps =
        step ->
            moves.stream()
                .filter(move -> move.step() == step)
                .mapToDouble(move -> ring.valueOf(F.Times(move.weight(), motion.time())).upper())
                .sum();
    double forward = MARGIN * steps.applyAsDouble(direction);
    double back = steps.applyAsDouble(-direction) / MARGIN;
    // By Doob's inequality a distance d is reached with a chance of at most E e^(sX)·e^(−sd). That
    // mean is no greater for steps than for jumps, since 1 + x ≤ e^x.
    double least =
        DoubleStream.iterate(16, s -> s > 1e-9, s -> s / 1.25)
            .map(
                s ->
                    (Math.max(0, forward * Math.expm1(s) + back * Math.expm1(-s))
                            + bits * Math.log(2)
                            - Math.log(-Math.expm1(-s)))
                        / s)
            .min()
            .orElseThrow();
    return Math.min((long) (MARGIN * least + 1), bound(motion, direction).orElse(Sites.FAR / 4));
  }

  /** Returns a distance that no walker passes, if it takes steps or never jumps that way. */
  public static OptionalLong bound(Motion motion, int direction) {
    if (motion.onGraph().isPresent()) {
      return OptionalLong.of(Symja.integer(motion.time(), "The number of steps"));
    }
    boolean stays =
        motion.time().isZero()
            || motion.process().moves().orElseThrow().from().apply(0).stream()
                .anyMatch(move -> move.step() == direction && move.weight().isZero());
    return stays ? OptionalLong.of(0) : OptionalLong.empty();
  }
}
