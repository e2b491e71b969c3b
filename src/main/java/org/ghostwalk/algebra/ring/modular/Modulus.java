package org.ghostwalk.algebra.ring.modular;

import com.google.common.math.IntMath;
import org.ghostwalk.RefusalException;

/**
 * Arithmetic modulo a prime p between 2^24 and 2^26, on integers that are held exactly as doubles.
 * A residue is at most p/2 + 2 in absolute value, so it is 0 only if it stands for 0. A sum can
 * take {@link #lazyProducts} products of residues, and a few residues, before it needs reducing.
 */
public final class Modulus {
  /** Every prime used exceeds 2^24. */
  public static final int BITS = 24;

  /** No sum may pass this, which leaves room below 2^53 for the multiple of p that is nearest. */
  static final double LARGEST_SUM = 0x1p53 - 0x1p27;

  private static final int PRIME_BOUND = 1 << 26;

  private final double prime;
  private final double reciprocal;
  private final int lazyProducts;

  private Modulus(int prime) {
    this.prime = prime;
    this.reciprocal = 1.0 / prime;
    long largest = prime / 2 + 2L;
    this.lazyProducts = (int) (((long) LARGEST_SUM - 8 * largest) / (largest * largest));
  }

  /** Returns the smallest prime in use. */
  public static Modulus first() {
    return above(1 << BITS);
  }

  /** Returns the next larger prime. */
  public Modulus next() {
    return above((int) prime);
  }

  static Modulus above(int bound) {
    for (int candidate = (bound + 1) | 1; candidate < PRIME_BOUND; candidate += 2) {
      // Guava's test is deterministic for every int.
      if (IntMath.isPrime(candidate)) {
        return new Modulus(candidate);
      }
    }
    throw new RefusalException(
        RefusalException.Kind.TOO_LARGE,
        "The result would have more than 2*10^7 digits. Use WorkingPrecision.");
  }

  public long prime() {
    return (long) prime;
  }

  /** Returns how many products a sum can take: 127 for the first primes, and 7 for the last. */
  public int lazyProducts() {
    return lazyProducts;
  }

  /**
   * Reduces an integer of at most {@link #LARGEST_SUM}. The estimate of its quotient has a relative
   * error of 2^−52 at most, which explains the 2 in the bound on a residue. The rest is exact.
   */
  public double reduce(double value) {
    return value - RowSums.rounded(value * reciprocal) * prime;
  }

  /** Reduces part of a row in place. */
  public void reduce(double[] row, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] = reduce(row[j]);
    }
  }

  /**
   * Prepares a row of sums for some more products, by reducing it if it has no room for them.
   *
   * @param held how many products it has taken since it was last reduced
   * @return that count once the new ones are in
   */
  int makeRoom(double[] row, int from, int to, int held, int more) {
    if (held + more <= lazyProducts) {
      return held + more;
    }
    reduce(row, from, to);
    return more;
  }

  public double multiply(double a, double b) {
    return reduce(a * b);
  }

  /** Multiplies part of a row of residues in place. */
  public void multiply(double[] row, double factor, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] = reduce(row[j] * factor);
    }
  }

  /** Subtracts a multiple of another row from part of a row of residues. */
  void subtract(double[] row, double factor, double[] other, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] = reduce(row[j] - factor * other[j]);
    }
  }

  /**
   * Subtracts from each residue in part of a row a multiple of what stood so many places after it.
   *
   * @param spare as long as the row; it is overwritten
   */
  void subtractShifted(double[] row, double factor, int shift, int from, int to, double[] spare) {
    System.arraycopy(row, from + shift, spare, from, to - from);
    subtract(row, factor, spare, from, to);
  }

  /**
   * Adds factors[t]·rows[t] to part of a row of residues, for t from a first up to an end, and
   * reduces.
   */
  void addRows(
      double[] sum, double[] factors, double[][] rows, int first, int end, int from, int to) {
    int held = 0;
    int t = first;
    for (; t + 4 <= end; t += 4) {
      held = makeRoom(sum, from, to, held, 4);
      RowSums.addFour(sum, factors, rows, t, from, to);
    }
    makeRoom(sum, from, to, held, end - t);
    for (; t < end; t++) {
      RowSums.add(sum, factors[t], rows[t], from, to);
    }
    reduce(sum, from, to);
  }

  /** Returns the sum of so many products of residues, from two places on. */
  double dot(double[] a, int aFrom, double[] b, int bFrom, int length) {
    double sum = 0;
    for (int from = 0; from < length; from += lazyProducts) {
      int count = Math.min(length - from, lazyProducts);
      int i = aFrom + from;
      int j = bFrom + from;
      // Four products to one addition keep the processor from waiting for the sum.
      for (; count >= 4; count -= 4, i += 4, j += 4) {
        sum += a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2] + a[i + 3] * b[j + 3];
      }
      for (; count > 0; count--) {
        sum += a[i++] * b[j++];
      }
      sum = reduce(sum);
    }
    return sum;
  }

  double power(double base, int exponent) {
    double half = exponent == 0 ? 1 : power(base, exponent / 2);
    return multiply(multiply(half, half), exponent % 2 == 0 ? 1 : base);
  }

  /** Inverts a non-zero residue. */
  public double inverse(double residue) {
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
