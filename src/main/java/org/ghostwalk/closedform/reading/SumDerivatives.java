package org.ghostwalk.closedform.reading;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ghostwalk.RefusalException;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The derivative of a form that holds a {@code Sum}, term by term. Symja takes Sum for an unknown
 * function.
 */
public final class SumDerivatives {
  private SumDerivatives() {}

  /** Tells whether a call of {@code D} is of such a form. */
  public static boolean applies(IAST call) {
    return call.argSize() >= 2
        && !call.arg1().isFree(part -> part.isAST(S.Sum, 3), false)
        && !call.last().isRuleAST();
  }

  /**
   * Returns the value of such a call.
   *
   * @param original gives what Symja itself makes of a call
   */
  public static IExpr of(IAST call, Function<IAST, IExpr> original) {
    IExpr variable = call.arg2();
    if (call.argSize() > 2) {
      return call.removeAtCopy(2).setAtCopy(1, F.D(call.arg1(), variable));
    }
    if (variable.isList2() && variable.second().isInteger() && variable.second().isPositive()) {
      return F.D(
          F.D(call.arg1(), variable.first()), F.List(variable.first(), variable.second().dec()));
    }
    Optional<IExpr> sum =
        Symja.find(call.arg1(), part -> part.isAST(S.Sum, 3) && !part.isFree(variable));
    if (!variable.isSymbol() || sum.isEmpty()) {
      return original.apply(call);
    }
    if (!sum.get().second().isFree(variable)) {
      throw new RefusalException(
          variable
              + " counts the terms of a sum, so there is no derivative in it. Take a difference.");
    }
    ISymbol name = F.Dummy("sum");
    IExpr outer = Symja.substitute(call.arg1(), Map.of(sum.get(), name));
    IExpr inner =
        Symja.evaluate(F.Sum(Symja.evaluate(F.D(sum.get().first(), variable)), sum.get().second()));
    return Symja.substitute(
        Symja.evaluate(Symja.plus(F.D(outer, variable), F.Times(F.D(outer, name), inner))),
        Map.of(name, sum.get()));
  }
}
