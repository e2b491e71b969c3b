package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.primitives.ImmutableDoubleArray;

/**
 * How large a polynomial is expected to be. Sizes decide limits and the choice of a kernel, never a
 * digit of an answer, so they are doubles.
 *
 * @param terms the number of terms
 * @param lowDegree the least total degree of a term
 * @param degree the greatest total degree of a term
 * @param degrees the degree in each of the first {@link #TRACKED} indeterminates
 * @param magnitude log₂ of the sum of the absolute values of the coefficients
 * @param denominator log₂ of the common denominator
 */
public record Size(
    double terms,
    double lowDegree,
    double degree,
    ImmutableDoubleArray degrees,
    double magnitude,
    double denominator) {
  static final int TRACKED = 32;

  /** Returns the bit length of a coefficient. */
  public double bits() {
    return Math.max(1, magnitude + denominator);
  }

  double degreeIn(int variable) {
    return variable < degrees.length() ? degrees.get(variable) : 0;
  }
}
