package org.ghostwalk.particles.waiting;

import java.util.Optional;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.process.transition.MeetingTransitions;
import org.matheclipse.core.interfaces.IRational;

/**
 * The chances that two particles have met, at any real time. A count law needs nothing else, and
 * these are analytic in the time, so that a sum over it can be interpolated.
 */
interface GapLaws {
  MeetingTransitions<Ball> meetings(IRational time);

  /**
   * Returns the chance that more than so many are left of a ring that {@link Wait#fillsRing was
   * full}.
   */
  default Ball moreThan(int left, IRational time) {
    throw new UnsupportedOperationException("Only a ring can be full.");
  }

  /**
   * Estimates the products of balls in {@link #meetings} at a time, or in {@link #moreThan} for a
   * full ring.
   */
  double products(IRational time, boolean isFull);

  /** Returns a bound on each weight of meeting, at complex times with at least this real part. */
  Ball bound(IRational time);

  /**
   * Returns a bound on the part of the r-th moment that comes after a time, if one is known. It
   * holds for a wait that surely ends.
   */
  default Optional<Ball> tail(IRational time, int order) {
    return Optional.empty();
  }

  /**
   * Tells whether the weights at the time t/v² are entire functions of v, and at most 2 for |v| ≤
   * 8.
   */
  default boolean areEntireAfter(IRational time) {
    return false;
  }

  /**
   * Bounds the part of the r-th moment after the time a, for a chance that falls at least at the
   * rate λ from there. The integral of r(t+2)^(r−1)·e^(−λ(t−a)) is at most (a + 2 + r/λ)^r, and one
   * more term covers a sum in its place.
   *
   * @param later r/λ
   */
  static Ball tail(BallRing ring, Ball chance, Ball later, IRational time, int order) {
    return ring.multiply(
        chance,
        ring.power(
            ring.sum().add(ring.valueOf(time)).add(ring.integer(3)).add(later).total(), order));
  }
}
