package org.ghostwalk.particles.process.modes;

import java.util.function.Function;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.matheclipse.core.interfaces.IExpr;

/** A motion's transitions as sums of modes, and the way to write what a formula makes of them. */
public record ModeLaw(Transitions<Polynomial> transitions, Function<Polynomial, IExpr> writer) {
  /** Returns the law whose modes stand in sums with a symbolic or an infinite end. */
  public static ModeLaw of(TransitionSource series, Job job) {
    ModeRing ring = new ModeRing(1, job);
    return new ModeLaw(series.in(ring.reader()), ring::write);
  }
}
