package org.ghostwalk.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.job.Job;
import org.ghostwalk.paper.verify.AnnihilationIdentity;
import org.ghostwalk.paper.verify.CoalescenceCheck;
import org.ghostwalk.paper.verify.ExactCheck;
import org.ghostwalk.paper.verify.FormulaIdentity;
import org.ghostwalk.paper.verify.Identity;
import org.ghostwalk.paper.verify.InvolutionCheck;
import org.ghostwalk.paper.verify.LiteralAnnihilation;
import org.ghostwalk.paper.verify.PfaffianIdentity;
import org.ghostwalk.paper.verify.RandomizedTest;
import org.ghostwalk.paper.verify.Report;
import org.ghostwalk.paper.verify.StateIdentity;
import org.ghostwalk.paper.verify.SurvivorIdentity;
import org.ghostwalk.particles.formula.TauRule;
import org.ghostwalk.particles.process.DiscreteMotion;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.reaction.CheckedState;
import org.ghostwalk.particles.space.Planarity;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** Checks of the paper's statements on one discrete model. */
public final class Checks {
  private static final String RANDOMIZE =
      "Method->\"Randomized\" is cheaper for symbolic weights; otherwise use fewer particles or"
          + " steps.";
  private static final String SMALLER = "Use fewer particles or steps.";

  private final Model model;
  private final Options options;

  private Checks(Model model, Options options) {
    this.model = model;
    this.options = options;
  }

  /**
   * Returns the checks for a model.
   *
   * @param model a discrete model; all but {@link #planarity} and {@link #survivors} need one that
   *     has ghosts
   * @param options the settings of every check
   * @return an object that computes when it is asked
   */
  public static Checks of(Model model, Options options) {
    return new Checks(model, options);
  }

  /**
   * Decides the crossing property, then the consecutive collision property.
   *
   * @return the outcome; a failure has the details {@code "Property"} and {@code "Paths"}
   * @throws RefusalException on a ring, at an absorbing wall, or if the job is too large
   */
  public Verification planarity() {
    return options.run(
        SMALLER,
        job -> {
          model.motion().boundary().requireGhosts();
          Report report = new Report().put("Method", "Exact");
          if (model.motion().onGraph().filter(motion -> !motion.evidentlyPlanar()).isPresent()) {
            SpacetimeGraph graph = model.motion().discrete().graph(job);
            Planarity.check(graph, job)
                .ifPresent(
                    witness -> {
                      String property =
                          witness.breaksCrossing() ? "Crossing" : "ConsecutiveCollision";
                      IExpr paths =
                          Symja.list(witness.paths(), path -> Symja.list(graph.names(path)));
                      report
                          .expect("Crossing")
                          .put("Property", property)
                          .put("Paths", paths)
                          .record(property, false, particulars -> particulars.put("Paths", paths));
                    });
          }
          return new Verification(
              report.counterexample().isEmpty()
                  ? report.expect("Crossing", "ConsecutiveCollision")
                  : report);
        });
  }

  /**
   * Compares the ghost determinant with the dynamics for every final state, those of weight 0 too.
   *
   * @return the outcome
   * @throws RefusalException if the model does not suit, or the job is too large
   */
  public Verification annihilation() {
    return options.run(
        advice(),
        job -> {
          SpacetimeGraph graph = graph(job, List.of());
          return test(
              new LiteralAnnihilation(
                  graph, Optional.empty(), TauRule.PAPER, transitions(graph, job)),
              new AnnihilationIdentity(graph, TauRule.PAPER),
              job);
        });
  }

  /**
   * Compares the ghost determinant with the dynamics for one final state.
   *
   * @param state a final state of the model
   * @return the outcome
   * @throws RefusalException if the model or the state does not suit, or the job is too large
   */
  public Verification annihilation(FinalState state) {
    return options.run(
        advice(),
        job -> {
          CheckedState checked = state.in(model.system().withGhosts().discrete());
          SpacetimeGraph graph = graph(job, checked.positions());
          return test(
              new LiteralAnnihilation(
                  graph, Optional.of(checked.on(graph)), TauRule.PAPER, transitions(graph, job)),
              new StateIdentity(graph, checked),
              job);
        });
  }

  /**
   * Compares a formula of your own with the dynamics for every final state, those of weight 0 too.
   *
   * @param formula gives the exact weight Z of a state; it is called once for each, on this thread
   * @return the outcome
   * @throws RefusalException if the model does not suit, a value is not exact, or the job is too
   *     large
   */
  public Verification formula(Function<FinalState, IExpr> formula) {
    return options.run(
        SMALLER,
        job -> {
          SpacetimeGraph graph = graph(job, List.of());
          return conclude(
              ExactCheck.run(
                  new FormulaIdentity(
                      graph, state -> formula.apply(FinalState.of(state, graph)), job),
                  job,
                  options.reference()),
              job);
        });
  }

  /**
   * Compares Pf A with complete annihilation and pairwise coalescence, and Pf² with det if that is
   * small.
   *
   * @return the outcome
   * @throws RefusalException if the model does not suit, or the job is too large
   */
  public Verification pfaffian() {
    return options.run(
        advice(),
        job -> {
          SpacetimeGraph graph = graph(job, List.of());
          return test(
              PfaffianIdentity.literal(graph, transitions(graph, job)),
              PfaffianIdentity.byKernel(graph),
              job);
        });
  }

  /**
   * Compares the survivor laws with the dynamics, and the coalescence determinants too if the
   * particles always merge.
   *
   * @return the outcome
   * @throws RefusalException if the model is not discrete and finite, or the job is too large
   */
  public Verification survivors() {
    return options.run(
        SMALLER,
        job -> {
          model.particles();
          DiscreteMotion motion = options.system(model, job).motion().discrete();
          if (motion.boundary().absorbs() || motion.boundary().isPeriodic()) {
            // The dynamics there drops the particles that have vanished, with their weight.
            motion.requireProbabilities(job);
          }
          return conclude(
              ExactCheck.run(
                  new SurvivorIdentity(
                      model.system(),
                      motion.graph(job),
                      motion.transitions(job, List.of(), options.reference())),
                  job,
                  options.reference()),
              job);
        });
  }

  /**
   * Checks each statement of the bijective proof on every candidate casting.
   *
   * @param state a final state of the model
   * @return the outcome
   * @throws RefusalException if the model or the state does not suit, or there are too many
   *     castings
   */
  public Verification involution(FinalState state) {
    return options.run(
        "VerifyAnnihilation checks the theorem without listing them.",
        job -> {
          CheckedState checked = state.in(model.system().withGhosts().discrete());
          return conclude(InvolutionCheck.run(graph(job, checked.positions()), checked, job), job);
        });
  }

  /**
   * Checks on every coalescence performance that the three forms of the pairwise event agree.
   *
   * @return the outcome
   * @throws RefusalException if the model does not suit, or there are too many performances
   */
  public Verification coalescence() {
    return options.run(
        "VerifyPfaffian checks the theorem without listing them.",
        job -> conclude(CoalescenceCheck.run(graph(job, List.of()), job), job));
  }

  private Verification test(Identity literal, Identity fast, Job job) {
    return conclude(
        options.method() == Options.Method.RANDOMIZED
            ? RandomizedTest.run(fast, options.seed(), job)
            : ExactCheck.run(literal, fast, job, options.reference()),
        job);
  }

  private static Verification conclude(Report report, Job job) {
    Optional.ofNullable(report.details().get("Vacuous"))
        .ifPresent(note -> job.notice(note.toString()));
    return new Verification(report);
  }

  private String advice() {
    return options.method() == Options.Method.REFERENCE
        ? "Without Method->\"Reference\" it is far cheaper."
        : options.method() == Options.Method.RANDOMIZED || model.motion().isNumeric()
            ? SMALLER
            : RANDOMIZE;
  }

  /**
   * Returns the transitions that the formulas use for this model. They are built only if they are
   * asked for.
   */
  private TransitionSource transitions(SpacetimeGraph graph, Job job) {
    return new TransitionSource() {
      @Override
      public <E> Transitions<E> in(ExpressionReader<E> reader) {
        return model.motion().discrete().transitions(job, graph.positions(), false).in(reader);
      }
    };
  }

  private SpacetimeGraph graph(Job job, List<IExpr> positions) {
    return options.withGhosts(model, job).discrete().graph(job, positions);
  }
}
