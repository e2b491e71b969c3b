package org.ghostwalk.particles.waiting;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.formula.LowCounts;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.transition.MeetingTransitions;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * A moment of the waiting time in proven digits: E τ^r is the sum or the integral over t of the
 * chance that the wait goes on, P(N_t > k), times the growth of t^r.
 *
 * <p>That chance is analytic for Re t > 0, and Hadamard's inequality bounds it there. So each block
 * from a time to about its double is interpolated, and the blocks end at the horizon, where the
 * tail is negligible, or where all the rest is one block in 1/√t.
 */
final class TimeSum {
  private static final int MOST_BLOCKS = 600;

  /** What each value costs besides its law, in products of balls. */
  private static final double NODE_PRODUCTS = 200;

  /** A stretch of time whose total comes from so many values of the summand. */
  private record Block(IRational start, IRational end, long nodes, Supplier<Ball> total) {}

  private final Wait wait;
  private final BallRing ring;
  private final GapLaws gaps;
  private final BlockSum blocks;
  private final boolean inSteps;
  private final boolean isFull;
  private final int actors;

  /** Each block's error is kept below 2 to this power. */
  private final long tolerance;

  private final List<Block> plan;

  /** What lies before and after the blocks. */
  private final Ball outside;

  /**
   * Lays out all the blocks and computes none, so that their work is known in advance.
   *
   * @param accuracy the bits wanted, below the time that the nearest particles need to meet
   */
  TimeSum(Wait wait, BallRing ring, int accuracy) {
    this.wait = wait;
    this.ring = ring;
    Motion motion = wait.system().motion();
    this.gaps =
        motion.boundary().isPeriodic()
            ? new PeriodicGaps(
                motion.sources(), motion.boundary().high(), wait.space(), wait.variance(), ring)
            : motion.boundary().isFinite()
                ? StripGaps.of(motion, wait.variance(), ring)
                : new BrownianGaps(motion.sources(), wait.variance(), ring);
    this.inSteps = wait.moves().inSteps();
    this.blocks = new BlockSum(ring, inSteps);
    this.isFull = wait.fillsRing();
    this.actors = motion.actors();
    this.tolerance = wait.order() * Math.min(scale(), horizonScale()) - accuracy;
    Sum<Ball> sum = ring.sum();
    this.plan = plan(sum);
    this.outside = sum.total();
  }

  double steps() {
    return products() * ring.productSteps();
  }

  Ball moment() {
    ring.require(products(), 0);
    Sum<Ball> sum = ring.sum().add(outside);
    plan.forEach(block -> sum.add(block.total().get()));
    return sum.total();
  }

  private double products() {
    // The weights of m nodes take some m² products of longer balls.
    double weights =
        plan.stream()
            .mapToDouble(Block::nodes)
            .distinct()
            .map(m -> m * m * Math.pow(1 + 4 * m / ring.bits(), 2))
            .sum();
    return weights
        + plan.stream().mapToDouble(block -> block.nodes() * productsAt(block.start())).sum();
  }

  /** Estimates the products of balls in one value of the summand. */
  private double productsAt(IRational time) {
    double law =
        isFull ? 0 : wait.isConsensus() ? actors : LowCounts.products(wait.left(), wait.system());
    return NODE_PRODUCTS + gaps.products(time, isFull) + law + 4.0 * wait.order();
  }

  /** Returns the blocks, and adds to a sum what lies before and after them. */
  private List<Block> plan(Sum<Ball> sum) {
    List<Block> laid = new ArrayList<>();
    double products = 0;
    IRational time = wait.space().isContinuous() ? quietTime(sum) : F.C0;
    for (int block = 0; block < MOST_BLOCKS; block++) {
      if (time.equals(wait.horizon())) {
        return laid;
      }
      Optional<Ball> tail =
          time.isZero() || wait.needsLoneParticleGone()
              ? Optional.empty()
              : gaps.tail(time, wait.order());
      if (tail.filter(this::isNegligible).isPresent()) {
        sum.add(tail.get().asError());
        return laid;
      }
      if (wait.horizon().isInfinity() && !time.isZero() && gaps.areEntireAfter(time)) {
        laid.add(rest(time));
        return laid;
      }
      laid.add(block(time));
      // Laying out takes time too, so it stops as soon as the work is past the limit.
      products += Iterables.getLast(laid).nodes() * productsAt(time);
      ring.require(products, 0);
      time = Iterables.getLast(laid).end();
    }
    throw new RefusalException(
        RefusalException.Kind.TOO_LARGE,
        "The tail of this waiting time falls too slowly for so many digits. Ask for fewer.");
  }

  /** Returns the block that starts at a time. */
  private Block block(IRational start) {
    Ball chance =
        start.isZero() ? Ball.ONE : chanceBound(gaps.bound(start.multiply(Symja.rational(1, 16))));
    double products = productsAt(start);
    for (int m = 4; ; m += 4) {
      ring.require(m * products, 0);
      // At first only a walk's total rate Λ bounds the chance: by e^(2Λ|t|), which is e^m here.
      IRational radius =
          start.isZero()
              ? powerOfTwo(
                  -ring.valueOf(wait.variance().times(Symja.rational(2L * actors, m))).magnitude())
              : start.multiply(Symja.rational(15, 16));
      IRational length = start.isZero() ? radius.multiply(Symja.rational(1, 4)) : start;
      if (wait.horizon() instanceof IRational horizon
          && horizon.subtract(start).compareTo(length) < 0) {
        length = horizon.subtract(start);
      }
      IRational spacing = length.divideBy(F.ZZ(m));
      if (inSteps && (start.isZero() || spacing.floor().compareTo(F.C1) <= 0)) {
        long count = start.isZero() ? 1 : length.toLongDefault();
        return new Block(
            start, start.add(F.ZZ(count)), count, () -> ring.sum(values(start, F.C1, (int) count)));
      }
      spacing = inSteps ? spacing.floor() : spacing;
      Ball growth =
          ring.multiply(
              ring.integer(wait.order()),
              ring.power(
                  ring.valueOf(start.add(length).add(radius).add(inSteps ? F.C1 : F.C0)),
                  wait.order() - 1L));
      Ball error =
          blocks.error(
              m,
              spacing,
              radius,
              ring.multiply(growth, start.isZero() ? ring.exp(ring.integer(m)) : chance));
      if (isNegligible(error)) {
        IRational gap = spacing;
        int nodes = m + 1;
        return new Block(
            start,
            start.add(gap.multiply(F.ZZ(m))).normalize(),
            nodes,
            () -> ring.add(blocks.of(values(start, gap, nodes), gap), error.asError()));
      }
    }
  }

  /**
   * Returns all that comes after a time T: with t = T/v², the integral of 2r·T^r·P/v^(2r+1) from 0
   * to 1. The moment is finite, so P vanishes to that order at 0, and the integrand is entire. Its
   * value at 0 follows from the others, since a high difference is as small as a high derivative.
   */
  private Block rest(IRational start) {
    IRational factor = start.powerRational(wait.order()).multiply(F.ZZ(2L * wait.order()));
    long power = 2L * wait.order() + 1;
    Ball bound =
        ring.multiply(ring.valueOf(factor), chanceBound(ring.integer(2))).scale(-3 * power);
    for (int m = 4; ; m += 4) {
      IRational spacing = Symja.rational(1, m);
      // The circle |v| = 8 is at least 6 from every node. The difference is m + 1 times this at
      // most.
      Ball error = blocks.error(m, spacing, F.C6, bound);
      if (isNegligible(error)) {
        int spacings = m;
        return new Block(start, start, m + 1L, () -> rest(start, spacings, factor, error));
      }
    }
  }

  private Ball rest(IRational start, int m, IRational factor, Ball error) {
    long power = 2L * wait.order() + 1;
    List<Ball> values = new ArrayList<>();
    Sum<Ball> first = ring.sum().add(1, error.asError(), ring.integer(m + 1L));
    for (int j = 1; j <= m + 1; j++) {
      IRational inverse = Symja.rational(m, j);
      Ball chance = chance(start.multiply(inverse.powerRational(2)).normalize()).get();
      values.add(
          ring.multiply(chance, ring.valueOf(factor.multiply(inverse.powerRational(power)))));
      first.add(
          j % 2 == 1 ? 1 : -1, ring.integer(BigIntegerMath.binomial(m + 1, j)), values.get(j - 1));
    }
    values.add(0, first.total());
    return ring.add(blocks.of(values.subList(0, m + 1), Symja.rational(1, m)), error.asError());
  }

  /** Returns the summand at equally spaced times. */
  private List<Ball> values(IRational start, IRational spacing, int count) {
    List<Supplier<Ball>> summands = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      IRational time = start.add(spacing.multiply(F.ZZ(i))).normalize();
      Supplier<Ball> chance = chance(time);
      Ball growth =
          ring.valueOf(
              inSteps
                  ? time.add(F.C1)
                      .powerRational(wait.order())
                      .subtract(time.powerRational(wait.order()))
                  : wait.order() == 1
                      ? F.C1
                      : time.powerRational(wait.order() - 1L).multiply(F.ZZ(wait.order())));
      summands.add(() -> ring.multiply(growth, chance.get()));
    }
    return ring.job().map(count, i -> summands.get(i).get());
  }

  /** Prepares P(N_t > k), which any thread may then compute. */
  private Supplier<Ball> chance(IRational time) {
    if (isFull) {
      return Suppliers.ofInstance(
          time.isZero()
              ? ring.integer(actors > wait.left() ? 1 : 0)
              : gaps.moreThan(wait.left(), time));
    }
    List<IExpr> sources = wait.system().motion().sources();
    SkewMatrix<Ball> shared =
        new SkewMatrix<>(
            actors, (i, j) -> sources.get(i).equals(sources.get(j)) ? Ball.ONE : Ball.ZERO);
    MeetingTransitions<Ball> now =
        time.isZero() ? MeetingTransitions.of(ring.reader(), List.of(shared)) : gaps.meetings(time);
    Supplier<Ball> few =
        wait.isConsensus()
            ? () -> allMerged(now.pairwise(), Iterables.getLast(now.meetings()))
            : LowCounts.atMost(wait.left(), wait.system(), now);
    return () -> ring.subtract(Ball.ONE, few.get());
  }

  /**
   * Coalescing particles are one when the first has met the last, or on a ring when two neighbours
   * have met round the back. The two matrices hold the sum and the difference of those two ways.
   */
  private Ball allMerged(SkewMatrix<Ball> either, SkewMatrix<Ball> signed) {
    Sum<Ball> twice = ring.sum().add(either.upper(0, actors - 1)).add(signed.upper(0, actors - 1));
    for (int i = 1; i < actors; i++) {
      twice.add(either.upper(i - 1, i)).add(signed.upper(i - 1, i).negate());
    }
    return twice.total().scale(-1);
  }

  /**
   * Bounds the chance at complex times, from a bound on the weights of meeting. On |z| = 1 an entry
   * of a sector's matrix is at most 4|A| + 5, and Hadamard's inequality bounds its Pfaffian, and so
   * each coefficient in z.
   */
  private Ball chanceBound(Ball meeting) {
    if (isFull) {
      // A pair's two chances d and 1 − d add up to at most e^(2|d|) in absolute value.
      return ring.exp(meeting);
    }
    Ball entry = wait.isExtinction() ? meeting : ring.add(meeting.scale(2), ring.integer(5));
    if (wait.isConsensus()) {
      return ring.multiply(entry, ring.integer(actors));
    }
    Ball row = ring.multiply(entry, ring.sqrt(ring.integer(actors + 2L)));
    return ring.multiply(ring.integer(2L * wait.left() + 3), ring.power(row, actors / 2 + 1));
  }

  /**
   * Adds a first stretch in which Brownian particles all but surely do not meet, and returns its
   * end. The nearest two, a time u = gap²/σ² apart, meet by t with a chance below e^(−u/4t), and
   * four times that with their mirror images.
   */
  private IRational quietTime(Sum<Ball> sum) {
    long bits = wait.order() * scale() - tolerance + actors;
    IRational time =
        powerOfTwo(
            Math.min(
                horizonScale(), scale() + 1 - Long.SIZE + Long.numberOfLeadingZeros(3 * bits)));
    Ball stretch = ring.power(ring.valueOf(time), wait.order());
    sum.add(1, stretch, chance(F.C0).get()).add(1, stretch, Ball.error(actors - bits));
    return time;
  }

  /**
   * Returns e with 2^e at most about half the least gap squared, over the variance. An absorbing
   * wall has a gap too.
   */
  private long scale() {
    Motion motion = wait.system().motion();
    List<IExpr> points = new ArrayList<>(motion.sources().stream().distinct().toList());
    motion.boundary().period().ifPresent(length -> points.add(Symja.plus(points.get(0), length)));
    motion.boundary().walls().stream()
        .filter(Wall::absorbs)
        .forEach(wall -> points.add(wall.inward() > 0 ? 0 : points.size(), wall.at()));
    return IntStream.range(1, points.size())
        .mapToLong(
            i ->
                -ring.valueOf(
                        F.Divide(
                            wait.variance(),
                            F.Sqr(Line.difference(points.get(i), points.get(i - 1)))))
                    .magnitude())
        .min()
        .orElse(0);
  }

  private long horizonScale() {
    return wait.horizon() instanceof IRational horizon
        ? -ring.valueOf(horizon.inverse()).magnitude()
        : Integer.MAX_VALUE;
  }

  private boolean isNegligible(Ball bound) {
    return bound.isExactZero() || bound.magnitude() < tolerance;
  }

  private static IRational powerOfTwo(long exponent) {
    IRational power = F.ZZ(BigInteger.ONE.shiftLeft(Math.toIntExact(Math.abs(exponent))));
    return exponent < 0 ? power.inverse() : power;
  }
}
