package org.ghostwalk.motion.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ghostwalk.motion.transition.EndlessLine;
import org.ghostwalk.motion.transition.TabledTransitions;
import org.ghostwalk.motion.transition.WeightTable;
import org.ghostwalk.ring.Binomials;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.Integers;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.Sum;
import org.ghostwalk.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Homogeneous ±1 walks of one parity, from binomial coefficients and with no graph.
 *
 * <p>At half-gap h ≥ 1, A = Σ_j (−1)^(j+h) (h/j) C(2j, j+h) C(T, j) (pq)^j (p+q)^(2T−2j), for j
 * from h to T. The manual derives it.
 */
public final class LatticeTransitions<E> extends TabledTransitions<E> {
  private final LatticeWalks walks;

  private final Ring<E> ring;
  private final int steps;
  private final E right;
  private final E left;
  private final E either;
  private final Map<Long, E> byRightSteps = new HashMap<>();

  public LatticeTransitions(
      LatticeWalks walks, LatticeWalks.Homogeneous weights, ExpressionReader<E> reader) {
    super(reader);
    this.walks = walks;
    this.ring = reader.ring();
    ring.job().require(Math.pow((double) walks.steps(), 2) / 20, 0);
    this.steps = (int) Math.min(walks.steps(), Integer.MAX_VALUE);
    if (steps != walks.steps()) {
      throw ring.job().outOfMemory();
    }
    this.right = reader.read(weights.right());
    this.left = reader.read(weights.left());
    this.either =
        reader.read(
            Symja.evaluate(Symja.plus(Symja.exact(weights.right()), Symja.exact(weights.left()))));
  }

  @Override
  public List<E> column(IExpr position) {
    if (position.isInterval()) {
      return super.column(position);
    }
    long y = Line.integer(position, "A position");
    return walks.starts().stream().map(x -> weight(y - x)).toList();
  }

  @Override
  public List<E> totals() {
    return Collections.nCopies(walks.actors(), ring.power(either, steps));
  }

  @Override
  public SkewMatrix<E> pairwise() {
    List<Long> sources = walks.starts();
    E both = ring.power(either, 2L * steps);
    double gaps = Math.min(steps, Integers.choose(sources.size(), 2));
    ring.job().require(gaps * steps * (30 + steps / 50.0), Math.pow(steps, 2));
    // This has the degree and the digits of an entry, and is nonzero unless every entry is trivial.
    ring.expectPfaffians(
        1, sources.size(), ring.add(both, ring.power(ring.multiply(right, left), steps)));
    List<E> series = binomialTerms(ring.multiply(right, left), ring.multiply(either, either));
    Map<Long, E> byGap = new HashMap<>(Map.of(0L, both));
    return new SkewMatrix<>(
        sources.size(),
        (i, j) ->
            byGap.computeIfAbsent(
                (sources.get(j) - sources.get(i)) / 2,
                h -> {
                  Sum<E> sum = ring.sum();
                  BigInteger factor = BigInteger.ONE;
                  for (long k = h; k <= steps; k++) {
                    sum.add(1, ring.integer(factor), series.get((int) k));
                    factor =
                        factor
                            .multiply(BigInteger.valueOf(-2 * k * (2 * k + 1)))
                            .divide(BigInteger.valueOf((k + 1 + h) * (k + 1 - h)));
                    ring.job().tick(0);
                  }
                  return sum.total();
                }));
  }

  @Override
  public EndlessLine<E> endless(IExpr loss) {
    IExpr s = Symja.expand(F.Subtract(F.C1, loss));
    List<E> law = binomialTerms(right, left);
    Map<Long, E> known = new HashMap<>();
    LongFunction<E> at =
        change ->
            known.computeIfAbsent(
                Math.abs(change),
                m -> {
                  Sum<E> sum = ring.sum();
                  LongStream.rangeClosed(m, steps)
                      .forEach(k -> sum.add(1, law.get((int) k), law.get((int) (k - m))));
                  return sum.total();
                });
    EndlessLine.Gap<E> gap =
        (low, high) ->
            ring.sum(
                LongStream.rangeClosed(Math.max(low, -steps), Math.min(high, steps))
                    .mapToObj(at)
                    .toList());
    return new EndlessLine<>(
        2,
        y -> ring.integer(1 - Math.floorMod(Line.integer(y, "A position") + steps, 2)),
        (distance, derivative) -> {
          // Sites farther apart than this share no start, and K is a power of s times its value
          // here.
          long d = Line.integer(distance, "A distance");
          long near = Math.min(d, steps + 1L);
          E parity = EndlessLine.parity(reader(), gap, s, near, steps + near);
          return d == near ? parity : ring.multiply(parity, ring.power(reader().read(s), d - near));
        });
  }

  private E weight(long displacement) {
    if (Math.abs(displacement) > steps || (displacement + steps) % 2 != 0) {
      return ring.zero();
    }
    return byRightSteps.computeIfAbsent(
        (displacement + steps) / 2,
        k -> {
          BigInteger paths = Binomials.of(steps, k, ring.job());
          return ring.product(
              List.of(ring.integer(paths), ring.power(right, k), ring.power(left, steps - k)));
        });
  }

  @Override
  protected WeightTable<E> tabulate() {
    ring.job().require(20.0 * walks.actors() * walks.actors() * steps, Math.pow(steps, 2));
    List<E> terms = binomialTerms(right, left);
    IntStream.rangeClosed(0, steps).forEach(k -> byRightSteps.put((long) k, terms.get(k)));
    List<Long> sites = new LatticeGraph(walks).sitesAt(steps);
    return new WeightTable<>(
        ring,
        sites.stream().<IExpr>map(F::ZZ).toList(),
        walks.starts().stream().map(x -> sites.stream().map(y -> weight(y - x)).toList()).toList());
  }

  /** Returns C(T, k) a^k b^(T−k) for each k. */
  private List<E> binomialTerms(E a, E b) {
    List<E> powers = new ArrayList<>(List.of(ring.one()));
    for (int k = 0; k < steps; k++) {
      powers.add(ring.multiply(powers.get(k), b));
    }
    List<E> terms = new ArrayList<>();
    BigInteger binomial = BigInteger.ONE;
    E power = ring.one();
    for (int k = 0; k <= steps; k++) {
      terms.add(
          ring.multiply(ring.multiply(ring.integer(binomial), power), powers.remove(steps - k)));
      binomial = nextBinomial(binomial, k);
      power = ring.multiply(power, a);
    }
    return terms;
  }

  private BigInteger nextBinomial(BigInteger binomial, long k) {
    ring.job().tick(0);
    return binomial.multiply(BigInteger.valueOf(steps - k)).divide(BigInteger.valueOf(k + 1));
  }
}
