package org.ghostwalk.particles.reaction;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A checked final state, in the positions that users write: the survivors in order, and the
 * numbered ghost pairs with their signs.
 *
 * @param precision that of the positions as they were given
 */
public record CheckedState(List<IExpr> survivors, List<Pair> pairs, Precision precision) {
  /** A ghost pair; its sign is +1 if a lies weakly to the left of b, and else −1. */
  public record Pair(IExpr a, IExpr b, int sign) {}

  /**
   * Checks a final state.
   *
   * @param ghosts a₁, b₁, a₂, b₂, …
   * @param signs one for each pair, or none if the positions decide them
   */
  public static CheckedState of(
      Motion motion, List<IExpr> survivors, List<IExpr> ghosts, List<Integer> signs) {
    int count = ghosts.size() / 2;
    if (survivors.size() + ghosts.size() != motion.actors()) {
      throw new RefusalException(
          survivors.size()
              + " survivors and "
              + count
              + " ghost pairs make "
              + (survivors.size() + ghosts.size())
              + " particles, but the model has "
              + motion.actors()
              + ". Survivors plus twice the pairs must add up to that.");
    }
    if (!signs.isEmpty() && signs.size() != count) {
      throw new RefusalException(
          "GhostSigns has "
              + signs.size()
              + " signs for "
              + count
              + " ghost pairs. Give one for each.");
    }
    List<Pair> pairs = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      IExpr a = motion.position(ghosts.get(2 * j));
      IExpr b = motion.position(ghosts.get(2 * j + 1));
      OptionalInt order = motion.compare(a, b);
      String pair = Symja.show(F.List(a, b));
      if (order.isEmpty() && signs.isEmpty()) {
        throw new RefusalException(
            "The order of the ghost pair "
                + pair
                + " is not known. Settle it with GhostSigns->{…}:"
                + " 1 for a pair whose first ghost is on the left, and -1 otherwise.");
      }
      int sign = signs.isEmpty() ? (order.getAsInt() <= 0 ? 1 : -1) : signs.get(j);
      if (sign * order.orElse(0) > 0) {
        throw new RefusalException(
            "GhostSigns gives "
                + sign
                + " for the pair "
                + pair
                + ", whose order says otherwise. Give "
                + -sign
                + ".");
      }
      pairs.add(new Pair(a, b, sign));
    }
    CheckedState sorted = ofSurvivors(motion, survivors);
    return new CheckedState(
        sorted.survivors, pairs, sorted.precision.with(motion.precisionOf(ghosts)));
  }

  /** Checks and sorts positions, without regard to their number. */
  public static CheckedState ofSurvivors(Motion motion, List<IExpr> given) {
    List<IExpr> sorted =
        Line.ascending(given.stream().map(motion::position).toList(), motion::compare, "survivors");
    for (int i = 1; i < sorted.size(); i++) {
      IExpr a = sorted.get(i - 1);
      IExpr b = sorted.get(i);
      if ((a.isInterval() || b.isInterval()) && motion.compare(a, b).isEmpty()) {
        throw new RefusalException(
            "The survivors "
                + Symja.show(a)
                + " and "
                + Symja.show(b)
                + " may overlap, so the box may not be admissible. Use ends whose order is known.");
      }
    }
    return new CheckedState(sorted, List.of(), motion.precisionOf(given));
  }

  /**
   * Checks survivors whose intervals may overlap. If any do, the order listed is their order from
   * the left.
   */
  public static CheckedState ofBoxes(Motion motion, List<IExpr> given) {
    List<IExpr> places = given.stream().map(motion::position).toList();
    return Line.anyOverlap(places)
        ? new CheckedState(places, List.of(), motion.precisionOf(given))
        : ofSurvivors(motion, given);
  }

  /** Returns the position of each role, in the role order. */
  public List<IExpr> positions() {
    return Stream.concat(
            survivors.stream(), pairs.stream().flatMap(pair -> Stream.of(pair.a(), pair.b())))
        .toList();
  }

  /** Returns this state on a graph that has all its positions as targets. */
  public RankedState on(SpacetimeGraph graph) {
    return new RankedState(
        survivors.size(), ImmutableIntArray.copyOf(positions().stream().mapToInt(graph::rankAt)));
  }
}
