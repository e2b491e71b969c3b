package org.ghostwalk.paper.verify;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.modular.PrimeField;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;

/**
 * Tests an identity at one random point modulo a large prime.
 *
 * <p>The prime exceeds every coefficient that the difference of the two sides can have once
 * denominators are cleared, so a false identity stays false modulo it. By the Schwartz–Zippel lemma
 * it then passes with probability at most degree / prime.
 */
public final class RandomizedTest {
  /** The error bound is 2 to the minus this. */
  private static final int SAFETY_BITS = 120;

  private RandomizedTest() {}

  /** Runs the test at the point that a seed determines. */
  public static Report run(Identity identity, BigInteger seed, Job job) {
    SpacetimeGraph graph = identity.graph();
    Indeterminates indeterminates = new Indeterminates();
    SizeRing.require(
        job,
        indeterminates,
        sizes -> {
          identity.estimate(sizes, weight -> sizes.one());
          indeterminates.reader(sizes).read(graph.weights());
        });
    List<Polynomial> weights = indeterminates.reader(new PolynomialRing(job)).read(graph.weights());
    BigInteger denominator =
        weights.stream().map(Polynomial::denominator).reduce(BigInteger.ONE, Integers::lcm);
    BigInteger norm =
        weights.stream()
            .map(w -> w.norm().multiply(denominator.divide(w.denominator())))
            .reduce(denominator, BigInteger::max);
    long degree =
        weights.stream()
            .flatMapToLong(w -> IntStream.range(0, w.terms()).mapToLong(w::degree))
            .max()
            .orElse(0);
    long depth = graph.depth() + 1L;
    long choices =
        IntStream.range(0, graph.size()).map(v -> graph.edges(v).size()).max().orElse(0) + 1L;
    // One particle's paths have a total norm of at most (choices · norm)^depth. A side is a sum
    // of at most (2n + 2)^(2n) products of n of them, and the square of a Pfaffian doubles the
    // exponents.
    long n = graph.actors();
    long coefficientBits =
        2
                * n
                * (depth * norm.multiply(BigInteger.valueOf(choices)).bitLength()
                    + 2L * BigInteger.valueOf(2 * n + 2).bitLength())
            + 2;
    int degreeBits =
        BigInteger.valueOf(degree).multiply(BigInteger.valueOf(2 * n * depth)).bitLength();
    PrimeField field =
        new PrimeField(job, Math.max(coefficientBits, SAFETY_BITS + degreeBits + 1), seed);
    Report report =
        new Report()
            .put("Method", "Randomized")
            .put("Indeterminates", F.ZZ(indeterminates.count()))
            .put(
                "ErrorBound", Symja.rational(BigInteger.ONE, BigInteger.ONE.shiftLeft(SAFETY_BITS)))
            .put("Seed", F.ZZ(seed))
            .put("Modulus", "2^" + field.prime().bitLength() + "-1");
    identity.test(
        new ComparisonRing<>(indeterminates.reader(field), indeterminates, F::ZZ, Optional.empty()),
        report);
    return report;
  }
}
