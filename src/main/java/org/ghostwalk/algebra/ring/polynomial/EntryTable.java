package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
    /** Gives each monomial another number, or drops its term for −1. */
    Entry renumbered(int[] numbers) {
      int[] kept = new int[terms.length];
      BigInteger[] factors = new BigInteger[terms.length];
      int size = 0;
      for (int term = 0; term < terms.length; term++) {
        if (numbers[terms[term]] >= 0) {
          kept[size] = numbers[terms[term]];
          factors[size++] = coefficients[term];
        }
      }
      return new Entry(Arrays.copyOf(kept, size), Arrays.copyOf(factors, size));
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
