package org.ghostwalk.particles.chain;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.linear.ChainEquations;
import org.ghostwalk.algebra.linear.SparseChain;
import org.ghostwalk.algebra.linear.SparseEquations;
import org.ghostwalk.algebra.linear.SparseFactors;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.algebra.solve.BallRoute;
import org.ghostwalk.algebra.solve.Need;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Route.Gives;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The two routes to how a finite chain ends: an exact solve, and proven digits from a sparse one.
 */
public final class ChainRoutes {
  public static final Need FINITE_SPACE = new Need("put the particles between two walls");
  private static final Need NO_HORIZON = new Need("give the time Infinity");

  private static final int MOST_EXACT_STATES = 3000;
  private static final int MOST_SYMBOLIC_STATES = 40;

  /** A dearer chain is not built just to refine its estimate. */
  private static final double MOST_STEPS_TO_BUILD = 5e7;

  /** What one entry costs in all the rounds of refining one solution, for each bit. */
  private static final double REFINING_STEPS = 1;

  /** What loading and setting up the sparse solver costs. */
  private static final double SPARSE_STEPS = 2e5;

  /** What is asked of a chain. */
  public interface Task {
    ParticleChain.Watch watch();

    /** Returns the numbers of particles that a state may hold, ascending. */
    List<Integer> counts();

    /** Returns the starts of interest, each as the chance that a site is occupied. */
    List<Map<IExpr, IExpr>> starts();

    /** Returns how many solves it takes, one after the other. */
    int solves();

    /** Returns values from the equations, given the law of each start. */
    <E> List<E> values(
        ParticleChain chain, List<SparseChain.Row> starts, ChainEquations<E> equations);

    /** Answers or refuses for a chain that may go on for ever. */
    List<IExpr> ifEndless();

    /** Makes the exact answer from the values. */
    default List<IExpr> exactly(List<IExpr> values) {
      return values;
    }

    /** Makes the answer in balls from the values. */
    default List<Ball> inBalls(List<Ball> values, ExpressionReader<Ball> reader) {
      return values;
    }

    /** Tells whether the answer with this index is known to be zero. */
    default boolean vanishes(int index) {
      return false;
    }
  }

  private record Built(ParticleChain chain, List<SparseChain.Row> starts, boolean ends) {}

  private final ParticleSystem system;
  private final Task task;
  private final Solver solver;
  private final Job job;
  private final ChainSize size;

  private ChainRoutes(ParticleSystem system, Task task, Solver solver) {
    this.system = system;
    this.task = task;
    this.solver = solver;
    this.job = solver.job();
    this.size = ChainSize.of(system, task.watch(), task.counts(), (double) sites(system));
  }

  /** Returns the routes for a system on the integers that has moves, whether or not they apply. */
  public static List<Route> of(ParticleSystem system, Task task, Solver solver) {
    List<Need> needs = new ArrayList<>();
    if (system.hasSymbolicPlaces()) {
      needs.add(Need.NUMBERS);
    }
    if (!system.motion().time().isInfinity()) {
      needs.add(NO_HORIZON);
    }
    if (sites(system) >= Sites.FAR) {
      needs.add(FINITE_SPACE);
    }
    List<Need> forDigits =
        Stream.concat(
                system.hasSymbolicRules() ? Stream.of(Need.NUMBERS) : Stream.empty(),
                needs.stream())
            .distinct()
            .toList();
    if (!needs.isEmpty()) {
      return List.of(
          new Route.Lacking(Route.Gives.EXACT, needs),
          new Route.Lacking(Route.Gives.DIGITS, forDigits));
    }
    ChainRoutes routes = new ChainRoutes(system, task, solver);
    return List.of(
        routes.new Exact(),
        forDigits.isEmpty()
            ? routes.new Sparse()
            : new Route.Lacking(Route.Gives.DIGITS, forDigits));
  }

  /** Returns the number of sites that can be occupied at once. */
  private static long sites(ParticleSystem system) {
    return system.hasSymbolicPlaces()
        ? system.motion().boundary().isFinite() ? 0 : Sites.FAR
        : system.motion().capacity(Line.EVERYWHERE);
  }

  private Built build(double mostStates) {
    ParticleChain chain = new ParticleChain(system, task.watch(), mostStates, job);
    List<SparseChain.Row> starts = task.starts().stream().map(chain::start).toList();
    return new Built(chain, starts, chain.exploreAndEnds());
  }

  private final class Exact implements Route {
    private final int mostStates =
        system.hasSymbolicRules() ? MOST_SYMBOLIC_STATES : MOST_EXACT_STATES;
    private final Supplier<Built> built = Suppliers.memoize(() -> build(mostStates));
    private final Supplier<ExactEquations> equations =
        Suppliers.memoize(() -> new ExactEquations(built.get().chain(), job));

    @Override
    public Gives gives() {
      return Gives.EXACT;
    }

    @Override
    public double cost(double toBeat) {
      if (size.states() + task.counts().size() > mostStates) {
        return Double.POSITIVE_INFINITY;
      }
      double least = ExactEquations.leastSteps(size.states(), task.solves());
      return least > Math.min(toBeat, MOST_STEPS_TO_BUILD) ? least : steps();
    }

    private double steps() {
      return equations
          .get()
          .steps(task.solves(), system.motion().process().moves().orElseThrow().inSteps());
    }

    @Override
    public List<IExpr> answer(Fallback fallback) {
      if (!built.get().ends()) {
        return task.ifEndless();
      }
      job.require(steps(), 0);
      return task
          .exactly(task.values(built.get().chain(), built.get().starts(), equations.get()))
          .stream()
          .map(
              value ->
                  value.isRational()
                      ? value
                      : new Relations(new Indeterminates(), job).factor(value))
          .map(solver::round)
          .toList();
    }
  }

  private final class Sparse implements Route {
    @Override
    public Gives gives() {
      return Gives.DIGITS;
    }

    @Override
    public double cost(double toBeat) {
      return SPARSE_STEPS
          + size.stepsToBuild()
          + SparseFactors.STEPS_A_PRODUCT * size.products()
          + REFINING_STEPS
              * size.entries()
              * (task.solves() + 1)
              * solver.precision().bits()
              * (1 + solver.precision().bits() / 2000.0);
    }

    @Override
    public List<IExpr> answer(Fallback fallback) {
      Built built = buildWithinLimit();
      if (!built.ends()) {
        return task.ifEndless();
      }
      SparseFactors factors = new SparseFactors(built.chain(), job);
      return new BallRoute(
              solver,
              reader ->
                  task.inBalls(
                      task.values(
                          built.chain(),
                          built.starts(),
                          new SparseEquations(factors, BallRing.of(reader))),
                      reader),
              task::vanishes,
              /* signed= */ true,
              /* loss= */ 0,
              /* steps= */ 0)
          .answer(fallback);
    }

    /** Few of the states may be reached, so a short search comes before a refusal. */
    private Built buildWithinLimit() {
      double steps = cost(Double.POSITIVE_INFINITY);
      if (job.allows(steps, size.bytes())) {
        job.require(steps, size.bytes());
        return build(Double.POSITIVE_INFINITY);
      }
      try {
        return build(MOST_EXACT_STATES);
      } catch (RefusalException e) {
        throw job.tooLarge(steps, size.bytes())
            .at("The particles' chain has about " + Job.figure(size.states()) + " states. ");
      }
    }
  }
}
