package org.ghostwalk.particles.process.brownian;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.process.transition.SmoothKernel;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The kernel of Brownian particles that start all over an interval I.
 *
 * <p>Two cuts move back in time as Brownian motions. They stick at a wall that reflects particles,
 * and are reflected at one that absorbs them. If they end apart, they weigh e^(−λℓ), where ℓ is the
 * length of I between them. With L and R for the chances of ending to the left and to the right of
 * I, the kernel is Q − Q_λ + L∧(M − N⁻) + (M − N⁺)∧R + (1 − e^(−λ|I|))·L∧R, in the terms of {@link
 * TiltedInterval}. M and Q are those for λ = 0.
 *
 * @param loss λ: the intensity of the starts times 1 + θ, which is infinite from every point
 */
record BrownianKernel(BrownianMotions motions, IExpr low, IExpr high, IExpr loss)
    implements SmoothKernel {
  /** Where the free law of a cut or of its mirror image starts, and how it counts. */
  private record Image(IExpr at, int factor, int direction) {
    int sign(int order) {
      return order % 2 == 0 ? factor : factor * direction;
    }
  }

  @Override
  public IExpr scale() {
    return Symja.evaluate(motions.deviation());
  }

  @Override
  public <E> List<List<E>> derivatives(ExpressionReader<E> reader, IExpr x, IExpr y, int count) {
    return motions.isDeterministic()
        ? unmoved(reader, origin(x), origin(y), count)
        : new Terms<>(reader, origin(x), origin(y), count).total();
  }

  /**
   * The density d deviations past the last start has an integral below 8·e^(−d²/2) from there on.
   */
  @Override
  public IExpr farthest(int side, int bits) {
    long deviations = (long) Math.sqrt(2 * Math.log(2) * (bits + 3)) + 1;
    return Symja.expand(
        F.Plus(
            side > 0 ? high : low,
            F.Times(motions.drift(), motions.time()),
            F.Times(F.ZZ(side * deviations), scale())));
  }

  /** Returns where a cut is carried by the drift alone. */
  private IExpr origin(IExpr cut) {
    return cut.isDirectedInfinity()
        ? cut
        : Line.difference(cut, F.Times(motions.drift(), motions.time()));
  }

  /** Without randomness the Poisson start is only shifted. */
  private <E> List<List<E>> unmoved(ExpressionReader<E> reader, IExpr x, IExpr y, int count) {
    IExpr from = low.isDirectedInfinity() || Line.order(x, low) > 0 ? x : low;
    IExpr to = high.isDirectedInfinity() || Line.order(y, high) < 0 ? y : high;
    boolean meets = Line.comparePoints(from, to).orElse(-1) <= 0;
    IExpr parity = meets ? F.Exp(F.Times(loss, F.Subtract(from, to))) : F.C1;
    List<IExpr> rates =
        List.of(
            meets && from.equals(x) ? loss : F.C0, meets && to.equals(y) ? F.Negate(loss) : F.C0);
    Ring<E> ring = reader.ring();
    E value = reader.read(Symja.evaluate(parity));
    List<E> factors = reader.read(Lists.transform(rates, Symja::expand));
    return IntStream.range(0, count)
        .mapToObj(
            p ->
                IntStream.range(0, count)
                    .mapToObj(
                        q ->
                            ring.subtract(
                                ring.integer(p + q == 0 ? 1 : 0),
                                ring.product(
                                    List.of(
                                        value,
                                        ring.power(factors.get(0), p),
                                        ring.power(factors.get(1), q)))))
                    .toList())
        .toList();
  }

  /** The terms of the kernel at two cuts. */
  private final class Terms<E> {
    private final Ring<E> ring;
    private final IExpr x;
    private final IExpr y;
    private final int count;
    private final Optional<Wall> wall = motions.boundary().walls().stream().findFirst();
    private final TiltedInterval<E> plain;
    private final Optional<TiltedInterval<E>> tilted;
    private final List<List<Sum<E>>> sums;

    Terms(ExpressionReader<E> reader, IExpr x, IExpr y, int count) {
      this.ring = reader.ring();
      this.x = x;
      this.y = y;
      this.count = count;
      CutSigns signs =
          CutSigns.of(
              x,
              y,
              wall,
              loss.isInfinity()
                  ? F.C0
                  : F.Times(loss, F.Sqr(motions.volatility()), motions.time()));
      Function<IExpr, TiltedInterval<E>> interval =
          rate ->
              new TiltedInterval<>(
                  reader, motions.gaussians(), signs, Line.interval(low, high), rate, count);
      this.plain = interval.apply(F.C0);
      this.tilted = loss.isInfinity() ? Optional.empty() : Optional.of(interval.apply(loss));
      this.sums =
          Stream.generate(() -> Stream.generate(ring::sum).limit(count).toList())
              .limit(count)
              .toList();
    }

    List<List<E>> total() {
      addPairs(1, plain);
      tilted.ifPresent(interval -> addPairs(-1, interval));
      E missed =
          tilted.map(interval -> ring.subtract(ring.one(), interval.decay())).orElseGet(ring::one);
      addWedge(cut -> outside(cut, 1), cut -> inside(cut, TiltedInterval::fromLow));
      addWedge(cut -> inside(cut, TiltedInterval::toHigh), cut -> outside(cut, -1));
      addWedge(
          cut -> outside(cut, 1).stream().map(chance -> ring.multiply(missed, chance)).toList(),
          cut -> outside(cut, -1));
      return ring.map(count, p -> sums.get(p).stream().map(Sum::total).toList());
    }

    private List<Image> images(IExpr cut) {
      if (cut.isDirectedInfinity()) {
        return List.of();
      }
      return Stream.concat(
              Stream.of(new Image(cut, 1, 1)),
              wall.stream()
                  .map(
                      at ->
                          new Image(
                              Line.difference(at.at().times(F.C2), cut),
                              at.absorbs() ? 1 : -1,
                              -1)))
          .toList();
    }

    private void addPairs(int sign, TiltedInterval<E> interval) {
      for (Image a : images(x)) {
        for (Image b : images(y)) {
          List<List<E>> inOrder = interval.ordered(a.at(), b.at());
          List<List<E>> swapped = interval.ordered(b.at(), a.at());
          for (int p = 0; p < count; p++) {
            for (int q = 0; q < count; q++) {
              int factor = sign * a.sign(p) * b.sign(q);
              sums.get(p)
                  .get(q)
                  .add(factor, inOrder.get(p).get(q), ring.one())
                  .add(-factor, swapped.get(q).get(p), ring.one());
            }
          }
        }
      }
    }

    private void addWedge(Function<IExpr, List<E>> first, Function<IExpr, List<E>> second) {
      List<List<E>> parts =
          List.of(first.apply(x), second.apply(y), second.apply(x), first.apply(y));
      for (int p = 0; p < count; p++) {
        for (int q = 0; q < count; q++) {
          sums.get(p)
              .get(q)
              .add(1, parts.get(0).get(p), parts.get(1).get(q))
              .add(-1, parts.get(2).get(p), parts.get(3).get(q));
        }
      }
    }

    /** Returns M less one of its tilted kin. */
    private List<E> inside(IExpr cut, BiFunction<TiltedInterval<E>, IExpr, List<E>> kin) {
      List<E> mass = overImages(cut, at -> kin.apply(plain, at));
      return tilted
          .map(interval -> less(mass, overImages(cut, at -> kin.apply(interval, at))))
          .orElse(mass);
    }

    /** Returns L for 1, and R for −1. Beside a wall it is what the other two chances leave. */
    private List<E> outside(IExpr cut, int inward) {
      List<E> certain = ring.map(count, order -> order == 0 ? ring.one() : ring.zero());
      if (cut.equals(inward > 0 ? F.CNInfinity : F.CInfinity)) {
        return certain;
      }
      return wall.filter(at -> at.inward() == inward).isPresent()
          ? less(less(certain, overImages(cut, plain::fromLow)), outside(cut, -inward))
          : overImages(cut, at -> plain.outside(at, inward));
    }

    private List<E> overImages(IExpr cut, Function<IExpr, List<E>> free) {
      List<Sum<E>> orders = Stream.generate(ring::sum).limit(count).toList();
      for (Image image : images(cut)) {
        List<E> values = free.apply(image.at());
        IntStream.range(0, count)
            .forEach(p -> orders.get(p).add(image.sign(p), values.get(p), ring.one()));
      }
      return orders.stream().map(Sum::total).toList();
    }

    private List<E> less(List<E> a, List<E> b) {
      return ring.map(count, p -> ring.subtract(a.get(p), b.get(p)));
    }
  }
}
