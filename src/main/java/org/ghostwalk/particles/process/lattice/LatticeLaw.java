package org.ghostwalk.particles.process.lattice;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ghostwalk.algebra.ring.Binomials;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.process.transition.EndlessLine;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Homogeneous ±1 walks of one parity, from binomial coefficients and with no graph.
 *
 * <p>At half-gap h ≥ 1, A = Σ_j (−1)^(j+h) (h/j) C(2j, j+h) C(T, j) (pq)^j (p+q)^(2T−2j), for j
 * from h to T. The manual derives it.
 */
final class LatticeLaw<E> implements FreeLaw<E> {
  private final LatticeWalks.Homogeneous weights;
  private final ExpressionReader<E> reader;

  private final Ring<E> ring;
  private final int steps;
  private final E right;
  private final E left;
  private final E either;
  private final Map<Long, E> byRightSteps = new HashMap<>();

  private final Supplier<E> total;
  private final Supplier<List<E>> meetingTerms;
  private final Supplier<List<E>> stepLaw = Suppliers.memoize(this::tabulate);

  LatticeLaw(LatticeWalks walks, LatticeWalks.Homogeneous weights, ExpressionReader<E> reader) {
    this.weights = weights;
    this.reader = reader;
    this.ring = reader.ring();
    ring.job().require(Math.pow((double) walks.steps(), 2) / 20, 0);
    this.steps = (int) Math.min(walks.steps(), Integer.MAX_VALUE);
    if (steps != walks.steps()) {
      throw ring.job().outOfMemory();
    }
    this.right = reader.read(weights.right());
    this.left = reader.read(weights.left());
    this.either = reader.read(weights.either());
    this.total = Suppliers.memoize(() -> ring.power(either, steps));
    this.meetingTerms =
        Suppliers.memoize(
            () -> binomialTerms(ring.multiply(right, left), ring.multiply(either, either)));
  }

  @Override
  public ExpressionReader<E> reader() {
    return reader;
  }

  @Override
  public Space space() {
    return Space.ONE_PARITY;
  }

  @Override
  public boolean isFinite() {
    return true;
  }

  @Override
  public IExpr odds(IExpr displacement) {
    return weights.exact().odds(displacement);
  }

  @Override
  public E weight(IExpr x, IExpr place) {
    return place.isInterval()
        ? over(x, Sites.of(place))
        : weight(Symja.integer(place, "A position") - x.toLongDefault());
  }

  @Override
  public E below(IExpr x, IExpr point) {
    return over(x, Sites.below(point));
  }

  private E over(IExpr start, Sites sites) {
    long leftmost = start.toLongDefault() - steps;
    Sum<E> sum = ring.sum();
    for (Sites.Range range : sites.ranges()) {
      long most = Math.min(steps, Math.floorDiv(range.high() - leftmost, 2));
      long least = Math.max(0, Math.floorDiv(range.low() - leftmost + 1, 2));
      if (least == 0 && most == steps) {
        return total();
      }
      for (long k = least; k <= most; k++) {
        sum.add(stepLaw.get().get((int) k));
      }
    }
    return sum.total();
  }

  @Override
  public E total() {
    return total.get();
  }

  @Override
  public void expectMeetings(int particles) {
    double gaps = Math.min(steps, Integers.choose(particles, 2));
    ring.job().require(gaps * steps * (30 + steps / 50.0), Math.pow(steps, 2));
    // This has the degree and the digits of an entry, and is nonzero unless every entry is trivial.
    ring.expectPfaffians(
        1, particles, ring.add(meeting(F.C0, F.C0), ring.power(ring.multiply(right, left), steps)));
  }

  @Override
  public E meeting(IExpr x, IExpr y) {
    long h = (y.toLongDefault() - x.toLongDefault()) / 2;
    if (h == 0) {
      return ring.power(either, 2L * steps);
    }
    Sum<E> sum = ring.sum();
    BigInteger factor = BigInteger.ONE;
    for (long k = h; k <= steps; k++) {
      sum.add(1, ring.integer(factor), meetingTerms.get().get((int) k));
      factor =
          factor
              .multiply(BigInteger.valueOf(-2 * k * (2 * k + 1)))
              .divide(BigInteger.valueOf((k + 1 + h) * (k + 1 - h)));
      ring.job().tick(0);
    }
    return sum.total();
  }

  @Override
  public Optional<Span<E>> span(Optional<SiteFunction> g, long least) {
    return Optional.of(
        new Span<>(this, F.C0, F.ZZ(stepLaw.get().size() - 1L), x -> ring.zero(), ring.zero()));
  }

  @Override
  public EndlessLine<E> endless(IExpr loss) {
    IExpr s = Symja.expand(F.Subtract(F.C1, loss));
    List<E> law = stepLaw.get();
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
    return EndlessLine.byDistance(
        2,
        y -> ring.integer(1 - Math.floorMod(Symja.integer(y, "A position") + steps, 2)),
        distance -> {
          // Sites farther apart than this share no start, and K is a power of s times its value
          // here.
          long d = Symja.integer(distance, "A distance");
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

  /** Returns the weight of each number of steps to the right. All at once they cost little each. */
  private List<E> tabulate() {
    ring.job().require(20.0 * steps, Math.pow(steps, 2));
    List<E> terms = binomialTerms(right, left);
    IntStream.rangeClosed(0, steps).forEach(k -> byRightSteps.put((long) k, terms.get(k)));
    return terms;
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
