package org.ghostwalk.particles.waiting;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.matheclipse.core.interfaces.IRational;

/**
 * The chances that two particles have met, at any real time. A count law needs nothing else, and
 * these are analytic in the time, so that a sum over it can be interpolated.
 */
interface GapLaws {
  /**
   * Returns the weights of meeting at a time; on a ring those for an even number, then for an odd.
   */
  List<SkewMatrix<Ball>> meetings(IRational time);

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

  /** Returns a bound on each of those weights, at complex times with at least this real part. */
  Ball bound(IRational time);

  /**
   * Returns a bound on the part of the r-th moment that comes after a time, if one is known. It
   * holds for a wait that ends once one particle is left, or sooner.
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
}
