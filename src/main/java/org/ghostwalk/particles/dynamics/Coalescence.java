package org.ghostwalk.particles.dynamics;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.particles.space.SpacetimeGraph;

/**
 * Coalescing particles and their ghosts, run directly.
 *
 * <p>A state gives, for each actor, the place of the heir that has absorbed it; actors at one place
 * are one heir, whose multiplicity is their number. After those come the ghosts' places, one for
 * each merger so far, in order. A last element keeps the array from being empty.
 */
public final class Coalescence implements Sweep.Rule {
  private final int actors;
  private final int stopped;

  private Coalescence(SpacetimeGraph graph) {
    this.actors = graph.actors();
    this.stopped = graph.size();
  }

  /** Returns the weight that actors 1 and 2 have merged, and 3 and 4, and so on; 0 for odd n. */
  public static <E> E pairwiseWeight(SpacetimeGraph graph, ExpressionReader<E> reader) {
    if (graph.actors() % 2 != 0) {
      return reader.ring().zero();
    }
    ImmutableIntArray sources = graph.sources();
    IntStream ghosts =
        IntStream.range(1, sources.length())
            .filter(i -> sources.get(i) == sources.get(i - 1))
            .map(sources::get)
            .sorted();
    int[] start =
        IntStream.concat(
                IntStream.concat(sources.stream(), ghosts), IntStream.of(Integer.MAX_VALUE))
            .toArray();
    return reader
        .ring()
        .sum(List.copyOf(Sweep.run(graph, reader, new Coalescence(graph), start).values()));
  }

  @Override
  public int[] places(int[] state) {
    return state;
  }

  @Override
  public int[] move(int[] state, int from, int to) {
    // Where anything stops does not matter to the event.
    int place = Math.min(to, stopped);
    int token = Ints.indexOf(state, from);
    int[] next = state;
    if (token >= actors) {
      state[token] = place;
    } else {
      boolean merges = false;
      for (int actor = 0; actor < actors; actor++) {
        if (place == stopped && state[actor] == from && state[actor ^ 1] != from) {
          return new int[0];
        }
        merges |= place != stopped && state[actor] == place;
      }
      Arrays.setAll(state, i -> i < actors && state[i] == from ? place : state[i]);
      next = merges ? Ints.concat(state, new int[] {place}) : state;
    }
    Arrays.sort(next, actors, next.length);
    return next;
  }
}
