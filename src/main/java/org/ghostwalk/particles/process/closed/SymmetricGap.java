package org.ghostwalk.particles.process.closed;

import java.util.function.UnaryOperator;
import org.ghostwalk.particles.process.transition.EndlessLine;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The law of the change S of a gap between two particles, in sites and in closed form. */
public interface SymmetricGap {
  /** Returns P(S = m). */
  IExpr at(IExpr m);

  /** Returns A = 1 − P(−d &lt; S ≤ d), the probability that a gap of d sites closes. */
  IExpr meeting(IExpr d);

  /** Returns the greatest value of S, which may be infinite. */
  IExpr greatest();

  /** Returns K(d), as {@link EndlessLine#parity} does in a ring. */
  default IExpr parity(IExpr d, IExpr s, FiniteSums sums) {
    if (d.isZero() || s.isOne()) {
      return F.C1;
    }
    if (s.isMinusOne()) {
      return F.Subtract(
          F.C1,
          F.Times(
              F.C2,
              sums.of(
                  F.C1, d, i -> at(Symja.expand(F.Plus(F.Times(F.C2, i), F.CN1, F.Negate(d)))))));
    }
    IExpr last = greatest().isInfinity() ? F.CInfinity : Symja.evaluate(Symja.plus(greatest(), d));
    UnaryOperator<IExpr> term =
        shift ->
            sums.of(
                F.C1, last, e -> F.Times(F.Power(s, e), at(Symja.expand(Symja.plus(e, shift)))));
    return s.isZero()
        ? meeting(d)
        : F.Plus(meeting(d), term.apply(F.Negate(d)), F.Negate(term.apply(d)));
  }
}
