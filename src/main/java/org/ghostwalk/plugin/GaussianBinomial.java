package org.ghostwalk.plugin;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.plugin.call.Evaluator;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.AbstractFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Teaches Symja {@code QBinomial}, which is a polynomial at natural numbers and else stays as it
 * is.
 */
final class GaussianBinomial extends AbstractFunctionEvaluator {
  static final String NAME = "QBinomial";

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine) {
    if (!call.isAST3()
        || !(call.arg1() instanceof IInteger n)
        || !(call.arg2() instanceof IInteger k)
        || n.isNegative()) {
      return F.NIL;
    }
    if (k.isNegative() || k.compareTo(n) > 0) {
      return F.C0;
    }
    try {
      List<BigInteger> coefficients =
          coefficients(n.evalf(), Math.min(k.evalf(), n.subtract(k).evalf()));
      return F.ast(
          IntStream.range(0, coefficients.size())
              .mapToObj(
                  i ->
                      i == 0
                          ? F.C1
                          : F.Times(F.ZZ(coefficients.get(i)), F.Power(call.arg3(), F.ZZ(i))))
              .toArray(IExpr[]::new),
          S.Plus);
    } catch (RefusalException e) {
      Evaluator.refuse(engine, call.topHead(), String.valueOf(e.getMessage()));
      return F.NIL;
    }
  }

  @Override
  public void setUp(ISymbol symbol) {
    symbol.addAttributes(ISymbol.NUMERICFUNCTION | ISymbol.LISTABLE);
  }

  /** Multiplies the series 1 by (1 − q^(n−k+i))/(1 − q^i), for i from 1 to k. */
  private static List<BigInteger> coefficients(double n, double k) {
    Job job = Job.standard();
    double degree = k * (n - k);
    job.require(degree * (k * (10 + k / 10) + degree), 500 * degree);
    List<BigInteger> series =
        new ArrayList<>(Collections.nCopies((int) degree + 1, BigInteger.ZERO));
    series.set(0, BigInteger.ONE);
    for (int i = 1; i <= k; i++) {
      int above = (int) (n - k) + i;
      for (int j = series.size() - 1; j >= above; j--) {
        series.set(j, series.get(j).subtract(series.get(j - above)));
      }
      for (int j = i; j < series.size(); j++) {
        series.set(j, series.get(j).add(series.get(j - i)));
      }
      job.tick(10 * degree);
    }
    return series;
  }
}
