package org.ghostwalk.form;

import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.ball.BallRing;
import org.ghostwalk.ring.ball.Constants;
import org.ghostwalk.ring.ball.Folding;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.ring.polynomial.PolynomialRing;
import org.ghostwalk.ring.relation.Relations;
import org.ghostwalk.solve.Solver;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Proven digits of closed forms: balls at rising precision, until the digits wanted are settled.
 */
public final class CertifiedDigits {
  /**
   * A value that has not shown by then gets a second search, from this many bits to over twice as
   * many.
   */
  private static final int DEEP_BITS = 14_000;

  private final Solver solver;

  public CertifiedDigits(Job job, Precision precision) {
    this.solver = new Solver(job, precision, false);
  }

  /**
   * Rounds the values in an unevaluated expression. A real number in it stands for the decimal that
   * it shows.
   */
  public IExpr of(IExpr held) {
    return rounded(Folding.fold(new HeldEvaluation(solver.job()).resolve(Symja.exactAtoms(held))));
  }

  /** Rounds a real constant that is {@link Constants#isKnown}. */
  public IExpr constant(IExpr constant) {
    try {
      return search(constant, 0);
    } catch (RefusalException e) {
      if (!isUndecided(e)) {
        throw e;
      }
      return isZero(constant) ? F.C0 : search(constant, DEEP_BITS);
    }
  }

  /** Tells whether a refusal is of a value that no precision tried has told from zero. */
  public static boolean isUndecided(RefusalException refusal) {
    return String.valueOf(refusal.getMessage()).contains("cannot be told from zero");
  }

  private IExpr search(IExpr constant, int loss) {
    return solver
        .approximate(
            reader -> List.of(((BallRing) reader.ring()).valueOf(constant)), i -> false, true, loss)
        .get(0);
  }

  private boolean isZero(IExpr constant) {
    // Exact arithmetic would build any huge number that folding has left.
    if (!constant.isFree(
        part ->
            (part.isAST(S.Binomial) || part.isPower())
                && Symja.arguments(part).stream()
                    .anyMatch(x -> x.isInteger() && Math.abs(x.evalf()) > 1e5),
        false)) {
      return false;
    }
    Indeterminates indeterminates = new Indeterminates();
    return new Relations(indeterminates, solver.job())
        .isZero(
            indeterminates.reader(new PolynomialRing(solver.job())).read(Symja.evaluate(constant)));
  }

  private IExpr rounded(IExpr e) {
    if (e.isList() || e.isAssociation()) {
      return Symja.mapParts(e, this::rounded);
    }
    if (e.isRule()) {
      return F.Rule(e.first(), rounded(e.second()));
    }
    if (Constants.isKnown(e)) {
      return constant(e);
    }
    IExpr value = Symja.evaluate(e);
    return value.isString() || value.isSymbol() || value.isDirectedInfinity()
        ? value
        : solver.round(value);
  }
}
