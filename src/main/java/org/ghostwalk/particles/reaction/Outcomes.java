package org.ghostwalk.particles.reaction;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A system's law, outcome by outcome.
 *
 * @param lacking an error that holds the weight of all the outcomes that are not listed
 */
public record Outcomes<E>(Ring<E> ring, Map<Outcomes.Outcome, E> weights, E lacking) {
  /** The survivors' positions from left to right, and how many particles the walls have tallied. */
  public record Outcome(List<IExpr> survivors, int tally) {}

  public E chance(Predicate<Outcome> event) {
    return ring.add(ring.sum(List.copyOf(Maps.filterKeys(weights, event::test).values())), lacking);
  }

  /** Returns the chance that a count is 0, 1, … up to a greatest. */
  public List<E> law(ToIntFunction<Outcome> count, int greatest) {
    List<Sum<E>> sums =
        Stream.generate(() -> ring.sum().add(lacking)).limit(greatest + 1L).toList();
    weights.forEach((outcome, weight) -> sums.get(count.applyAsInt(outcome)).add(weight));
    return sums.stream().map(Sum::total).toList();
  }
}
