package org.ghostwalk.particles.reaction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** Fills a system's starts as a user asks: all those in an interval, or each with a probability. */
public final class Occupation {
  private Occupation() {}

  /** Returns the system with every start that there can be in an interval. */
  public static ParticleSystem filling(ParticleSystem system, IExpr interval) {
    IExpr exact = Line.place(interval);
    if (!exact.isInterval()) {
      throw new RefusalException(
          Symja.show(interval) + " is not an interval. Write Interval[{low,high}].");
    }
    Motion all = system.motion().filling(exact);
    boolean endless =
        all.space().isContinuous() || (all.sources().isEmpty() && all.capacity(exact) >= Sites.FAR);
    Starts starts =
        Starts.of(
            List.of(),
            endless ? Optional.of(exact) : Optional.empty(),
            Precision.of(List.of(interval)));
    return new ParticleSystem(all, starts, system.reaction());
  }

  /**
   * Returns the system with its starts occupied at random.
   *
   * @param density one for all starts, or a list with one for each
   * @param listed the starts in the order to which such a list refers
   * @param precision that of the starts and the density, as they were given
   */
  public static ParticleSystem thinned(
      ParticleSystem system, IExpr density, List<IExpr> listed, Precision precision) {
    boolean endless = system.starts().endless();
    if (density.isList() && (endless || density.argSize() != listed.size())) {
      throw new RefusalException(
          "InitialDensity lists "
              + density.argSize()
              + " probabilities for "
              + (endless ? "infinitely many" : listed.size())
              + " starts. Give one for "
              + (endless ? "all" : "each")
              + " of them.");
    }
    List<IExpr> densities =
        (density.isList()
                ? inSourceOrder(Symja.arguments(density), listed, system.motion())
                : List.of(density))
            .stream()
                .map(
                    rho ->
                        endless && system.motion().space().isContinuous()
                            ? Line.nonNegative(rho, "InitialDensity")
                            : Line.probability(rho, "InitialDensity"))
                .toList();
    return new ParticleSystem(
        system.motion(),
        Starts.of(densities, system.starts().interval(), precision),
        system.reaction());
  }

  /** Reorders a value for each listed start as a motion has sorted them. */
  private static List<IExpr> inSourceOrder(List<IExpr> values, List<IExpr> listed, Motion motion) {
    Set<IExpr> spellings = Set.copyOf(motion.sources());
    Map<IExpr, Deque<IExpr>> byStart = new HashMap<>();
    for (int i = 0; i < listed.size(); i++) {
      IExpr start = motion.start(listed.get(i));
      IExpr spelling = spellings.contains(start) ? start : equalSource(start, motion);
      byStart.computeIfAbsent(spelling, x -> new ArrayDeque<>()).add(values.get(i));
    }
    return motion.sources().stream()
        .map(x -> Objects.requireNonNull(byStart.get(x)).remove())
        .toList();
  }

  /** Returns a start as the motion spells it, which is one way for all equal starts. */
  private static IExpr equalSource(IExpr start, Motion motion) {
    return motion.sources().stream()
        .filter(x -> motion.compare(x, start).orElse(1) == 0)
        .findFirst()
        .orElseThrow();
  }
}
