package org.ghostwalk.algebra.ring;

import com.google.common.collect.Sets;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Integer functions that {@link BigInteger} lacks or is slow at. */
public final class Integers {
  private static final int EUCLID_STEPS = 200;

  private Integers() {}

  /**
   * Returns the greatest common divisor. Denominators here are powers of two or share most of their
   * factors, and {@link BigInteger#gcd} is quadratic even then; Euclid's method is not.
   */
  public static BigInteger gcd(BigInteger a, BigInteger b) {
    if (a.signum() == 0 || b.signum() == 0) {
      return a.add(b).abs();
    }
    BigInteger x = a.abs().shiftRight(a.getLowestSetBit());
    BigInteger y = b.abs().shiftRight(b.getLowestSetBit());
    for (int i = 0; i < EUCLID_STEPS && y.signum() != 0; i++) {
      BigInteger remainder = x.mod(y);
      x = y;
      y = remainder;
    }
    return x.gcd(y).shiftLeft(Math.min(a.getLowestSetBit(), b.getLowestSetBit()));
  }

  /** Returns the least common multiple of two positive integers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    if (a.bitCount() == 1 && b.bitCount() == 1) {
      return a.max(b);
    }
    return a.equals(b) ? a : a.multiply(b.divide(gcd(a, b)));
  }

  /** Multiplies, and returns the other factor itself where one is 1. */
  public static BigInteger product(BigInteger a, BigInteger b) {
    return b.equals(BigInteger.ONE) ? a : a.equals(BigInteger.ONE) ? b : a.multiply(b);
  }

  /** Returns a fraction's numerator over a multiple of its denominator. */
  public static BigInteger rescaled(
      BigInteger numerator, BigInteger denominator, BigInteger multiple) {
    return multiple.bitCount() == 1
        ? numerator.shiftLeft(multiple.bitLength() - denominator.bitLength())
        : product(numerator, multiple.divide(denominator));
  }

  /** Divides by a positive divisor. A power of two takes a shift, where BigInteger would divide. */
  public static BigInteger exactQuotient(BigInteger multiple, BigInteger divisor) {
    return divisor.bitCount() == 1
        ? multiple.shiftRight(divisor.getLowestSetBit())
        : multiple.divide(divisor);
  }

  /** Returns log₂ of the absolute value, roughly, for estimates. */
  public static double log2(BigInteger value) {
    int shift = Math.max(0, value.bitLength() - 60);
    return shift + Math.log(Math.abs(value.shiftRight(shift).doubleValue())) / Math.log(2);
  }

  /** Returns the binomial coefficient roughly, for estimates. */
  public static double choose(double n, double k) {
    double smaller = Math.min(k, n - k);
    double value = smaller < 0 ? 0 : 1;
    for (int i = 1; i <= smaller && value < Double.POSITIVE_INFINITY; i++) {
      value *= (n - smaller + i) / i;
    }
    return value;
  }

  /** Returns the steps that a product of two numbers with these bit lengths takes. */
  public static double productSteps(double bitsA, double bitsB) {
    if (bitsA + bitsB < 50) {
      return 0;
    }
    double shorter = Math.min(bitsA, bitsB) / 64 + 1;
    double longer = Math.max(bitsA, bitsB) / 64 + 1;
    // Past 40 words BigInteger uses Karatsuba's method.
    return 5 + longer * (2 + (shorter < 40 ? shorter : 4.6 * Math.pow(shorter, 0.585))) / 8;
  }

  /** Returns the ascending lists of so many integers from 0 to below a bound. */
  public static List<List<Integer>> subsets(int bound, int size) {
    return size > bound
        ? List.of()
        : Sets.combinations(new TreeSet<>(IntStream.range(0, bound).boxed().toList()), size)
            .stream()
            .map(set -> set.stream().sorted().toList())
            .toList();
  }

  /** Returns the sign of a permutation. */
  public static int sign(ImmutableIntArray permutation) {
    int sign = 1;
    for (int i = 0; i < permutation.length(); i++) {
      for (int j = 0; j < i; j++) {
        sign = permutation.get(j) > permutation.get(i) ? -sign : sign;
      }
    }
    return sign;
  }

  /** Returns the weakly ascending lists of so many integers from 0 to below a bound. */
  public static List<List<Integer>> multisets(int bound, int size) {
    return subsets(Math.max(0, bound + size - 1), size).stream()
        .map(set -> IntStream.range(0, size).mapToObj(i -> set.get(i) - i).toList())
        .toList();
  }
}
