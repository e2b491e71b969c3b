package org.ghostwalk.benchmark;

import org.ghostwalk.Ghostwalk;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.core.interfaces.IExpr;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole Symja calls, for JMH. */
@State(Scope.Thread)
public class Workloads {
  static final String GENERIC = "Table[Sign[j-i]*a[Min[i,j],Max[i,j]],{i,14},{j,14}]";

  /** The call to time; the variable m holds the generic matrix. */
  @Param("1")
  public String call;

  private ExprEvaluator evaluator;

  static ExprEvaluator start() {
    Config.JAS_NO_THREADS = true;
    Ghostwalk.install();
    ExprEvaluator evaluator = new ExprEvaluator();
    evaluator.eval("m=" + GENERIC + ";");
    return evaluator;
  }

  @Setup
  public void setUp() {
    evaluator = start();
  }

  @Benchmark
  public IExpr symja() {
    IExpr value = evaluator.eval(call);
    if (evaluator.getEvalEngine().getMessageShortcut() != null || value.isFalse()) {
      throw new IllegalStateException(call + " was refused or does not hold.");
    }
    return value;
  }
}
