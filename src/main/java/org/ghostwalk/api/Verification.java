package org.ghostwalk.api;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.Map;
import org.ghostwalk.RefusalException;
import org.ghostwalk.paper.verify.Report;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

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

  /**
   * Returns the details that are counts, such as {@code "FinalStates"}.
   *
   * @return them in the order of the details
   */
  public Map<String, BigInteger> counts() {
    return ImmutableMap.copyOf(
        Maps.transformValues(
            Maps.filterEntries(
                details,
                detail -> detail.getValue().isInteger() && !detail.getKey().equals("Seed")),
            count -> ((IInteger) count).toBigNumerator()));
  }

  /**
   * Returns one count.
   *
   * @param name a key of {@link #counts}
   * @return its value
   * @throws RefusalException if this check has no such count, or it is too large for a long
   */
  public long count(String name) {
    BigInteger count = counts().get(name);
    if (count == null || count.bitLength() >= Long.SIZE) {
      throw new RefusalException(
          "This check has no count \""
              + name
              + "\" that fits in a long. Its counts are "
              + counts()
              + ".");
    }
    return count.longValue();
  }

  @Override
  public String toString() {
    return statements + " " + details + (holds() ? "" : " " + counterexample);
  }
}
