package org.ghostwalk.particles.waiting;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.solve.Need;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Route.Gives;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The exact route to a waiting time on a finite space, by the particles' own Markov chain. */
final class ChainRoute implements Route {
  private static final Need NO_HORIZON = new Need("give the time Infinity");
  private static final Need FINITE_SPACE = new Need("put the particles between two walls");
  private static final int MOST_STATES = 3000;
  private static final int MOST_SYMBOLIC_STATES = 30;

  /** A dearer chain is not built just to refine its estimate. */
  private static final double MOST_STEPS_TO_BUILD = 5e7;

  private final Wait wait;
  private final Solver solver;
  private final Supplier<ChainMoments> moments = Suppliers.memoize(this::chain);

  private ChainRoute(Wait wait, Solver solver) {
    this.wait = wait;
    this.solver = solver;
  }

  static Optional<Route> of(Wait wait, Solver solver) {
    return wait.space().isContinuous()
        ? Optional.empty()
        : Optional.of(new ChainRoute(wait, solver));
  }

  @Override
  public Gives gives() {
    return Gives.EXACT;
  }

  @Override
  public List<Need> lacks() {
    List<Need> needs = new ArrayList<>();
    if (wait.hasSymbolicPlaces()) {
      needs.add(Need.NUMBERS);
    }
    if (!wait.horizon().isInfinity()) {
      needs.add(NO_HORIZON);
    }
    if (sites() >= Sites.FAR) {
      needs.add(FINITE_SPACE);
    }
    return needs;
  }

  @Override
  public double cost(double toBeat) {
    // States that differ by a rotation of the ring count as one.
    boolean turns = wait.boundary().isPeriodic();
    double sites = (double) sites();
    double states =
        wait.system().counts().stream()
            .filter(count -> count > wait.left())
            .mapToDouble(count -> Integers.choose(sites, count) / (turns ? sites : 1))
            .sum();
    double least = ChainMoments.leastSteps(states, wait.order());
    if (states > mostStates()) {
      return Double.POSITIVE_INFINITY;
    }
    return least > Math.min(toBeat, MOST_STEPS_TO_BUILD)
        ? least
        : moments.get().steps(wait.order());
  }

  @Override
  public List<IExpr> answer(Fallback fallback) {
    IExpr moment = moments.get().moment(wait.order());
    return List.of(moment.isInfinity() ? moment : solver.round(moment));
  }

  /** Returns the number of sites that can be occupied at once. */
  private long sites() {
    return wait.hasSymbolicPlaces()
        ? wait.boundary().isFinite() ? 0 : Sites.FAR
        : wait.system().motion().capacity(Line.interval(F.CNInfinity, F.CInfinity));
  }

  private int mostStates() {
    return wait.hasSymbols() ? MOST_SYMBOLIC_STATES : MOST_STATES;
  }

  private ChainMoments chain() {
    return new ChainMoments(
        new ParticleChain(wait.system(), wait.moves(), wait.left(), mostStates(), solver.job()),
        wait.moves().inSteps(),
        solver.job());
  }
}
