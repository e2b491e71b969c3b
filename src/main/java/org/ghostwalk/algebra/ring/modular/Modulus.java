package org.ghostwalk.algebra.ring.modular;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import org.ghostwalk.RefusalException;

/**
 * Arithmetic modulo a prime below 2^28, on residues of absolute value at most p/2. A product of two
 * is below 2^54, so a long takes {@link #LAZY_PRODUCTS} of them before it needs reducing.
 */
public final class Modulus {
  /** 500 · 2^54 plus a residue is below 2^63. */
  public static final int LAZY_PRODUCTS = 500;

  /** Every prime used exceeds 2^27. */
  public static final int BITS = 27;

  private final long prime;
  private final long reciprocal;

  private Modulus(long prime) {
    this.prime = prime;
    this.reciprocal = Long.divideUnsigned(-1L, prime);
  }

  /** Returns the largest prime in use. */
  public static Modulus first() {
    return below(1 << (BITS + 1));
  }

  /** Returns the next smaller prime. */
  public Modulus next() {
    return below((int) prime);
  }

  private static Modulus below(int bound) {
    for (int candidate = (bound - 2) | 1; candidate > 1 << BITS; candidate -= 2) {
      // Guava's test is deterministic for every int.
      if (IntMath.isPrime(candidate)) {
        return new Modulus(candidate);
      }
    }
    throw new RefusalException(
        RefusalException.Kind.TOO_LARGE,
        "The result would have more than 5*10^7 digits. Use WorkingPrecision.");
  }

  public long prime() {
    return prime;
  }

  /** Reduces any long, by Barrett's method. */
  public long reduce(long value) {
    // The quotient is short by less than 3/2 and over by less than 1/2.
    long rest = value - Math.multiplyHigh(value, reciprocal) * prime;
    return rest - (prime & (((prime >> 1) - rest) >> 63));
  }

  /** Reduces part of a row in place. */
  public void reduce(long[] row, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] = reduce(row[j]);
    }
  }

  public long reduce(BigInteger value) {
    return reduce(
        value.bitLength() < Long.SIZE
            ? value.longValue()
            : value.mod(BigInteger.valueOf(prime)).longValue());
  }

  public long multiply(long a, long b) {
    return reduce(a * b);
  }

  /** Returns the sum of so many products of residues, from two places on. */
  public long dot(long[] a, int aFrom, long[] b, int bFrom, int length) {
    long sum = 0;
    for (int from = 0; from < length; from += LAZY_PRODUCTS) {
      int to = Math.min(length, from + LAZY_PRODUCTS);
      for (int i = from; i < to; i++) {
        sum += a[aFrom + i] * b[bFrom + i];
      }
      sum = reduce(sum);
    }
    return sum;
  }

  /** Inverts a non-zero residue. */
  public long inverse(long residue) {
    int a = (int) prime;
    int b = (int) (residue < 0 ? residue + prime : residue);
    int before = 0;
    int factor = 1;
    while (b > 1) {
      int quotient = a / b;
      int remainder = a - quotient * b;
      int after = before - quotient * factor;
      a = b;
      b = remainder;
      before = factor;
      factor = after;
    }
    return reduce(factor);
  }
}
