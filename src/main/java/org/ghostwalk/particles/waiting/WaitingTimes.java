package org.ghostwalk.particles.waiting;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.solve.Planner;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.question.ChainEvaluation;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.reaction.Reactions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Checks a question about a waiting time, and hands its routes to the planner. */
public final class WaitingTimes {
  private static final int GREATEST_ORDER = 100;

  /** Each gives its routes, unless no change to the question could make them apply. */
  private static final List<BiFunction<Wait, Solver, List<Route>>> ROUTES =
      List.of(
          byFormula(KnownWaits::endless),
          byFormula(KnownWaits::firstCollision),
          byFormula(KnownWaits::consensus),
          ChainWait::routes,
          byFormula(TimeSumRoute::of),
          byFormula(SeriesRoute::of),
          StepByStepRoute::routes);

  private WaitingTimes() {}

  /** Leaves a route out if only the particles' own chain may answer. */
  private static BiFunction<Wait, Solver, List<Route>> byFormula(
      BiFunction<Wait, Solver, Optional<Route>> route) {
    return (wait, solver) ->
        wait.byChain() ? List.of() : route.apply(wait, solver).stream().toList();
  }

  /**
   * Returns E τ^order, where τ is the first time with at most so many particles left, or the
   * horizon.
   *
   * @param byChain whether only the particles' own chain may answer, which needs no planarity
   */
  public static IExpr moment(
      ParticleSystem system, int left, int order, Precision precision, boolean byChain, Job job) {
    if (left < 0 || order < 1 || order > GREATEST_ORDER) {
      throw new RefusalException(
          left < 0
              ? "The number of particles left is " + left + ". Give zero or more."
              : "The moment's order is " + order + ". Give one from 1 to " + GREATEST_ORDER + ".");
    }
    if (system.starts().endless()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "Ghostwalk has waiting times only for finitely many starts. List the starts. Walks may"
              + " also fill a ring, or the sites between two walls.");
    }
    Moves moves =
        system
            .motion()
            .process()
            .moves()
            .orElseThrow(
                () ->
                    new RefusalException(
                        RefusalException.Kind.UNSUPPORTED,
                        "Ghostwalk has waiting times only for moves that it lists, and that do not"
                            + " vary in time. Use BrownianMotions, ContinuousWalks,"
                            + " BirthDeathChains, or LatticeWalks with no EdgeWeight."));
    moves.requireChain(system.motion());
    if (byChain) {
      ChainEvaluation.requireChain(system, job);
    } else {
      system.motion().requirePlanar(job);
    }
    system.motion().requireProbabilities(job);
    OptionalInt survivors = new Reactions(system).leastCountAbove(left);
    if (survivors.isEmpty() || system.motion().time().isZero()) {
      return F.C0;
    }
    Wait wait = new Wait(system, moves, left, order, survivors.getAsInt(), byChain);
    Solver solver = new Solver(job, precision, false);
    List<Route> routes =
        ROUTES.stream().flatMap(route -> route.apply(wait, solver).stream()).toList();
    IExpr moment =
        Planner.answer(
                routes,
                !precision.isExact(),
                byChain
                    ? "The particles' chain does not give this waiting time."
                    : "Ghostwalk has no "
                        + (precision.isExact() ? "closed form" : "formula")
                        + " for this waiting time.")
            .get(0);
    if (moment.isInfinity() && wait.hasSymbols()) {
      job.notice("Infinity holds if every symbolic probability lies strictly between 0 and 1.");
    }
    return moment;
  }
}
