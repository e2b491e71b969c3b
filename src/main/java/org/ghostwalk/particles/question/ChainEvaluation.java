package org.ghostwalk.particles.question;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.polynomial.Size;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.algebra.solve.BallRoute;
import org.ghostwalk.algebra.solve.Computation;
import org.ghostwalk.algebra.solve.ExactRoute;
import org.ghostwalk.algebra.solve.Need;
import org.ghostwalk.algebra.solve.Planner;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.chain.JumpSeries;
import org.ghostwalk.particles.chain.ParticleChain;
import org.ghostwalk.particles.dynamics.MixedReaction;
import org.ghostwalk.particles.dynamics.SweepCost;
import org.ghostwalk.particles.process.DiscreteMotion;
import org.ghostwalk.particles.reaction.Outcomes;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.particles.space.Wall;
import org.matheclipse.core.interfaces.IExpr;

/** A question about the survivors, put to the particles' own chain. */
public final class ChainEvaluation {
  /** Reads values off a system's outcomes, in any ring. */
  public interface Reading {
    <E> List<E> of(Outcomes<E> outcomes, ExpressionReader<E> reader);
  }

  private ChainEvaluation() {}

  /** Refuses a system that has no chain. */
  public static void requireChain(ParticleSystem system, Job job) {
    if (system.motion().space().isContinuous() || system.starts().endless()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "Method->\"Chain\" lists the states of finitely many particles on sites, and this model"
              + " has "
              + (system.starts().endless() ? "infinitely many starts" : "a continuous space")
              + ". Remove the option.");
    }
    system.motion().requireProbabilities(job);
  }

  /**
   * Returns the values that a question asks for.
   *
   * @param precision gives the answer's precision from that of the model's own numbers
   */
  public static List<IExpr> answer(
      ParticleSystem system, Question question, Job job, UnaryOperator<Precision> precision) {
    Solver solver = new Solver(job, precision.apply(system.precisionWithEdges(job)), false);
    return Planner.answer(
        routes(system, question, solver),
        !solver.precision().isExact(),
        "The particles' chain gives no exact answer to this question about this model.");
  }

  /** Returns the route to a question, whether or not it applies. */
  public static List<Route> routes(ParticleSystem system, Question question, Solver solver) {
    if (!(question instanceof SurvivorQuestion ofSurvivors)) {
      throw new RefusalException(
          "The particles' chain keeps no ghosts and no heirs, so Method->\"Chain\" answers only"
              + " about the survivors. Remove the option.");
    }
    Reading reading =
        new Reading() {
          @Override
          public <E> List<E> of(Outcomes<E> outcomes, ExpressionReader<E> reader) {
            return ofSurvivors.ask(new ListedLaws<>(system, outcomes, reader));
          }
        };
    Supplier<PossibleOutcomes> possible =
        Suppliers.memoize(
            () ->
                new PossibleOutcomes(
                    system, system.motion().inBalls(List.of()).orElseThrow().reachability()));
    return List.of(
        route(
            system,
            wall -> 0,
            reading,
            index -> question.vanishes(possible.get(), index),
            question.mayCancel(),
            solver));
  }

  /**
   * Returns the route through a system's outcomes at a finite time.
   *
   * @param tally what each wall adds to an outcome's tally when it removes a particle
   * @param vanishes proves a value zero in continuous time
   * @param signed whether a value can be zero although the outcomes that it sums are possible
   */
  public static Route route(
      ParticleSystem system,
      ToIntFunction<Wall> tally,
      Reading reading,
      IntPredicate vanishes,
      boolean signed,
      Solver solver) {
    Optional<DiscreteMotion> walks = system.motion().onGraph();
    if (walks.map(DiscreteMotion::isSymbolic).orElseGet(system::hasSymbols)) {
      return new Route.Lacking(
          walks.isPresent() ? Route.Gives.EXACT : Route.Gives.DIGITS, List.of(Need.NUMBERS));
    }
    if (walks.isEmpty()) {
      ParticleChain.Watch watch = new ParticleChain.Watch(0, tally, false);
      return new BallRoute(
          solver,
          reader -> reading.of(new JumpSeries(system, watch, BallRing.of(reader)).law(), reader),
          vanishes,
          signed,
          /* loss= */ 0,
          /* steps= */ 0);
    }
    SpacetimeGraph graph = walks.get().graph(solver.job());
    return new ExactRoute(
        solver,
        new Computation() {
          @Override
          public <E> List<E> run(ExpressionReader<E> reader) {
            return reading.of(MixedReaction.outcomes(graph, reader, system, tally), reader);
          }

          @Override
          public List<Size> estimate(SizeRing ring, ExpressionReader<Size> reader) {
            SweepCost.chargeReacting(graph, ring, reader::read, system);
            return List.of();
          }
        });
  }
}
