package org.ghostwalk.particles.process.transition;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * All that the laws of infinitely many walkers need to know about their motion and their starts.
 *
 * @param spacing the distance between neighbouring sites that can be occupied at once
 * @param space the sites between the walls
 * @param occupied gives 1 or 0, as a particle can be at a site of that space or not
 * @param parity gives K(x,y) = E (−θ)^N, for the number N of particles from the site x up to the
 *     site y, which is left out
 */
public record EndlessLine<E>(
    int spacing,
    Sites.Range space,
    Function<IExpr, E> occupied,
    BiFunction<IExpr, IExpr, E> parity) {
  /** Returns the whole line, on which K depends only on the number of sites from x to y. */
  public static <E> EndlessLine<E> byDistance(
      int spacing, Function<IExpr, E> occupied, Function<IExpr, E> parity) {
    Map<IExpr, E> known = new HashMap<>();
    return new EndlessLine<>(
        spacing,
        new Sites.Range(-Sites.FAR, Sites.FAR),
        occupied,
        (x, y) ->
            known.computeIfAbsent(
                Line.difference(y, x),
                length -> parity.apply(Symja.expand(F.Divide(length, F.ZZ(spacing))))));
  }

  /** The law of the change of a gap, in sites. It is symmetric. */
  public interface Gap<E> {
    E between(long low, long high);
  }

  /**
   * Returns K(d) = 1 − P(−d &lt; S ≤ d) + Σ_{e≥1} s^e (P(e−d) − P(e+d)), where s = 1 − ρ(1+θ).
   *
   * @param terms where to end the sum; at s = −1 it is finite anyway
   */
  public static <E> E parity(ExpressionReader<E> reader, Gap<E> gap, IExpr s, long d, long terms) {
    Ring<E> ring = reader.ring();
    Sum<E> sum = ring.sum().add(ring.one());
    if (d == 0 || s.isOne()) {
      return ring.one();
    }
    if (s.isMinusOne()) {
      ring.job().require(200.0 * d, 100.0 * d);
      LongStream.range(0, d)
          .map(i -> Math.abs(2 * i + 1 - d))
          .forEach(m -> sum.add(-1, ring.integer(2), gap.between(m, m)));
      return sum.total();
    }
    sum.add(-1, gap.between(1 - d, d), ring.one());
    E power = ring.one();
    for (long e = 1; e <= terms && !s.isZero(); e++) {
      power = ring.multiply(power, reader.read(s));
      sum.add(1, power, gap.between(Math.abs(e - d), Math.abs(e - d)))
          .add(-1, power, gap.between(e + d, e + d));
    }
    return sum.total();
  }
}
