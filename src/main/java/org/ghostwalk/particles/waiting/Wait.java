package org.ghostwalk.particles.waiting;

import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.Stationary;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A question about the first time at which few enough particles are left.
 *
 * @param left how many may be left, k
 * @param order the moment wanted, r
 * @param survivors the least number above k that meetings can leave
 */
record Wait(ParticleSystem system, Stationary rules, int left, int order, int survivors) {
  /** Returns the variance of a displacement in unit time, of a motion that has one. */
  IExpr variance() {
    return rules.variance().orElseThrow();
  }

  /** Tells whether some parameter other than the time is symbolic. */
  boolean hasSymbols() {
    return !system.hasNumericOptions()
        || !rules.until().apply(F.C1).isNumeric()
        || !Symja.isConstant(boundary().high());
  }

  /** Tells whether all particles must merge into one, from certain starts. */
  boolean isConsensus() {
    return left == 1 && !system.reaction().mayAnnihilate() && system.starts().areCertain();
  }

  /** Tells whether all particles but one at most must annihilate, whose chance is Pf A. */
  boolean isExtinction() {
    return left < 2 && system.keepsParity();
  }

  Boundary boundary() {
    return system.motion().boundary();
  }

  /** Tells whether the space has no walls, and the motion is the same everywhere in it. */
  boolean isHomogeneous() {
    return boundary().walls().isEmpty() && rules.variance().isPresent();
  }

  /** Tells whether annihilating walkers start on every site of a ring, one on each. */
  boolean fillsRing() {
    Motion motion = system.motion();
    return system.isPlain()
        && motion.boundary().isPeriodic()
        && rules.spacing() > 0
        && motion.sources().stream().distinct().count() == motion.actors()
        && motion.boundary().high().equals(F.ZZ((long) rules.spacing() * motion.actors()));
  }
}
