package org.ghostwalk.algebra.ring.ball;

import java.math.BigInteger;
import org.ghostwalk.algebra.ring.modular.Limbs;
import org.ghostwalk.algebra.ring.modular.RowSums;

/**
 * A row of long integers, cut into planes of limbs so that arithmetic on it is a few vector loops.
 * The first plane is the most significant. After {@link #addProducts} no limb of a later plane
 * exceeds 2^22. Call 2^(23·limbs) the scale: a quotient is held as its multiple by the scale.
 */
final class FixedPointRow {
  /** Adds to a plane the products of limb s of some factors with limb t of some rows. */
  interface Products {
    /** It may add at most 2^50 to an entry, such as 32 products of a limb with a carried one. */
    void add(int plane, int s, int t);
  }

  /** So many calls of {@link Products#add} keep every sum below 2^53, where it is exact. */
  private static final int ADDITIONS_PER_CARRY = 7;

  private static final double BASE = 1 << Limbs.BITS;

  /** So many limbs hold more bits than a double does, even if the first is 1. */
  static final int LIMBS_PER_DOUBLE = 4;

  final double[][] planes;
  private final int length;

  FixedPointRow(int limbs, int length) {
    this.planes = RowSums.zeros(limbs, length);
    this.length = length;
  }

  /**
   * Adds long products to some rows, limb by limb, and carries. Limbs s and t meet in the plane s +
   * t + offset. The products that fall past the last plane are dropped.
   */
  static void addProducts(int offset, int from, int to, Products products, FixedPointRow... rows) {
    for (int plane = rows[0].planes.length - 1; plane >= 0; plane--) {
      for (int s = 0; s <= plane; s++) {
        if (s + offset <= plane) {
          products.add(plane, s, plane - offset - s);
        }
        if (plane > 0 && (s == plane || (s + 1) % ADDITIONS_PER_CARRY == 0)) {
          for (FixedPointRow row : rows) {
            carry(row.planes[plane], row.planes[plane - 1], from, to);
          }
        }
      }
    }
  }

  private static void carry(double[] plane, double[] above, int from, int to) {
    for (int j = from; j < to; j++) {
      double carry = RowSums.rounded(plane[j] / BASE);
      plane[j] -= carry * BASE;
      above[j] += carry;
    }
  }

  /** Sets an entry, which must be below the scale. */
  void set(int column, BigInteger value) {
    double[] limbs = Limbs.of(value, planes.length);
    for (int t = 0; t < planes.length; t++) {
      planes[t][column] = limbs[planes.length - 1 - t];
    }
  }

  BigInteger at(int column) {
    BigInteger value = BigInteger.ZERO;
    for (double[] plane : planes) {
      value = value.shiftLeft(Limbs.BITS).add(BigInteger.valueOf((long) plane[column]));
    }
    return value;
  }

  /** Returns an entry of a row of quotients, to within 2^−52. */
  double quotient(int column) {
    return leading(0, column) / BASE;
  }

  /** Returns the column of an entry that is the largest, to within 2^−50 of its size. */
  int largest(int from) {
    int plane = leadingPlane(from);
    int best = from;
    double size = 0;
    for (int j = from, end = end(from); j < end; j++) {
      double entry = Math.abs(leading(plane, j));
      if (entry > size) {
        best = j;
        size = entry;
      }
    }
    return best;
  }

  /** Returns the column from which the row is zero, but no less than the one given. */
  int end(int least) {
    int end = least;
    for (double[] plane : planes) {
      int last = length;
      while (last > end && plane[last - 1] == 0) {
        last--;
      }
      end = last;
    }
    return end;
  }

  /**
   * Returns the quotients of the entries from a column on, each with an error below (limbs +
   * 2)·2^22. The divisor must be about the largest of them or more, and below half the scale.
   */
  FixedPointRow over(BigInteger divisor, int from) {
    int limbs = planes.length;
    int end = end(from);
    // Zero planes are shifted out, which leaves the reciprocal's first limb below 2^25.
    int shift = leadingPlane(from);
    double[] reciprocal =
        Limbs.of(
            BigInteger.ONE.shiftLeft(Limbs.BITS * (2 * limbs - 1 - shift)).divide(divisor), limbs);
    FixedPointRow quotients = new FixedPointRow(limbs, length);
    addProducts(
        0,
        from,
        end,
        (plane, s, t) -> {
          if (t + shift < limbs) {
            RowSums.add(
                quotients.planes[plane], reciprocal[limbs - 1 - s], planes[t + shift], from, end);
          }
        },
        quotients);
    return quotients;
  }

  void exchange(int q, int p) {
    for (double[] plane : planes) {
      double held = plane[q];
      plane[q] = plane[p];
      plane[p] = held;
    }
  }

  /** Returns the first plane that is not zero from a column on, or else the last. */
  private int leadingPlane(int from) {
    for (int t = 0; t + 1 < planes.length; t++) {
      for (int j = from; j < length; j++) {
        if (planes[t][j] != 0) {
          return t;
        }
      }
    }
    return planes.length - 1;
  }

  /** Returns what an entry has from a plane on, in units of that plane, and rounded. */
  private double leading(int plane, int column) {
    double value = 0;
    for (int t = Math.min(planes.length, plane + LIMBS_PER_DOUBLE) - 1; t >= plane; t--) {
      value = value / BASE + planes[t][column];
    }
    return value;
  }
}
