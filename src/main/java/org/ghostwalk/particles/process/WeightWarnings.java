package org.ghostwalk.particles.process;

import java.util.List;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Likely mistakes in the weights of a discrete motion. */
public final class WeightWarnings {
  public static final String NO_PATH =
      "No path leads from any source to any target, so every weight is 0. Check the names, and the"
          + " direction of the edges.";

  private WeightWarnings() {}

  /** Returns a line if a weight holds a string, or if no path has a weight at all. */
  public static List<String> of(SpacetimeGraph graph) {
    return graph.actors() > 0
            && graph.weights().isEmpty()
            && graph.sources().stream().allMatch(v -> graph.rank(v) < 0)
        ? List.of(NO_PATH)
        : of(graph.weights());
  }

  /** Returns a line if a weight is a string. */
  public static List<String> of(List<IExpr> weights) {
    return weights.stream()
        .filter(IExpr::isString)
        .limit(1)
        .map(
            text ->
                "The weight "
                    + Symja.show(text)
                    + " is a string, and is taken for an indeterminate. Remove the quotes.")
        .toList();
  }

  /**
   * Tells whether, of the ways on from some places, all are numbers that add up to at most 1, and
   * some to less.
   */
  public static boolean loseMass(Stream<List<IExpr>> places) {
    boolean less = false;
    for (List<IExpr> ways : places.distinct().toList()) {
      List<IExpr> exact = ways.stream().map(weight -> Symja.evaluate(Symja.exact(weight))).toList();
      int excess =
          exact.stream().allMatch(weight -> Digits.sign(weight).orElse(-1) >= 0)
              ? Line.comparePoints(Symja.evaluate(F.Total(Symja.list(exact))), F.C1).orElse(1)
              : 1;
      if (excess > 0) {
        return false;
      }
      less |= excess < 0;
    }
    return less;
  }
}
