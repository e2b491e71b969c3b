package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.symja.Fractions;
import org.jspecify.annotations.Nullable;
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

  /** The hash code, or 0 until it is asked for. */
  private int hash;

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
    if (numerator.signum() == 0 || numerator.equals(denominator)) {
      return numerator.signum() == 0 ? ZERO : ONE;
    }
    return of(ONE.monomials, new BigInteger[] {numerator}, denominator);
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
        : Fractions.of(numerator(term), denominator);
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

  /** Returns the variables that occur. */
  public BitSet variables() {
    long[] powers = monomials.union();
    BitSet variables = new BitSet();
    for (int i = 0; i < powers.length; i += 2) {
      variables.set((int) powers[i]);
    }
    return variables;
  }

  /** Returns the non-zero coefficient of each power of a variable. */
  public NavigableMap<Long, Polynomial> byPowersOf(int variable) {
    int words = monomials.words;
    int perWord = Long.SIZE / monomials.bits;
    int word = variable / perWord - monomials.offset;
    if (word < 0 || word >= words) {
      return new TreeMap<>(terms() == 0 ? Map.of() : Map.of(0L, this));
    }
    int shift = variable % perWord * monomials.bits;
    long mask = (-1L >>> (Long.SIZE - monomials.bits)) << shift;
    Map<Long, ImmutableIntArray.Builder> groups = new HashMap<>();
    for (int term = 0; term < terms(); term++) {
      long exponent = (monomials.packed[term * words + word] & mask) >>> shift;
      groups.computeIfAbsent(exponent, key -> ImmutableIntArray.builder()).add(term);
    }
    NavigableMap<Long, Polynomial> parts = new TreeMap<>();
    groups.forEach(
        (exponent, group) -> {
          int[] terms = group.build().toArray();
          long[] packed = new long[terms.length * words];
          BigInteger[] numerators = new BigInteger[terms.length];
          for (int i = 0; i < terms.length; i++) {
            System.arraycopy(monomials.packed, terms[i] * words, packed, i * words, words);
            packed[i * words + word] &= ~mask;
            numerators[i] = numerator(terms[i]);
          }
          // Sums of constants are quicker if they have no words.
          boolean constant = Arrays.stream(packed).allMatch(fields -> fields == 0);
          parts.put(
              exponent,
              of(
                  constant
                      ? ONE.monomials
                      : new Monomials(
                          monomials.bits, monomials.offset, words, terms.length, packed),
                  numerators,
                  denominator));
        });
    return parts;
  }

  /** Returns the same polynomial over its least common denominator. */
  public Polynomial inLowestTerms() {
    BigInteger shared = denominator;
    for (int term = 0; term < terms() && !shared.equals(BigInteger.ONE); term++) {
      shared = Integers.gcd(numerator(term), shared);
    }
    BigInteger divisor = shared;
    return divisor.equals(BigInteger.ONE)
        ? this
        : of(
            monomials,
            IntStream.range(0, terms())
                .mapToObj(term -> numerator(term).divide(divisor))
                .toArray(BigInteger[]::new),
            denominator.divide(divisor));
  }

  /** Returns the value in a ring, with each variable at its image, which is asked for once. */
  public <E> E substitute(Ring<E> ring, IntFunction<E> image) {
    Map<Integer, E> images = new HashMap<>();
    variables().stream().forEach(variable -> images.put(variable, image.apply(variable)));
    Map<List<Long>, E> known = new HashMap<>();
    Sum<E> sum = ring.sum();
    for (int term = 0; term < terms(); term++) {
      long[] powers = powers(term);
      List<E> factors = new ArrayList<>();
      for (int i = 0; i < powers.length; i += 2) {
        E base = Objects.requireNonNull(images.get((int) powers[i]));
        factors.add(
            known.computeIfAbsent(
                List.of(powers[i], powers[i + 1]), power -> ring.power(base, power.get(1))));
      }
      sum.add(1, ring.rational(numerator(term), denominator), ring.product(factors));
    }
    return sum.total();
  }

  /** Tells whether another polynomial has the same value. */
  boolean sameValue(Polynomial other, PolynomialRing ring) {
    return terms() == other.terms() && (equals(other) || ring.equal(this, other));
  }

  /** Tells whether another is stored alike. Polynomials of one value need not be. */
  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || (object instanceof Polynomial other
            && hashCode() == other.hashCode()
            && denominator.equals(other.denominator)
            && monomials.bits == other.monomials.bits
            && monomials.offset == other.monomials.offset
            && Arrays.equals(monomials.packed, other.monomials.packed)
            && Arrays.equals(small, other.small)
            && Arrays.equals(large, other.large));
  }

  /** Tells whether this is the one constant 1 that {@link #constant} gives. */
  @SuppressWarnings("ReferenceEquality")
  boolean isOne() {
    return this == ONE;
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      int terms = 31 * Arrays.hashCode(monomials.packed) + monomials.offset;
      hash =
          31 * (31 * terms + Arrays.hashCode(small) + Arrays.hashCode(large))
              + denominator.bitLength();
    }
    return hash;
  }
}
