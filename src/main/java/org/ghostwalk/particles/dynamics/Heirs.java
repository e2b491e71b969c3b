package org.ghostwalk.particles.dynamics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.particles.space.SpacetimeGraph;

/**
 * Particles that always merge, run directly and with no ghosts. A state gives the place of each
 * one's heir.
 */
public final class Heirs implements Sweep.Rule {
  private Heirs() {}

  /**
   * Returns the probability of each list of the heirs' ranks, particle by particle. There must be a
   * particle.
   */
  public static <E> Map<List<Integer>, E> law(SpacetimeGraph graph, ExpressionReader<E> reader) {
    Map<List<Integer>, E> law = new LinkedHashMap<>();
    Sweep.run(graph, reader, new Heirs(), graph.sources().toArray())
        .forEach(
            (state, weight) ->
                law.put(state.stream().mapToObj(place -> place - graph.size()).toList(), weight));
    return law;
  }

  @Override
  public int[] places(int[] state) {
    return state;
  }

  @Override
  public int[] move(int[] state, int from, int to) {
    return Arrays.stream(state).map(place -> place == from ? to : place).toArray();
  }
}
