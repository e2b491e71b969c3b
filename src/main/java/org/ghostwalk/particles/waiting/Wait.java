package org.ghostwalk.particles.waiting;

import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.solve.Planner;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.question.ChainEvaluation;
import org.ghostwalk.particles.question.Evaluation;
import org.ghostwalk.particles.question.Question;
import org.ghostwalk.particles.question.SurvivorQuestions;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Space;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A question about the first time at which few enough particles are left.
 *
 * @param left how many may be left, k
 * @param order the moment wanted, r
 * @param survivors the least number above k that meetings can leave
 * @param byChain whether only the particles' own chain may answer
 */
record Wait(
    ParticleSystem system, Moves moves, int left, int order, int survivors, boolean byChain) {
  /** Returns the variance of a displacement in unit time, of a motion that has one. */
  IExpr variance() {
    return moves.variance().orElseThrow();
  }

  /** Tells whether some parameter other than the time is symbolic. */
  boolean hasSymbols() {
    return system.hasSymbolicRules() || system.hasSymbolicPlaces();
  }

  /** Returns the time at which the wait ends in any case, which may be infinite. */
  IExpr horizon() {
    return system.motion().time();
  }

  Space space() {
    return system.motion().space();
  }

  /** Returns the exact routes to the count law at a time. */
  List<Route> countLaw(IExpr time, Job job) {
    ParticleSystem then =
        new ParticleSystem(system.motion().until(time), system.starts(), system.reaction());
    Question law = SurvivorQuestions.countLaw(system.counts());
    return byChain
        ? ChainEvaluation.routes(then, law, new Solver(job, Precision.EXACT, false))
        : new Evaluation(then, law, job, own -> Precision.EXACT, false).exactRoutes();
  }

  /** Returns the exact chance that too many particles are left at a time, unevaluated. */
  IExpr goesOn(IExpr time, Job job) {
    List<Integer> counts = system.counts();
    List<IExpr> law = Planner.answer(countLaw(time, job), false, Evaluation.NO_CLOSED_FORM);
    return F.ast(
        IntStream.range(0, counts.size())
            .filter(i -> counts.get(i) > left)
            .mapToObj(law::get)
            .toArray(IExpr[]::new),
        S.Plus);
  }

  /** Tells whether all particles must merge into one, from certain starts. */
  boolean isConsensus() {
    return left == 1
        && !system.reaction().mayAnnihilate()
        && system.starts().areCertain()
        && !boundary().absorbs();
  }

  /** Tells whether the wait may last until a lone particle is gone, which no wall can remove. */
  boolean needsLoneParticleGone() {
    return survivors == 1 && !boundary().absorbs();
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
    return boundary().walls().isEmpty() && moves.variance().isPresent();
  }

  /** Tells whether annihilating walkers start on every site of a ring, one on each. */
  boolean fillsRing() {
    Motion motion = system.motion();
    return system.isPlain()
        && motion.boundary().isPeriodic()
        && !space().isContinuous()
        && motion.sources().stream().distinct().count() == motion.actors()
        && motion.boundary().high().equals(F.ZZ((long) space().spacing() * motion.actors()));
  }
}
