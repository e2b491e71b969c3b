package org.ghostwalk.ring.series;

import java.util.List;
import org.ghostwalk.ring.polynomial.Polynomial;

/**
 * Σ cᵢ ε^(low+i) + O(ε^order). Coefficients past the list's end are zero.
 *
 * @param order {@link #EXACT} if there is no remainder
 */
public record Series(int low, List<Polynomial> coefficients, int order) {
  public static final int EXACT = Integer.MAX_VALUE;

  /** Returns c·ε^power. */
  public static Series monomial(Polynomial coefficient, int power) {
    return new Series(power, List.of(coefficient), EXACT);
  }

  public boolean isExact() {
    return order == EXACT;
  }

  /** Returns the power after the last coefficient listed. */
  public int end() {
    return low + coefficients.size();
  }

  /** Returns this times ε^power. */
  public Series shifted(int power) {
    return new Series(low + power, coefficients, isExact() ? EXACT : order + power);
  }
}
