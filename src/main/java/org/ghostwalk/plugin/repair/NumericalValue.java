package org.ghostwalk.plugin.repair;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.form.CertifiedDigits;
import org.ghostwalk.form.HeldEvaluation;
import org.ghostwalk.job.Job;
import org.ghostwalk.plugin.call.Evaluator;
import org.ghostwalk.ring.ball.Constants;
import org.ghostwalk.ring.ball.Folding;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.ICoreFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code N}, by proven digits wherever they can be had. Symja's own overflows on long fractions,
 * and cancels unnoticed.
 */
final class NumericalValue extends Replacement implements ICoreFunctionEvaluator {
  NumericalValue() {
    super(S.N);
  }

  @Override
  IExpr replaced(IAST call, EvalEngine engine) {
    IExpr held = call.arg1();
    int digits = call.isAST2() ? Symja.evaluate(call.arg2()).toIntDefault() : 1;
    // Symja maps N over lists, and a question of ours sees the N around it.
    if (digits < 1
        || digits > Precision.MAX_DIGITS
        || held.isListOrAssociation()
        || held.isRuleAST()
        || Evaluator.isCall(held)) {
      return original(call, engine);
    }
    Job job = Job.standard();
    Precision wanted =
        digits <= Precision.MACHINE.digits() ? Precision.MACHINE : Precision.ofDigits(digits);
    IExpr value =
        leaves(
            new HeldEvaluation(job).resolve(held),
            leaf -> {
              IExpr rounded = constants(leaf, wanted, engine, job);
              return rounded.isInexactNumber()
                  ? rounded
                  : original(call.setAtCopy(1, rounded), engine).orElse(rounded);
            });
    EnginePrecision.keepDigitsOf(engine, value);
    return value;
  }

  /** Changes each value in lists and associations. */
  static IExpr leaves(IExpr e, UnaryOperator<IExpr> change) {
    return e.isListOrAssociation()
        ? Symja.mapParts(e, part -> leaves(part, change))
        : change.apply(e);
  }

  /**
   * Rounds a constant, to no more digits than the reals in it have. One that is not real, or not
   * finite, is left to Symja.
   */
  static IExpr constant(IExpr e, Precision wanted, EvalEngine engine, Job job) {
    IExpr exact = Folding.fold(e);
    try {
      IExpr value = new CertifiedDigits(job, wanted.with(Precision.of(List.of(e)))).constant(exact);
      return value.isInteger() ? F.CD0 : value;
    } catch (RefusalException cause) {
      if (CertifiedDigits.isUndecided(cause)) {
        SymjaInternals.notice(
            engine,
            Symja.show(e)
                + " cannot be told from zero, so the digits that follow are Symja's own.");
      }
      return e;
    }
  }

  /** Rounds each constant in arithmetic, but for short numbers, which Symja can be trusted with. */
  private static IExpr constants(IExpr e, Precision wanted, EvalEngine engine, Job job) {
    if (e.isNumber() && !EnginePrecision.overflowsDoubles(e)) {
      return e;
    }
    if (Constants.isKnown(e)) {
      return constant(e, wanted, engine, job);
    }
    return Constants.isFunction(e)
        ? Symja.mapParts(e, part -> constants(part, wanted, engine, job))
        : e;
  }
}
