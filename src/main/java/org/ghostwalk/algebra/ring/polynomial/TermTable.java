package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.Arrays;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.job.Job;

/** A hash table that multiplies packed polynomials into itself and collects like terms. */
final class TermTable {
  private static final int TICK_MASK = (1 << 12) - 1;

  private final Job job;
  private final int bits;
  private final int offset;
  private final int words;
  private final boolean big;
  private final boolean distinct;
  private final long[] key;

  /** Open addressing. A slot holds a term's hash above its index plus one, or 0 if free. */
  private long[] slots = new long[0];

  private long[] packed = new long[0];
  private long[] small = new long[0];
  private BigInteger[] large = new BigInteger[0];
  private int count;
  private int capacity;
  private long allFields;

  /**
   * Creates an empty table for a window of words. Unless {@code big}, the caller guarantees that
   * every partial sum of coefficients fits a long. If {@code distinct}, it guarantees that no
   * monomial comes twice, and none is looked up.
   */
  TermTable(Job job, int bits, int offset, int words, boolean big, boolean distinct, int capacity) {
    this.job = job;
    this.bits = bits;
    this.offset = offset;
    this.words = words;
    this.big = big;
    this.distinct = distinct;
    this.key = new long[words];
    grow(capacity);
  }

  /** Adds {@code scale} times the product of the numerators; {@code outer} is the shorter. */
  void addProduct(BigInteger scale, Polynomial outer, Polynomial inner) {
    Monomials left = outer.monomials.widenedTo(bits);
    Monomials right = inner.monomials.widenedTo(bits);
    double steps =
        2 + words / 2.0 + (big ? Integers.productSteps(outer.bitLength, inner.bitLength) : 0);
    long[] base = new long[words];
    int shift = right.words == 0 ? 0 : right.offset - offset;
    for (int i = 0; i < left.count; i++) {
      if (left.words > 0) {
        System.arraycopy(left.packed, i * left.words, base, left.offset - offset, left.words);
      }
      System.arraycopy(base, 0, key, 0, words);
      BigInteger factor = scale.multiply(outer.numerator(i));
      long smallFactor = factor.longValue();
      for (int j = 0; j < right.count; j++) {
        for (int w = 0; w < right.words; w++) {
          key[shift + w] = base[shift + w] + right.packed[j * right.words + w];
        }
        int term = distinct ? append() : find();
        if (big) {
          BigInteger product = factor.multiply(inner.numerator(j));
          large[term] = large[term] == null ? product : large[term].add(product);
        } else {
          small[term] += smallFactor * inner.small[j];
        }
        if ((j & TICK_MASK) == TICK_MASK) {
          job.tick(steps * (TICK_MASK + 1));
        }
      }
      job.tick(steps * (right.count & TICK_MASK));
    }
  }

  /** Tells whether an exponent outgrew its field, which makes the table's contents void. */
  boolean overflowed() {
    return (allFields & Monomials.guards(bits)) != 0;
  }

  /** Returns the non-zero terms over a denominator. The table must not be used again. */
  Polynomial finish(BigInteger denominator) {
    int kept = 0;
    for (int term = 0; term < count; term++) {
      if (big ? large[term].signum() != 0 : small[term] != 0) {
        if (kept < term) {
          System.arraycopy(packed, term * words, packed, kept * words, words);
          if (big) {
            large[kept] = large[term];
          } else {
            small[kept] = small[term];
          }
        }
        kept++;
      }
    }
    if (kept == 0) {
      return Polynomial.ZERO;
    }
    long[] trimmed = kept == capacity ? packed : Arrays.copyOf(packed, kept * words);
    Monomials monomials = new Monomials(bits, offset, words, kept, trimmed);
    return big
        ? Polynomial.of(monomials, Arrays.copyOf(large, kept), denominator)
        : new Polynomial(monomials, Arrays.copyOf(small, kept), denominator);
  }

  /** Returns the index of the term whose monomial is {@link #key}, adding it if it is new. */
  private int find() {
    long mixed = 0;
    for (long word : key) {
      mixed = (mixed ^ (mixed >>> 29) ^ word) * 0x9E3779B97F4A7C15L;
    }
    int hash = (int) (((mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      if ((int) (slots[slot] >> 32) == hash && holdsKey((int) slots[slot] - 1)) {
        return (int) slots[slot] - 1;
      }
    }
    if (count == capacity) {
      grow(2L * capacity);
      return find();
    }
    slots[slot] = ((long) hash << 32) | (count + 1);
    return append();
  }

  /** Adds a term whose monomial is {@link #key}, and returns its index. */
  private int append() {
    if (count == capacity) {
      grow(2L * capacity);
    }
    for (int w = 0; w < words; w++) {
      allFields |= key[w];
      packed[count * words + w] = key[w];
    }
    return count++;
  }

  private boolean holdsKey(int term) {
    for (int w = 0; w < words; w++) {
      if (packed[term * words + w] != key[w]) {
        return false;
      }
    }
    return true;
  }

  private void grow(long terms) {
    if (terms * Math.max(words, 4) > 1 << 30) {
      throw job.outOfMemory();
    }
    job.reserve(8.0 * terms * (words + 5));
    capacity = (int) terms;
    packed = Arrays.copyOf(packed, capacity * words);
    if (big) {
      large = Arrays.copyOf(large, capacity);
    } else {
      small = Arrays.copyOf(small, capacity);
    }
    long[] old = slots;
    slots = new long[distinct ? 0 : IntMath.ceilingPowerOfTwo(capacity + capacity / 2 + 1)];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >> 32) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }
}
