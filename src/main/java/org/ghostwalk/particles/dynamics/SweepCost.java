package org.ghostwalk.particles.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.polynomial.Size;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.matheclipse.core.interfaces.IExpr;

/** Estimates a sweep without running it, from the graph's widths and the sizes of its path sums. */
public final class SweepCost {
  private static final double STEPS_PER_MOVE = 150;
  private static final double BYTES_PER_STATE = 400;

  private SweepCost() {}

  /**
   * Charges a ring for a sweep, and returns the size of all its results together.
   *
   * @param ends which targets, by rank, the particles may end at
   * @param maxPairs the most ghost pairs that a state may hold
   * @param repeats how many times over the results' terms are worked on
   */
  public static Size charge(
      SpacetimeGraph graph,
      SizeRing ring,
      Function<IExpr, Size> weights,
      IntPredicate ends,
      int maxPairs,
      double repeats) {
    return charge(
        graph, ring, weights, ends, width -> states(graph.actors(), width, maxPairs), repeats, 1);
  }

  /**
   * Charges a ring for a sweep of particles that leave no ghosts, so that any number may be left.
   */
  public static void chargeReacting(
      SpacetimeGraph graph, SizeRing ring, Function<IExpr, Size> weights, ParticleSystem system) {
    int n = graph.actors();
    double starts =
        IntStream.range(0, n)
            .mapToDouble(i -> system.starts().density(i).isOne() ? 1 : 2)
            .reduce(1, (a, b) -> a * b);
    ring.charge(starts * n * STEPS_PER_MOVE, starts * BYTES_PER_STATE);
    charge(
        graph,
        ring,
        weights,
        rank -> true,
        width ->
            system.counts().stream()
                .mapToDouble(count -> Math.min(1e150, Integers.choose(width, count)))
                .sum(),
        0,
        starts);
  }

  /** Charges a ring for a sweep towards one final state, and returns the size of its result. */
  public static Size charge(
      SpacetimeGraph graph, SizeRing ring, Function<IExpr, Size> weights, RankedState goal) {
    // Of the ways to send n particles to m targets, only the arrangements of the goal are kept.
    double ends = (double) goal.ranks().stream().distinct().count();
    double share =
        IntStream.rangeClosed(1, graph.actors())
            .mapToDouble(i -> i / ends)
            .reduce(1, (a, b) -> a * b);
    return charge(
        graph,
        ring,
        weights,
        goal.ranks()::contains,
        width -> states(graph.actors(), width, goal.pairs()),
        0,
        Math.min(1, share));
  }

  private static Size charge(
      SpacetimeGraph graph,
      SizeRing ring,
      Function<IExpr, Size> weights,
      IntPredicate ends,
      IntToDoubleFunction statesOfWidth,
      double repeats,
      double share) {
    double[] paths = new double[graph.size()];
    IntFunction<Size> onward =
        graph.backward(
            (v, heads) -> {
              paths[v] = graph.rank(v) >= 0 && ends.test(graph.rank(v)) ? 1 : 0;
              Sum<Size> sum = ring.sum().add(paths[v] > 0 ? ring.one() : ring.zero());
              for (int e = 0; e < heads.size(); e++) {
                SpacetimeGraph.Edge edge = graph.edges(v).get(e);
                Size weight = weights.apply(edge.weight());
                sum.add(1, weight, heads.get(e));
                paths[v] += ring.isZero(weight) ? 0 : weight.terms() * paths[edge.head()];
              }
              return sum.total();
            },
            false);
    int depth = graph.depth();
    double edges = 1.0 + graph.weights().size();
    double vertices = 1.0 + graph.size();
    List<Size> totals = graph.sources().stream().mapToObj(onward).toList();
    Size whole = ring.product(totals);
    double histories =
        share
            * graph.sources().stream()
                .mapToDouble(v -> paths[v])
                .reduce(1, (a, b) -> Math.min(1e300, a * b));
    double states = 0;
    double widest = 0;
    for (int width : widths(graph, paths, depth)) {
      double here = Math.min(histories, statesOfWidth.applyAsDouble(width));
      states += here;
      widest = Math.max(widest, here);
    }
    // Within a level, tokens are spread over two levels, which gives several times as many states.
    double moves =
        states * graph.actors() * (1 + edges / vertices) * Math.max(1, graph.actors() / 2.0);
    double terms = Math.min(histories, widest * whole.terms());
    double products =
        Math.min(histories * (4 + repeats) + moves, (moves + repeats * widest) * whole.terms());
    ring.charge(
        moves * STEPS_PER_MOVE + products * ring.termSteps(1, whole.bits()),
        2 * widest * BYTES_PER_STATE + 1.5 * terms * ring.termBytes(whole.bits()));
    return whole;
  }

  /** Counts, at each level, the useful vertices there, those skipping it, and earlier targets. */
  private static int[] widths(SpacetimeGraph graph, double[] paths, int depth) {
    int[] entered = IntStream.range(0, graph.size()).map(graph::level).toArray();
    int[] widths = new int[depth + 2];
    graph.sources().forEach(v -> entered[v] = 0);
    for (int v = 0; v < graph.size(); v++) {
      for (SpacetimeGraph.Edge edge : graph.edges(v)) {
        entered[edge.head()] = Math.min(entered[edge.head()], graph.level(v) + 1);
      }
      if (paths[v] > 0) {
        widths[entered[v]]++;
        widths[graph.rank(v) >= 0 ? depth + 1 : graph.level(v) + 1]--;
      }
    }
    Arrays.setAll(widths, level -> level == 0 ? widths[0] : widths[level - 1] + widths[level]);
    return widths;
  }

  private static double states(int actors, int width, int maxPairs) {
    double places = width * (width + 1.0) / 2;
    return IntStream.rangeClosed(0, Math.min(maxPairs, actors / 2))
        .mapToDouble(
            k ->
                Math.min(1e150, Integers.choose(width, actors - 2.0 * k))
                    * Math.min(1e150, Integers.choose(places + k - 1, k)))
        .sum();
  }
}
