package org.ghostwalk.benchmark;

import org.ghostwalk.Ghostwalk;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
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
  /** The call to time. */
  @Param("1")
  public String call;

  /** Input that is evaluated first. */
  @Param("Null")
  public String setUp;

  private ExprEvaluator evaluator;

  /** Returns an evaluator that keeps no history of its results, after some input. */
  static ExprEvaluator start(String input) {
    Config.JAS_NO_THREADS = true;
    Ghostwalk.install();
    ExprEvaluator evaluator =
        new ExprEvaluator(
            new EvalEngine("benchmark", 1024, 100_000, System.out, System.err, true),
            true,
            (short) 0);
    evaluator.eval(Rows.DEFINITIONS.replace("\n", "") + input);
    return evaluator;
  }

  @Setup
  public void prepare() {
    evaluator = start(setUp);
  }

  @Benchmark
  public IExpr symja() {
    IExpr value = evaluator.eval(call);
    if (evaluator.getEvalEngine().getMessageShortcut() != null
        || value.isFalse()
        || call.startsWith(value.topHead() + "[")) {
      throw new IllegalStateException(call + " was refused or does not hold.");
    }
    return value;
  }
}
