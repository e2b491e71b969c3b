package org.ghostwalk.particles.process.boundary;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.process.transition.Removals;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Brownian particles without drift between two walls, by their modes, in balls. Lengths are shares
 * of the width, measured from one of the walls. Mode m is the sine of mπx/2 if that wall absorbs,
 * and else the cosine. Walls of one kind have the even m, and walls of two kinds the odd.
 */
public final class StripModes {
  /**
   * The weight of two modes in a bilinear form, as a fraction with two factors below. It changes
   * sign if they are exchanged.
   */
  private record Entry(long top, long factor, long otherFactor) {}

  private interface Kernel {
    Entry of(long m, long n);
  }

  private final BallRing ring;
  private final Wall near;
  private final Wall far;
  private final List<IExpr> places;

  /** Mode m decays at m² times this rate. */
  private final Ball rate;

  private final Ball halfPi;

  /** For each particle, each mode's value at its start, over the mode's mean square. */
  private final List<List<Ball>> shapes;

  /** Prepares the modes as seen from one wall. */
  public StripModes(
      List<IExpr> sources, Boundary boundary, IExpr variance, Wall near, BallRing ring) {
    this.ring = ring;
    this.near = near;
    this.far = boundary.wall(-near.inward()).orElseThrow();
    IExpr width = near.distanceOf(far.at());
    this.places =
        sources.stream().map(x -> Symja.evaluate(F.Divide(near.distanceOf(x), width))).toList();

    this.rate = ring.valueOf(F.Divide(F.Times(variance, F.Sqr(S.Pi)), F.Times(F.C8, F.Sqr(width))));
    this.halfPi = ring.valueOf(S.Pi).scale(-1);
    this.shapes = places.stream().<List<Ball>>map(x -> new ArrayList<>()).toList();
  }

  /** Returns the rate of the slowest mode that decays. */
  public Ball slowestRate() {
    return ring.multiply(rate, ring.integer(mode(0) == 1 ? 1 : 4));
  }

  /** Bounds twice the total of the decaying modes, by the first and a geometric series. */
  public Ball decayBound(IExpr time) {
    return restFrom(mode(0) == 0 ? 2 : mode(0), time);
  }

  /** Estimates the products of balls in the weights at a time. */
  public double products(IExpr time) {
    double count = count(time);
    // Walls of one kind have only half of the double sum's terms.
    double terms = count * count / (near.absorbs() == far.absorbs() ? 4 : 2);
    return places.size() * ((places.size() > 1 ? terms : 0) + count * (5 + places.size()));
  }

  /** The particles' weights at one time. */
  public final class At {
    /** For each particle, the coefficient of each mode. */
    private final List<List<Ball>> weights;

    /** Holds what the modes left out add to the weight of one particle, or of two. */
    private final Ball error;

    private final int count;

    private At(IExpr time) {
      ring.require(products(time), places.size() * count(time));
      this.count = (int) count(time);
      Ball exponent = ring.multiply(rate, ring.valueOf(time)).negate();
      List<Ball> decays = new ArrayList<>();
      Ball decay = ring.exp(ring.multiply(exponent, ring.integer(mode(0) * mode(0))));
      Ball quotient = ring.exp(ring.multiply(exponent, ring.integer(4 * mode(0) + 4)));
      Ball growth = ring.exp(exponent.scale(3));
      for (int j = 0; j < count; j++) {
        decays.add(decay);
        decay = ring.multiply(decay, quotient);
        quotient = ring.multiply(quotient, growth);
      }
      this.weights =
          IntStream.range(0, places.size())
              .mapToObj(
                  i ->
                      IntStream.range(0, count)
                          .mapToObj(j -> ring.multiply(shape(i, j), decays.get(j)))
                          .toList())
              .toList();
      this.error =
          ring.multiply(restFrom(mode(count), time), ring.add(Ball.ONE, decayBound(time)))
              .scale(1)
              .asError();
    }

    /** Returns each particle's chance of having been removed by one of the walls. */
    public List<Ball> removedBy(Wall wall) {
      List<Ball> later = removedLater(wall);
      return ring.map(places.size(), i -> ring.subtract(removedEver(wall, i), later.get(i)));
    }

    /**
     * Returns the chance that two particles are still there and in order, less that of the other
     * order (Q).
     */
    public SkewMatrix<Ball> apart() {
      List<Ball> left = removedLater(near);
      List<Ball> right = removedLater(far);
      SkewMatrix<Ball> atEnds = form(StripModes.this::atWalls);
      return new SkewMatrix<>(
          places.size(),
          (i, j) ->
              ring.sum()
                  .add(atEnds.upper(i, j))
                  .add(1, left.get(i), right.get(j))
                  .add(-1, left.get(j), right.get(i))
                  .total());
    }

    /** Returns the part of the near wall's D that comes from removals after this time. */
    SkewMatrix<Ball> inOrderLater() {
      List<Ball> later = removedLater(near);
      SkewMatrix<Ball> both = form((m, n) -> new Entry(n * n - m * m, m * n, n * n + m * m));
      return new SkewMatrix<>(
          places.size(),
          (i, j) ->
              ring.sum()
                  .add(1, removedEver(near, i), later.get(j))
                  .add(-1, removedEver(near, j), later.get(i))
                  .add(both.upper(i, j).negate())
                  .total());
    }

    /** The flow of each mode through a wall, over its rate, is ±1 over its wave number. */
    private List<Ball> removedLater(Wall wall) {
      return ring.map(
          places.size(),
          i -> {
            if (!wall.absorbs()) {
              return Ball.ZERO;
            }
            Sum<Ball> sum = ring.sum();
            IntStream.range(0, count)
                .forEach(
                    j ->
                        sum.add(
                            wall.equals(near) ? 1 : (int) -farSign(mode(j)),
                            weights.get(i).get(j),
                            ring.rational(BigInteger.ONE, BigInteger.valueOf(mode(j)))));
            return ring.add(ring.divide(sum.total(), halfPi), error);
          });
    }

    /**
     * Sums a kernel over all pairs of modes, in units of (π/2)⁻². None of its values exceeds 2
     * then, and so none of its entries 5. The inner sums are in fixed point.
     */
    private SkewMatrix<Ball> form(Kernel kernel) {
      List<List<Ball>> fixed =
          weights.stream()
              .map(own -> own.stream().map(weight -> weight.at(-ring.bits())).toList())
              .toList();
      BigInteger radius =
          fixed.stream()
              .flatMap(List::stream)
              .map(Ball::radius)
              .reduce(BigInteger.ZERO, BigInteger::max)
              .add(BigInteger.ONE)
              .multiply(BigInteger.valueOf(5L * count));
      List<List<Ball>> images =
          ring.map(
              count,
              j -> {
                List<BigInteger> sums =
                    new ArrayList<>(Collections.nCopies(places.size(), BigInteger.ZERO));
                for (int k = 0; k < j && places.size() > 1; k++) {
                  Entry entry = kernel.of(mode(k), mode(j));
                  BigInteger bottom =
                      BigInteger.valueOf(entry.factor())
                          .multiply(BigInteger.valueOf(entry.otherFactor()));
                  for (int i = 0; i < sums.size() && entry.top() != 0; i++) {
                    sums.set(
                        i,
                        sums.get(i)
                            .add(
                                fixed
                                    .get(i)
                                    .get(k)
                                    .mid()
                                    .multiply(BigInteger.valueOf(entry.top()))
                                    .divide(bottom)));
                  }
                }
                ring.job().tick(ring.productSteps() * j * places.size() / 4);
                return sums.stream().map(sum -> new Ball(sum, radius, -ring.bits())).toList();
              });
      Ball unit = ring.multiply(halfPi, halfPi);
      IntFunction<List<Ball>> image = i -> Lists.transform(images, column -> column.get(i));
      return new SkewMatrix<>(
          places.size(),
          (i, j) ->
              ring.add(
                  ring.divide(
                      ring.subtract(
                          dot(image.apply(i), weights.get(j)), dot(image.apply(j), weights.get(i))),
                      unit),
                  error.scale(1)));
    }
  }

  public At at(IExpr time) {
    return new At(time);
  }

  /** Returns what the near wall removes until a time, which may be infinite. */
  public Weighted<Ball> removals(IExpr time) {
    Optional<At> now = time.isInfinity() ? Optional.empty() : Optional.of(at(time));
    Optional<SkewMatrix<Ball>> later = now.map(At::inOrderLater);
    return Removals.inOrderOf(
        near,
        ring,
        new Weighted<>(
            now.map(then -> then.removedBy(near))
                .orElseGet(() -> ring.map(places.size(), i -> removedEver(near, i))),
            new SkewMatrix<>(
                places.size(),
                (i, j) ->
                    places.get(i).equals(places.get(j))
                        ? Ball.ZERO
                        : ring.subtract(
                            EverRemoved.inOrder(ring, places.get(i), places.get(j), far.absorbs()),
                            later.map(form -> form.upper(i, j)).orElse(Ball.ZERO)))));
  }

  private Ball removedEver(Wall wall, int particle) {
    if (!near.absorbs() || !far.absorbs()) {
      return wall.absorbs() ? Ball.ONE : Ball.ZERO;
    }
    return ring.valueOf(
        wall.equals(near) ? Line.difference(F.C1, places.get(particle)) : places.get(particle));
  }

  private long mode(int index) {
    return 2L * index + (near.absorbs() != far.absorbs() ? 1 : near.absorbs() ? 2 : 0);
  }

  /** Returns the sign of a mode at the far wall, or of its slope if it vanishes there. */
  private long farSign(long m) {
    long quarterTurns = m - (near.absorbs() ? 1 : 0) + (far.absorbs() ? 1 : 0);
    return quarterTurns % 4 == 0 ? 1 : -1;
  }

  /**
   * Returns the walls' terms in the integral of two modes against the sign of their order. Over n²
   * − m², a wall that absorbs gives (m² + n²)/mn, and one that reflects 2.
   */
  private Entry atWalls(long m, long n) {
    long factor = Math.max(1, m * n);
    ToLongFunction<Wall> top = wall -> wall.absorbs() ? m * m + n * n : 2 * factor;
    return new Entry(
        farSign(m) * farSign(n) * top.applyAsLong(far) - top.applyAsLong(near),
        factor,
        n * n - m * m);
  }

  private Ball dot(List<Ball> a, List<Ball> b) {
    Sum<Ball> sum = ring.sum();
    IntStream.range(0, a.size()).forEach(k -> sum.add(1, a.get(k), b.get(k)));
    return sum.total();
  }

  private Ball shape(int particle, int index) {
    List<Ball> known = shapes.get(particle);
    while (known.size() <= index) {
      long m = mode(known.size());
      IExpr angle = F.Times(Symja.rational(m, 2), S.Pi, places.get(particle));
      known.add(
          m == 0 ? Ball.ONE : ring.valueOf(near.absorbs() ? F.Sin(angle) : F.Cos(angle)).scale(1));
    }
    return known.get(index);
  }

  /** Returns how many modes matter at a time. */
  private double count(IExpr time) {
    return 2
        + Math.floor(
            Math.sqrt(Math.log(2) * ring.cutoff() / ring.multiply(rate, ring.valueOf(time)).upper())
                / 2);
  }

  /**
   * Bounds 2·Σ e^(−λt) over the modes from m on. Each is at most e^(−x) of the last, with x =
   * 4m·rate·t, and 1/(1 − e^(−x)) ≤ 1 + 1/x.
   */
  private Ball restFrom(long m, IExpr time) {
    Ball unit = ring.product(List.of(rate, ring.valueOf(time), ring.integer(m)));
    return ring.multiply(
            ring.exp(ring.multiply(unit, ring.integer(-m))),
            ring.add(Ball.ONE, ring.divide(Ball.ONE, unit.scale(2))))
        .scale(1);
  }
}
