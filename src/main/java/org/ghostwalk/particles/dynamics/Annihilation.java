package org.ghostwalk.particles.dynamics;

import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.Reach;
import org.ghostwalk.particles.space.SpacetimeGraph;

/**
 * Annihilating particles and their ghosts, run directly.
 *
 * <p>A state is the number of live particles, their places in order, and the ghost pairs. Ghosts
 * are anonymous, so pairs are kept sorted. Two live particles annihilate as soon as both have
 * arrived at a vertex; any later arrival finds it empty, which is the paper's rule for three or
 * more.
 */
public final class Annihilation implements Sweep.Rule {
  private final SpacetimeGraph graph;
  private final Predicate<int[]> wanted;

  private Annihilation(SpacetimeGraph graph, Predicate<int[]> wanted) {
    this.graph = graph;
    this.wanted = wanted;
  }

  /**
   * Returns the weight of the evolutions that end in each unnumbered state with few enough pairs.
   */
  public static <E> Map<RankedState, E> evolutions(
      SpacetimeGraph graph, ExpressionReader<E> reader, int maxPairs) {
    return new Annihilation(graph, state -> graph.actors() - state[0] <= 2 * maxPairs).run(reader);
  }

  /** Returns Z, the weight of the performances with one final state. */
  public static <E> E performanceWeight(
      SpacetimeGraph graph, ExpressionReader<E> reader, RankedState goal) {
    return performanceWeight(reader.ring(), goal, evolutions(graph, reader, goal));
  }

  /**
   * Returns the weight of the evolutions that end in one state, up to the numbering of its ghosts.
   */
  public static <E> E evolutions(
      SpacetimeGraph graph, ExpressionReader<E> reader, RankedState goal) {
    Reach reach = new Reach(graph, goal.ranks()::contains);
    int[] ends = goal.ranks().stream().sorted().toArray();
    Annihilation rule =
        new Annihilation(
            graph, state -> state[0] >= goal.survivors() && mayEndAt(ends, state, graph, reach));
    return rule.run(reader).getOrDefault(goal.unnumbered(), reader.ring().zero());
  }

  /**
   * Returns Z from the weight of evolutions. Each evolution has k! numberings, and they spread
   * evenly over the state's variants, since renumbering pairs or exchanging twins keeps the weight.
   */
  public static <E> E performanceWeight(Ring<E> ring, RankedState state, E evolutions) {
    BigInteger numberings = BigIntegerMath.factorial(state.pairs());
    BigInteger variants = state.variants();
    return numberings.equals(variants)
        ? evolutions
        : ring.multiply(evolutions, ring.rational(numberings, variants));
  }

  private <E> Map<RankedState, E> run(ExpressionReader<E> reader) {
    int[] start = new int[graph.actors() + 1];
    start[0] = graph.actors();
    System.arraycopy(graph.sources().toArray(), 0, start, 1, graph.actors());
    Map<RankedState, E> weights = new LinkedHashMap<>();
    if (wanted.test(collide(start))) {
      Sweep.run(graph, reader, this, start)
          .forEach(
              (state, weight) ->
                  weights.put(
                      new RankedState(
                          state.get(0),
                          ImmutableIntArray.copyOf(
                              state.stream().skip(1).map(place -> place - graph.size()))),
                      weight));
    }
    return weights;
  }

  @Override
  public int[] places(int[] state) {
    return Arrays.copyOfRange(state, 1, state.length);
  }

  @Override
  public int[] move(int[] state, int from, int to) {
    int token = 1;
    while (state[token] != from) {
      token++;
    }
    state[token] = to;
    return wanted.test(collide(state)) ? state : new int[0];
  }

  /** Turns live particles that share a place into ghost pairs, and restores the order. */
  private static int[] collide(int[] state) {
    Arrays.sort(state, 1, state[0] + 1);
    int i = 1;
    while (i < state[0]) {
      if (state[i] == state[i + 1]) {
        int place = state[i];
        System.arraycopy(state, i + 2, state, i, state[0] - i - 1);
        state[state[0] - 1] = place;
        state[state[0]] = place;
        state[0] -= 2;
      } else {
        i++;
      }
    }
    long[] pairs = new long[(state.length - 1 - state[0]) / 2];
    int first = state[0] + 1;
    Arrays.setAll(
        pairs,
        j ->
            (long) Math.min(state[first + 2 * j], state[first + 2 * j + 1]) << Integer.SIZE
                | Math.max(state[first + 2 * j], state[first + 2 * j + 1]));
    Arrays.sort(pairs);
    for (int j = 0; j < pairs.length; j++) {
      state[first + 2 * j] = (int) (pairs[j] >> Integer.SIZE);
      state[first + 2 * j + 1] = (int) pairs[j];
    }
    return state;
  }

  /** A necessary condition: the i-th end lies between the i-th lower and the i-th upper bound. */
  private static boolean mayEndAt(int[] ends, int[] state, SpacetimeGraph graph, Reach reach) {
    int[] lows = new int[ends.length];
    int[] highs = new int[ends.length];
    for (int i = 0; i < ends.length; i++) {
      int stopped = state[i + 1] - graph.size();
      lows[i] = stopped >= 0 ? stopped : reach.lowest(state[i + 1]);
      highs[i] = stopped >= 0 ? stopped : reach.highest(state[i + 1]);
    }
    Arrays.sort(lows);
    Arrays.sort(highs);
    return IntStream.range(0, ends.length).allMatch(i -> lows[i] <= ends[i] && ends[i] <= highs[i]);
  }
}
