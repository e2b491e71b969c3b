package org.ghostwalk.particles.process.modes;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.fraction.IntegerPolynomial;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.boundary.WallTable;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Sites;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A birth–death chain whose eigenvalues are rational or quadratic in its rates. With h the
 * characteristic polynomial without the root λ, that root's part of e^(Qt) is h(Q) times the Taylor
 * polynomial of e^(st)/h(s) at λ.
 */
public final class ChainModes {
  private final ModeRing ring;
  private final Modes modes;
  private final Polynomial time;
  private final List<Polynomial> births;
  private final List<Polynomial> deaths;

  /** The eigenvalues, with their multiplicities. */
  private final Map<Polynomial, Integer> roots = new LinkedHashMap<>();

  private ChainModes(List<IExpr> births, List<IExpr> deaths, IExpr time, Job job) {
    this.ring = new ModeRing(1, job);
    this.modes = new Modes(ring, time, /* inSteps= */ false);
    this.time = ring.reader().read(time);
    this.births = ring.reader().read(births);
    this.deaths = ring.reader().read(deaths);
    int s = ring.fresh();
    IntegerPolynomial.of(characteristic(s), job)
        .factors()
        .forEach(
            (factor, multiplicity) ->
                rootsOf(factor.packed().byPowersOf(s))
                    .forEach(root -> roots.put(root, multiplicity)));
  }

  /** Returns the law from some states, refusing a chain with other eigenvalues. */
  public static ModeLaw of(
      List<IExpr> births, List<IExpr> deaths, IExpr time, List<IExpr> sources, Job job) {
    job.require(1e3 * Math.pow(births.size(), 4), 0);
    ChainModes chain = new ChainModes(births, deaths, time, job);
    chain.ring.requireTerms(
        Integers.choose(births.size(), Math.min(sources.size(), births.size() / 2)));
    WeightTable<Polynomial> table =
        new WeightTable<>(
            chain.ring,
            Sites.between(0, births.size() - 1L).list(job),
            sources.stream().map(x -> chain.row(x.toIntDefault())).toList());
    return new ModeLaw(
        new WallTable<>(chain.ring.reader(), table, Boundary.NONE), chain.modes::write);
  }

  private Polynomial characteristic(int s) {
    Polynomial earlier = ring.zero();
    Polynomial minor = ring.one();
    for (int x = 0; x < births.size(); x++) {
      Polynomial next =
          ring.sum()
              .add(1, ring.sum(List.of(ring.variable(s), births.get(x), deaths.get(x))), minor)
              .add(-1, x == 0 ? earlier : ring.multiply(births.get(x - 1), deaths.get(x)), earlier)
              .total();
      earlier = minor;
      minor = next;
    }
    return minor;
  }

  private List<Polynomial> rootsOf(NavigableMap<Long, Polynomial> factor) {
    LongFunction<Polynomial> at = power -> factor.getOrDefault(power, ring.zero());
    if (factor.lastKey() > 2) {
      throw FreeLaw.noClosedForm(
          "The chain has eigenvalues of the degree "
              + factor.lastKey()
              + " in its rates, and so its law");
    }
    if (factor.lastKey() == 1) {
      return List.of(ring.multiply(ring.negate(at.apply(0)), ring.inverse(at.apply(1))));
    }
    Polynomial root =
        ring.sqrt(
            ring.sum()
                .add(1, at.apply(1), at.apply(1))
                .add(-1, ring.multiply(ring.integer(4), at.apply(0)), at.apply(2))
                .total());
    Polynomial scale = ring.inverse(ring.multiply(ring.integer(-2), at.apply(2)));
    return List.of(
        ring.multiply(ring.add(at.apply(1), root), scale),
        ring.multiply(ring.subtract(at.apply(1), root), scale));
  }

  private List<Polynomial> row(int source) {
    List<Sum<Polynomial>> sums = Stream.generate(ring::sum).limit(births.size()).toList();
    roots.forEach(
        (root, multiplicity) -> {
          List<Polynomial> row = ring.map(births.size(), y -> ring.integer(y == source ? 1 : 0));
          List<Polynomial> others = new ArrayList<>(Collections.nCopies(multiplicity, ring.zero()));
          others.set(0, ring.one());
          for (Map.Entry<Polynomial, Integer> other : roots.entrySet()) {
            for (int i = 0; i < other.getValue() && !other.getKey().equals(root); i++) {
              row = timesGenerator(row, other.getKey());
              for (int j = multiplicity - 1; j >= 0; j--) {
                others.set(
                    j,
                    ring.sum()
                        .add(1, ring.subtract(root, other.getKey()), others.get(j))
                        .add(j > 0 ? others.get(j - 1) : ring.zero())
                        .total());
              }
            }
          }
          for (Polynomial coefficient : taylor(others)) {
            for (int y = 0; y < row.size(); y++) {
              sums.get(y).add(1, ring.multiply(coefficient, modes.ofRate(root)), row.get(y));
            }
            row = timesGenerator(row, root);
          }
        });
    return sums.stream().map(Sum::total).toList();
  }

  /** Returns the first coefficients of e^(xt)/h, given as many of h. */
  private List<Polynomial> taylor(List<Polynomial> h) {
    Polynomial inverse = ring.inverse(h.get(0));
    List<Polynomial> quotient = new ArrayList<>();
    for (int j = 0; j < h.size(); j++) {
      Sum<Polynomial> sum =
          ring.sum()
              .add(
                  1,
                  ring.power(time, j),
                  ring.rational(BigInteger.ONE, BigIntegerMath.factorial(j)));
      for (int i = 0; i < j; i++) {
        sum.add(-1, quotient.get(i), h.get(j - i));
      }
      quotient.add(ring.multiply(sum.total(), inverse));
    }
    return quotient;
  }

  /** Multiplies a row by Q − shift. */
  private List<Polynomial> timesGenerator(List<Polynomial> row, Polynomial shift) {
    return ring.map(
        row.size(),
        y -> {
          Sum<Polynomial> sum =
              ring.sum()
                  .add(-1, row.get(y), ring.sum(List.of(births.get(y), deaths.get(y), shift)));
          if (y > 0) {
            sum.add(1, row.get(y - 1), births.get(y - 1));
          }
          return (y + 1 < row.size() ? sum.add(1, row.get(y + 1), deaths.get(y + 1)) : sum).total();
        });
  }
}
