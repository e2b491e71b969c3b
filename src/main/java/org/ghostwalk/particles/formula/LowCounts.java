package org.ghostwalk.particles.formula;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.reaction.ParticleSystem;

/** The chance of few survivors in balls, from fewer Pfaffians than the whole count law takes. */
public final class LowCounts {
  /** A law with no more counts than this is computed whole, even if only two are wanted. */
  private static final int MOST_COUNTS_OF_SHORT_LAW = 8;

  /** Past this order, the estimated cost of a Pfaffian grows only as the order's square. */
  private static final int LAST_CUBIC_ORDER = 60;

  private LowCounts() {}

  /** Returns the bits to work with, so that {@link #atMost} keeps so many. */
  public static int bitsFor(int kept, int most, ParticleSystem system) {
    return wantedCounts(most, system) == 2 && !takesWholeLaw(most, system) ? 2 * kept : kept;
  }

  /**
   * Estimates the products of balls that {@link #atMost} takes. Pfaffians of a high order are far
   * cheaper than n³/6 of them.
   */
  public static double products(int most, ParticleSystem system) {
    double order = system.motion().actors();
    double pfaffians = takesWholeLaw(most, system) ? order : wantedCounts(most, system);
    return (system.motion().boundary().isPeriodic() ? 2 : 1)
        * pfaffians
        * order
        * order
        * Math.min(order, LAST_CUBIC_ORDER)
        / 3;
  }

  private static int wantedCounts(int most, ParticleSystem system) {
    return (int) system.counts().stream().filter(count -> count <= most).count();
  }

  private static boolean takesWholeLaw(int most, ParticleSystem system) {
    return wantedCounts(most, system) > 2
        || (wantedCounts(most, system) == 2 && system.counts().size() <= MOST_COUNTS_OF_SHORT_LAW);
  }

  /** Prepares the probability of at most so many survivors, which any thread may then compute. */
  public static Supplier<Ball> atMost(
      int most, ParticleSystem system, Transitions<Ball> transitions) {
    BallRing ring = BallRing.of(transitions.reader());
    List<Sector<Ball>> sectors = Sector.of(system, transitions);
    List<Function<Ball, Ball>> parts =
        sectors.stream().map(sector -> sector.countFunction(system.keepsParity())).toList();
    UnaryOperator<Ball> mean = z -> ring.sum(parts.stream().map(part -> part.apply(z)).toList());
    int terms = wantedCounts(most, system);
    if (takesWholeLaw(most, system)) {
      return () ->
          ring.sum(
              sectors.stream()
                  .flatMap(sector -> sector.countLaw().stream().limit(most + 1L))
                  .toList());
    }
    // The first probability is the generating function at 0, and the second is its difference
    // quotient at a tiny ε. The later ones add up to at most 1, so that quotient errs by at most ε.
    int bits = ring.bits() / 2;
    return () -> {
      Ball first = terms == 0 ? Ball.ZERO : mean.apply(Ball.ZERO);
      return terms < 2
          ? first
          : ring.sum()
              .add(first)
              .add(ring.subtract(mean.apply(Ball.ONE.scale(-bits)), first).scale(bits))
              .add(Ball.error(-bits))
              .total();
    };
  }
}
