package org.ghostwalk.algebra.ring.series;

import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;

/**
 * Σ cᵢ ε^(low+i) + O(ε^order). Coefficients past the list's end are zero.
 *
 * @param order {@link #EXACT} if there is no remainder
 */
public record Series(int low, List<Polynomial> coefficients, int order) {
  public static final int EXACT = Integer.MAX_VALUE;

  /** Leaves room in an int for the terms that follow the first. */
  private static final int HIGHEST_POWER = 2_100_000_000;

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
  public Series shifted(long power) {
    if (Math.abs((double) low + power) > HIGHEST_POWER) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "A power of the time passes 10^9, which is the limit. Take it out of the form.");
    }
    return new Series(low + (int) power, coefficients, isExact() ? EXACT : order + (int) power);
  }
}
