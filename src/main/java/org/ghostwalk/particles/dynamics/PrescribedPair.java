package org.ghostwalk.particles.dynamics;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;

/**
 * The evolutions in which two given neighbours annihilate each other and all others survive.
 *
 * <p>A state is each actor's place, then 1 if the pair has annihilated and else 0. Arrivals at a
 * vertex pair off consecutively by index, once all have arrived.
 */
public final class PrescribedPair implements Sweep.Rule {
  private final int left;

  private PrescribedPair(int left) {
    this.left = left;
  }

  /** Returns the weight of each unnumbered state, for the actors {@code left} and the next. */
  public static <E> Map<RankedState, E> evolutions(
      SpacetimeGraph graph, ExpressionReader<E> reader, int left) {
    int n = graph.actors();
    Map<RankedState, E> weights = new LinkedHashMap<>();
    Sweep.run(
            graph,
            reader,
            new PrescribedPair(left),
            Arrays.copyOf(graph.sources().toArray(), n + 1))
        .forEach(
            (state, weight) -> {
              if (state.get(n) == 1) {
                IntStream survivors =
                    IntStream.range(0, n)
                        .filter(i -> i != left && i != left + 1)
                        .map(state::get)
                        .sorted();
                IntStream ranks =
                    IntStream.concat(survivors, state.subArray(left, left + 2).stream())
                        .map(place -> place - graph.size());
                weights.merge(
                    new RankedState(n - 2, ImmutableIntArray.copyOf(ranks)),
                    weight,
                    reader.ring()::add);
              }
            });
    return weights;
  }

  @Override
  public int[] places(int[] state) {
    return Arrays.copyOf(state, state.length - 1);
  }

  @Override
  public int[] move(int[] state, int from, int to) {
    int met = state.length - 1;
    int[] live =
        IntStream.range(0, met)
            .filter(i -> state[i] == from && (state[met] == 0 || i < left || i > left + 1))
            .toArray();
    if (live.length > 1) {
      if (live.length > 3 || live[0] != left || live[1] != left + 1) {
        return new int[0];
      }
      state[met] = 1;
    }
    state[Ints.indexOf(state, from)] = to;
    if (state[met] == 1) {
      Arrays.sort(state, left, left + 2);
    }
    return state;
  }
}
