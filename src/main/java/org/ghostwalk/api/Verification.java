package org.ghostwalk.api;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.ghostwalk.verify.Report;
import org.matheclipse.core.interfaces.IExpr;

/** What a check compared, and whether the two sides agreed. */
public final class Verification {
  private final Map<String, Boolean> statements;
  private final Map<String, IExpr> details;
  private final Map<String, IExpr> counterexample;

  Verification(Report report) {
    statements = ImmutableMap.copyOf(report.statements());
    details = ImmutableMap.copyOf(report.details());
    counterexample = ImmutableMap.copyOf(report.counterexample());
  }

  /**
   * Tells whether every statement held.
   *
   * @return false if there is a counterexample
   */
  public boolean holds() {
    return !statements.containsValue(false);
  }

  /**
   * Returns each statement checked, and whether it held.
   *
   * @return them in the order checked
   */
  public Map<String, Boolean> statements() {
    return statements;
  }

  /**
   * Returns the method and the counts, under the keys that the Symja function's result has.
   *
   * @return them in the order of that result
   */
  public Map<String, IExpr> details() {
    return details;
  }

  /**
   * Returns the particulars of the first failure; empty if the check holds.
   *
   * @return the statement, the place and the two sides, by name
   */
  public Map<String, IExpr> counterexample() {
    return counterexample;
  }

  @Override
  public String toString() {
    return statements + " " + details + (holds() ? "" : " " + counterexample);
  }
}
