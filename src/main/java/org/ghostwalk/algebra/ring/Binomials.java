package org.ghostwalk.algebra.ring;

import java.math.BigInteger;
import org.ghostwalk.job.Job;

/** Exact binomial coefficients. Guava's take an int, and cannot be interrupted. */
public final class Binomials {
  private Binomials() {}

  /** Returns C(n,k) for 0 ≤ k ≤ n, as one quotient of two balanced products. */
  public static BigInteger of(long n, long k, Job job) {
    long fewer = Math.min(k, n - k);
    return product(n - fewer + 1, n, job).divide(product(1, fewer, job));
  }

  private static BigInteger product(long first, long last, Job job) {
    if (first >= last) {
      return BigInteger.valueOf(first == last ? first : 1);
    }
    job.tick(10);
    long middle = first + (last - first) / 2;
    return product(first, middle, job).multiply(product(middle + 1, last, job));
  }
}
