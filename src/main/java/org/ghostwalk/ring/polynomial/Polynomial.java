package org.ghostwalk.ring.polynomial;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * A sparse polynomial over ℚ: distinct monomials in no particular order, non-zero integer
 * coefficients, and one common denominator. The fraction is not reduced, since only output needs
 * that.
 */
public final class Polynomial {
  static final Polynomial ZERO =
      new Polynomial(Monomials.constants(0), new long[0], BigInteger.ONE);
  static final Polynomial ONE =
      new Polynomial(Monomials.constants(1), new long[] {1}, BigInteger.ONE);

  final Monomials monomials;

  /** The coefficients, if {@link #large} is empty. */
  final long[] small;

  private final BigInteger[] large;
  private final BigInteger denominator;

  /** No coefficient exceeds 2^bitLength in absolute value. */
  final int bitLength;

  Polynomial(Monomials monomials, long[] coefficients, BigInteger denominator) {
    this.monomials = monomials;
    this.small = coefficients;
    this.large = new BigInteger[0];
    this.denominator = denominator;
    long all = 0;
    for (long coefficient : coefficients) {
      all |= Math.abs(coefficient);
    }
    this.bitLength = Long.SIZE - Long.numberOfLeadingZeros(all);
  }

  private Polynomial(
      Monomials monomials, BigInteger[] large, int bitLength, BigInteger denominator) {
    this.monomials = monomials;
    this.small = new long[0];
    this.large = large;
    this.bitLength = bitLength;
    this.denominator = denominator;
  }

  static Polynomial of(Monomials monomials, BigInteger[] coefficients, BigInteger denominator) {
    int bitLength = 0;
    for (BigInteger coefficient : coefficients) {
      bitLength = Math.max(bitLength, coefficient.bitLength());
    }
    if (bitLength > 60) {
      return new Polynomial(monomials, coefficients, bitLength, denominator);
    }
    long[] small = new long[coefficients.length];
    Arrays.setAll(small, i -> coefficients[i].longValue());
    return new Polynomial(monomials, small, denominator);
  }

  /** Builds a polynomial from distinct monomials, as {@link #powers} gives them. */
  public static Polynomial of(
      List<long[]> powers, List<BigInteger> numerators, BigInteger denominator) {
    return of(
        Monomials.of(powers, Monomials.NARROWEST),
        numerators.toArray(BigInteger[]::new),
        denominator);
  }

  static Polynomial constant(BigInteger numerator, BigInteger denominator) {
    return numerator.signum() == 0
        ? ZERO
        : of(ONE.monomials, new BigInteger[] {numerator}, denominator);
  }

  /** Returns the number of terms. */
  public int terms() {
    return monomials.count;
  }

  /** Returns a term's monomial as variable, exponent, …, by ascending variable. */
  public long[] powers(int term) {
    return monomials.powers(term);
  }

  /** Returns the indeterminates of a term, with their exponents. */
  public Map<IExpr, Long> monomial(Indeterminates indeterminates, int term) {
    Map<IExpr, Long> monomial = new LinkedHashMap<>();
    long[] powers = powers(term);
    for (int i = 0; i < powers.length; i += 2) {
      monomial.put(indeterminates.get((int) powers[i]), powers[i + 1]);
    }
    return monomial;
  }

  /** Returns a term's coefficient times {@link #denominator}. */
  public BigInteger numerator(int term) {
    return large.length == 0 ? BigInteger.valueOf(small[term]) : large[term];
  }

  public BigInteger denominator() {
    return denominator;
  }

  /** Returns a term's coefficient in lowest terms. */
  public IRational coefficient(int term) {
    return large.length == 0 && denominator.equals(BigInteger.ONE)
        ? F.ZZ(small[term])
        : Symja.rational(numerator(term), denominator);
  }

  /** Returns the sum of the absolute values of the numerators. */
  public BigInteger norm() {
    BigInteger norm = BigInteger.ZERO;
    for (int term = 0; term < terms(); term++) {
      norm = norm.add(numerator(term).abs());
    }
    return norm;
  }

  /** Returns a term's total degree, or {@link Long#MAX_VALUE} if that is less. */
  public long degree(int term) {
    long[] powers = powers(term);
    long degree = 0;
    for (int i = 1; i < powers.length; i += 2) {
      degree = LongMath.saturatedAdd(degree, powers[i]);
    }
    return degree;
  }
}
