package org.ghostwalk.particles.question;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.algebra.solve.Computation;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Cuts;
import org.ghostwalk.particles.process.Reachability;
import org.ghostwalk.particles.process.Routes;
import org.ghostwalk.particles.process.closed.ClosedForm;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** Puts one question to a motion, which picks the route. */
public final class Evaluation implements Routes {
  private final ParticleSystem system;
  private final Question question;
  private final Job job;
  private final UnaryOperator<Precision> precision;
  private final boolean reference;

  private Evaluation(
      ParticleSystem system,
      Question question,
      Job job,
      UnaryOperator<Precision> precision,
      boolean reference) {
    this.system = system;
    this.question = question;
    this.job = job;
    this.precision = precision;
    this.reference = reference;
  }

  /**
   * Returns the values that a question asks for.
   *
   * @param precision gives the answer's precision from that of the model's own numbers
   * @param reference whether to use the Symja-backed ring and the plain graph
   */
  public static List<IExpr> answer(
      ParticleSystem system,
      Question question,
      Job job,
      UnaryOperator<Precision> precision,
      boolean reference) {
    ParticleSystem near = system.near(question.positions(), job);
    Evaluation evaluation = new Evaluation(near, question, job, precision, reference);
    try {
      return near.starts().cuts().map(Cuts::motion).orElse(near.motion()).answer(evaluation);
    } catch (RefusalException e) {
      if (e.kind() != RefusalException.Kind.NEEDS_DIGITS) {
        throw e;
      }
      throw new RefusalException(e.kind(), e.getMessage() + " " + evaluation.advice());
    }
  }

  /** Says what a question without a closed form lacks, and nothing that it has. */
  private String advice() {
    boolean lacksDigits =
        system.motion().onGraph().isEmpty() && precision.apply(system.precision()).isExact();
    String option = "digits with the option WorkingPrecision, as in WorkingPrecision->30.";
    if (!system.hasSymbols() && hasNumericPositions() && lacksDigits) {
      return "Ask for " + option;
    }
    return "Give a number for every symbol" + (lacksDigits ? ", and ask for " + option : ".");
  }

  private boolean hasNumericPositions() {
    return positions().stream().flatMap(y -> Line.ends(y).stream()).allMatch(Symja::isConstant);
  }

  @Override
  public Job job() {
    return job;
  }

  @Override
  public List<IExpr> positions() {
    return question.positions();
  }

  @Override
  public boolean reference() {
    return reference;
  }

  @Override
  public boolean wantsDigits() {
    return !precision.apply(system.precision()).isExact()
        && system.hasNumericOptions()
        && hasNumericPositions();
  }

  @Override
  public List<IExpr> inAnyRing(TransitionSource source) {
    source.warnings().forEach(job::notice);
    if (question.sumsOutGhosts() && source.losesMass()) {
      job.notice(
          "The weights out of some places add up to less than 1. Ghosts walk on under the same"
              + " weights and are lost too, so this is not the law of particles that are killed."
              + " For a wall, use AbsorbingWall.");
    }
    Solver solver = solver(source.precision());
    return divides()
        ? written(
            solver,
            source,
            (value, indeterminates) -> new PolynomialWriter(indeterminates, job).write(value))
        : solver.solve(computation(source));
  }

  @Override
  public List<IExpr> inClosedForm(ClosedForm form, TransitionSource source) {
    return written(
        solver(Precision.EXACT),
        source,
        (value, indeterminates) -> form.present(value, indeterminates, job));
  }

  @Override
  public List<IExpr> inBalls(
      Function<ExpressionReader<Ball>, Transitions<Ball>> transitions,
      Reachability reachability,
      double spread) {
    PossibleOutcomes possible = new PossibleOutcomes(system, reachability);

    return solver(Precision.EXACT)
        .approximate(
            reader -> question.ask(system, transitions.apply(reader)),
            i -> question.vanishes(possible, i),
            question.mayCancel(),
            expectedLoss(spread));
  }

  private int expectedLoss(double spread) {
    return (int) Math.min(question.cancellation(Math.max(0, spread)), 1e5);
  }

  @Override
  public List<IExpr> inBallsOrClosedForm(
      ClosedForm form, TransitionSource source, Reachability reachability) {
    PossibleOutcomes possible = new PossibleOutcomes(system, reachability);
    return solver(Precision.EXACT)
        .attempt(
            reader -> question.ask(system, source.in(reader)),
            i -> question.vanishes(possible, i),
            expectedLoss(0))
        .orElseGet(() -> digitsOf(form, source));
  }

  /** In the closed form the large terms have cancelled exactly, before any rounding. */
  private List<IExpr> digitsOf(ClosedForm form, TransitionSource source) {
    Solver solver = solver(Precision.EXACT);
    Solver.Exact exact = solver.exact(computation(source));
    List<IExpr> values =
        exact.values().stream()
            .map(value -> form.present(value, exact.indeterminates(), job))
            .toList();
    return solver.approximate(reader -> reader.read(values), i -> false, true, 0);
  }

  /** Tells whether the laws divide by a symbolic 1 + θ, which is then cancelled if it can be. */
  private boolean divides() {
    return system.starts().endless() && !Symja.isConstant(system.reaction().annihilation());
  }

  private List<IExpr> written(
      Solver solver,
      TransitionSource source,
      BiFunction<Polynomial, Indeterminates, IExpr> writer) {
    Solver.Exact exact = solver.exact(computation(source));
    return exact.values().stream()
        .map(value -> divides() ? new Relations(exact.indeterminates(), job).cancel(value) : value)
        .map(value -> solver.round(writer.apply(value, exact.indeterminates())))
        .toList();
  }

  private Computation computation(TransitionSource source) {
    return new Computation() {
      @Override
      public <E> List<E> run(ExpressionReader<E> reader) {
        return question.ask(system, source.in(reader));
      }
    };
  }

  private Solver solver(Precision weights) {
    return new Solver(job, precision.apply(system.precision().with(weights)), reference);
  }
}
