package org.ghostwalk.particles.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Interpolation;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** What a law with no last count, or a window with no last site, needs. */
public final class EndlessLaw {
  private static final double BITS_A_DIGIT = 3.33;

  /** What a first attempt in balls has to spare in any case. */
  private static final int SPARE_BITS = 35;

  private EndlessLaw() {}

  /** Returns the first probabilities, until the rest is below 10^−digits. */
  public static List<Ball> leading(BallRing ring, List<Ball> law, int digits) {
    Ball excess =
        ring.subtract(Ball.ONE, ring.rational(BigInteger.ONE, BigInteger.TEN.pow(digits)));
    for (int count = 0; count < law.size(); count++) {
      excess = ring.subtract(excess, law.get(count));
      if (excess.containsZero()) {
        break;
      }
      if (excess.mid().signum() < 0) {
        return law.subList(0, count + 1);
      }
    }
    throw new BallRing.TooCoarse();
  }

  /**
   * Returns the first probabilities of a law from its generating function at 0, 1, 2, …. That has
   * no negative coefficient, so each coefficient of the polynomial through k values is wrong by at
   * most the k-th difference.
   */
  public static List<Ball> interpolated(BallRing ring, IntFunction<Ball> generatingFunction) {
    List<Ball> values = new ArrayList<>();
    List<Ball> differences = new ArrayList<>();
    Ball highest;
    do {
      highest = generatingFunction.apply(values.size());
      values.add(highest);
      for (int order = 0; order < differences.size(); order++) {
        highest = ring.subtract(highest, differences.set(order, highest));
      }
      differences.add(highest);
    } while (values.size() < 2
        || (!highest.containsZero() && highest.magnitude() > -ring.cutoff() * 3L / 4));
    Ball error = highest.asError();
    return Interpolation.coefficients(ring, values.size() - 2, values::get).stream()
        .map(chance -> ring.add(chance, error))
        .toList();
  }

  /**
   * Estimates the bits that cancel. The last count is about as unlikely as the last digit, and
   * needs as many digits of its own.
   */
  public static int loss(int digits) {
    return (int) Math.max(0, BITS_A_DIGIT * digits - SPARE_BITS);
  }

  /**
   * Refuses the values of a g unless none is above 1 in size, so that a tail changes the product by
   * at most twice its chance.
   */
  public static void requireSmall(List<IExpr> values) {
    for (IExpr value : values) {
      if (!Stream.of(value, F.Negate(value))
          .allMatch(
              signed ->
                  Line.comparePoints(Symja.evaluate(Symja.exact(signed)), F.C1).orElse(1) <= 0)) {
        throw new RefusalException(
            RefusalException.Kind.UNSUPPORTED,
            "A product over an unbounded part of an infinite system needs a g between -1 and 1, and"
                + " this one has the value "
                + Symja.show(value)
                + ". Make it 1 far away.");
      }
    }
  }
}
