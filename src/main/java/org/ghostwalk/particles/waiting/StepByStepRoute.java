package org.ghostwalk.particles.waiting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.algebra.solve.Need;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Route.Gives;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The exact route to a wait of at most so many steps: one count law for each of them. */
record StepByStepRoute(Wait question, Solver solver) implements Route {
  private static final Need STEPS = new Need("give a number of steps as the time");

  /** What it costs to set a question up, however small it is. */
  private static final double STEPS_A_QUESTION = 2e4;

  /** The last law is the dearest, at about so many times the mean. */
  private static final double LAST_TO_MEAN = 3;

  static List<Route> routes(Wait wait, Solver solver) {
    return wait.moves().inSteps() ? List.of(new StepByStepRoute(wait, solver)) : List.of();
  }

  @Override
  public Gives gives() {
    return Gives.EXACT;
  }

  @Override
  public List<Need> lacks() {
    List<Need> needs = new ArrayList<>();
    if (!question.horizon().isInteger()) {
      needs.add(STEPS);
    }
    if (question.system().hasSymbolicPlaces()
        && (question.byChain()
            || question.system().motion().closedForm(List.of(), solver.job()).isEmpty())) {
      needs.add(Need.NUMBERS);
    }
    return needs;
  }

  @Override
  public double cost(double toBeat) {
    double setUp = STEPS_A_QUESTION * steps();
    if (setUp >= toBeat) {
      return setUp;
    }
    double laws = steps() / LAST_TO_MEAN;
    return setUp
        + laws
            * question.countLaw(F.ZZ(steps() - 1), solver.job()).stream()
                .mapToDouble(route -> route.cost(toBeat / laws))
                .min()
                .orElseThrow();
  }

  /** The last law comes first, so that too large a job is refused at once. */
  @Override
  public List<IExpr> answer(Fallback fallback) {
    Job job = solver.job();
    long steps = steps();
    Indeterminates indeterminates = new Indeterminates();
    PolynomialRing ring = new PolynomialRing(job);
    LongFunction<Polynomial> term =
        t -> {
          BigInteger growth =
              BigInteger.valueOf(t + 1)
                  .pow(question.order())
                  .subtract(BigInteger.valueOf(t).pow(question.order()));
          return indeterminates
              .reader(ring)
              .read(F.Times(F.ZZ(growth), question.goesOn(F.ZZ(t), job)));
        };
    job.require(STEPS_A_QUESTION * steps, 0);
    Polynomial sum = job.firstOf(steps / LAST_TO_MEAN, () -> term.apply(steps - 1));
    for (long t = 0; t < steps - 1; t++) {
      sum = ring.add(sum, term.apply(t));
    }
    return List.of(solver.round(new PolynomialWriter(indeterminates, job).write(sum)));
  }

  private long steps() {
    return Symja.integer(question.horizon(), "The number of steps");
  }
}
