package org.ghostwalk.algebra.ring.polynomial;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list of exponent vectors packed into longs, so that multiplying two is adding a few words.
 *
 * <p>Each exponent has a field of {@code bits} bits whose top bit is clear. A sum of two fields
 * therefore never carries into its neighbour, and has overflowed exactly if that bit is set. Only
 * the window of {@code words} words that starts at word {@code offset} is stored.
 */
final class Monomials {
  static final int NARROWEST = 4;

  final int bits;
  final int offset;
  final int words;
  final int count;
  final long[] packed;

  private volatile long @Nullable [] union;

  Monomials(int bits, int offset, int words, int count, long[] packed) {
    this.bits = bits;
    this.offset = offset;
    this.words = words;
    this.count = count;
    this.packed = packed;
  }

  /** Returns a list of {@code count} monomials without variables. */
  static Monomials constants(int count) {
    return new Monomials(NARROWEST, 0, 0, count, new long[0]);
  }

  /** Returns the top bit of every field. */
  static long guards(int bits) {
    long mask = 0;
    for (int top = bits - 1; top < Long.SIZE; top += bits) {
      mask |= 1L << top;
    }
    return mask;
  }

  /** Packs power lists, each as variable, exponent, variable, exponent, … */
  static Monomials of(List<long[]> powerLists, int leastBits) {
    long first = Long.MAX_VALUE;
    long last = -1;
    int bits = leastBits;
    for (long[] powers : powerLists) {
      for (int i = 0; i < powers.length; i += 2) {
        first = Math.min(first, powers[i]);
        last = Math.max(last, powers[i]);
        while (powers[i + 1] >>> (bits - 1) != 0) {
          bits *= 2;
        }
      }
    }
    if (last < 0) {
      return constants(powerLists.size());
    }
    int perWord = Long.SIZE / bits;
    int offset = (int) (first / perWord);
    int words = (int) (last / perWord) - offset + 1;
    long[] packed = new long[Math.multiplyExact(words, powerLists.size())];
    for (int term = 0; term < powerLists.size(); term++) {
      long[] powers = powerLists.get(term);
      for (int i = 0; i < powers.length; i += 2) {
        int variable = (int) powers[i];
        packed[term * words + variable / perWord - offset] |=
            powers[i + 1] << (variable % perWord * bits);
      }
    }
    return new Monomials(bits, offset, words, powerLists.size(), packed);
  }

  /** Returns one monomial as variable, exponent, …, by ascending variable, without zeros. */
  long[] powers(int term) {
    int most = 0;
    for (int w = 0; w < words; w++) {
      most += Long.bitCount(packed[term * words + w]);
    }
    long[] powers = new long[2 * most];
    long mask = -1L >>> (Long.SIZE - bits);
    int size = 0;
    for (int w = 0; w < words; w++) {
      long word = packed[term * words + w];
      while (word != 0) {
        // The width is a power of two.
        int shift = Long.numberOfTrailingZeros(word) & -bits;
        powers[size++] =
            ((long) (offset + w) * Long.SIZE + shift) >> Integer.numberOfTrailingZeros(bits);
        powers[size++] = (word >>> shift) & mask;
        word &= ~(mask << shift);
      }
    }
    return size == 2 * most ? powers : Arrays.copyOf(powers, size);
  }

  /** Returns the same list with fields of this width, which is no less than the present one. */
  Monomials widenedTo(int width) {
    return width == bits || words == 0
        ? this
        : of(
            new AbstractList<>() {
              @Override
              public long[] get(int term) {
                return powers(term);
              }

              @Override
              public int size() {
                return count;
              }
            },
            width);
  }

  /**
   * Returns each variable that occurs, with the bitwise or of its exponents, as {@link #powers}
   * would. The result must not be changed.
   */
  long[] union() {
    long[] known = union;
    if (known == null) {
      long[] any = new long[words];
      for (int term = 0; term < count; term++) {
        for (int w = 0; w < words; w++) {
          any[w] |= packed[term * words + w];
        }
      }
      known = new Monomials(bits, offset, words, 1, any).powers(0);
      union = known;
    }
    return known;
  }
}
