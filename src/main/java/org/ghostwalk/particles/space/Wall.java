package org.ghostwalk.particles.space;

import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One end of the line.
 *
 * @param at its position, in exact form
 * @param absorbs whether it removes what reaches it; otherwise it reflects
 * @param inward the direction in which the particles lie: 1 for a left wall, −1 for a right one
 */
public record Wall(IExpr at, boolean absorbs, int inward) {
  /** Returns the wall's site on the integers, refusing any other position. */
  public long site() {
    return Symja.integer(at, "The wall's position");
  }

  /** Returns how far inside a point lies. */
  public IExpr distanceOf(IExpr point) {
    return inward > 0 ? Line.difference(point, at) : Line.difference(at, point);
  }

  /** Returns the nearest site at which a survivor can be. */
  public long nearestSite() {
    return site() + (absorbs ? inward : 0);
  }

  /**
   * Tells whether a survivor can be at a point. A symbolic one is taken to be on the right side.
   */
  public boolean admits(IExpr point) {
    return inward * Line.comparePoints(point, at).orElse(inward) >= (absorbs ? 1 : 0);
  }
}
