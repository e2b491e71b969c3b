package org.ghostwalk.closedform.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ghostwalk.symja.BorrowedEngine;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * The laws of powers that hold on the principal branch for every base: b^x·b^y = b^(x+y), and
 * (b^x)^k = b^(xk) for an integer k. Different bases are never merged.
 */
final class Powers {
  private Powers() {}

  /** Applies these laws to a product or an integer power, or returns {@code F.NIL}. */
  static IExpr merged(IAST call) {
    if (call.isPower()) {
      return isFractional(call.base()) && !call.base().base().isZero()
          ? F.Power(call.base().base(), F.Times(call.base().exponent(), call.exponent()))
          : F.NIL;
    }
    if (!call.isTimes() || !call.exists(Powers::isFractional)) {
      return F.NIL;
    }
    List<IExpr> factors = new ArrayList<>();
    Map<IExpr, IExpr> exponents = new LinkedHashMap<>();
    for (IExpr factor : Symja.arguments(call)) {
      if (factor.isNumber() || (factor.isPower() && factor.base().isZero())) {
        factors.add(factor);
      } else {
        exponents.merge(
            factor.isPower() ? factor.base() : factor,
            factor.isPower() ? factor.exponent() : F.C1,
            Symja::plus);
      }
    }
    exponents.forEach((base, exponent) -> factors.add(F.Power(base, exponent)));
    return factors.size() < call.argSize() ? Symja.product(factors) : F.NIL;
  }

  /** Tells whether a call is a root of a positive fraction that is short enough to be factored. */
  static boolean isShortRoot(IAST call) {
    return call.isPower()
        && call.exponent().isRational()
        && call.base() instanceof IRational base
        && base.isPositive()
        && Math.max(base.toBigNumerator().bitLength(), base.toBigDenominator().bitLength())
            < Integer.SIZE;
  }

  /**
   * Writes such a root in the one form that equal roots share: a fraction times powers of primes,
   * with exponents between 0 and 1. Returns {@code F.NIL} if it has that form.
   */
  static IExpr ofPrimes(IAST root) {
    List<IExpr> factors = new ArrayList<>();
    for (IExpr prime :
        Symja.arguments(
            BorrowedEngine.onHost(() -> Symja.evaluate(F.FactorInteger(root.base()))))) {
      IRational exponent =
          ((IRational) root.exponent()).multiply((IRational) prime.second()).normalize();
      if (!exponent.floor().isZero()) {
        factors.add(F.Power(prime.first(), exponent.floor()));
      }
      factors.add(F.Power(prime.first(), exponent.subtract(exponent.floor()).normalize()));
    }
    return factors.equals(List.of(root)) ? F.NIL : Symja.product(factors);
  }

  private static boolean isFractional(IExpr e) {
    return e.isPower() && !e.exponent().isInteger();
  }
}
