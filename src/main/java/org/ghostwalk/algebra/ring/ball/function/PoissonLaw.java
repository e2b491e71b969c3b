package org.ghostwalk.algebra.ring.ball.function;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;

/** Poisson's law in balls, up to a count past which it is negligible. */
public final class PoissonLaw {
  private final List<Ball> chances = new ArrayList<>();
  private final List<Ball> tails = new ArrayList<>();

  public PoissonLaw(BallRing ring, Ball mean) {
    ring.require(5 * terms(mean.upper(), ring.cutoff()), 2 * terms(mean.upper(), ring.cutoff()));
    Ball rest = Ball.ONE;
    Ball chance = ring.exp(mean.negate());
    for (long k = 1; k <= mean.upper() + 2 || chance.magnitude() > -ring.cutoff(); k++) {
      chances.add(chance);
      chance = ring.divide(ring.multiply(chance, mean), ring.integer(k));
      // From here each chance is at most mean/(k+1) of the last, and k + 1 − mean is above 1.
      rest = ring.multiply(chance, ring.integer(k + 1)).asError();
    }
    tails.add(rest);
    Lists.reverse(chances).forEach(term -> tails.add(ring.add(Iterables.getLast(tails), term)));
    Collections.reverse(tails);
  }

  /** Estimates how many counts matter. */
  public static double terms(double mean, int bits) {
    return mean + Math.sqrt(2 * mean * bits) + bits / 4.0;
  }

  /** Returns the greatest count that is listed. */
  public int last() {
    return chances.size() - 1;
  }

  public Ball at(int count) {
    return chances.get(count);
  }

  public Ball atLeast(int count) {
    return tails.get(Math.min(count, tails.size() - 1));
  }
}
