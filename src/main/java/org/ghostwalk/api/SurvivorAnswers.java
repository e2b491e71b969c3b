package org.ghostwalk.api;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.question.OpenEnd;
import org.ghostwalk.particles.question.SurvivorQuestions;
import org.ghostwalk.particles.reaction.CheckedState;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Checks the arguments of the questions about survivors in part of the space, and asks them. */
record SurvivorAnswers(Model model, Answers answers) {
  /** Checks a window. */
  static CheckedState window(Model model, IExpr window) {
    if (!window.isAST(S.Interval) || !model.motion().space().isOnLine()) {
      throw new RefusalException(
          "The window cannot be "
              + Symja.show(window)
              + ". Write Interval[{low,high}], for a model on the line.");
    }
    return CheckedState.ofSurvivors(model.motion(), List.of(window));
  }

  /** Returns the weights of 0, 1, … survivors in a window. */
  List<IExpr> windowLaw(IExpr window) {
    CheckedState checked = window(model, window);
    IExpr place = checked.survivors().get(0);

    if (isContinuum()) {
      int digits =
          answers
              .options()
              .precision(model.system().precision().with(checked.precision()))
              .digits();
      return answers.of(checked, SurvivorQuestions.unboundedWindowLaw(place, digits));
    }
    long room = model.motion().capacity(place);
    Optional<OpenEnd> end = OpenEnd.of(model.system()).filter(any -> room >= Sites.FAR);
    if (end.isPresent()) {
      return answers.planned(
          job ->
              answers
                  .options()
                  .inResultForm(end.get().windowLaw(place, solver(checked.precision(), job)), job));
    }
    int most =
        Ints.saturatedCast(
            model.system().starts().endless() && room < Sites.FAR
                ? room
                : Math.min(room, model.particles()));
    return answers.of(checked, SurvivorQuestions.windowLaw(place, most));
  }

  IExpr product(IExpr g) {
    SiteFunction function =
        model.system().starts().endless()
            ? new SiteFunction(g)
            : new SiteFunction(g).awayFrom(model.motion().certainEnds());
    return answers.planned(
        job -> {
          Optional<OpenEnd> end =
              OpenEnd.of(model.system())
                  .filter(any -> !function.isOneFarAway(Boundary.NONE.sites()));
          if (end.isPresent()) {
            IExpr product = end.get().product(function, solver(Precision.of(List.of(g)), job));
            return answers.options().inResultForm(List.of(product), job).get(0);
          }
          List<IExpr> marked =
              isContinuum()
                  ? stretches(function, job)
                  : model.system().starts().endless()
                      ? function.sitesOtherThanOne(model.motion().boundary().sites(), job)
                      : List.of();
          List<IExpr> probed =
              model.motion().space().isContinuous() || model.system().starts().endless()
                  ? marked
                  : model.motion().sites(job);
          Precision values =
              Precision.of(
                  model.motion().space().isContinuous()
                      ? List.of(g)
                      : Lists.transform(probed, function::at));
          return answers
              .of(
                  values,
                  SurvivorQuestions.product(
                      function, marked, () -> model.motion().support(function)),
                  job)
              .get(0);
        });
  }

  /**
   * Returns the intervals on which a function is not 1, with a notice if their order is assumed.
   */
  private List<IExpr> stretches(SiteFunction function, Job job) {
    List<IExpr> stretches =
        function.stepsOtherThanOne().stream()
            .map(step -> Line.interval(step.low(), step.high()))
            .toList();
    model.system().orderWarning(stretches, "intervals").ifPresent(job::notice);
    return stretches;
  }

  /** Checks the model, and returns its solver for a question with some inputs. */
  private Solver solver(Precision inputs, Job job) {
    return answers
        .options()
        .solver(job, answers.options().system(model, job).precision().with(inputs));
  }

  /** Tells whether infinitely many particles start on the real line. */
  private boolean isContinuum() {
    return model.system().starts().endless() && model.motion().space().isContinuous();
  }

  IExpr correlation(List<? extends IExpr> sites) {
    sites.stream()
        .filter(IExpr::isInterval)
        .findFirst()
        .ifPresent(
            site -> {
              throw new RefusalException(
                  Symja.show(site) + " is not one site. A correlation takes single positions.");
            });
    CheckedState checked = CheckedState.ofSurvivors(model.motion(), List.copyOf(sites));
    List<IExpr> distinct = checked.survivors().stream().distinct().toList();
    return model.motion().space().isContinuous() && distinct.size() < sites.size()
        ? answers.zero()
        : answers.of(checked, SurvivorQuestions.correlations(List.of(distinct))).get(0);
  }
}
