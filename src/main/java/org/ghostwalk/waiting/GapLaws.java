package org.ghostwalk.waiting;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.ball.Ball;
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

  /** Returns a bound on each of those weights, at complex times with at least this real part. */
  Ball bound(IRational time);

  /**
   * Returns a bound on the part of the r-th moment that comes after a time, if one is known there.
   *
   * @param survivors the least number of particles, at least 2, with which the wait goes on
   */
  Optional<Ball> tail(IRational time, int survivors, int order);
}
