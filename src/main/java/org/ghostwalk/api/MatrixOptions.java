package org.ghostwalk.api;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ghostwalk.RefusalException;
import org.ghostwalk.symja.Symja;

/**
 * Settings that only {@link Matrices} has. Start from {@link #DEFAULT}; each {@code with…} returns
 * a changed copy.
 */
public final class MatrixOptions {
  /** Expanded results, no modulus, and a tolerance for rounding only. */
  public static final MatrixOptions DEFAULT =
      new MatrixOptions(OptionalDouble.empty(), Optional.empty(), false);

  private final OptionalDouble tolerance;
  private final Optional<BigInteger> modulus;
  private final boolean factored;

  private MatrixOptions(OptionalDouble tolerance, Optional<BigInteger> modulus, boolean factored) {
    if (modulus.isPresent() && (factored || tolerance.isPresent())) {
      throw new RefusalException(
          "Modulus cannot be combined with "
              + (factored ? "ResultForm->\"Factored\"" : "Tolerance")
              + ". Give one of the two.");
    }
    this.tolerance = tolerance;
    this.modulus = modulus;
    this.factored = factored;
  }

  /**
   * Accepts a matrix that is nearly alternating, and uses its antisymmetric part.
   *
   * @param relative how large the sum of two opposite entries may be, as a fraction of the largest
   *     entry in the smaller of their two rows
   * @return the changed copy
   * @throws RefusalException if the tolerance is negative or not finite, or there is a modulus
   */
  public MatrixOptions withTolerance(double relative) {
    if (!(relative >= 0 && Double.isFinite(relative))) {
      throw new RefusalException(
          "Tolerance is " + relative + ". Give a number that is 0 or more, such as 10^-8.");
    }
    return new MatrixOptions(OptionalDouble.of(relative), modulus, factored);
  }

  /**
   * Computes modulo a number, which need not be prime.
   *
   * @param number the modulus
   * @return the changed copy
   * @throws RefusalException if the number is below 2, or there is a tolerance or a factored form
   */
  public MatrixOptions withModulus(BigInteger number) {
    if (number.compareTo(BigInteger.ONE) <= 0) {
      throw new RefusalException(
          "Modulus is " + Symja.shorten(number) + ". Give an integer above 1.");
    }
    return new MatrixOptions(tolerance, Optional.of(number), factored);
  }

  /**
   * Asks for one reduced and factored fraction, in place of an expanded sum.
   *
   * @return the changed copy
   * @throws RefusalException if there is a modulus
   */
  public MatrixOptions withFactoredResult() {
    return new MatrixOptions(tolerance, modulus, true);
  }

  OptionalDouble tolerance() {
    return tolerance;
  }

  Optional<BigInteger> modulus() {
    return modulus;
  }

  boolean factored() {
    return factored;
  }
}
