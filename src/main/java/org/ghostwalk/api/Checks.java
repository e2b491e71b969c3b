package org.ghostwalk.api;

import java.util.List;
import org.ghostwalk.formula.TauRule;
import org.ghostwalk.job.Job;
import org.ghostwalk.reaction.CheckedState;
import org.ghostwalk.space.Planarity;
import org.ghostwalk.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.verify.AnnihilationIdentity;
import org.ghostwalk.verify.CoalescenceCheck;
import org.ghostwalk.verify.Identity;
import org.ghostwalk.verify.InvolutionCheck;
import org.ghostwalk.verify.PfaffianIdentity;
import org.ghostwalk.verify.RandomizedTest;
import org.ghostwalk.verify.Report;
import org.ghostwalk.verify.StateIdentity;
import org.ghostwalk.verify.SurvivorIdentity;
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

  /** Returns the checks for a model. */
  public static Checks of(Model model, Options options) {
    return new Checks(model, options);
  }

  /** Decides P1, then P2. A failure has the details {@code "Property"} and {@code "Paths"}. */
  public Verification planarity() {
    return options.run(
        SMALLER,
        job -> {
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
   */
  public Verification annihilation() {
    return options.run(
        RANDOMIZE, job -> test(new AnnihilationIdentity(graph(job), TauRule.PAPER), job));
  }

  /** Compares the ghost determinant with the dynamics for one final state. */
  public Verification annihilation(FinalState state) {
    return options.run(
        RANDOMIZE,
        job -> {
          CheckedState outcome = state.in(model.motion().discrete());
          return test(new StateIdentity(graph(job, outcome.positions()), outcome), job);
        });
  }

  /**
   * Compares Pf A with complete annihilation and pairwise coalescence, and Pf² with det if small.
   */
  public Verification pfaffian() {
    return options.run(RANDOMIZE, job -> test(new PfaffianIdentity(graph(job)), job));
  }

  /** Compares the four survivor laws with the dynamics. */
  public Verification survivors() {
    return options.run(
        SMALLER,
        job ->
            new Verification(
                new SurvivorIdentity(model.system(), graph(job))
                    .exactly(job, options.reference())));
  }

  /** Checks each statement of the bijective proof on every candidate casting of a final state. */
  public Verification involution(FinalState state) {
    return options.run(
        "VerifyAnnihilation checks the theorem without listing them.",
        job -> {
          CheckedState outcome = state.in(model.motion().discrete());
          return new Verification(
              InvolutionCheck.run(graph(job, outcome.positions()), outcome, job));
        });
  }

  /** Checks on every coalescence performance that the three forms of the pairwise event agree. */
  public Verification coalescence() {
    return options.run(
        "VerifyPfaffian checks the theorem without listing them.",
        job -> new Verification(CoalescenceCheck.run(graph(job), job)));
  }

  private Verification test(Identity identity, Job job) {
    return new Verification(
        options.method() == Options.Method.RANDOMIZED
            ? RandomizedTest.run(identity, options.seed(), job)
            : identity.exactly(job, options.reference()));
  }

  private SpacetimeGraph graph(Job job) {
    return graph(job, List.of());
  }

  private SpacetimeGraph graph(Job job, List<IExpr> positions) {
    return options.withGhosts(model, job).discrete().graph(job, positions);
  }
}
