package org.ghostwalk.paper.verify;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** What a check found, collected while it runs. Not thread-safe. */
public final class Report {
  private final Map<String, Boolean> statements = new LinkedHashMap<>();
  private final Map<String, IExpr> details = new LinkedHashMap<>();
  private final Map<String, IExpr> counterexample = new LinkedHashMap<>();

  /** Returns each statement checked, and whether it held every time. */
  public Map<String, Boolean> statements() {
    return statements;
  }

  /** Returns the method, the counts and what was compared. */
  public Map<String, IExpr> details() {
    return details;
  }

  /** Returns the first failure's particulars; empty if there was none. */
  public Map<String, IExpr> counterexample() {
    return counterexample;
  }

  /** Adds a detail. */
  public Report put(String key, IExpr value) {
    details.put(key, value);
    return this;
  }

  /** Adds a detail. */
  public Report put(String key, String value) {
    return put(key, F.stringx(value));
  }

  /** Says so if the check had no case to look at, since its statements then hold for no reason. */
  public Report over(boolean anything, String cases) {
    return anything ? this : put("Vacuous", "There is no " + cases + ", so nothing was checked.");
  }

  /** Announces statements, which hold until a case against them is recorded. */
  public Report expect(String... names) {
    Arrays.stream(names).forEach(name -> statements.putIfAbsent(name, true));
    return this;
  }

  /** Records one case of a statement. The particulars are filled in for the first failure only. */
  public void record(String statement, boolean holds, Consumer<Map<String, IExpr>> particulars) {
    statements.merge(statement, holds, Boolean::logicalAnd);
    if (!holds && counterexample.isEmpty()) {
      counterexample.put("Statement", F.stringx(statement));
      particulars.accept(counterexample);
    }
  }
}
