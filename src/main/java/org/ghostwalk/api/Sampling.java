package org.ghostwalk.api;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.RefusalException;
import org.ghostwalk.particles.sampling.Runs;
import org.ghostwalk.particles.sampling.Trace;
import org.matheclipse.core.interfaces.IExpr;

/** Random runs of a model whose parameters are numbers. The seed of the options determines them. */
public final class Sampling {
  private final Model model;
  private final Options options;

  private Sampling(Model model, Options options) {
    this.model = model;
    this.options = options;
  }

  /**
   * Prepares to run a model, which need not be planar.
   *
   * @param model the particles
   * @param options the seed, and the limits on the work
   * @return the way to its runs
   */
  public static Sampling of(Model model, Options options) {
    return new Sampling(model, options);
  }

  /**
   * Runs the model several times.
   *
   * @param runs how often
   * @return the survivors' positions in each run, from left to right
   * @throws RefusalException if the model has symbols, weights that are no probabilities or
   *     infinitely many starts, or the work is too large
   */
  public List<List<IExpr>> survivors(int runs) {
    return survivors(runs, Optional.empty());
  }

  /**
   * Runs the model several times, and looks at a window. Lattice walks may be infinitely many.
   *
   * @param runs how often
   * @param window an {@code Interval}
   * @return the positions in it of the survivors of each run, from left to right
   * @throws RefusalException if the model cannot be run, or the work is too large
   */
  public List<List<IExpr>> survivors(int runs, IExpr window) {
    return survivors(runs, Optional.of(SurvivorAnswers.window(model, window).survivors().get(0)));
  }

  private List<List<IExpr>> survivors(int runs, Optional<IExpr> window) {
    if (runs < 0) {
      throw new RefusalException("The number of runs is " + runs + ". Give zero or more.");
    }
    return options.run(
        "Use fewer runs or particles, or a shorter time.",
        job -> new Runs(model.system(), window, options.seed(), job).survivors(runs));
  }

  /**
   * Runs the model once, and records all that happens.
   *
   * @return the run, which {@link Picture#of(Model, RandomRun, Options)} draws
   * @throws RefusalException if the model cannot be run, or the work is too large
   */
  public RandomRun run() {
    return options.run(
        "RandomSurvivors keeps no paths, and is far cheaper.",
        job -> {
          Trace trace = new Trace();
          List<IExpr> survivors =
              new Runs(model.system(), Optional.empty(), options.seed(), job).record(trace);
          return new RandomRun(survivors, trace.absorbed(), trace.meetings(), trace.paths());
        });
  }
}
