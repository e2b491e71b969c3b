package org.ghostwalk.algebra.ring.modular;

import com.google.common.hash.Hashing;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.job.Job;

/** The integers modulo a Mersenne prime, with each indeterminate at a seeded random point. */
public final class PrimeField implements Ring<BigInteger> {
  /** 2^e − 1 is a proven prime for each. */
  private static final ImmutableIntArray MERSENNE_EXPONENTS =
      ImmutableIntArray.of(
          127, 521, 607, 1279, 2203, 2281, 3217, 4253, 4423, 9689, 9941, 11213, 19937, 21701, 23209,
          44497, 86243, 110503, 132049, 216091);

  private final Job job;
  private final BigInteger prime;
  private final BigInteger seed;

  /** Creates the smallest such field whose prime has more than {@code bits} bits. */
  public PrimeField(Job job, long bits, BigInteger seed) {
    this.job = job;
    int exponent =
        MERSENNE_EXPONENTS.stream()
            .filter(e -> e > bits)
            .findFirst()
            .orElseThrow(
                () ->
                    new RefusalException(
                        "The weights need a prime of "
                            + bits
                            + " bits, and the largest at hand has 216091. Use smaller weights or"
                            + " the exact method."));
    this.prime = BigInteger.ONE.shiftLeft(exponent).subtract(BigInteger.ONE);
    this.seed = seed;
  }

  public BigInteger prime() {
    return prime;
  }

  @Override
  public Job job() {
    return job;
  }

  @Override
  public BigInteger rational(BigInteger numerator, BigInteger denominator) {
    return (denominator.equals(BigInteger.ONE)
            ? numerator
            : numerator.multiply(denominator.modInverse(prime)))
        .mod(prime);
  }

  @Override
  public BigInteger zero() {
    return BigInteger.ZERO;
  }

  @Override
  public BigInteger one() {
    return BigInteger.ONE;
  }

  @Override
  public BigInteger variable(int index) {
    // SHA-256 in counter mode: java.util.Random has too few states for a bound like 2^-120.
    BigInteger value = BigInteger.ZERO;
    for (int block = 0; block <= prime.bitLength() / 256 + 1; block++) {
      byte[] hash =
          Hashing.sha256()
              .hashString(seed + ":" + index + ":" + block, StandardCharsets.UTF_8)
              .asBytes();
      value = value.shiftLeft(256).or(new BigInteger(1, hash));
    }
    return value.mod(prime);
  }

  @Override
  public boolean isZero(BigInteger element) {
    return element.signum() == 0;
  }

  @Override
  public <T> List<T> map(int count, IntFunction<T> function) {
    return job.map(count, function);
  }

  @Override
  public BigInteger total(Sum<BigInteger> sum) {
    BigInteger total = BigInteger.ZERO;
    for (Sum.Term<BigInteger> term : sum.terms()) {
      BigInteger product = term.left().multiply(term.right());
      total = term.sign() > 0 ? total.add(product) : total.subtract(product);
    }
    job.tick(20.0 * sum.terms().size());
    return total.mod(prime);
  }
}
