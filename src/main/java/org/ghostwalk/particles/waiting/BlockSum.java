package org.ghostwalk.particles.waiting;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IRational;

/**
 * The sum or the integral of an analytic function over a block of time, from its values at m + 1
 * equally spaced nodes.
 *
 * <p>Newton's polynomial is Σ Δ^j·C(u,j) at the place u, counted in spacings h. The sums of those
 * binomials are the coefficients of ((1+x)^m − 1)/((1+x)^(1/h) − 1), and their integrals those of
 * h((1+x)^m − 1)/log(1+x).
 */
final class BlockSum {
  private final BallRing ring;
  private final boolean inSteps;
  private final Map<Integer, List<Ball>> integralWeights = new HashMap<>();

  BlockSum(BallRing ring, boolean inSteps) {
    this.ring = ring;
    this.inSteps = inSteps;
  }

  /** Returns the total of the polynomial, from the first node up to the last, which is left out. */
  Ball of(List<Ball> values, IRational spacing) {
    int m = values.size() - 1;
    List<Ball> weights =
        inSteps
            ? weights(m, spacing.inverse())
            : integralWeights.computeIfAbsent(m, key -> weights(m, F.C0));
    Sum<Ball> sum = ring.sum();
    IntStream.rangeClosed(0, m).forEach(i -> sum.add(1, weights.get(i), values.get(i)));
    return ring.multiply(sum.total(), ring.valueOf(spacing));
  }

  /** Returns each node's weight over h, for steps of 1/h spacings; of 0 for an integral. */
  private List<Ball> weights(int m, IRational step) {
    BallRing wide = ring.widened(4L * m);
    List<Ball> denominator = new ArrayList<>(List.of(Ball.ONE));
    List<Ball> totals = new ArrayList<>();
    for (int j = 0; j <= m; j++) {
      Sum<Ball> total =
          wide.sum().add(wide.integer(j < m ? BigIntegerMath.binomial(m, j + 1) : BigInteger.ZERO));
      for (int i = 0; i < j; i++) {
        total.add(-1, totals.get(i), denominator.get(j - i));
      }
      totals.add(total.total());
      denominator.add(
          wide.multiply(
              denominator.get(j),
              wide.valueOf(step.subtract(F.ZZ(j + 1L)).divideBy(F.ZZ(j + 2L)))));
    }
    // Horner's rule in Δ, which is a shift to the next node less 1.
    for (int low = 0; low < m; low++) {
      for (int j = m - 1; j >= low; j--) {
        totals.set(j, wide.subtract(totals.get(j), totals.get(j + 1)));
      }
    }
    return totals;
  }

  /**
   * Returns a bound on the error of {@link #of}, by Cauchy's estimate of the next derivative.
   *
   * @param bound on the function within a radius of the block
   */
  Ball error(int m, IRational spacing, IRational radius, Ball bound) {
    return ring.product(
        List.of(
            ring.valueOf(spacing),
            ring.integer(m),
            bound,
            ring.integer(BigIntegerMath.factorial(m)),
            ring.power(ring.valueOf(spacing.divideBy(radius)), m + 1L)));
  }
}
