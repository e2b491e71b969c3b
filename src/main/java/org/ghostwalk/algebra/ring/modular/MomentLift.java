package org.ghostwalk.algebra.ring.modular;

import com.google.common.base.Verify;
import com.google.common.collect.Streams;
import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ghostwalk.job.Job;

/**
 * Rebuilds a count law from fewer primes than Hadamard's bound asks for.
 *
 * <p>If a polynomial Σ c_j·u^j of degree m has no negative coefficient, its coefficients in t = u −
 * 1 are the moments D_k = Σ c_j·C(j,k). So D_(k+1) is at most m·D_k, and each moment bounds the
 * next. In the Pfaffian of a flat matrix plus t·B, D_k is also a multiple of a power of the flat
 * entry, which falls with k. Only the quotients are rebuilt. The first are short since the power is
 * high, and the last since many survivors are unlikely.
 */
public final class MomentLift {
  private final Job job;
  private final BigInteger entry;
  private final int power;
  private final int count;

  /**
   * Prepares for polynomials of so many moments, where D_k is a multiple of entry^(power − k).
   *
   * @param entry a positive integer
   * @param power a natural number
   */
  public MomentLift(Job job, BigInteger entry, int power, int count) {
    this.job = job;
    this.entry = entry;
    this.power = power;
    this.count = count;
  }

  /**
   * Returns the moments of some polynomials, one polynomial after another.
   *
   * @param bits no moment exceeds 2^bits
   * @param images gives their residues for each of some primes
   */
  public List<BigInteger> moments(
      int polynomials, long bits, Function<List<Modulus>, List<int[]>> images) {
    BigInteger[] quotients = new BigInteger[polynomials * count];
    List<Modulus> moduli = List.of();
    List<int[]> residues = new ArrayList<>();
    long growth = entry.bitLength();
    long needed = Math.max(0, bits - (long) power * (entry.bitLength() - 1));
    for (int k = 0; k < count; ) {
      // How many primes are taken at once is a guess, but which moments they prove is not.
      long held = Math.min(bits, needed + growth * (count - k) / 2);
      ChineseRemainder remainders =
          new ChineseRemainder(job, moduli, held, modulus -> entryModulo(modulus) != 0);
      moduli = remainders.moduli();
      List<Modulus> more = moduli.subList(residues.size(), moduli.size());
      Streams.forEachPair(
          more.stream(),
          images.apply(more).stream(),
          (modulus, image) -> residues.add(divided(image, modulus)));
      for (; k < count && needed <= held; k++) {
        long longest = 0;
        for (int place = k; place < quotients.length; place += count) {
          job.tick(0);
          quotients[place] = remainders.rebuild(residues, place);
          Verify.verify(quotients[place].signum() >= 0, "A count law has a negative moment.");
          longest = Math.max(longest, quotients[place].bitLength());
        }
        long next = longest + entry.bitLength() + IntMath.log2(count, RoundingMode.CEILING);
        growth = Math.max(0, next - needed);
        needed = Math.min(bits, next);
      }
    }
    return job.map(
        quotients.length,
        place -> quotients[place].multiply(entry.pow(Math.max(0, power - place % count))));
  }

  private double entryModulo(Modulus modulus) {
    return modulus.reduce(entry.mod(BigInteger.valueOf(modulus.prime())).doubleValue());
  }

  /** Divides the residues of the moments by their powers of the entry. */
  private int[] divided(int[] image, Modulus modulus) {
    double inverse = modulus.inverse(entryModulo(modulus));
    double factor = modulus.power(inverse, Math.max(0, power - count));
    for (int k = Math.min(power, count) - 1; k >= 0; k--) {
      factor = modulus.multiply(factor, inverse);
      for (int place = k; place < image.length; place += count) {
        image[place] = (int) modulus.multiply(image[place], factor);
      }
    }
    return image;
  }
}
