package org.ghostwalk.algebra.solve;

import java.util.List;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.ring.polynomial.ExactRing;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.job.Job;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Runs computations for one job, at one precision.
 *
 * @param reference whether to use the Symja-backed ring in place of the fast ones
 */
public record Solver(Job job, Precision precision, boolean reference) {
  /** Exact values, and what their variables stand for. */
  public record Exact(List<Polynomial> values, Indeterminates indeterminates) {}

  /** Answers exactly, or by balls if digits are wanted and those are cheaper. */
  public List<IExpr> solve(Computation computation) {
    Route exact = new ExactRoute(this, computation);
    boolean mayUseBalls = !precision.isExact() && computation.suitsBalls() && !reference;
    return Planner.answer(
        mayUseBalls ? List.of(BallRoute.of(this, computation::run), exact) : List.of(exact),
        !precision.isExact(),
        "");
  }

  /** Computes exactly, after a dry run has shown that the work is within the limit. */
  public Exact exact(Computation computation) {
    Indeterminates indeterminates = new Indeterminates();
    Engine engine = reference ? Engine.SYMJA : Engine.PACKED;
    engine.require(
        job,
        indeterminates,
        sizes -> sizes.chargeOutput(computation.estimate(sizes, indeterminates.reader(sizes))));
    return exact(computation, engine.ring(job, indeterminates, false), indeterminates);
  }

  private static <E> Exact exact(
      Computation computation, ExactRing<E> ring, Indeterminates indeterminates) {
    List<Polynomial> values =
        computation.run(indeterminates.reader(ring)).stream().map(ring::pack).toList();
    return new Exact(Branches.separated(values, indeterminates, ring.job()), indeterminates);
  }

  /** Rounds an exact expression to the solver's precision. */
  public IExpr round(IExpr exact) {
    return new Digits(job, precision).round(exact);
  }
}
