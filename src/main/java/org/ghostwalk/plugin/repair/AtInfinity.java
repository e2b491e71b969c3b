package org.ghostwalk.plugin.repair;

import java.util.function.Function;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.closedform.asymptotics.LongTimes;
import org.ghostwalk.closedform.natural.GammaProduct;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code Limit} and {@code Series} of a closed form as its time grows, by our expansion. Symja's
 * give a wrong 0 on binomials and error functions. A series is a plain sum, since Symja's cannot
 * hold half-integer powers.
 */
final class AtInfinity extends Repair {
  AtInfinity() {
    super(S.Limit, S.Series);
  }

  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    if (call.argSize() < 2
        || !(call.isAST(S.Limit)
            ? call.arg2().isRule()
            : call.isAST2() && call.arg2().isList3() && call.arg2().last().isInteger())) {
      return false;
    }
    IExpr time = call.arg2().first();
    return call.arg2().second().isInfinity()
        && Definitions.isUsers(time)
        && (countsSteps(call.arg1(), time) || !turns(call.arg1(), time))
        && (isClosedForm(call)
            || (call.isAST(S.Limit)
                && call.arg1()
                    .isFree(
                        part ->
                            part.isInexactNumber()
                                || (Definitions.isUsers(part)
                                    && !part.equals(time)
                                    && !isRationalIn(call.arg1(), time)),
                        true)));
  }

  /** Tells whether a form has a binomial, a factorial or a sum, whose time is an integer. */
  private static boolean countsSteps(IExpr form, IExpr time) {
    return !form.isFree(
        part -> (GammaProduct.of(part).isPresent() || part.isAST(S.Sum)) && !part.isFree(time),
        false);
  }

  /**
   * Tells whether a form has a remainder or a phase, which the expansion only follows at integer
   * times.
   */
  private static boolean turns(IExpr form, IExpr time) {
    return !form.isFree(
        part ->
            part.isPower()
                ? !part.exponent().isFree(time)
                    && !(isReal(part.exponent())
                        && isReal(part.base())
                        && Digits.sign(part.base()).orElse(1) > 0)
                : part.isAST(S.Mod) && !part.isFree(time),
        false);
  }

  private static boolean isRationalIn(IExpr e, IExpr time) {
    boolean arithmetic = e.isPlus() || e.isTimes() || (e.isPower() && e.exponent().isInteger());
    return arithmetic
        ? ((IAST) e).forAll(part -> isRationalIn(part, time))
        : e.equals(time) || e.isFree(time);
  }

  private static boolean isReal(IExpr e) {
    return e.isFree(part -> Constants.isConstant(part, true) && Digits.sign(part).isEmpty(), false);
  }

  private static boolean isClosedForm(IAST call) {
    return !call.arg1()
        .isFree(part -> KnownFunctions.isSpecial(part) && !part.isFree(call.arg2().first()), false);
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    try {
      return EnginePrecision.isolated(
          engine,
          call,
          () -> {
            LongTimes times = new LongTimes(call.arg2().first(), Job.standard());
            return call.isAST(S.Limit)
                ? times.limit(call.arg1())
                : times.through(call.arg1(), call.arg2().last().toIntDefault());
          });
    } catch (RefusalException e) {
      IExpr value = original.apply(call);
      // Symja knows the limit of a special function that stands alone.
      if (value.isPresent() && isClosedForm(call) && !KnownFunctions.isSpecial(call.arg1())) {
        SymjaInternals.notice(
            engine,
            "This "
                + call.head()
                + " is Symja's own, which is often wrong on such forms. "
                + e.getMessage());
      }
      return value;
    }
  }
}
