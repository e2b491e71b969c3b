package org.ghostwalk.plugin;

import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Folding;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.AbstractFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Teaches Symja Owen's T function: its special values, its digits and its derivatives. */
final class OwenT extends AbstractFunctionEvaluator {
  @Override
  public IExpr evaluate(IAST call, EvalEngine engine) {
    if (!call.isAST2()) {
      return F.NIL;
    }
    IExpr height = call.arg1();
    IExpr slope = call.arg2();
    if (slope.equals(F.C0) || height.isInfinity() || height.isNegativeInfinity()) {
      return F.C0;
    }
    if (slope.isInfinity() || slope.isNegativeInfinity()) {
      return F.Times(
          slope.isInfinity() ? F.C1D4 : F.CN1D4, F.Erfc(F.Divide(F.Abs(height), F.CSqrt2)));
    }
    if (!call.forAll(IExpr::isReal) || !call.exists(IExpr::isInexactNumber)) {
      return F.NIL;
    }
    try {
      return new Digits(Job.standard(), Precision.of(List.of(call))).round(Folding.fold(call));
    } catch (RefusalException e) {
      return F.NIL;
    }
  }

  /** T(h,a) integrates e^(−h²(1+x²)/2) / (2π(1+x²)) over x from 0 to a. */
  @Override
  public void setUp(ISymbol symbol) {
    symbol.addAttributes(ISymbol.NUMERICFUNCTION | ISymbol.LISTABLE);
    IExpr h = F.Slot1;
    IExpr a = F.Slot2;
    IExpr square = Symja.plus(F.C1, F.Sqr(a));
    derivative(
        symbol,
        F.C1,
        F.C0,
        F.Divide(
            F.Times(
                F.CN1D2,
                F.Exp(F.Times(F.CN1D2, F.Sqr(h))),
                F.Erf(F.Divide(F.Times(a, h), F.CSqrt2))),
            F.Sqrt(F.Times(F.C2, S.Pi))));
    derivative(
        symbol,
        F.C0,
        F.C1,
        F.Divide(F.Exp(F.Times(F.CN1D2, F.Sqr(h), square)), F.Times(F.C2, S.Pi, square)));
  }

  private static void derivative(ISymbol symbol, IExpr inHeight, IExpr inSlope, IExpr body) {
    SymjaInternals.putUpValue(
        symbol,
        F.unaryAST1(F.binaryAST2(S.Derivative, inHeight, inSlope), symbol),
        F.Function(body));
  }
}
