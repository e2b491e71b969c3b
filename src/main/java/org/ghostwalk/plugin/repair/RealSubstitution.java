package org.ghostwalk.plugin.repair;

import java.util.List;
import java.util.function.Function;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.closedform.digits.DoubleError;
import org.ghostwalk.closedform.digits.GuardedDigits;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code /.} and {@code //.} of reals into a closed form or a long polynomial, by proven digits. In
 * doubles its binomials overflow, and its terms cancel unnoticed.
 */
final class RealSubstitution extends Repair {
  RealSubstitution() {
    super(S.ReplaceAll, S.ReplaceRepeated);
  }

  /**
   * Only rules from symbols to numbers are handled; on those ReplaceAll and ReplaceRepeated agree.
   */
  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    if (!call.isAST2() || call.arg2().isFree(IExpr::isInexactNumber, false)) {
      return false;
    }
    List<IExpr> rules = call.arg2().isList() ? Symja.arguments(call.arg2()) : List.of(call.arg2());
    return rules.stream()
            .allMatch(
                rule ->
                    rule.isAST(S.Rule, 3)
                        && Definitions.isUsers(rule.first())
                        && (call.isAST(S.ReplaceAll) || rule.second().isNumber()))
        && !call.arg1().isFree(DoubleError::marksClosedForm, false)
        && isArithmetic(call.arg1());
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    Precision precision = Precision.of(List.of(call.arg1(), call.arg2()));
    GuardedDigits guarded =
        new GuardedDigits(precision, text -> SymjaInternals.notice(engine, text));
    IExpr value =
        EnginePrecision.isolated(
            engine, call, () -> guarded.ofReals(call.setAtCopy(0, S.ReplaceAll)));
    EnginePrecision.keepDigitsOf(engine, value);
    return value;
  }

  /** Anything else may hold or bind its arguments, and is Symja's to substitute into. */
  private static boolean isArithmetic(IExpr e) {
    boolean transparent =
        e.isListOrAssociation()
            || KnownFunctions.hasDigits(e)
            || e.isAST(S.Sum, 3)
            || KnownFunctions.jumps(e);
    return transparent
        ? Symja.arguments(e).stream().allMatch(RealSubstitution::isArithmetic)
        : !e.isAST();
  }
}
