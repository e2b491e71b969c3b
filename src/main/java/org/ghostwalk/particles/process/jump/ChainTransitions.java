package org.ghostwalk.particles.process.jump;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.process.transition.TabledTransitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Line;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Birth–death chains, as balls, by uniformization: for Λ at least every state's total rate, e^Q =
 * e^(−Λ) Σ (Λ + Q)^k / k!, a series of non-negative terms whose rows sum to Λ^k / k!.
 */
public final class ChainTransitions extends TabledTransitions<Ball> {
  private final BirthDeathChains chains;
  private final BallRing ring;
  private final int states;

  /** The rates, times the time. */
  private final List<Ball> up;

  private final List<Ball> down;

  /** The binary logarithm of Λ. */
  private final long scale;

  public ChainTransitions(BirthDeathChains chains, ExpressionReader<Ball> reader) {
    super(reader);
    this.chains = chains;
    this.ring = BallRing.of(reader);
    this.states = chains.births().size();
    Ball time = reader.read(chains.time());
    this.up = reader.read(chains.births()).stream().map(rate -> ring.multiply(rate, time)).toList();
    this.down =
        reader.read(chains.deaths()).stream().map(rate -> ring.multiply(rate, time)).toList();
    this.scale =
        Math.max(
            0,
            IntStream.range(0, states)
                .mapToLong(y -> ring.add(up.get(y), down.get(y)).magnitude())
                .max()
                .orElseThrow());
  }

  /** Returns those of a chain on consecutive sites. Its table numbers them from 0. */
  static ChainTransitions onSites(
      List<IExpr> sites,
      List<IExpr> up,
      List<IExpr> down,
      Setting setting,
      ExpressionReader<Ball> reader) {
    return new ChainTransitions(
        new BirthDeathChains(
            new BirthDeathRates(up, down, Precision.EXACT),
            Setting.of(
                setting.sources().stream().map(x -> Line.difference(x, sites.get(0))).toList(),
                setting.time())),
        reader);
  }

  /** Estimates the products that the table takes. */
  double products() {
    return Math.min(direct(), squaring());
  }

  private double direct() {
    return 3.0 * states * chains.actors() * (Math.pow(2, scale + 1.0) + states + ring.bits());
  }

  private double squaring() {
    return 3.0 * states * states * (states + ring.bits()) + scale * Math.pow(states, 3);
  }

  @Override
  protected WeightTable<Ball> tabulate() {
    List<Integer> sources = Lists.transform(chains.sources(), IExpr::toIntDefault);
    boolean isDirect = direct() <= squaring();
    ring.require(products(), 3.0 * states * (isDirect ? sources.size() : states));
    List<List<Ball>> rows;
    if (isDirect) {
      rows = ring.map(sources.size(), i -> row(sources.get(i), up, down, scale));
    } else {
      List<Ball> shortUp = up.stream().map(rate -> rate.scale(-scale)).toList();
      List<Ball> shortDown = down.stream().map(rate -> rate.scale(-scale)).toList();
      List<List<Ball>> all = ring.map(states, x -> row(x, shortUp, shortDown, 0));
      for (long i = 0; i < scale; i++) {
        all = square(all);
      }
      rows = sources.stream().map(all::get).toList();
    }
    return new WeightTable<>(ring, chains.sites(ring.job()), rows);
  }

  @Override
  public List<Ball> totals() {
    return Collections.nCopies(chains.actors(), Ball.ONE);
  }

  /** Returns one row of e^Q, with Λ = 2^scale. */
  private List<Ball> row(int source, List<Ball> up, List<Ball> down, long scale) {
    Ball lambda = Ball.ONE.scale(scale);
    List<Ball> stay =
        ring.map(states, y -> ring.subtract(lambda, ring.add(up.get(y), down.get(y))));
    Ball mass = ring.exp(lambda.negate());
    List<Ball> term = new ArrayList<>(Collections.nCopies(states, Ball.ZERO));
    term.set(source, mass);
    List<Ball> sum = new ArrayList<>(term);
    // Past k = 2Λ each row sum is at most half the last, which therefore bounds all that follow.
    for (long k = 1;
        k <= 2 * lambda.upper() || k <= states || mass.magnitude() > -ring.cutoff();
        k++) {
      List<Ball> next = new ArrayList<>();
      for (int y = 0; y < states; y++) {
        Sum<Ball> inflow = ring.sum().add(1, term.get(y), stay.get(y));
        if (y > 0) {
          inflow.add(1, term.get(y - 1), up.get(y - 1));
        }
        if (y + 1 < states) {
          inflow.add(1, term.get(y + 1), down.get(y + 1));
        }
        next.add(ring.divide(inflow.total(), ring.integer(k)));
        sum.set(y, ring.add(sum.get(y), next.get(y)));
      }
      term = next;
      mass = ring.divide(mass.scale(scale), ring.integer(k));
    }
    Ball rest = Ball.error(mass.magnitude());
    return sum.stream().map(value -> ring.add(value, rest)).toList();
  }

  private List<List<Ball>> square(List<List<Ball>> matrix) {
    return ring.map(
        states,
        x ->
            ring.map(
                states,
                y -> {
                  Sum<Ball> sum = ring.sum();
                  IntStream.range(0, states)
                      .forEach(z -> sum.add(1, matrix.get(x).get(z), matrix.get(z).get(y)));
                  return sum.total();
                }));
  }
}
