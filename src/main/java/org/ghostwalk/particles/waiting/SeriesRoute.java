package org.ghostwalk.particles.waiting;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.solve.Need;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.closedform.digits.CertifiedDigits;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The route to the digits of a wait of fair ±1 walks on the whole line: the sum of a closed form
 * over all steps.
 */
record SeriesRoute(Wait question, Solver solver) implements Route {
  /** What Symja's part in writing and reading the closed form costs. */
  private static final double STEPS = 1e8;

  static Optional<Route> of(Wait wait, Solver solver) {
    boolean applies =
        wait.moves().inSteps()
            && wait.boundary().isNone()
            && wait.horizon().isInfinity()
            && wait.moves().variance().filter(IExpr::isOne).isPresent();
    return !applies
        ? Optional.empty()
        : Optional.of(
            wait.hasSymbols()
                ? new Route.Lacking(Gives.DIGITS, List.of(Need.NUMBERS))
                : new SeriesRoute(wait, solver));
  }

  @Override
  public Gives gives() {
    return Gives.DIGITS;
  }

  @Override
  public double cost(double toBeat) {
    return STEPS;
  }

  @Override
  public List<IExpr> answer(Fallback fallback) {
    ISymbol steps = F.Dummy("T");
    IExpr growth =
        F.Subtract(
            F.Power(Symja.plus(steps, F.C1), F.ZZ(question.order())),
            F.Power(steps, F.ZZ(question.order())));
    IExpr sum =
        F.Sum(
            F.Times(growth, question.goesOn(steps, solver.job())),
            F.List(steps, F.C0, F.CInfinity));
    return List.of(new CertifiedDigits(solver.job(), solver.precision()).of(sum));
  }
}
