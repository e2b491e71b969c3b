package org.ghostwalk.algebra.solve;

import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.algebra.solve.Route.Gives;
import org.ghostwalk.job.Job;
import org.matheclipse.core.interfaces.IExpr;

/** The route through exact polynomials. Its cost comes from a dry run. */
public record ExactRoute(Solver solver, Computation computation) implements Route {
  @Override
  public Gives gives() {
    return Gives.EXACT;
  }

  @Override
  public double cost(double toBeat) {

    Indeterminates indeterminates = new Indeterminates();
    Job job = toBeat < Double.POSITIVE_INFINITY ? solver.job().cappedAt(toBeat) : solver.job();
    SizeRing sizes = new SizeRing(job, indeterminates);
    try {
      sizes.chargeOutput(computation.estimate(sizes, indeterminates.reader(sizes)));
      return sizes.steps();
    } catch (SizeRing.Exceeded | RefusalException e) {
      // The route gives its reason if it is taken.
      return Double.POSITIVE_INFINITY;
    }
  }

  @Override
  public List<IExpr> answer(Fallback fallback) {
    return exactly().stream().map(solver::round).toList();
  }

  /** Returns the values before any rounding. */
  public List<IExpr> exactly() {
    Solver.Exact exact = solver.exact(computation);
    return exact.values().stream()
        .map(value -> computation.write(value, exact.indeterminates(), solver.job()))
        .toList();
  }
}
