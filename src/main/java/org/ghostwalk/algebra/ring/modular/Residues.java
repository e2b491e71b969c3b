package org.ghostwalk.algebra.ring.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** A list of big integers cut into limbs once, so that reducing them needs no division. */
public final class Residues {
  private static final int LIMB = Modulus.BITS;

  /** Signed limbs, least significant first. */
  private final int[][] limbs;

  private final int longest;

  public Residues(List<BigInteger> values) {
    limbs = values.stream().map(Residues::cut).toArray(int[][]::new);
    longest = Arrays.stream(limbs).mapToInt(row -> row.length).max().orElse(0);
  }

  /** Returns all the values modulo a prime. */
  public long[] modulo(Modulus modulus) {
    long[] powers = new long[longest];
    Arrays.setAll(powers, i -> i == 0 ? 1 : modulus.reduce(powers[i - 1] << LIMB));
    long[] residues = new long[limbs.length];
    for (int v = 0; v < residues.length; v++) {
      int[] value = limbs[v];
      long sum = 0;
      for (int from = 0; from < value.length; from += Modulus.LAZY_PRODUCTS) {
        int to = Math.min(value.length, from + Modulus.LAZY_PRODUCTS);
        for (int i = from; i < to; i++) {
          sum += value[i] * powers[i];
        }
        sum = modulus.reduce(sum);
      }
      residues[v] = sum;
    }
    return residues;
  }

  private static int[] cut(BigInteger value) {
    byte[] bytes = value.abs().toByteArray();
    int[] limbs = new int[bytes.length * Byte.SIZE / LIMB + 1];
    long pending = 0;
    int held = 0;
    int count = 0;
    for (int i = bytes.length - 1; i >= 0; i--) {
      pending |= (bytes[i] & 0xFFL) << held;
      held += Byte.SIZE;
      if (held >= LIMB) {
        limbs[count++] = value.signum() * (int) (pending & ((1 << LIMB) - 1));
        pending >>>= LIMB;
        held -= LIMB;
      }
    }
    limbs[count] = value.signum() * (int) pending;
    return limbs;
  }
}
