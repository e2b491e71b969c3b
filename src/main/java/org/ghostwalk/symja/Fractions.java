package org.ghostwalk.symja;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.matheclipse.core.expression.ASTRealMatrix;
import org.matheclipse.core.expression.ASTRealVector;
import org.matheclipse.core.expression.BigFractionSym;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IFraction;
import org.matheclipse.core.interfaces.IRational;

/** Makes Symja's fractions quickly, and in the one form in which they compare as equal. */
public final class Fractions {
  /** Below this many bits a gcd costs nothing. */
  private static final int LONG_FRACTION = 512;

  private static final int FRACTION_BITS = 52;

  /** Enough for 17 digits of a number above 10^−30. */
  private static final List<BigInteger> POWERS_OF_TEN =
      Stream.iterate(BigInteger.ONE, BigInteger.TEN::multiply).limit(50).toList();

  private Fractions() {}

  /**
   * Returns a fraction in lowest terms. Symja always takes a gcd, which is quadratic even against a
   * power of two: a quarter of a second for 400 fair walkers, and ten for 1,000. Here the gcd is
   * with the denominator's odd part alone.
   */
  public static IRational of(BigInteger numerator, BigInteger denominator) {
    if (numerator.signum() == 0
        || denominator.signum() <= 0
        || denominator.bitLength() < LONG_FRACTION) {
      return Symja.rational(numerator, denominator);
    }
    int twos = Math.min(numerator.getLowestSetBit(), denominator.getLowestSetBit());
    BigInteger shared = numerator.gcd(denominator.shiftRight(denominator.getLowestSetBit()));
    BigInteger top = numerator.shiftRight(twos).divide(shared);
    BigInteger bottom = denominator.shiftRight(twos).divide(shared);
    return bottom.bitLength() < LONG_FRACTION
        ? Symja.rational(top, bottom)
        : withoutGcd(top, bottom);
  }

  /**
   * Returns a long fraction that is known to be in lowest terms. Symja has no constructor that
   * skips the gcd, but it asks the numerator for it, and {@link Coprime} answers at once. Should it
   * stop asking, the result is still right, only slow; {@code FractionsTest} then fails.
   */
  static IRational withoutGcd(BigInteger numerator, BigInteger denominator) {
    // Symja negates both parts to make the denominator positive, and so keeps no Coprime.
    return F.fraction(new Coprime(numerator.negate(), denominator), denominator.negate());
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
    // No two decimals of 15 digits are one double, so the search starts there, or just below a
    // power of ten at 14.
    for (int places = 14 - (int) Math.floor(Math.log10(size) + 1e-9); ; places++) {
      BigInteger power = POWERS_OF_TEN.get(places);
      BigInteger scaled = BigInteger.valueOf(mantissa).multiply(power);
      BigInteger digits = scaled.shiftRight(shift - 1).add(BigInteger.ONE).shiftRight(1);
      // A tie goes to the even neighbour.
      digits = scaled.getLowestSetBit() == shift - 1 ? digits.clearBit(0) : digits;
      if (digits.shiftLeft(shift).subtract(scaled).abs().shiftLeft(1).compareTo(power) < 0) {
        return ofDecimal(value < 0 ? -digits.longValue() : digits.longValue(), places);
      }
    }
  }

  /** Returns digits/10^places, in which only twos and fives can cancel. */
  private static IRational ofDecimal(long digits, int places) {
    int twos = Math.min(places, Long.numberOfTrailingZeros(digits));
    long numerator = digits >> twos;
    int fives = places;
    for (; fives > 0 && numerator % 5 == 0; fives--) {
      numerator /= 5;
    }
    BigInteger denominator = POWERS_OF_TEN.get(fives).shiftLeft(places - twos - fives);
    return denominator.bitLength() < Integer.SIZE
        ? Symja.rational(BigInteger.valueOf(numerator), denominator)
        : withoutGcd(BigInteger.valueOf(numerator), denominator);
  }

  /** An integer that knows one other with which it shares no factor. */
  private static final class Coprime extends BigInteger {
    private static final long serialVersionUID = 1L;

    private final BigInteger partner;

    Coprime(BigInteger value, BigInteger partner) {
      super(value.toByteArray());
      this.partner = partner;
    }

    @Override
    public BigInteger gcd(BigInteger other) {
      return other.abs().equals(partner) ? BigInteger.ONE : super.gcd(other);
    }
  }

  /**
   * Returns a value in which equal fractions are identical, down to a depth in its lists, sums and
   * products. Symja has a class for short fractions and one for long ones, which never compare as
   * equal, and its arithmetic can leave a short one in the long class, or a denominator negative.
   */
  public static IExpr comparable(IExpr value, int depth) {
    if (isIrregular(value)) {
      return value instanceof IRational fraction
          ? Symja.rational(fraction.toBigNumerator(), fraction.toBigDenominator())
          : F.CC((IRational) comparable(value.re(), 0), (IRational) comparable(value.im(), 0));
    }
    return depth > 0
            && value.isPresent()
            && (value.isList() || value.isPlus() || value.isTimes())
            && !(value instanceof ASTRealVector || value instanceof ASTRealMatrix)
            && ((IAST) value).exists(part -> isIrregular(part) || (depth > 1 && part.isAST()))
        ? Symja.mapParts(value, part -> comparable(part, depth - 1))
        : value;
  }

  /** Does the same at any depth. Symja's parser, too, reads x/(-2) with a negative denominator. */
  public static IExpr comparable(IExpr e) {
    if (e.isFree(Fractions::isIrregular, true)) {
      return e;
    }
    return e.isNumber() ? comparable(e, 0) : Symja.mapParts(e, Fractions::comparable);
  }

  /**
   * Tells whether an expression is a number that {@link #comparable} changes. A numerator of −2^31
   * fits an int, but Symja takes it for long.
   */
  public static boolean isIrregular(IExpr e) {
    if (e instanceof IComplex number) {
      return isIrregular(number.re()) || isIrregular(number.im());
    }
    return e instanceof IFraction fraction
        && (fraction.toBigDenominator().signum() < 0
            || (fraction instanceof BigFractionSym
                && Math.max(
                        fraction.toBigNumerator().abs().bitLength(),
                        fraction.toBigDenominator().bitLength())
                    < Integer.SIZE));
  }
}
