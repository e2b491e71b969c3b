package org.ghostwalk.particles.waiting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ghostwalk.algebra.linear.ChainEquations;
import org.ghostwalk.algebra.linear.SparseChain;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.solve.BallRoute;
import org.ghostwalk.algebra.solve.Need;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.particles.chain.ChainRoutes;
import org.ghostwalk.particles.chain.JumpSeries;
import org.ghostwalk.particles.chain.ParticleChain;
import org.ghostwalk.particles.reaction.Reactions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** A waiting time on the integers, as the time until the particles' own chain ends. */
record ChainWait(Wait question) implements ChainRoutes.Task {
  private static final Need HORIZON = new Need("give a finite time");

  static List<Route> routes(Wait wait, Solver solver) {
    if (wait.space().isContinuous()) {
      return List.of();
    }
    ChainWait task = new ChainWait(wait);
    List<Route> routes = new ArrayList<>(ChainRoutes.of(wait.system(), task, solver));
    if (!wait.moves().inSteps()) {
      routes.add(task.untilHorizon(solver));
    }
    return routes;
  }

  /** Returns the route for continuous time with a horizon. */
  private Route untilHorizon(Solver solver) {
    List<Need> needs = new ArrayList<>();
    if (question.system().hasSymbols()) {
      needs.add(Need.NUMBERS);
    }
    if (question.horizon().isInfinity()) {
      needs.add(HORIZON);
    }
    if (!needs.isEmpty()) {
      return new Route.Lacking(Route.Gives.DIGITS, needs);
    }
    BallRing first =
        Constants.ring(solver.job(), BallRoute.firstBits(solver.precision()), new Indeterminates());
    return new BallRoute(
        solver,
        reader ->
            List.of(
                new JumpSeries(question.system(), watch(), BallRing.of(reader))
                    .moment(question.order())),
        index -> false,
        /* signed= */ false,
        /* loss= */ 0,
        JumpSeries.steps(question.system(), watch(), first));
  }

  @Override
  public ParticleChain.Watch watch() {
    return new ParticleChain.Watch(question.left(), wall -> 0, question.boundary().isPeriodic());
  }

  @Override
  public List<Integer> counts() {
    return question.system().counts();
  }

  @Override
  public List<Map<IExpr, IExpr>> starts() {
    return List.of(new Reactions(question.system()).occupation());
  }

  @Override
  public int solves() {
    return question.order();
  }

  @Override
  public <E> List<E> values(
      ParticleChain chain, List<SparseChain.Row> starts, ChainEquations<E> equations) {
    return List.of(
        equations.mean(
            starts.get(0), equations.moment(question.order(), question.moves().inSteps())));
  }

  @Override
  public List<IExpr> ifEndless() {
    return List.of(F.CInfinity);
  }
}
