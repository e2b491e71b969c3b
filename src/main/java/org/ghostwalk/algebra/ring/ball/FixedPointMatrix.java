package org.ghostwalk.algebra.ring.ball;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.modular.SkewElimination;
import org.ghostwalk.job.Job;

/**
 * An alternating matrix of long integers, cut into planes of 27-bit limbs so that a step of
 * elimination is a few vector loops with no carries.
 */
final class FixedPointMatrix {
  static final int LIMB = 27;

  /**
   * Keeps a limb from overflowing its long. A step of elimination adds less than limbs · 2^54 to
   * it, so MAX_LIMBS / limbs steps may pass between two rounds of carries.
   */
  static final int MAX_LIMBS = 500;

  private static final long HALF = 1L << (LIMB - 1);

  /** The upper triangles, the most significant first. */
  private final long[][][] planes;

  private final int order;
  private final Job job;
  private int stepsSinceCarry;

  /** Holds entries below 2^(27·limbs − 1). */
  FixedPointMatrix(int order, int limbs, SkewMatrix.Entries<BigInteger> entries, Job job) {
    this.order = order;
    this.job = job;
    job.reserve(8.0 * limbs * order * order);
    this.planes = new long[limbs][order][order];
    for (int i = 0; i < order; i++) {
      int row = i;
      long[][] cut = cut(j -> entries.at(row, j), i + 1);
      for (int t = 0; t < limbs; t++) {
        planes[t][i] = cut[t];
      }
    }
  }

  /** Returns a row, of which the columns before {@code from} are zero. */
  BigInteger[] row(int index, int from) {
    BigInteger[] row = new BigInteger[order];
    Arrays.fill(row, BigInteger.ZERO);
    for (int j = from; j < order; j++) {
      for (int t = 0; t < planes.length && j != index; t++) {
        long limb = j > index ? planes[t][index][j] : -planes[t][j][index];
        if (limb != 0 || row[j].signum() != 0) {
          row[j] = row[j].shiftLeft(LIMB).add(BigInteger.valueOf(limb));
        }
      }
    }
    job.tick(3.0 * planes.length * (order - from));
    return row;
  }

  /** Exchanges the indices q &lt; p, in the rows and columns from k on. */
  void exchange(int k, int q, int p) {
    for (long[][] plane : planes) {
      SkewElimination.exchange(plane, k, q, p);
    }
  }

  /**
   * Adds (ν_i u_j − μ_i v_j) / 2^(27·limbs) to the entries from a row on, with an error below limbs
   * · 2^28 from the products that fall past the last limb. The quotients μ and ν are at most
   * 2^(27·limbs).
   */
  void update(int from, BigInteger[] u, BigInteger[] v, BigInteger[] mu, BigInteger[] nu) {
    int last = order;
    while (last > from && u[last - 1].signum() == 0 && v[last - 1].signum() == 0) {
      last--;
    }
    int end = last;
    long[][] us = cut(j -> u[j], from);
    long[][] vs = cut(j -> v[j], from);
    long[][] mus = cut(j -> mu[j], from);
    long[][] nus = cut(j -> nu[j], from);
    if (++stepsSinceCarry > MAX_LIMBS / planes.length) {
      carry(from);
      stepsSinceCarry = 1;
    }
    job.map(
        end - from,
        offset -> {
          int i = from + offset;
          for (int s = 0; s + 1 < planes.length; s++) {
            for (int t = 0; (mus[s][i] | nus[s][i]) != 0 && s + t + 1 < planes.length; t++) {
              SkewElimination.update(
                  planes[s + t + 1][i], us[t], vs[t], nus[s][i], mus[s][i], i + 1, end);
            }
          }
          job.tick((double) planes.length * planes.length * (end - i + 30) / 100);
          return true;
        });
  }

  private void carry(int from) {
    for (int i = from; i < order; i++) {
      for (int t = planes.length - 1; t > 0; t--) {
        long[] row = planes[t][i];
        long[] above = planes[t - 1][i];
        for (int j = i + 1; j < order; j++) {
          long carry = (row[j] + HALF) >> LIMB;
          row[j] -= carry << LIMB;
          above[j] += carry;
        }
      }
    }
  }

  /** Cuts numbers into limbs of at most 2^26 in absolute value; the first takes what is left. */
  private long[][] cut(IntFunction<BigInteger> numbers, int from) {
    long[][] limbs = new long[planes.length][order];
    for (int j = from; j < order; j++) {
      BigInteger rest = numbers.apply(j);
      if (rest.signum() != 0) {
        long carry = 0;
        for (int t = planes.length - 1; t > 0; t--) {
          long limb = (rest.longValue() & (2 * HALF - 1)) + carry;
          carry = (limb + HALF) >> LIMB;
          limbs[t][j] = limb - (carry << LIMB);
          rest = rest.shiftRight(LIMB);
        }
        limbs[0][j] = rest.longValue() + carry;
      }
    }
    return limbs;
  }
}
