package org.ghostwalk.particles.waiting;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.boundary.StripModes;
import org.ghostwalk.particles.process.transition.MeetingTransitions;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.space.Wall;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Brownian particles between two walls, by their modes. */
record StripGaps(Motion motion, StripModes modes, BallRing ring) implements GapLaws {
  static StripGaps of(Motion motion, IExpr variance, BallRing ring) {
    return new StripGaps(
        motion,
        new StripModes(
            motion.sources(), motion.boundary(), variance, motion.boundary().walls().get(0), ring),
        ring);
  }

  @Override
  public MeetingTransitions<Ball> meetings(IRational time) {
    StripModes.At now = modes.at(time);
    List<Wall> walls = motion.boundary().walls();
    Optional<Transitions.Absorbed<Ball>> absorbed =
        Optional.of(
            new Transitions.Absorbed<>(now.removedBy(walls.get(0)), now.removedBy(walls.get(1))));
    SkewMatrix<Ball> apart = now.apart();
    SkewMatrix<Ball> free =
        new MeetingTransitions<>(ring.reader(), Ball.ONE, List.of(apart), absorbed).free();
    return new MeetingTransitions<>(
        ring.reader(),
        Ball.ONE,
        List.of(
            new SkewMatrix<>(
                motion.actors(), (i, j) -> ring.subtract(free.upper(i, j), apart.upper(i, j)))),
        absorbed);
  }

  @Override
  public double products(IRational time, boolean isFull) {
    return modes.products(time);
  }

  /** No weight of one particle exceeds 1 plus the modes, and A has eight products of two. */
  @Override
  public Ball bound(IRational time) {
    return ring.power(ring.add(Ball.ONE, modes.decayBound(time)), 2).scale(3);
  }

  /**
   * The wait goes on only while a free particle is left or, if no wall absorbs, two neighbours are
   * apart.
   */
  @Override
  public Optional<Ball> tail(IRational time, int order) {
    Ball decaying = modes.decayBound(time);
    Ball goesOn =
        ring.product(
            List.of(ring.integer(2L * motion.actors()), decaying, ring.add(Ball.ONE, decaying)));
    return Optional.of(
        GapLaws.tail(
            ring, goesOn, ring.divide(ring.integer(order), modes.slowestRate()), time, order));
  }
}
