package org.ghostwalk.algebra.ring.polynomial;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import org.ghostwalk.job.Job;

/**
 * Sorts a polynomial's terms lexicographically, with the greatest variable first. It sorts by as
 * much of each monomial as fits in a long beside its index, and then breaks the ties. A monomial is
 * given as rank, exponent, …, by the ascending ranks of its variables.
 */
final class TermOrder {
  private static final int MOST_BUCKET_BITS = 14;

  private final int indexBits;
  private final int exponentBits;
  private final int factorBits;
  private final long[] noted;

  TermOrder(Polynomial polynomial, int variables) {
    long[] union = polynomial.monomials.union();
    long exponents = 0;
    for (int i = 1; i < union.length; i += 2) {
      exponents |= union[i] - 1;
    }
    this.indexBits = bitLength(polynomial.terms());
    this.exponentBits = bitLength(exponents);
    this.factorBits = bitLength(variables) + exponentBits;
    this.noted = new long[polynomial.terms()];
  }

  /** Takes the monomial of one term. Several threads may give different terms. */
  void note(int term, long[] monomial) {
    long key = term;
    for (int i = monomial.length - 2, shift = Long.SIZE - 1 - factorBits;
        i >= 0 && shift >= indexBits;
        i -= 2, shift -= factorBits) {
      key |= (((monomial[i] + 1) << exponentBits) | (monomial[i + 1] - 1)) << shift;
    }
    noted[term] = key;
  }

  /** Returns the terms' indices in order, once all were noted. */
  int[] sorted(IntFunction<long[]> monomials, Job job) {
    long[] keys = sortedKeys(job);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) (keys[i] & ((1L << indexBits) - 1)));
    for (int from = 0, to = 1; from < keys.length; to++) {
      if (to == keys.length || keys[to] >> indexBits != keys[from] >> indexBits) {
        if (to - from > 1) {
          int[] sorted =
              Arrays.stream(order, from, to)
                  .mapToObj(term -> Map.entry(term, monomials.apply(term)))
                  .sorted(Map.Entry.comparingByValue(TermOrder::compare))
                  .mapToInt(Map.Entry::getKey)
                  .toArray();
          System.arraycopy(sorted, 0, order, from, sorted.length);
        }
        from = to;
      }
    }
    return order;
  }

  /** Deals the keys into buckets by their first bits, so that several threads can sort them. */
  private long[] sortedKeys(Job job) {
    int shift = Long.SIZE - 1 - Math.min(indexBits, MOST_BUCKET_BITS);
    int[] starts = new int[(int) (Long.MAX_VALUE >> shift) + 2];
    for (long key : noted) {
      starts[(int) (key >> shift)]++;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    long[] keys = new long[noted.length];
    for (long key : noted) {
      keys[--starts[(int) (key >> shift)]] = key;
    }
    job.map(
        starts.length - 1,
        bucket -> {
          Arrays.sort(keys, starts[bucket], starts[bucket + 1]);
          return true;
        });
    return keys;
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  private static int compare(long[] a, long[] b) {
    int i = a.length - 2;
    int j = b.length - 2;
    for (; i >= 0 && j >= 0; i -= 2, j -= 2) {
      if (a[i] != b[j]) {
        return Long.compare(a[i], b[j]);
      }
      if (a[i + 1] != b[j + 1]) {
        return Long.compare(a[i + 1], b[j + 1]);
      }
    }
    return Integer.compare(i, j);
  }
}
