package org.ghostwalk.particles.reaction;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.ghostwalk.RefusalException;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** What happens at once to particles that share a site, and to starts that may be empty. */
public record Reactions(ParticleSystem system) {
  /** Returns the probability that each start is occupied once its particles have reacted. */
  public Map<IExpr, IExpr> occupation() {
    Map<IExpr, IExpr> occupied = new LinkedHashMap<>();
    for (int actor = 0; actor < system.motion().actors(); actor++) {
      occupied.merge(
          system.motion().sources().get(actor),
          system.starts().density(actor),
          (a, b) -> Symja.expand(F.Plus(a, b, F.Times(F.CN2, system.reaction().share(), a, b))));
    }
    occupied.values().removeIf(IExpr::isZero);
    List<IExpr> starts = List.copyOf(occupied.keySet());
    for (int i = 1; i < starts.size(); i++) {
      if (Symja.isConstant(Line.difference(starts.get(i), starts.get(i - 1)))
          && Line.comparePoints(starts.get(i), starts.get(i - 1)).isEmpty()) {
        throw new RefusalException(
            RefusalException.Kind.UNDECIDED,
            "The starts "
                + Symja.show(starts.get(i - 1))
                + " and "
                + Symja.show(starts.get(i))
                + " cannot be told apart. If they are equal, write them alike.");
      }
    }
    return occupied;
  }

  /**
   * Returns the least number above a bound that meetings alone can leave, if there is one. A
   * symbolic probability is taken to be neither 0 nor 1.
   */
  public OptionalInt leastCountAbove(int bound) {
    Collection<IExpr> chances = occupation().values();
    boolean keepsParity = !system.reaction().mayMerge() && chances.stream().allMatch(IExpr::isOne);
    int least = keepsParity && (chances.size() - bound) % 2 == 0 ? bound + 2 : bound + 1;
    return bound < chances.size() ? OptionalInt.of(least) : OptionalInt.empty();
  }
}
