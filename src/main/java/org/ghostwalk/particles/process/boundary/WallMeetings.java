package org.ghostwalk.particles.process.boundary;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.space.Space;
import org.matheclipse.core.expression.F;

/**
 * The weight that two symmetric walks meet beside a wall, with no sum over all sites. Sites are
 * renumbered so that the wall's is 0, or 1 if the mirror stands half a site outside it. With p the
 * free law, W_x(b) = p(b−x) ± p(b−x′) for b ≥ 1, where x′ is the mirror image.
 *
 * <p>By {@code eq:pairwise}, A − 1 = Σ_b W_I(b) (G_J − G_I)(b), where G is twice the weight below b
 * plus that at b. The difference telescopes to finitely many p, and Σ_{b≥1} p(b−u) p(b−v) is half
 * the law of a gap, up to finitely many terms.
 */
final class WallMeetings<E> {
  /** The cost of one term, which Symja may have to evaluate. */
  private static final double STEPS_PER_TERM = 1e4;

  private final FreeLaw<E> law;
  private final Ring<E> ring;
  private final int sign;

  /** 0 if the mirror stands on the wall's site, and 1 if it stands half a site outside. */
  private final int shift;

  private final Map<Long, E> steps = new HashMap<>();
  private final Map<List<Long>, E> overlaps = new HashMap<>();

  WallMeetings(FreeLaw<E> law, boolean absorbs) {
    this.law = law;
    this.ring = law.reader().ring();
    this.sign = absorbs ? -1 : 1;
    this.shift = !absorbs && law.space() == Space.INTEGERS ? 1 : 0;
  }

  /** Takes two starts' distances from the wall, ascending, and their weights of ending on it. */
  E of(long near, long far, E nearAtWall, E farAtWall) {
    long i = near + shift;
    long j = far + shift;
    ring.job().require(STEPS_PER_TERM * (j - i + 1.0) * j + 100 * STEPS_PER_TERM * j, 0);
    LongFunction<E> against =
        v -> ring.sum().add(overlap(i, v)).add(sign, overlap(shift - i, v), ring.one()).total();
    return ring.sum()
        .add(1, law.total(), law.total())
        .add(1, shift == 0 ? nearAtWall : ring.zero(), ring.subtract(farAtWall, nearAtWall))
        .add(sign, telescoped(shift - j, shift - i, against), ring.one())
        .add(-1, telescoped(i, j, against), ring.one())
        .total();
  }

  private E telescoped(long from, long to, LongFunction<E> term) {
    Sum<E> sum = ring.sum();
    for (long v = from; v < to; v += law.space().spacing()) {
      sum.add(term.apply(v)).add(term.apply(v + law.space().spacing()));
    }
    return sum.total();
  }

  /** Returns Σ_{b≥1} p(b−u) p(b−v). The summand is symmetric about (u+v)/2. */
  private E overlap(long u, long v) {
    return overlaps.computeIfAbsent(
        List.of(u, v),
        key -> {
          long middle = Math.floorDiv(u + v, 2);
          E half = ring.rational(BigInteger.ONE, BigInteger.TWO);
          Sum<E> sum = ring.sum().add(1, half, law.gapChange(u - v));
          if ((u + v) % 2 == 0) {
            sum.add(-1, half, ring.multiply(step(middle - u), step(middle - v)));
          }
          for (long b = Math.min(1, middle + 1); b <= Math.max(0, middle); b++) {
            sum.add(b > 0 ? 1 : -1, step(b - u), step(b - v));
          }
          return sum.total();
        });
  }

  private E step(long displacement) {
    return steps.computeIfAbsent(Math.abs(displacement), m -> law.weight(F.C0, F.ZZ(m)));
  }
}
