package org.ghostwalk.particles.process.jump;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.symja.Symja;

/**
 * The law of the difference of two Poisson numbers with means a and b, as balls.
 *
 * <p>P(m) = e^(−a−b) a^m u_m for m ≥ 0, where u_m = Σ_k (ab)^k / (k! (k+m)!), and u_{m−1} = m·u_m +
 * ab·u_{m+1}. Every term is positive, so nothing cancels.
 */
final class Skellam {
  private final BallRing ring;
  private final int reach;
  private final Ball tail;
  private final List<Ball> probabilities;

  /** The sums from each end, so that a small tail on either side keeps its digits. */
  private final Supplier<List<Ball>> fromLeft = Suppliers.memoize(() -> partialSums(false));

  private final Supplier<List<Ball>> fromRight = Suppliers.memoize(() -> partialSums(true));

  /**
   * Tabulates far enough that what lies beyond is negligible, even when weighted by 2^(growth·|m|).
   *
   * @param least the reach that is needed in any case
   */
  Skellam(BallRing ring, Ball a, Ball b, long least, double growth) {
    this.ring = ring;
    double mean = Math.max(a.upper(), b.upper()) * Math.pow(2, growth);
    ring.require(30 * (mean + least), 20 * (mean + least));
    // P(m) ≤ mean^|m| / |m|!, and past 2·mean each bound is at most half the last.
    Ball base =
        a.isExactZero() && b.isExactZero()
            ? a
            : ring.valueOf(Symja.rational(new BigDecimal(mean + Double.MIN_NORMAL)));
    Ball bound = Ball.ONE;
    int m = 0;
    for (; m < least || m < 2 * mean + 1; m++) {
      bound = ring.divide(ring.multiply(bound, base), ring.integer(m + 1L));
    }
    long goal = Math.min(0, bound.magnitude()) - ring.cutoff();
    for (; !bound.isExactZero() && bound.magnitude() > goal; m++) {
      bound = ring.divide(ring.multiply(bound, base), ring.integer(m + 1L));
    }
    this.reach = m;
    this.tail = bound.isExactZero() ? bound : Ball.error(bound.magnitude() + 1);
    this.probabilities = tabulate(a, b);
  }

  int reach() {
    return reach;
  }

  /** Returns a ball around zero that holds the weighted mass beyond the reach on one side. */
  Ball tail() {
    return tail;
  }

  /** Returns the probability of a value from low to high. */
  Ball between(long low, long high) {
    Ball sum = low < -reach || high > reach ? tail.scale(1) : Ball.ZERO;
    if (low < -reach && high >= -reach) {
      return ring.add(sum, fromLeft.get().get((int) Math.min(high, reach) + reach));
    }
    if (high > reach && low <= reach) {
      return ring.add(sum, fromRight.get().get(reach - (int) low));
    }
    for (long m = Math.max(low, -reach); m <= Math.min(high, reach); m++) {
      sum = ring.add(sum, probabilities.get((int) m + reach));
    }
    ring.job().tick(10.0 * Math.min(high - low, 2L * reach));
    return sum;
  }

  private List<Ball> partialSums(boolean reversed) {
    List<Ball> sums = new ArrayList<>();
    for (Ball term : reversed ? Lists.reverse(probabilities) : probabilities) {
      sums.add(ring.add(Iterables.getLast(sums, Ball.ZERO), term));
    }
    return sums;
  }

  private List<Ball> tabulate(Ball a, Ball b) {
    Ball product = ring.multiply(a, b);
    Ball[] u = new Ball[reach + 2];
    Ball inverseFactorial = Ball.ONE;
    for (int m = 2; m <= reach; m++) {
      inverseFactorial = ring.divide(inverseFactorial, ring.integer(m));
    }
    u[reach] = series(product, reach, inverseFactorial);
    u[reach + 1] =
        series(product, reach + 1, ring.divide(inverseFactorial, ring.integer(reach + 1L)));
    for (int m = reach; m > 0; m--) {
      u[m - 1] = ring.sum().add(1, ring.integer(m), u[m]).add(1, product, u[m + 1]).total();
    }
    Ball[] law = new Ball[2 * reach + 1];
    Ball right = ring.exp(ring.add(a, b).negate());
    Ball left = right;
    for (int m = 0; m <= reach; m++) {
      law[reach + m] = ring.multiply(right, u[m]);
      law[reach - m] = ring.multiply(left, u[m]);
      right = ring.multiply(right, a);
      left = ring.multiply(left, b);
    }
    return List.of(law);
  }

  private Ball series(Ball product, int order, Ball first) {
    // Once k(k + order) is past 2ab, each term is at most half the last.
    return ring.series(
        first,
        (term, k) -> ring.divide(ring.multiply(term, product), ring.integer(k * (k + order))),
        Math.min(Math.sqrt(2 * product.upper()), 2 * product.upper() / order));
  }
}
