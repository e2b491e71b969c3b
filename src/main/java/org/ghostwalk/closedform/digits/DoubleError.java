package org.ghostwalk.closedform.digits;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.SymjaInternals;
import org.hipparchus.special.Gamma;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.Num;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Estimates whether Symja's doubles are good enough for some arithmetic, by carrying a rounding
 * error along. It only decides whether Symja or the balls compute: no digit comes from here.
 */
public record DoubleError(double value, double error) {
  /** Ordinary arithmetic may lose five of a double's digits. Balls cost a hundred times as much. */
  private static final double TOLERANCE = 1e-11;

  /** Symja takes smaller doubles for zero. */
  private static final double LEAST = 1e-14;

  /** A longer sum is likely a closed form, whose every digit is wanted. */
  private static final int LONG_SUM = 8;

  private static final DoubleError UNKNOWN = new DoubleError(Double.NaN, Double.NaN);

  /**
   * Tells whether an unevaluated expression is short, elementary arithmetic that loses few digits.
   */
  public static boolean isSmall(IExpr e) {
    DoubleError estimate = of(e);
    return estimate.error <= TOLERANCE * Math.abs(estimate.value);
  }

  /** Tells whether a part marks a closed form: a special function, or a long sum. */
  public static boolean marksClosedForm(IExpr part) {
    return part.isPlus() ? part.argSize() >= LONG_SUM : KnownFunctions.isSpecial(part);
  }

  private static DoubleError of(IExpr e) {
    if (e instanceof IAST call) {
      return ofCall(call);
    }
    if (e.isPi() || e.isE()) {
      return rounded(e.isPi() ? Math.PI : Math.E, 0);
    }
    if (e.isInteger() && e.toIntDefault() != Integer.MIN_VALUE) {
      return new DoubleError(e.toIntDefault(), 0);
    }
    if (e instanceof IRational number) {
      return EnginePrecision.overflowsDoubles(number) ? UNKNOWN : rounded(number.doubleValue(), 0);
    }
    if (e instanceof Num real) {
      return rounded(real.doubleValue(), 0);
    }
    return e.isSymbol()
        ? Definitions.unfolded(e).filter(IExpr::isNumber).map(DoubleError::of).orElse(UNKNOWN)
        : UNKNOWN;
  }

  private static DoubleError ofCall(IAST call) {
    if ((call.isPlus() && call.argSize() < LONG_SUM) || call.isTimes()) {
      DoubleError total = new DoubleError(call.isPlus() ? 0 : 1, 0);
      for (int i = 1; i < call.size() && !Double.isNaN(total.value); i++) {
        DoubleError next = of(call.get(i));
        total =
            call.isPlus()
                ? rounded(total.value + next.value, total.error + next.error)
                : rounded(
                    total.value * next.value,
                    Math.abs(total.value) * next.error + Math.abs(next.value) * total.error);
      }
      return total;
    }
    if (call.isPower() || call.isAST(S.Sqrt, 2) || call.isAST(S.Exp, 2)) {
      DoubleError base = of(call.isAST(S.Exp) ? S.E : call.arg1());
      DoubleError exponent = of(call.isAST(S.Sqrt) ? F.C1D2 : call.last());
      double value = Math.pow(base.value, exponent.value);
      return value == 0
          ? UNKNOWN
          : rounded(
              value,
              Math.abs(value)
                  * (Math.abs(exponent.value / base.value) * base.error
                      + Math.abs(Math.log(Math.abs(base.value))) * exponent.error));
    }
    Optional<DoubleUnaryOperator> function =
        call.isAST1() && !KnownFunctions.isSpecial(call)
            ? functionOf(call.head())
            : Optional.empty();
    DoubleError x = function.isPresent() ? of(call.arg1()) : UNKNOWN;
    if (Double.isNaN(x.value)) {
      return UNKNOWN;
    }
    double value = function.orElseThrow().applyAsDouble(x.value);
    return rounded(
        value, Math.abs(function.orElseThrow().applyAsDouble(x.value + 2 * x.error) - value));
  }

  private static Optional<DoubleUnaryOperator> functionOf(IExpr head) {
    if (head.equals(S.Gamma)) {
      return Optional.of(Gamma::gamma);
    }
    return head instanceof IBuiltInSymbol symbol
        ? SymjaInternals.evaluator(symbol)
            .filter(DoubleUnaryOperator.class::isInstance)
            .map(DoubleUnaryOperator.class::cast)
        : Optional.empty();
  }

  private static DoubleError rounded(double value, double error) {
    double size = Math.abs(value);
    return size < 1 / Double.MIN_NORMAL && (size > LEAST || size == 0)
        ? new DoubleError(value, error + size * 0x1p-53)
        : UNKNOWN;
  }
}
