package org.ghostwalk.closedform.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.closedform.normal.NormalForms;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.BorrowedEngine;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Symja's special values of known functions at constants, such as ArcTan[1] = π/4. Each counts once
 * it is proven.
 */
final class SpecialValues {
  private final Job job;
  private final Digits digits;

  /** The calls that have been decided, with {@code F.NIL} for one that stays. */
  private final Map<IExpr, IExpr> decided = new HashMap<>();

  private boolean proving;

  SpecialValues(Job job) {
    this.job = job;
    this.digits = new Digits(job, Precision.MACHINE);
  }

  /**
   * Tells whether a proof is under way. It gets no special values, so that it cannot rest on
   * itself.
   */
  boolean isProving() {
    return proving;
  }

  /**
   * Returns the proven value of a call, or {@code F.NIL}.
   *
   * @param atPole gives the value where Symja finds none that is finite
   */
  IExpr of(IAST call, Function<IAST, IExpr> atPole) {
    if (proving || decided.containsKey(call)) {
      return proving ? F.NIL : decided.getOrDefault(call, F.NIL);
    }
    IExpr proposal =
        SymjaInternals.quietly(() -> BorrowedEngine.onHost(() -> Symja.evaluate(call)));
    if (!FunctionValues.isFinite(proposal)) {
      return atPole.apply(call);
    }
    proving = true;
    try {
      IExpr value =
          SymjaInternals.quietly(
              () -> proposal.equals(call) ? F.NIL : proven(Symja.evaluate(proposal), call));
      decided.put(call, value);
      return value;
    } finally {
      proving = false;
    }
  }

  private IExpr proven(IExpr value, IAST call) {
    return value.isFree(call::equals, false)
            && Constants.isConstant(value, true)
            && (isRoot(value, call)
                || isAngle(value, call)
                || isEqual(value, call)
                || hasEqualSquare(value, call))
        ? value
        : F.NIL;
  }

  private boolean isEqual(IExpr a, IExpr b) {
    return new NormalForms(Set.of(), job).provesEqual(a, b);
  }

  /**
   * The q-th roots of a number are further apart than their size over q, so a near one is the one.
   */
  private boolean isRoot(IExpr value, IAST power) {
    return power.isPower()
        && power.exponent() instanceof IRational exponent
        && exponent.toBigDenominator().bitLength() < Byte.SIZE
        && isEqual(
            F.Power(value, exponent.denominator()), F.Power(power.base(), exponent.numerator()))
        && Digits.isBelowOne(
            F.Times(exponent.denominator(), F.Subtract(F.Divide(value, power), F.C1)), job);
  }

  /**
   * Tells whether a value is that of an inverse circular function. Two near angles with one tangent
   * are equal. With one sine or cosine they may also mirror each other, about a point where it
   * turns.
   */
  private boolean isAngle(IExpr value, IAST call) {
    IExpr middle = F.Times(F.C1D2, Symja.plus(value, call));
    List<IExpr> functionAndSlope =
        switch (Symja.builtInHead(call)) {
          case "ArcSin" -> List.of(F.Sin(value), F.Cos(middle));
          case "ArcCos" -> List.of(F.Cos(value), F.Sin(middle));
          case "ArcTan" -> List.of(F.Tan(value), F.C1);
          case "ArcCot" -> List.of(F.Cot(value), F.C1);
          default -> List.of();
        };
    return !functionAndSlope.isEmpty()
        && isEqual(functionAndSlope.get(0), call.arg1())
        && Digits.isBelowOne(F.Subtract(value, call), job)
        && digits.isNonZero(functionAndSlope.get(1));
  }

  /** Squaring removes a nested root, as in sin(π/5). */
  private boolean hasEqualSquare(IExpr a, IExpr b) {
    return digits.isNonZero(Symja.plus(a, b)) && isEqual(F.Sqr(a), F.Sqr(b));
  }
}
