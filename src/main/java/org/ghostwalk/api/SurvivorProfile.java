package org.ghostwalk.api;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.PlotRange;
import org.ghostwalk.question.SurvivorQuestions;
import org.ghostwalk.space.Line;
import org.ghostwalk.space.Sites;
import org.matheclipse.core.expression.F;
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
  /** How many sites the window of an infinite system has. */
  private static final int WINDOW = 24;

  static SurvivorProfile of(Model model, Options options, Job job) {
    Answers answers = new Answers(model, options.withMachinePrecision());
    if (model.system().starts().endless()) {
      long first =
          model.motion().isDensity()
              ? 0
              : model.motion().boundary().walls().stream()
                  .mapToLong(wall -> wall.nearestSite() - (wall.inward() > 0 ? 0 : WINDOW - 1))
                  .findFirst()
                  .orElse(0);
      IExpr window = Line.interval(F.ZZ(first), F.ZZ(first + WINDOW - 1));
      SortedMap<Integer, IExpr> law =
          Formulas.of(model, answers.options()).survivorCountLaw(window);
      PlotRange range =
          PlotRange.of(
              PlotRange.Kind.SITES,
              Sites.of(window).list(job).stream()
                  .filter(y -> model.motion().capacity(Line.interval(y, y)) > 0)
                  .toList());
      return new SurvivorProfile(law, Optional.of(window), range, profile(answers, range));
    }
    if (model.particles() == 0) {
      throw new RefusalException(
          "The model has no particles, so there is nothing to plot. Give starting positions.");
    }
    PlotRange range = options.system(model, job).motion().plotRange(job);
    return new SurvivorProfile(
        Formulas.of(model, answers.options()).survivorCountLaw(),
        Optional.empty(),
        range,
        profile(answers, range));
  }

  private static List<IExpr> profile(Answers answers, PlotRange range) {
    return answers.of(
        SurvivorQuestions.correlations(range.sites().stream().map(List::of).toList()));
  }
}
