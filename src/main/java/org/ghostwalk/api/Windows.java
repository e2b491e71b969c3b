package org.ghostwalk.api;

import org.ghostwalk.particles.space.Line;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Closed intervals of the line: a window to count survivors in, a survivor's place, or a stretch of
 * starts.
 */
public final class Windows {
  private Windows() {}

  /**
   * Returns the window between two points.
   *
   * @param low a number, a symbol or −∞
   * @param high a number, a symbol or ∞
   * @return {@code Interval[{low,high}]}
   */
  public static IExpr between(IExpr low, IExpr high) {
    return Line.interval(low, high);
  }

  /**
   * Returns the window between two integers.
   *
   * @param low its first site
   * @param high its last site
   * @return {@code Interval[{low,high}]}
   */
  public static IExpr between(long low, long high) {
    return between(F.ZZ(low), F.ZZ(high));
  }

  /**
   * Returns a half-line to the left.
   *
   * @param high its last site
   * @return {@code Interval[{-Infinity,high}]}
   */
  public static IExpr atMost(long high) {
    return between(F.CNInfinity, F.ZZ(high));
  }

  /**
   * Returns a half-line to the right.
   *
   * @param low its first site
   * @return {@code Interval[{low,Infinity}]}
   */
  public static IExpr atLeast(long low) {
    return between(F.ZZ(low), F.CInfinity);
  }
}
