package org.ghostwalk.particles.question;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.algebra.solve.BallRoute;
import org.ghostwalk.algebra.solve.Computation;
import org.ghostwalk.algebra.solve.ExactRoute;
import org.ghostwalk.algebra.solve.Need;
import org.ghostwalk.algebra.solve.Planner;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.BallLaw;
import org.ghostwalk.particles.process.Cuts;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** One question put to one model, with the routes that could answer it. */
public final class Evaluation {
  public static final String NO_CLOSED_FORM =
      "Ghostwalk has no closed form for this question about this model.";

  /** Each gives its route, unless no change to the question could make that apply. */
  private static final List<Function<Evaluation, Optional<Route>>> ROUTES =
      List.of(Evaluation::ballRoute, Evaluation::exactOnGraph, ClosedFormRoute::of, ModesRoute::of);

  /**
   * A motion has a law in balls of its own only where that is quick, so little else can beat it.
   */
  private static final double OWN_LAW_STEPS = 1e4;

  private static final int MOST_EXPECTED_LOSS = 100_000;

  private final ParticleSystem system;
  private final Question question;

  /** That of the particles; or of the cuts between them, if they answer for an infinite system. */
  private final Motion motion;

  /** The weights on the motion's graph, if it has one that can be laid out. */
  private final Optional<TransitionSource> graph;

  private final Solver solver;

  /**
   * Prepares a question.
   *
   * @param precision gives the answer's precision from that of the model's own numbers
   * @param reference whether to use the Symja-backed ring and the plain graph
   */
  public Evaluation(
      ParticleSystem whole,
      Question question,
      Job job,
      UnaryOperator<Precision> precision,
      boolean reference) {
    this.system = whole.near(question.positions(), job);
    this.question = question;
    this.motion = system.starts().cuts().map(Cuts::motion).orElse(system.motion());
    this.graph =
        motion
            .onGraph()
            .filter(walks -> !walks.isSymbolic())
            .map(walks -> walks.transitions(job, question.positions(), reference));
    Precision weights = graph.map(TransitionSource::precision).orElse(Precision.EXACT);
    this.solver = new Solver(job, precision.apply(system.precision().with(weights)), reference);
  }

  /** Returns the values that the question asks for. */
  public List<IExpr> answer() {
    graph.ifPresent(this::warn);
    return Planner.answer(routes(), !solver.precision().isExact(), NO_CLOSED_FORM);
  }

  public List<Route> exactRoutes() {
    return routes().stream().filter(route -> route.gives() == Route.Gives.EXACT).toList();
  }

  /** Returns the routes, whether or not they apply. */
  private List<Route> routes() {
    return ROUTES.stream().flatMap(route -> route.apply(this).stream()).toList();
  }

  Motion motion() {
    return motion;
  }

  List<IExpr> positions() {
    return question.positions();
  }

  Solver solver() {
    return solver;
  }

  /** Tells whether the question and the model are known to hold no symbol. */
  boolean isNumeric() {
    return !system.hasSymbols()
        && positions().stream()
            .flatMap(y -> Line.ends(y).stream())
            .allMatch(y -> !motion.space().isOnLine() || Symja.isConstant(y));
  }

  /** Returns the exact route through some transitions, whose values are written in a given way. */
  ExactRoute exact(TransitionSource source, BiFunction<Polynomial, Indeterminates, IExpr> writer) {
    // An infinite system's laws divide by 1 + θ, which is cancelled where it can be.
    boolean divides =
        system.starts().endless() && !Symja.isConstant(system.reaction().annihilation());
    return new ExactRoute(
        solver,
        new Computation() {
          @Override
          public <E> List<E> run(ExpressionReader<E> reader) {
            return question.ask(system, source.in(reader));
          }

          @Override
          public IExpr write(Polynomial value, Indeterminates indeterminates, Job job) {
            return writer.apply(
                divides ? new Relations(indeterminates, job).cancel(value) : value, indeterminates);
          }
        });
  }

  /**
   * Returns the motion's own law in balls. Where nothing moves there are zeros that only exact
   * arithmetic shows.
   */
  Optional<BallLaw> ballLaw() {
    boolean isGraphWanted = solver.reference() && graph.isPresent();
    return isNumeric() && !motion.isDeterministic() && !isGraphWanted
        ? motion.inBalls(positions())
        : Optional.empty();
  }

  /**
   * Returns the route to the digits of the question's values, with what a law says about their
   * zeros.
   */
  BallRoute digitsOf(Function<ExpressionReader<Ball>, List<Ball>> values, BallLaw law) {
    PossibleOutcomes possible = new PossibleOutcomes(system, law.reachability());
    return new BallRoute(
        solver,
        values,
        i -> question.vanishes(possible, i),
        question.mayCancel(),
        (int) Math.min(question.cancellation(Math.max(0, law.spread())), MOST_EXPECTED_LOSS),
        OWN_LAW_STEPS);
  }

  <E> List<E> values(Transitions<E> transitions) {
    return question.ask(system, transitions);
  }

  /** Returns the values by the motion's own law in balls, which it must have. */
  List<Ball> inBalls(ExpressionReader<Ball> reader) {
    return values(ballLaw().orElseThrow().transitions().apply(reader));
  }

  private Optional<Route> ballRoute() {
    Optional<BallLaw> own = ballLaw();
    if (own.isPresent()) {
      return Optional.of(digitsOf(this::inBalls, own.get()));
    }
    // Only an attempt shows whether a function gives numbers as weights.
    if (graph.isPresent() && (isNumeric() || !solver.precision().isExact())) {
      return solver.reference()
          ? Optional.empty()
          : Optional.of(
              BallRoute.of(solver, reader -> question.ask(system, graph.get().in(reader))));
    }
    return isNumeric()
        ? Optional.empty()
        : Optional.of(new Route.Lacking(Route.Gives.DIGITS, List.of(Need.NUMBERS)));
  }

  private Optional<Route> exactOnGraph() {
    if (graph.isEmpty()) {
      return motion
          .onGraph()
          .map(walks -> new Route.Lacking(Route.Gives.EXACT, List.of(Need.NUMBERS)));
    }
    return Optional.of(
        exact(
            graph.get(),
            (value, indeterminates) ->
                new PolynomialWriter(indeterminates, solver.job()).write(value)));
  }

  private void warn(TransitionSource source) {
    source.warnings().forEach(solver.job()::notice);
    if (question.sumsOutGhosts() && source.losesMass()) {
      solver
          .job()
          .notice(
              "The weights out of some places add up to less than 1. Ghosts walk on under the same"
                  + " weights and are lost too, so this is not the law of particles that are"
                  + " killed. For a wall, use AbsorbingWall.");
    }
  }
}
