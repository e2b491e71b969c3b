package org.ghostwalk.plugin.repair;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.closedform.digits.DoubleError;
import org.ghostwalk.closedform.digits.GuardedDigits;
import org.ghostwalk.plugin.call.Evaluator;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.Frames;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code N}. Symja's overflows on long fractions, cancels unnoticed, and gets special functions
 * wrong.
 */
final class NumericalValue extends Repair {
  NumericalValue() {
    super(S.N);
  }

  /** Symja maps N over lists and rules, so each element comes here in its turn. */
  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    IExpr held = call.arg1();
    return !held.isListOrAssociation()
        && !held.isRuleAST()
        && !held.isInexactNumber()
        && !(call.isAST1() && !engine.isArbitraryMode() && DoubleError.isSmall(held));
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    IAST asked = call.isAST2() ? call.setAtCopy(2, Symja.evaluate(call.arg2())) : call;
    int digits = call.isAST2() ? asked.arg2().toIntDefault() : 1;
    if (digits < 1 || digits > Precision.MAX_DIGITS) {
      return original.apply(asked);
    }
    // Symja's N gives a double for up to 16 digits, but a question gives as many as it is asked
    // for.
    boolean machine =
        call.isAST1() || (digits <= Precision.MACHINE.digits() && !Evaluator.isCall(call.arg1()));
    GuardedDigits guarded =
        new GuardedDigits(
            machine ? Precision.MACHINE : Precision.ofDigits(digits),
            text -> SymjaInternals.notice(engine, text));
    BiFunction<IExpr, Integer, IExpr> rest =
        (value, wanted) -> {
          IAST own = machine ? asked.setAtCopy(1, value) : F.binaryAST2(S.N, value, F.ZZ(wanted));
          return Evaluator.isCall(value)
              ? value
              : evaluatedIfList(
                  Frames.within(engine, own, () -> original.apply(own)).orElse(value));
        };
    Supplier<IExpr> work = () -> guarded.of(call.arg1(), rest);
    IExpr value =
        engine.isArbitraryMode() ? EnginePrecision.isolated(engine, call.arg1(), work) : work.get();
    EnginePrecision.keepDigitsOf(engine, value);
    return value;
  }

  /** Symja answers a function that threads over a list with a list of further calls of N. */
  private static IExpr evaluatedIfList(IExpr value) {
    return value.isList() && !value.isFree(S.N) ? Symja.evaluate(value) : value;
  }
}
