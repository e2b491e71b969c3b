package org.ghostwalk.algebra.ring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Integer pencils of a known Pfaffian, built to defeat a method that assumes a generic one. */
public final class Pencils {
  /** A pencil, and the factors a + u·b whose product is its Pfaffian. */
  public record Known(Pencil<BigInteger> pencil, List<List<BigInteger>> factors) {
    /** Returns the Pfaffian's coefficients. */
    public List<BigInteger> coefficients() {
      List<BigInteger> product =
          new ArrayList<>(Collections.nCopies(factors.size() + 1, BigInteger.ZERO));
      product.set(0, BigInteger.ONE);
      for (List<BigInteger> factor : factors) {
        for (int k = factors.size(); k >= 0; k--) {
          BigInteger raised = k == 0 ? BigInteger.ZERO : product.get(k - 1).multiply(factor.get(1));
          product.set(k, product.get(k).multiply(factor.get(0)).add(raised));
        }
      }
      return product;
    }

    /** Returns the pencil in a ring. */
    public <E> Pencil<E> in(Ring<E> ring) {
      return new Pencil<>(
          pencil.constant().map(ring::integer), pencil.slope().map(ring::integer), pencil.degree());
    }
  }

  private Pencils() {}

  /**
   * Draws factors from a few numbers, so that roots repeat, vanish, are infinite or lie at the
   * first points that a kernel tries. Couplings between neighbours make Jordan blocks of repeated
   * roots, and row operations hide it all.
   */
  public static Arbitrary<Known> of(Arbitrary<BigInteger> numbers) {
    Arbitrary<Integer> small = Arbitraries.integers().between(0, 1000);
    return Combinators.combine(
            numbers.list().ofSize(2).list().ofMinSize(4).ofMaxSize(12),
            small.list().ofMinSize(1).ofMaxSize(12),
            small.list().ofSize(2).list().ofMaxSize(80))
        .as(Pencils::built);
  }

  private static Known built(
      List<List<BigInteger>> factors, List<Integer> couplings, List<List<Integer>> operations) {
    int order = 2 * factors.size();
    List<SkewMatrix<BigInteger>> parts = new ArrayList<>();
    for (int part = 0; part < 2; part++) {
      BigInteger[][] a = new BigInteger[order][order];
      Arrays.stream(a).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
      for (int k = 0; k < factors.size(); k++) {
        set(a, 2 * k, 2 * k + 1, factors.get(k).get(part));
        if (k > 0 && couplings.get(k % couplings.size()) % 3 == part) {
          set(a, 2 * k - 2, 2 * k + 1, factors.get(k).get(part));
        }
      }
      for (List<Integer> operation : operations) {
        int to = operation.get(0) % order;
        int from = operation.get(1) % order;
        for (int j = 0; j < order && to != from; j++) {
          if (j != to) {
            set(a, to, j, a[to][j].add(a[from][j]));
          }
        }
      }
      parts.add(new SkewMatrix<>(order, (i, j) -> a[i][j]));
    }
    return new Known(new Pencil<>(parts.get(0), parts.get(1), factors.size()), factors);
  }

  private static void set(BigInteger[][] a, int i, int j, BigInteger value) {
    a[i][j] = value;
    a[j][i] = value.negate();
  }
}
