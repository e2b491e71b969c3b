package org.ghostwalk.particles.sampling;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** A probability that is compared with a random number exactly, one word of bits at a time. */
final class Chance {
  private static final int BITS = 62;

  private final IExpr scaled;
  private final long firstBits;

  /** Takes a real constant from 0 to 1. */
  Chance(IExpr probability) {
    this.scaled = Symja.evaluate(F.Times(F.ZZ(1L << BITS), probability));
    this.firstBits =
        (scaled instanceof IRational fraction
                ? fraction.floor().toBigNumerator()
                : new Digits(Job.standard(), Precision.EXACT)
                    .floor(scaled, value -> Line.order(value, F.C0)))
            .longValueExact();
  }

  /** Returns, for each of some weights, its share of itself and those after it. */
  static List<Chance> inTurn(List<IExpr> weights) {
    return IntStream.range(0, weights.size() - 1)
        .mapToObj(
            i -> {
              IExpr weight = Symja.exact(weights.get(i));
              IExpr rest =
                  F.ast(weights.stream().skip(i).map(Symja::exact).toArray(IExpr[]::new), S.Plus);
              return new Chance(weight.isZero() ? F.C0 : F.Times(weight, F.Power(rest, F.CN1)));
            })
        .toList();
  }

  /** Picks one of the weights of {@link #inTurn}. */
  static int pick(List<Chance> inTurn, RandomGenerator random) {
    int index = 0;
    while (index < inTurn.size() && !inTurn.get(index).happens(random)) {
      index++;
    }
    return index;
  }

  boolean happens(RandomGenerator random) {
    long bits = random.nextLong() >>> (Long.SIZE - BITS);
    return bits == firstBits
        ? new Chance(Symja.plus(scaled, F.ZZ(-firstBits))).happens(random)
        : bits < firstBits;
  }
}
