package org.ghostwalk.particles.absorbed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.solve.BallRoute;
import org.ghostwalk.algebra.solve.Computation;
import org.ghostwalk.algebra.solve.ExactRoute;
import org.ghostwalk.algebra.solve.Need;
import org.ghostwalk.algebra.solve.Planner;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.particles.chain.ChainRoutes;
import org.ghostwalk.particles.formula.AbsorbedLaw;
import org.ghostwalk.particles.formula.EndlessLaw;
import org.ghostwalk.particles.process.Excursions;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.transition.Removals;
import org.ghostwalk.particles.question.ChainEvaluation;
import org.ghostwalk.particles.reaction.Outcomes;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Checks the question how many particles the walls remove, and hands its routes to the planner. */
public final class AbsorbedCounts {
  private AbsorbedCounts() {}

  /**
   * Returns the weights of 0, 1, … removed particles.
   *
   * @param at the position of the one wall that counts; all do if there is none
   * @param byChain whether to run the particles' own chain, which needs no planarity
   */
  public static List<IExpr> law(
      ParticleSystem system, Optional<IExpr> at, Solver solver, boolean byChain) {
    List<Wall> walls = counted(system.motion().boundary(), at);
    Removal question = new Removal(system, walls);
    List<Route> routes =
        system.starts().endless()
            ? fromEndlessStarts(question, solver)
            : routes(question, solver, byChain);
    return Planner.answer(
        routes,
        !solver.precision().isExact(),
        "Ghostwalk has no "
            + (solver.precision().isExact() ? "closed form" : "formula")
            + " for what these walls remove.");
  }

  private static List<Wall> counted(Boundary boundary, Optional<IExpr> at) {
    if (!boundary.absorbs()) {
      throw new RefusalException(
          "The model has no absorbing wall, so nothing is removed. Give it the option"
              + " AbsorbingWall.");
    }
    List<Wall> absorbing = boundary.walls().stream().filter(Wall::absorbs).toList();
    List<Wall> walls =
        absorbing.stream()
            .filter(
                wall ->
                    at.isEmpty()
                        || Line.comparePoints(wall.at(), Line.real(at.get(), "The wall's position"))
                                .orElse(1)
                            == 0)
            .toList();
    if (walls.isEmpty()) {
      throw new RefusalException(
          "No absorbing wall stands at "
              + Symja.show(at.orElseThrow())
              + ". Give one of "
              + Symja.show(Symja.list(absorbing, Wall::at))
              + ".");
    }
    return walls;
  }

  private static List<Route> routes(Removal question, Solver solver, boolean byChain) {
    Motion motion = question.motion();
    ParticleSystem system = question.system();
    boolean isEndless = motion.time().isInfinity();
    if (motion.actors() == 0 || (motion.isDeterministic() && !isEndless)) {
      return List.of(
          Route.immediateList(
              () ->
                  IntStream.rangeClosed(0, motion.actors())
                      .mapToObj(count -> solver.round(count == 0 ? F.C1 : F.C0))
                      .toList()));
    }
    if (isEndless && motion.isDeterministic()) {
      throw Removal.uncertainEnd();
    }
    if (isEndless && !motion.space().isContinuous()) {
      if (motion.process().moves().isEmpty()) {
        throw new RefusalException(
            RefusalException.Kind.UNSUPPORTED,
            "The time Infinity needs probabilities that do not vary in time. Use a model that has"
                + " no EdgeWeight.");
      }
      motion.requireProbabilities(solver.job());
      if (!byChain) {
        motion.requirePlanar(solver.job());
      }
      return ChainRoutes.of(
          system, byChain ? new ChainEnd(question) : new PairEnds(question, solver.job()), solver);
    }
    return byChain ? List.of(byChain(question, solver)) : byPfaffian(question, solver);
  }

  /**
   * Only the starts from which a free particle reaches the wall matter: the others change the count
   * only if one of them does.
   */
  private static List<Route> fromEndlessStarts(Removal question, Solver solver) {
    Motion motion = question.motion();
    if (motion.space().isContinuous() || motion.time().isInfinity()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "With infinitely many starts, Ghostwalk counts what a wall removes only of walks, and in"
              + " a finite time. List the starts.");
    }
    int toward = -question.walls().get(0).inward();
    OptionalLong bound = Excursions.bound(motion, toward);
    boolean mayCut = !solver.precision().isExact() && !question.system().hasSymbols();
    if (bound.isPresent() && (bound.getAsLong() == 0 || !mayCut)) {
      return routes(question.near(bound.getAsLong()), solver, /* byChain= */ false);
    }
    if (question.system().hasSymbols()) {
      return List.of(new Route.Lacking(Route.Gives.DIGITS, List.of(Need.NUMBERS)));
    }
    Route leading =
        new BallRoute(
            solver,
            reader -> {
              BallRing ring = BallRing.of(reader);
              long reach = Excursions.farthest(motion, toward, ring.cutoff());
              Ball error =
                  bound.equals(OptionalLong.of(reach)) ? Ball.ZERO : Ball.error(-ring.cutoff());
              List<Ball> law =
                  EndlessLaw.interpolated(
                          ring, inBalls(question.near(reach), reader)::generatingFunction)
                      .stream()
                      .map(chance -> ring.add(chance, error))
                      .toList();
              return EndlessLaw.leading(ring, law, solver.precision().digits());
            },
            count -> false,
            /* signed= */ true,
            /* loss= */ 2 * EndlessLaw.loss(solver.precision().digits()),
            /* steps= */ 0);
    // Only an exact answer shows a zero.
    Stream<Route> exact =
        bound.stream()
            .boxed()
            .flatMap(reach -> routes(question.near(reach), solver, /* byChain= */ false).stream())
            .filter(route -> route.gives() == Route.Gives.EXACT);
    return Stream.concat(Stream.of(leading), exact).toList();
  }

  private static Route byChain(Removal question, Solver solver) {
    return ChainEvaluation.route(
        question.system(),
        question::tally,
        new ChainEvaluation.Reading() {
          @Override
          public <E> List<E> of(Outcomes<E> outcomes, ExpressionReader<E> reader) {
            return outcomes.law(Outcomes.Outcome::tally, question.motion().actors());
          }
        },
        question::rulesOut,
        /* signed= */ false,
        solver);
  }

  private static List<Route> byPfaffian(Removal question, Solver solver) {
    Optional<Removals> exact = question.motion().removals();
    List<Route> routes = new ArrayList<>();
    // Only an attempt shows whether a function gives numbers as weights.
    boolean mayBeNumeric =
        !question.system().hasSymbols()
            || (question.motion().process().moves().isEmpty() && exact.isPresent());
    routes.add(
        mayBeNumeric
            ? new BallRoute(
                solver,
                reader -> inBalls(question, reader).weights(),
                question::rulesOut,
                /* signed= */ false,
                /* loss= */ 2 * question.motion().actors(),
                BallRoute.NOMINAL_STEPS)
            : new Route.Lacking(Route.Gives.DIGITS, List.of(Need.NUMBERS)));
    exact.ifPresent(
        removals ->
            routes.add(
                new ExactRoute(
                    solver,
                    new Computation() {
                      @Override
                      public <E> List<E> run(ExpressionReader<E> reader) {
                        return question.law(reader, removals).weights();
                      }
                    })));
    if (exact.isEmpty() && question.motion().onGraph().isPresent()) {
      routes.add(
          new Route.Lacking(
              Route.Gives.EXACT, List.of(new Need("give numbers for the time and the starts"))));
    }
    return routes;
  }

  private static AbsorbedLaw<Ball> inBalls(Removal question, ExpressionReader<Ball> reader) {
    Motion motion = question.motion();
    return motion
        .removalsInBalls()
        .map(
            removals ->
                question.law(reader, wall -> removals.by(wall, BallRing.of(reader)), Ball.ONE))
        .orElseGet(() -> question.law(reader, motion.removals().orElseThrow()));
  }
}
