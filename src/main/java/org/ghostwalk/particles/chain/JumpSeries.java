package org.ghostwalk.particles.chain;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.linear.SparseChain;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.function.PoissonLaw;
import org.ghostwalk.particles.process.Excursions;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.reaction.Outcomes;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.reaction.Reactions;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The particles' chain in continuous time, in balls. A clock ticks at a rate that no state's total
 * rate exceeds, and at each tick the state jumps or stays. So the law at a time is a Poisson
 * mixture of the laws after each number of ticks. States that are too unlikely to matter are
 * dropped, and what the total then lacks of 1 bounds the error.
 */
public final class JumpSeries {
  /** A state is dropped so many bits below the ring's cutoff, since there may be many such. */
  private static final int DROPPED_BELOW = 24;

  private final BallRing ring;
  private final ParticleChain chain;
  private final SparseChain.Row start;
  private final Ball clock;
  private final Ball time;
  private final PoissonLaw ticks;

  /** Each of the chain's rates, over the clock's. */
  private final List<Ball> chances = new ArrayList<>();

  /** Prepares a system whose parameters are numbers, refusing one with too many states. */
  public JumpSeries(ParticleSystem system, ParticleChain.Watch watch, BallRing ring) {
    this.ring = ring;
    this.clock = ring.valueOf(clock(system, ring));
    this.time = ring.valueOf(system.motion().time());
    ChainSize size = size(system, watch, ring.cutoff());
    ring.job().require(steps(system, watch, ring), size.bytes());
    this.ticks = new PoissonLaw(ring, ring.multiply(clock, time));
    this.chain = new ParticleChain(system, watch, Double.POSITIVE_INFINITY, ring.job());
    this.start = chain.start(new Reactions(system).occupation());
  }

  /** Estimates the work. */
  public static double steps(ParticleSystem system, ParticleChain.Watch watch, BallRing ring) {
    double mean = ring.valueOf(F.Times(clock(system, ring), system.motion().time())).upper();
    ChainSize size = size(system, watch, ring.cutoff());
    return size.stepsToBuild()
        + (size.entries() + 1) * PoissonLaw.terms(mean, ring.cutoff()) * ring.productSteps();
  }

  private static ChainSize size(ParticleSystem system, ParticleChain.Watch watch, int bits) {
    Motion motion = system.motion();
    double sites = (double) motion.capacity(Line.EVERYWHERE);
    if (motion.actors() == 0) {
      return new ChainSize(0, 0, 0);
    }
    if (sites >= Sites.FAR) {
      motion.process().moves().orElseThrow().requireChain(motion);
      // The particles share the unlikeliness of a state, so each goes only part of the way.
      int share = bits / motion.actors();
      sites =
          motion.actors()
              + (double) Excursions.farthest(motion, 1, share)
              + Excursions.farthest(motion, -1, share);
    }
    return ChainSize.of(system, watch, system.counts(), sites);
  }

  /** Returns a rate above that of all the particles together. */
  private static IExpr clock(ParticleSystem system, BallRing ring) {
    Motion motion = system.motion();
    Moves moves = motion.process().moves().orElseThrow();
    double fastest =
        motion.sites(ring.job()).stream()
            .mapToDouble(
                site ->
                    moves.from().apply(site.toLongDefault()).stream()
                        .mapToDouble(move -> ring.valueOf(move.weight()).upper())
                        .sum())
            .max()
            .orElse(0);
    return Symja.rational(Symja.decimal(1.001 * motion.actors() * fastest + Double.MIN_NORMAL));
  }

  /** Returns the law at the motion's time. */
  public Outcomes<Ball> law() {
    Map<Integer, Ball> mixed = new LinkedHashMap<>();
    Map<Integer, Ball> law = first();
    for (int k = 0; k <= ticks.last(); k++, law = next(law)) {
      Ball share = ticks.at(k);
      law.forEach((state, mass) -> mixed.merge(state, ring.multiply(share, mass), ring::add));
    }
    Map<Outcomes.Outcome, Ball> outcomes = new LinkedHashMap<>();
    mixed.forEach(
        (state, mass) ->
            outcomes.put(new Outcomes.Outcome(chain.sites(state), chain.tally(state)), mass));
    return new Outcomes<>(ring, outcomes, lacking(mixed));
  }

  /**
   * Returns a moment of the time until the chain ends, or until the motion's time if that is
   * sooner. While k ticks have passed, t^r grows by r·(k+1)⋯(k+r−1)/Λ^r times the chance of k + r
   * ticks or more in all.
   */
  public Ball moment(int order) {
    Sum<Ball> sum = ring.sum();
    Map<Integer, Ball> law = first();
    for (int k = 0; k <= ticks.last(); k++, law = next(law)) {
      Ball goesOn =
          ring.sum(List.copyOf(Maps.filterKeys(law, state -> !chain.isFinal(state)).values()));
      BigInteger rising =
          IntStream.range(k + 1, k + order)
              .mapToObj(BigInteger::valueOf)
              .reduce(BigInteger.valueOf(order), BigInteger::multiply);
      sum.add(1, ring.multiply(ring.integer(rising), ticks.atLeast(k + order)), goesOn);
    }
    Ball error =
        ring.multiply(
            ring.power(time, order), ring.add(lacking(law), ticks.atLeast(ticks.last() + 1)));
    return ring.add(ring.divide(sum.total(), ring.power(clock, order)), error.asError());
  }

  private Ball lacking(Map<Integer, Ball> law) {
    return ring.subtract(Ball.ONE, ring.sum(List.copyOf(law.values()))).asError();
  }

  private Map<Integer, Ball> first() {
    Map<Integer, Ball> law = new LinkedHashMap<>();
    for (int k = 0; k < start.length(); k++) {
      law.put(start.targets().get(k), ring.valueOf(chain.weights().get(start.weights().get(k))));
    }
    return law;
  }

  private Map<Integer, Ball> next(Map<Integer, Ball> law) {
    Map<Integer, Ball> next = new LinkedHashMap<>();
    law.forEach(
        (state, mass) -> {
          SparseChain.Row row = chain.row(state);
          Ball stays = Ball.ONE;
          for (int k = 0; k < row.length(); k++) {
            Ball chance = chance(row.weights().get(k));
            next.merge(row.targets().get(k), ring.multiply(mass, chance), ring::add);
            stays = ring.add(stays, chance.negate());
          }
          next.merge(state, ring.multiply(mass, stays), ring::add);
        });
    next.values().removeIf(mass -> mass.magnitude() < -ring.cutoff() - DROPPED_BELOW);
    return next;
  }

  private Ball chance(int weight) {
    while (chances.size() <= weight) {
      chances.add(ring.divide(ring.valueOf(chain.weights().get(chances.size())), clock));
    }
    return chances.get(weight);
  }
}
