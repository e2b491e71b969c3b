package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Numbers the distinct entries of a matrix, which are polynomials with integer coefficients. */
final class EntryTable {
  /**
   * One polynomial.
   *
   * @param terms the number of each term's monomial
   * @param coefficients those of the terms, none of them 0
   */
  @SuppressWarnings("ArrayRecordComponent") // The arrays are compared by their contents.
  record Entry(int[] terms, BigInteger[] coefficients) {
    /** Gives each term another monomial, or drops it for −1, and collects like terms. */
    Entry renumbered(IntUnaryOperator monomial) {
      Map<Integer, BigInteger> sums = new TreeMap<>();
      for (int term = 0; term < terms.length; term++) {
        sums.merge(monomial.applyAsInt(terms[term]), coefficients[term], BigInteger::add);
      }
      sums.remove(-1);
      sums.values().removeIf(sum -> sum.signum() == 0);
      return new Entry(Ints.toArray(sums.keySet()), sums.values().toArray(BigInteger[]::new));
    }

    /** Returns the sum of the coefficients' absolute values. */
    BigInteger norm() {
      BigInteger norm = BigInteger.ZERO;
      for (BigInteger coefficient : coefficients) {
        norm = norm.add(coefficient.abs());
      }
      return norm;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Entry entry
          && Arrays.equals(terms, entry.terms)
          && Arrays.equals(coefficients, entry.coefficients);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(terms) + Arrays.hashCode(coefficients);
    }
  }

  /** The distinct monomials, as power lists. */
  final List<long[]> monomials = new ArrayList<>();

  final List<Entry> entries = new ArrayList<>();

  private final Map<List<Long>, Integer> monomialNumbers = new HashMap<>();
  private final Map<Entry, Integer> entryNumbers = new HashMap<>();

  int numberOf(long[] monomial) {
    return monomialNumbers.computeIfAbsent(
        Longs.asList(monomial),
        key -> {
          monomials.add(monomial);
          return monomials.size() - 1;
        });
  }

  int numberOf(Entry entry) {
    return entryNumbers.computeIfAbsent(
        entry,
        key -> {
          entries.add(entry);
          return entries.size() - 1;
        });
  }

  /** Returns the coefficients of all entries, one entry after another. */
  List<BigInteger> coefficients() {
    List<BigInteger> all = new ArrayList<>();
    entries.forEach(entry -> Collections.addAll(all, entry.coefficients));
    return all;
  }
}
