package org.ghostwalk.algebra.ring.relation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.job.Job;

/** Packed polynomials whose work is counted before it is done, so that a search can give up. */
final class MeteredRing implements Ring<Polynomial> {
  /** Ends work that has passed its allowance, or has met a denominator that is zero. */
  static final class GaveUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    GaveUp() {
      super(null, null, false, false);
    }
  }

  private static final BigInteger PRIME = BigInteger.ONE.shiftLeft(61).subtract(BigInteger.ONE);

  private final PolynomialRing ring;
  private final DoublePredicate allowed;
  private final boolean modular;
  private double steps;

  /**
   * Creates a ring that works while its total of steps is allowed.
   *
   * @param modular whether coefficients are taken modulo the prime 2^61 − 1
   */
  MeteredRing(Job job, DoublePredicate allowed, boolean modular) {
    this.ring = new PolynomialRing(job);
    this.allowed = allowed;
    this.modular = modular;
  }

  boolean isModular() {
    return modular;
  }

  @Override
  public Job job() {
    return ring.job();
  }

  @Override
  public Polynomial rational(BigInteger numerator, BigInteger denominator) {
    return reduced(ring.rational(numerator, denominator));
  }

  @Override
  public Polynomial variable(int index) {
    return ring.variable(index);
  }

  @Override
  public boolean isZero(Polynomial element) {
    return ring.isZero(element);
  }

  @Override
  public Polynomial total(Sum<Polynomial> sum) {
    for (Sum.Term<Polynomial> term : sum.terms()) {
      steps +=
          50
              + (double) term.left().terms()
                  * term.right().terms()
                  * (10 + Integers.productSteps(bits(term.left()), bits(term.right())));
    }
    if (!allowed.test(steps)) {
      throw new GaveUp();
    }
    return reduced(ring.total(sum));
  }

  private static double bits(Polynomial polynomial) {
    return (double) polynomial.numerator(0).bitLength() + polynomial.denominator().bitLength();
  }

  private Polynomial reduced(Polynomial polynomial) {
    if (!modular) {
      return polynomial;
    }
    BigInteger below = polynomial.denominator().mod(PRIME);
    if (below.signum() == 0) {
      throw new GaveUp();
    }
    BigInteger inverse = below.equals(BigInteger.ONE) ? below : below.modInverse(PRIME);
    List<long[]> powers = new ArrayList<>();
    List<BigInteger> residues = new ArrayList<>();
    for (int term = 0; term < polynomial.terms(); term++) {
      BigInteger residue = polynomial.numerator(term).multiply(inverse).mod(PRIME);
      if (residue.signum() != 0) {
        powers.add(polynomial.powers(term));
        residues.add(residue);
      }
    }
    return Polynomial.of(powers, residues, BigInteger.ONE);
  }
}
