package org.ghostwalk.particles.sampling;

import org.ghostwalk.particles.space.Boundary;

/**
 * A boundary on the integers, in machine numbers.
 *
 * @param low the first site at which a particle can live
 * @param high the last
 */
record Ends(long low, long high, boolean isRing, boolean reflectsLow, boolean reflectsHigh) {
  static Ends of(Boundary boundary) {

    return new Ends(
        boundary.sites().low(),
        boundary.sites().high(),
        boundary.isPeriodic(),
        boundary.reflectsAt(1),
        boundary.reflectsAt(-1));
  }

  /** Tells whether a step would pass a reflecting wall. */
  boolean blocks(long site, int step) {
    return step < 0 ? reflectsLow && site == low : step > 0 && reflectsHigh && site == high;
  }

  /** Brings a site that is at most one step off a ring back onto it. */
  long wrapped(long site) {
    return !isRing ? site : site < low ? high : site > high ? low : site;
  }

  boolean absorbs(long site) {
    return site < low || site > high;
  }
}
