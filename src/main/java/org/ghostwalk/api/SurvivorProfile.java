package org.ghostwalk.api;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.question.SurvivorQuestions;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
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

  static SurvivorProfile of(Model model, Frequencies sampled, Options options, Job job) {
    Answers answers = new Answers(model, options.withMachinePrecision());
    if (model.system().starts().endless()) {
      PlotRange range =
          sampled
              .span()
              .filter(any -> !model.motion().space().isContinuous())
              .map(span -> onSites(model.motion(), Sites.of(span), job))
              .orElseGet(() -> nearEdge(model.system(), job));
      IExpr window = Line.interval(range.sites().get(0), Iterables.getLast(range.sites()));
      return new SurvivorProfile(
          Formulas.of(model, answers.options()).survivorCountLaw(window),
          Optional.of(window),
          range,
          profile(answers, range));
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

  /** Samples an infinite system around an end of its starts, at its wall, or else from 0 on. */
  private static PlotRange nearEdge(ParticleSystem system, Job job) {
    Motion motion = system.motion();
    IExpr starts = system.starts().interval().orElseThrow();
    Optional<IExpr> edge =
        Line.ends(starts).stream()
            .filter(
                end ->
                    !end.isDirectedInfinity()
                        && motion.boundary().admits(end)
                        && motion.chart(F.C0).covers(end))
            .findFirst();
    Optional<Wall> wall = motion.boundary().walls().stream().findFirst();
    if (motion.space().isContinuous()) {
      ParticleSystem standard = system.standard();
      IExpr scale =
          standard
              .motion()
              .kernel(standard.starts().interval().orElseThrow(), system.loss())
              .scale();
      IExpr centre =
          edge.or(
                  () ->
                      wall.map(
                          at ->
                              Symja.evaluate(Symja.plus(at.at(), scale.times(F.ZZ(at.inward()))))))
              .orElse(motion.chart(F.C0).covers(F.C0) ? F.C0 : F.C1);
      return motion.between(centre, centre).plotRange(job);
    }
    long first =
        edge.map(end -> Math.round(PlotRange.number(end)) - WINDOW / 2)
            .or(() -> wall.map(at -> at.nearestSite() - (at.inward() > 0 ? 0 : WINDOW - 1)))
            .orElse(0L);
    return onSites(motion, Sites.between(first, first + WINDOW - 1), job);
  }

  private static PlotRange onSites(Motion motion, Sites sites, Job job) {
    return new PlotRange(
        PlotRange.Kind.SITES,
        sites.list(job).stream().filter(y -> motion.capacity(Line.interval(y, y)) > 0).toList());
  }

  private static List<IExpr> profile(Answers answers, PlotRange range) {
    return answers.of(
        SurvivorQuestions.correlations(range.sites().stream().map(List::of).toList()));
  }
}
