package org.ghostwalk.api;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.PlotRange;
import org.ghostwalk.question.SurvivorQuestions;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What a survivor plot shows.
 *
 * @param law the weight of each number of survivors
 * @param window the {@code Interval} that the law counts in, if the system is infinite
 * @param range the sites at which the profile is sampled
 * @param values the weight or density of a survivor at each of them
 */
record SurvivorProfile(
    SortedMap<Integer, IExpr> law, Optional<IExpr> window, PlotRange range, List<IExpr> values) {
  static SurvivorProfile of(Model model, Options options, Job job) {
    if (model.particles() == 0) {
      throw new RefusalException(
          "The model has no particles, so there is nothing to plot. Give starting positions.");
    }
    Formulas formulas = Formulas.of(model, options.withMachinePrecision());
    PlotRange range = options.system(model, job).motion().plotRange(job);
    return new SurvivorProfile(
        formulas.survivorCountLaw(),
        Optional.empty(),
        range,
        new Answers(model, options.withMachinePrecision())
            .of(SurvivorQuestions.correlations(range.sites().stream().map(List::of).toList())));
  }
}
