package org.ghostwalk.symja;

import java.math.BigInteger;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IRational;

/** Fast conversions to Symja's fractions, for the entries and results of large matrices. */
public final class Fractions {
  /** Below this many bits a gcd costs nothing. */
  private static final int LONG_FRACTION = 512;

  private static final int FRACTION_BITS = 52;

  private Fractions() {}

  /**
   * Returns a fraction in lowest terms. Symja always takes a gcd, which is quadratic even against a
   * power of two: a quarter of a second for 400 fair walkers, and ten for 1,000.
   */
  public static IRational of(BigInteger numerator, BigInteger denominator) {
    int twos = numerator.getLowestSetBit();
    if (twos < 0 || denominator.bitLength() - twos < LONG_FRACTION || denominator.bitCount() != 1) {
      return Symja.rational(numerator, denominator);
    }
    return withoutGcd(numerator.shiftRight(twos), denominator.shiftRight(twos));
  }

  /**
   * Returns an odd number over a power of two. Symja has no constructor that skips the gcd, but it
   * asks the numerator for it, and {@link Odd} answers at once. Should it stop asking, the result
   * is still right, only slow; {@code FractionsTest} then fails.
   */
  static IRational withoutGcd(BigInteger odd, BigInteger powerOfTwo) {
    // Symja negates both parts to make the denominator positive, and so keeps no Odd.
    return F.fraction(new Odd(odd.negate()), powerOfTwo.negate());
  }

  /**
   * Returns the shortest decimal that reads back as this double. It equals {@link Symja#decimal},
   * but takes only a few integer operations for a double of ordinary size.
   */
  static IRational ofDouble(double value) {
    double size = Math.abs(value);
    int shift = FRACTION_BITS - Math.getExponent(size);
    long mantissa = (long) Math.scalb(size, shift);
    // A power of two has a nearer neighbour below than above.
    if (!(size > 1e-30 && size < 1e14) || Long.bitCount(mantissa) == 1) {
      return Symja.rational(Symja.decimal(value));
    }
    // No two decimals of 15 digits are one double, so the search can start at 14 or 15.
    for (int places = 13 - (int) Math.floor(Math.log10(size)); ; places++) {
      BigInteger power = BigInteger.TEN.pow(Math.max(0, places));
      BigInteger scaled = BigInteger.valueOf(mantissa).multiply(power);
      BigInteger digits = scaled.shiftRight(shift - 1).add(BigInteger.ONE).shiftRight(1);
      if (digits.shiftLeft(shift).subtract(scaled).abs().shiftLeft(1).compareTo(power) < 0) {
        return Symja.rational(value < 0 ? digits.negate() : digits, power);
      }
    }
  }

  /** An odd integer, which knows that it shares nothing with a power of two. */
  private static final class Odd extends BigInteger {
    private static final long serialVersionUID = 1L;

    Odd(BigInteger value) {
      super(value.toByteArray());
    }

    @Override
    public BigInteger gcd(BigInteger other) {
      return other.abs().bitCount() == 1 ? BigInteger.ONE : super.gcd(other);
    }
  }
}
