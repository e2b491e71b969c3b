package org.ghostwalk.particles.process;

import java.util.List;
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
   * added. Walks in steps never pass the one returned.
   */
  public static long farthest(Motion motion, int direction, int bits) {
    if (motion.onGraph().isPresent()) {
      return Symja.integer(motion.time(), "The number of steps");
    }
    BallRing ring = Constants.ring(Job.standard(), Long.SIZE, new Indeterminates());
    List<Moves.Move> moves = motion.process().moves().orElseThrow().from().apply(0);
    IntToDoubleFunction jumps =
        step ->
            moves.stream()
                .filter(move -> move.step() == step)
                .mapToDouble(move -> ring.valueOf(F.Times(move.weight(), motion.time())).upper())
                .sum();
    double forward = MARGIN * jumps.applyAsDouble(direction);
    double back = jumps.applyAsDouble(-direction) / MARGIN;
    // By Doob's inequality a distance d is reached with a chance of at most E e^(sX)·e^(−sd).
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
    return (long) Math.min(MARGIN * least + 1, (double) Sites.FAR / 4);
  }
}
