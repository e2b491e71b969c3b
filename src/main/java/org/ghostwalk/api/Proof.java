package org.ghostwalk.api;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.paper.proof.Castings;
import org.ghostwalk.paper.proof.Coalescence;
import org.ghostwalk.paper.proof.Numbered;
import org.ghostwalk.paper.proof.PartsCheck;
import org.ghostwalk.paper.proof.Performances;
import org.ghostwalk.paper.proof.RandomEvolution;
import org.ghostwalk.particles.process.DiscreteMotion;
import org.ghostwalk.particles.reaction.CheckedState;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.matheclipse.core.interfaces.IExpr;

/** The objects of the bijective proof, on one discrete model. */
public final class Proof {
  private static final String ADVICE =
      "VerifyInvolution goes through them without listing, and RandomPerformance draws one.";

  /** What one vertex of one listed path costs, up to its place in a Symja list. */
  private static final double STEPS_PER_VERTEX = 100;

  private static final double BYTES_PER_VERTEX = 150;

  private final Model model;
  private final Options options;

  private Proof(Model model, Options options) {
    this.model = model;
    this.options = options;
  }

  /**
   * Returns the proof's objects for a model.
   *
   * @param model a discrete model
   * @param options the settings of every call
   * @return an object that computes when it is asked
   */
  public static Proof of(Model model, Options options) {
    return new Proof(model, options);
  }

  /**
   * Lists the candidate castings of a final state.
   *
   * @param state a final state of the model
   * @return each once
   * @throws RefusalException if the model has no ghosts, the state does not fit it, or there are
   *     too many
   */
  public List<Casting> castings(FinalState state) {
    return on(
        state,
        (graph, goal, job) ->
            list(Castings.of(graph, goal, job), "candidate castings", graph, job)
                .map(casting -> new Casting(graph, casting))
                .toList());
  }

  /**
   * Lists the performances of a final state, each numbering apart, by running the particles.
   *
   * @param state a final state of the model
   * @return each once
   * @throws RefusalException if the model has no ghosts, the state does not fit it, or there are
   *     too many
   */
  public List<Performance> performances(FinalState state) {
    return on(
        state,
        (graph, goal, job) -> {
          if (model.motion().discrete().evidentlyPlanar()) {
            // The theorem counts them at once, where exploring the dynamics could take long.
            require(
                Performances.countByFormula(graph, state.in(model.motion()), job),
                "performances",
                graph,
                job);
          }
          return list(Performances.of(graph, goal, job), "performances", graph, job)
              .map(p -> new Performance(graph, p))
              .toList();
        });
  }

  /**
   * Lists every coalescence performance.
   *
   * @return each once
   * @throws RefusalException if the model has no ghosts, or there are too many
   */
  public List<CoalescencePerformance> coalescencePerformances() {
    return options.run(
        "VerifyCoalescence goes through them without listing.",
        job -> {
          SpacetimeGraph graph = options.withGhosts(model, job).discrete().graph(job);
          return list(Coalescence.all(graph, job), "coalescence performances", graph, job)
              .map(c -> new CoalescencePerformance(graph, c))
              .toList();
        });
  }

  /**
   * Draws a run of the system: by weight if all weights are non-negative numbers, else uniformly.
   *
   * @return the run that the seed of the options determines
   * @throws RefusalException if the model has no ghosts, or a source has no path
   */
  public Performance randomPerformance() {
    return options.run(
        "Use fewer particles or steps.",
        job -> {
          RandomEvolution.Drawn drawn =
              RandomEvolution.draw(options.withGhosts(model, job).discrete(), random(), job);
          return new Performance(drawn.graph(), drawn.performance());
        });
  }

  /**
   * Draws one of the performances of a final state, uniformly.
   *
   * @param state a final state of the model
   * @return the one that the seed of the options determines
   * @throws RefusalException if the state does not fit the model, or has no performance
   */
  public Performance randomPerformance(FinalState state) {
    return on(
        "Use fewer particles or steps, or leave the final state open.",
        state,
        (graph, goal, job) -> {
          Numbered<org.ghostwalk.paper.proof.Performance> all = Performances.of(graph, goal, job);
          if (all.count().signum() == 0) {
            throw new RefusalException(
                "No performance has this final state. Choose one whose GhostDeterminant is not 0.");
          }
          return new Performance(graph, all.draw(random()));
        });
  }

  /**
   * Builds a casting from its parts, and checks them.
   *
   * @param state a final state of the model
   * @param roles each particle's
   * @param paths each particle's, as vertex names
   * @return the casting, which need not be a candidate
   * @throws RefusalException if the parts do not fit together
   */
  public Casting casting(FinalState state, List<Role> roles, List<List<IExpr>> paths) {
    return on(
        state,
        (graph, goal, job) ->
            new Casting(
                graph,
                PartsCheck.check(
                    graph,
                    new org.ghostwalk.paper.proof.Casting(
                        goal,
                        ImmutableIntArray.copyOf(
                            roles.stream().mapToInt(role -> role.index(goal.survivors()))),
                        paths(graph, paths)))));
  }

  /**
   * Builds a performance from its parts, and checks them.
   *
   * @param state a final state of the model
   * @param paths each particle's, up to its collision or its end
   * @param ghosts the pairs, by number
   * @return the performance
   * @throws RefusalException if the parts do not fit together
   */
  public Performance performance(
      FinalState state, List<List<IExpr>> paths, List<Performance.Ghosts> ghosts) {
    return on(
        state,
        (graph, goal, job) ->
            new Performance(
                graph,
                PartsCheck.check(
                    graph,
                    new org.ghostwalk.paper.proof.Performance(
                        goal,
                        paths(graph, paths),
                        ghosts.stream()
                            .map(
                                pair ->
                                    new org.ghostwalk.paper.proof.Performance.Twins(
                                        pair.anchor() - 1,
                                        PartsCheck.path(graph, pair.first()),
                                        PartsCheck.path(graph, pair.second())))
                            .toList()))));
  }

  /**
   * Builds the coalescence performance whose lines follow these paths.
   *
   * @param paths one from each source to a target, as vertex names
   * @return the run along them
   * @throws RefusalException if they are not such paths
   */
  public CoalescencePerformance coalescencePerformance(List<List<IExpr>> paths) {
    return options.run(
        ADVICE,
        job -> {
          SpacetimeGraph graph = options.withGhosts(model, job).discrete().graph(job);
          return new CoalescencePerformance(
              graph, Coalescence.of(PartsCheck.evolution(graph, paths(graph, paths))));
        });
  }

  private interface Work<T> {
    T apply(SpacetimeGraph graph, org.ghostwalk.particles.reaction.RankedState goal, Job job);
  }

  private <T> T on(FinalState state, Work<T> work) {
    return on(ADVICE, state, work);
  }

  private <T> T on(String advice, FinalState state, Work<T> work) {
    return options.run(
        advice,
        job -> {
          DiscreteMotion motion = options.withGhosts(model, job).discrete();
          CheckedState outcome = state.in(motion);
          SpacetimeGraph graph = motion.graph(job, outcome.positions());
          return work.apply(graph, outcome.on(graph), job);
        });
  }

  private static <T> Stream<T> list(Numbered<T> all, String name, SpacetimeGraph graph, Job job) {
    require(all.count(), name, graph, job);
    return LongStream.range(0, all.count().longValue())
        .mapToObj(
            number -> {
              job.tick(STEPS_PER_VERTEX * graph.familyLength());
              return all.get(number);
            });
  }

  private static void require(BigInteger count, String name, SpacetimeGraph graph, Job job) {
    Numbered.require(
        count,
        name,
        STEPS_PER_VERTEX * graph.familyLength(),
        3000 + BYTES_PER_VERTEX * graph.familyLength(),
        job);
  }

  private static List<ImmutableIntArray> paths(SpacetimeGraph graph, List<List<IExpr>> paths) {
    return paths.stream().map(path -> PartsCheck.path(graph, path)).toList();
  }

  private Random random() {
    // Nearby seeds of java.util.Random start with nearly equal values.
    return new Random(new SplittableRandom(options.seed().longValue()).nextLong());
  }
}
