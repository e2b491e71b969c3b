package org.ghostwalk.particles.question;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.solve.BallRoute;
import org.ghostwalk.algebra.solve.Need;
import org.ghostwalk.algebra.solve.Planner;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.particles.formula.EndlessLaw;
import org.ghostwalk.particles.process.Excursions;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The side on which a half-line of walkers ends, and no wall stands. Only finitely many particles
 * get far out there, so an unbounded question is a bounded one and a tail.
 *
 * @param side 1 for the right, and −1 for the left
 * @param last the last site of the starts' interval on that side
 */
public record OpenEnd(ParticleSystem system, int side, long last) {
  /** Returns the open end of an infinite system of walkers, if it has one. */
  public static Optional<OpenEnd> of(ParticleSystem system) {
    Motion motion = system.motion();
    if (!system.starts().endless()
        || motion.space().isContinuous()
        || !motion.boundary().isNone()) {
      return Optional.empty();
    }
    List<Sites.Range> starts = Sites.of(system.starts().interval().orElseThrow()).ranges();
    return Stream.of(
            new OpenEnd(system, -1, starts.get(0).low()),
            new OpenEnd(system, 1, Iterables.getLast(starts).high()))
        .filter(end -> Math.abs(end.last) < Sites.FAR)
        .findFirst();
  }

  /** Returns the weights of 0, 1, … survivors in a window that is unbounded on this side alone. */
  public List<IExpr> windowLaw(IExpr window, Solver solver) {
    Function<Sites.Range, Question> within =
        near -> {
          IExpr part =
              F.ast(
                  Sites.of(window).within(near).ranges().stream()
                      .map(range -> F.List(F.ZZ(range.low()), F.ZZ(range.high())))
                      .toArray(IExpr[]::new),
                  S.Interval);
          if (!Sites.of(window).within(near).isBounded()) {
            throw ParticleSystem.whole();
          }
          IExpr piece = part.argSize() > 0 ? part : Line.interval(F.C1D2, F.C1D2);
          return SurvivorQuestions.windowLaw(
              piece, Ints.saturatedCast(system.motion().capacity(piece)));
        };
    int digits = solver.precision().digits();
    return answer(
        within,
        solver,
        (ring, law) -> EndlessLaw.leading(ring, law, digits),
        EndlessLaw.loss(digits));
  }

  /** Returns the mean of ∏ g, for a g that is 1 far out on the other side. */
  public IExpr product(SiteFunction g, Solver solver) {
    Function<Sites.Range, Question> within =
        near -> {
          SiteFunction cut = g.upTo(side, side > 0 ? near.high() : near.low());
          return SurvivorQuestions.product(
              cut, cut.sitesOtherThanOne(Boundary.NONE.sites(), solver.job()), () -> Sites.ALL);
        };
    return answer(
            within,
            solver,
            (ring, values) -> {
              EndlessLaw.requireSmall(g.values(solver.job()));
              return values;
            },
            0)
        .get(0);
  }

  private List<IExpr> answer(
      Function<Sites.Range, Question> within,
      Solver solver,
      BiFunction<BallRing, List<Ball>, List<Ball>> finish,
      int loss) {
    LongFunction<Evaluation> bounded =
        reach -> {
          long end = last + side * reach;
          Question question =
              within.apply(
                  side > 0 ? new Sites.Range(-Sites.FAR, end) : new Sites.Range(end, Sites.FAR));
          return new Evaluation(
              system,
              question,
              solver.job(),
              own -> solver.precision().isExact() ? own : solver.precision(),
              solver.reference());
        };
    OptionalLong bound = Excursions.bound(system.motion(), side);
    if (bound.isPresent()) {
      return bounded.apply(bound.getAsLong()).answer();
    }
    Route route =
        system.hasSymbols()
            ? new Route.Lacking(Route.Gives.DIGITS, List.of(Need.NUMBERS))
            : new BallRoute(
                solver,
                reader -> {
                  BallRing ring = BallRing.of(reader);
                  return finish.apply(
                      ring,
                      bounded
                          .apply(Excursions.farthest(system.motion(), side, ring.cutoff()))
                          .inBalls(reader)
                          .stream()
                          .map(value -> ring.add(value, Ball.error(1L - ring.cutoff())))
                          .toList());
                },
                index -> false,
                /* signed= */ true,
                loss,
                /* steps= */ 0);
    return Planner.answer(List.of(route), !solver.precision().isExact(), Evaluation.NO_CLOSED_FORM);
  }
}
