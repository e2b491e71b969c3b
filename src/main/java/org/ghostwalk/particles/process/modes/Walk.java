package org.ghostwalk.particles.process.modes;

import java.util.List;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A walk on the integers that moves in the same way everywhere.
 *
 * @param inSteps whether the weights are those of ±1 steps; else they are rates
 */
public record Walk(IExpr right, IExpr left, IExpr time, boolean inSteps) {
  /** Returns the law on a ring or between two walls, for starts that are numbers. */
  public ModeLaw within(Boundary boundary, List<IExpr> sources, Job job) {
    if (!boundary.isPeriodic()) {
      return WallModes.of(this, boundary, sources, job);
    }
    return boundary.high().isInteger()
        ? PeriodicModes.of(this, boundary.sites().high() + 1, sources, job)
        : ModeLaw.of(GapSeries.ofWalk(this, boundary.high(), sources), job);
  }

  int spacing() {
    return inSteps ? 2 : 1;
  }

  boolean isFair() {
    return Line.difference(right, left).isZero();
  }

  Walk reversed() {
    return new Walk(left, right, time, inSteps);
  }

  IExpr either() {
    return Symja.expand(Symja.plus(right, left));
  }

  /** Returns the weight of all paths from one start. */
  Polynomial total(ModeRing ring, Modes modes) {
    return inSteps
        ? modes.ofStep(ring.reader().read(either()), new Modes.Polar(either(), F.C0))
        : ring.one();
  }
}
