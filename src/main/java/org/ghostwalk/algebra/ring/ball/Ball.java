package org.ghostwalk.algebra.ring.ball;

import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.ghostwalk.RefusalException;

/**
 * A real number known to lie in (mid ± radius) · 2^exponent. Every operation is done in integers
 * and rounds outwards, so the true value is always inside.
 */
public record Ball(BigInteger mid, BigInteger radius, long exponent) {
  public static final Ball ZERO = of(BigInteger.ZERO);
  public static final Ball ONE = of(BigInteger.ONE);

  private static final int RADIUS_BITS = 32;
  private static final long MAX_EXPONENT = 1L << 60;

  /** Holds every number that is too small to have an exponent of its own. */
  public static final Ball UNDERFLOW = error(-MAX_EXPONENT);

  public static Ball of(BigInteger integer) {
    return new Ball(integer, BigInteger.ZERO, 0);
  }

  /** Returns the ball around zero of radius 2^exponent. */
  public static Ball error(long exponent) {
    return new Ball(BigInteger.ZERO, BigInteger.ONE, exponent);
  }

  public boolean isExactZero() {
    return mid.signum() == 0 && radius.signum() == 0;
  }

  public boolean containsZero() {
    return mid.abs().compareTo(radius) <= 0;
  }

  /** Tells whether the value is so small that no precision can tell it from zero. */
  public boolean hasUnderflowed() {
    return !isExactZero() && containsZero() && magnitude() < -MAX_EXPONENT + Integer.MAX_VALUE;
  }

  /** Returns the refusal of a number that is too large or too small to write. */
  public static RefusalException outOfRange() {
    return new RefusalException(
            RefusalException.Kind.TOO_LARGE,
            "A number's exponent passes 3*10^17, which is the limit. Rescale the input.")
        .causedBy(new ArithmeticException("The exponent overflows."));
  }

  /** Returns e such that every number in the ball is below 2^e in absolute value. */
  public long magnitude() {
    return isExactZero()
        ? -2 * MAX_EXPONENT
        : exponent + Math.max(mid.bitLength(), radius.bitLength()) + 1;
  }

  /** Returns a lower bound on the number of right leading bits. */
  public long accuracy() {
    return radius.signum() == 0 ? Integer.MAX_VALUE : mid.bitLength() - radius.bitLength() - 1L;
  }

  /** Returns the greatest absolute value, roughly. */
  public double upper() {
    int drop = Math.max(0, mid.bitLength() - 60);
    return Math.scalb(
            mid.abs().add(radius).shiftRight(drop).doubleValue(),
            Ints.saturatedCast(exponent + drop))
        * (1 + 1e-12);
  }

  /** Returns the midpoint as a double, for guesses that are checked afterwards. */
  public double approximately() {
    int drop = Math.max(0, mid.bitLength() - 62);
    return Math.scalb(mid.shiftRight(drop).doubleValue(), Ints.saturatedCast(exponent + drop));
  }

  /** Returns a ball around zero that holds every number of at most this size. */
  public Ball asError() {
    return isExactZero() ? this : error(magnitude());
  }

  public Ball negate() {
    return new Ball(mid.negate(), radius, exponent);
  }

  /** Returns this times 2^shift. */
  public Ball scale(long shift) {
    return new Ball(mid, radius, exponent + shift);
  }

  Ball add(Ball other, int bits) {
    if (isExactZero() || other.isExactZero()) {
      return isExactZero() ? other : this;
    }
    long common =
        Math.max(
            Math.min(exponent, other.exponent),
            Math.max(magnitude(), other.magnitude()) - bits - 8);
    Ball a = at(common);
    Ball b = other.at(common);
    return new Ball(a.mid.add(b.mid), a.radius.add(b.radius), common).trim(bits);
  }

  Ball multiply(Ball other, int bits) {
    BigInteger spread =
        mid.abs().multiply(other.radius).add(other.mid.abs().add(other.radius).multiply(radius));
    return new Ball(mid.multiply(other.mid), spread, exponent + other.exponent).trim(bits);
  }

  /** Divides by a ball that does not contain zero. */
  Ball divide(Ball other, int bits) {
    BigInteger size = other.mid.abs();
    int shift =
        Math.max(0, bits + 2 + size.bitLength() - Math.max(mid.bitLength(), radius.bitLength()));
    BigInteger[] quotient = mid.shiftLeft(shift).divideAndRemainder(other.mid);
    // |x/y − a/b| ≤ (r + |a/b|·s) / (|b| − s) for x in a ± r and y in b ± s.
    BigInteger spread =
        radius.shiftLeft(shift).add(quotient[0].abs().add(BigInteger.ONE).multiply(other.radius));
    BigInteger error =
        spread.signum() == 0 && quotient[1].signum() == 0
            ? BigInteger.ZERO
            : spread.divide(size.subtract(other.radius)).add(BigInteger.TWO);
    return new Ball(quotient[0], error, exponent - other.exponent - shift).trim(bits);
  }

  /** Takes the square root of a ball of positive numbers. */
  Ball sqrt(int bits) {
    int shift = 2 * bits + (int) (exponent & 1);
    BigInteger root = BigIntegerMath.sqrt(mid.shiftLeft(shift), RoundingMode.FLOOR);
    // |√x − √a| = |x − a| / (√x + √a) ≤ r / √a.
    return new Ball(
            root, radius.shiftLeft(shift).divide(root).add(BigInteger.TWO), (exponent - shift) / 2)
        .trim(bits);
  }

  public Ball trim(int bits) {
    if (isExactZero()) {
      return ZERO;
    }
    if (exponent > MAX_EXPONENT) {
      throw outOfRange();
    }
    if (exponent < -MAX_EXPONENT) {
      return at(-MAX_EXPONENT).trim(bits);
    }
    int excess = Math.max(mid.bitLength() - bits, radius.bitLength() - RADIUS_BITS);
    if (radius.signum() == 0) {
      excess = Math.max(excess, mid.getLowestSetBit());
    }
    return excess > 0 ? at(exponent + excess) : this;
  }

  /** Returns a ball that holds this one, and has the given exponent. */
  public Ball at(long newExponent) {
    int shift = isExactZero() ? 0 : Ints.saturatedCast(newExponent - exponent);
    if (shift <= 0) {
      return new Ball(mid.shiftLeft(-shift), radius.shiftLeft(-shift), newExponent);
    }
    boolean exact = radius.signum() == 0 && mid.getLowestSetBit() >= shift;
    return new Ball(
        mid.shiftRight(shift),
        exact ? radius : radius.shiftRight(shift).add(BigInteger.TWO),
        newExponent);
  }
}
