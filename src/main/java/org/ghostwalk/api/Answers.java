package org.ghostwalk.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.absorbed.AbsorbedCounts;
import org.ghostwalk.particles.question.ChainEvaluation;
import org.ghostwalk.particles.question.Evaluation;
import org.ghostwalk.particles.question.Question;
import org.ghostwalk.particles.reaction.CheckedState;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.waiting.WaitingTimes;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Runs a model's questions as jobs, under its options. */
record Answers(Model model, Options options) {
  List<IExpr> of(Question question) {
    return planned(job -> of(Precision.EXACT, question, job));
  }

  /** Answers a question about positions, at no more than their precision. */
  List<IExpr> of(CheckedState state, Question question) {
    return planned(
        job -> {
          if (model.motion().space().isOnLine()) {
            model.system().orderWarning(state.survivors(), "positions").ifPresent(job::notice);
          }
          return of(state.precision(), question, job);
        });
  }

  List<IExpr> of(Precision inputs, Question question, Job job) {
    return of(options.system(model, job), inputs, question, job);
  }

  List<IExpr> of(ParticleSystem system, Precision inputs, Question question, Job job) {
    UnaryOperator<Precision> precision = own -> options.precision(own.with(inputs));
    return options.inResultForm(
        options.byChain()
            ? ChainEvaluation.answer(system, question, job, precision)
            : new Evaluation(system, question, job, precision, options.reference()).answer(),
        job);
  }

  IExpr waitingTime(int left, int order) {
    ParticleSystem system = model.systemAtAnyTime();
    return options.run(
        "Use fewer particles or sites.",
        job -> {
          system.warnings().forEach(job::notice);
          IExpr moment =
              WaitingTimes.moment(
                  system,
                  left,
                  order,
                  options.precision(system.precision()),
                  options.byChain(),
                  job);
          return options.inResultForm(List.of(moment), job).get(0);
        });
  }

  /** Returns the law of what the wall at a position removes; of what all do, if there is none. */
  List<IExpr> absorbed(Optional<IExpr> wall) {
    return options.run(
        "Use fewer particles or sites, or a shorter time.",
        job -> {
          ParticleSystem system = options.checked(model.systemAtAnyTime(), job);
          Precision precision = options.precision(system.precisionWithEdges(job));
          Solver solver = new Solver(job, precision, !options.byChain() && options.reference());
          return options.inResultForm(
              AbsorbedCounts.law(system, wall, solver, options.byChain()), job);
        });
  }

  /** Returns 0, once the model has proved to be one that the formulas hold for. */
  IExpr zero() {
    run(job -> options.system(model, job));
    return F.C0;
  }

  /** Runs a question for the planner, which adds advice of its own to a refusal. */
  <T> T planned(Function<Job, T> work) {
    return options.run(
        model.system().hasSymbols()
            ? "Numbers in place of symbols are far cheaper."
            : options.precision(model.system().precision()).isExact()
                ? "Use fewer particles or a shorter time."
                : "Use fewer particles, fewer digits or a shorter time.",
        work);
  }

  /** Runs work, with advice that leaves out what the call does already. */
  <T> T run(Function<Job, T> work) {
    boolean exact = options.precision(model.system().precision()).isExact();
    return options.run(
        model.system().hasSymbols()
            ? "Numbers in place of symbols"
                + (exact ? ", with the option WorkingPrecision," : "")
                + " are far cheaper."
            : exact
                ? "Digits, by the option WorkingPrecision, are cheaper than an exact answer."
                : "Use fewer particles, fewer digits or a shorter time.",
        work);
  }
}
