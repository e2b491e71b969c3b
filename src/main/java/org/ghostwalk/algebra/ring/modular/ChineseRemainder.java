package org.ghostwalk.algebra.ring.modular;

import com.google.common.collect.Iterables;
import com.google.common.math.DoubleMath;
import com.google.common.primitives.Doubles;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import org.ghostwalk.job.Job;

/** Rebuilds integers of bounded size from their residues, through a product tree. */
public final class ChineseRemainder {
  private final List<Modulus> moduli = new ArrayList<>();

  /** Node i has the children 2i and 2i+1, and the primes are the leaves, from moduli.size() on. */
  private final BigInteger[] products;

  /** For each prime, the inverse of the product of all the others. */
  private final double[] inverses;

  /**
   * Takes primes until every integer of absolute value at most 2^bits is determined.
   *
   * @param usable which primes may be taken
   */
  public ChineseRemainder(Job job, long bits, Predicate<Modulus> usable) {
    this(job, List.of(), bits, usable);
  }

  /** Does the same, and starts with the primes that an earlier one has taken. */
  ChineseRemainder(Job job, List<Modulus> first, long bits, Predicate<Modulus> usable) {
    moduli.addAll(first);
    // The product must exceed 2^(bits+1); one more bit covers the rounding of the logarithms.
    double held =
        first.stream().mapToDouble(modulus -> DoubleMath.log2((double) modulus.prime())).sum();
    for (Modulus modulus = first.isEmpty() ? Modulus.first() : Iterables.getLast(first).next();
        held < bits + 2;
        modulus = modulus.next()) {
      job.tick(100);
      if (usable.test(modulus)) {
        moduli.add(modulus);
        held += DoubleMath.log2((double) modulus.prime());
      }
    }
    int count = moduli.size();
    products = new BigInteger[2 * count];
    for (int node = 2 * count - 1; node >= 1; node--) {
      job.tick(10);
      products[node] =
          node >= count
              ? BigInteger.valueOf(moduli.get(node - count).prime())
              : products[2 * node].multiply(products[2 * node + 1]);
    }
    // Modulo each prime, the sum of all the products that lack one is the product of the others.
    Residues others = new Residues(List.of(combine(1, leaf -> 1)));
    inverses =
        Doubles.toArray(
            job.map(
                count,
                i -> {
                  job.tick(50 + count / 25.0);
                  return moduli.get(i).inverse(others.modulo(moduli.get(i))[0]);
                }));
  }

  public List<Modulus> moduli() {
    return Collections.unmodifiableList(moduli);
  }

  /**
   * Returns the integer nearest to zero whose residue for prime i is {@code residues[i][index]}.
   */
  public BigInteger rebuild(List<int[]> residues, int index) {
    if (residues.stream().allMatch(row -> row[index] == 0)) {
      return BigInteger.ZERO;
    }
    BigInteger value =
        combine(1, i -> (long) moduli.get(i).multiply(residues.get(i)[index], inverses[i]))
            .mod(products[1]);
    return value.shiftLeft(1).compareTo(products[1]) > 0 ? value.subtract(products[1]) : value;
  }

  /** Adds up, for the primes below a node, a factor times the product of the others there. */
  private BigInteger combine(int node, IntToLongFunction factor) {
    int count = moduli.size();
    if (node >= count) {
      return BigInteger.valueOf(factor.applyAsLong(node - count));
    }
    if (2 * node >= count) {
      int left = 2 * node - count;
      return BigInteger.valueOf(
          factor.applyAsLong(left) * moduli.get(left + 1).prime()
              + factor.applyAsLong(left + 1) * moduli.get(left).prime());
    }
    return combine(2 * node, factor)
        .multiply(products[2 * node + 1])
        .add(combine(2 * node + 1, factor).multiply(products[2 * node]));
  }
}
