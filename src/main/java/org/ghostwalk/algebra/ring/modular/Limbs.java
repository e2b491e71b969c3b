package org.ghostwalk.algebra.ring.modular;

import java.math.BigInteger;

/** Cuts a big integer into digits of 23 bits, which {@link RowSums} can multiply exactly. */
public final class Limbs {
  /** A limb is no larger than a residue. */
  public static final int BITS = Modulus.BITS - 1;

  private Limbs() {}

  /**
   * Returns so many limbs, the least significant first, each with the integer's sign. The last
   * takes what is left, which must be at most 32 bits.
   */
  public static double[] of(BigInteger value, int count) {
    double[] limbs = new double[count];
    byte[] bytes = value.abs().toByteArray();
    int unread = bytes.length;
    long pending = 0;
    int held = 0;
    for (int t = 0; t < count; t++) {
      for (; held < Integer.SIZE; held += Byte.SIZE) {
        pending |= (unread > 0 ? bytes[--unread] & 0xFFL : 0) << held;
      }
      limbs[t] = (double) (value.signum() * (t + 1 < count ? pending % (1 << BITS) : pending));
      pending >>>= BITS;
      held -= BITS;
    }
    return limbs;
  }
}
