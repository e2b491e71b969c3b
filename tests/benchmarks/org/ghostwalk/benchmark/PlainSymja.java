package org.ghostwalk.benchmark;

import org.matheclipse.core.eval.ExprEvaluator;

/** Symja with its default settings and no plugin: the peer for start-up time. */
public final class PlainSymja {
  private PlainSymja() {}

  /** Evaluates 1+1. */
  public static void main(String[] arguments) {
    System.out.println(new ExprEvaluator().eval("1+1"));
    System.exit(0);
  }
}
