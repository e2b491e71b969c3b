package org.ghostwalk.particles.process;

import java.util.List;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Where particles start, what bounds them, and how long they move.
 *
 * @param time in exact form, and possibly symbolic or infinite. Paths on a graph end at its
 *     targets, so there it is their list
 * @param precision that of the numbers as they were given
 */
public record Setting(List<IExpr> sources, IExpr time, Boundary boundary, Precision precision) {
  /** Returns a setting with no boundary, for a time that needs no rounding. */
  public static Setting of(List<? extends IExpr> sources, IExpr time) {
    return new Setting(List.copyOf(sources), time, Boundary.NONE, Precision.EXACT);
  }

  /** Returns a setting with no boundary, and checks its real time. */
  public static Setting inContinuousTime(List<? extends IExpr> sources, IExpr time) {
    return of(sources, Line.time(time)).givenTo(Precision.of(List.of(time)));
  }

  public Setting from(List<IExpr> starts) {
    return new Setting(starts, time, boundary, precision);
  }

  public Setting until(IExpr end) {
    return new Setting(sources, end, boundary, precision);
  }

  public Setting within(Boundary other) {
    return new Setting(sources, time, other, precision);
  }

  /** Returns this setting with no more than some precision. */
  public Setting givenTo(Precision other) {
    return new Setting(sources, time, boundary, precision.with(other));
  }

  /**
   * Returns this setting with its starts checked to be integers within the boundary, and sorted.
   */
  public Setting onIntegers() {
    return from(boundary.integerStarts(sources));
  }

  /**
   * Tells whether the modes on the integers can be listed from these starts, or stand in a sum
   * whose end is a ring's symbolic length.
   */
  public boolean suitsModes() {
    return !boundary.high().isInteger() || sources.stream().allMatch(IExpr::isInteger);
  }
}
