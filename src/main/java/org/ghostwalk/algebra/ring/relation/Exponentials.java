package org.ghostwalk.algebra.ring.relation;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Writes the circular and hyperbolic functions through the exponential. */
public final class Exponentials {
  /** Each list has the sine, cosine, tangent, cotangent, secant and cosecant. */
  private static final List<IExpr> CIRCULAR = List.of(S.Sin, S.Cos, S.Tan, S.Cot, S.Sec, S.Csc);

  private static final List<IExpr> HYPERBOLIC =
      List.of(S.Sinh, S.Cosh, S.Tanh, S.Coth, S.Sech, S.Csch);

  private Exponentials() {}

  /** Returns an equal expression, unevaluated, if this is one of the twelve functions. */
  public static Optional<IExpr> of(IExpr expression) {
    boolean circular = CIRCULAR.contains(expression.head());
    int function = (circular ? CIRCULAR : HYPERBOLIC).indexOf(expression.head());
    if (function < 0 || !expression.isAST1()) {
      return Optional.empty();
    }
    IExpr argument = circular ? F.Times(F.CI, expression.first()) : expression.first();
    IExpr up = F.Power(S.E, argument);
    IExpr down = F.Power(S.E, F.Times(F.CN1, argument));
    IExpr sine = F.Times(F.C1D2, circular ? F.CNI : F.C1, Symja.plus(up, F.Times(F.CN1, down)));
    IExpr cosine = F.Times(F.C1D2, Symja.plus(up, down));
    return Optional.of(
        switch (function) {
          case 0 -> sine;
          case 1 -> cosine;
          case 2 -> F.Times(sine, F.Power(cosine, F.CN1));
          case 3 -> F.Times(cosine, F.Power(sine, F.CN1));
          case 4 -> F.Power(cosine, F.CN1);
          default -> F.Power(sine, F.CN1);
        });
  }
}
