package org.ghostwalk.particles.dynamics;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.particles.reaction.Outcomes;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.reaction.Reaction;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.particles.space.Wall;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Particles that annihilate or merge by chance, run directly and with no ghosts. A state is their
 * places in order, and a last element that falls from {@link Integer#MAX_VALUE} with the walls'
 * tally.
 */
public final class MixedReaction implements Sweep.Rule {
  private final Reaction reaction;

  /** What a particle that reaches a vertex on an absorbing wall adds to the tally. */
  private final Map<Integer, Integer> removing = new HashMap<>();

  private MixedReaction(SpacetimeGraph graph, ParticleSystem system, ToIntFunction<Wall> tally) {
    this.reaction = system.reaction();
    for (Wall wall : system.motion().boundary().walls()) {
      IntStream.range(0, graph.size())
          .filter(v -> wall.absorbs() && graph.name(v).second().equals(wall.at()))
          .forEach(v -> removing.put(v, tally.applyAsInt(wall)));
    }
  }

  /**
   * Returns the probability of each outcome.
   *
   * @param tally what each absorbing wall adds to the tally when it removes a particle
   */
  public static <E> Outcomes<E> outcomes(
      SpacetimeGraph graph,
      ExpressionReader<E> reader,
      ParticleSystem system,
      ToIntFunction<Wall> tally) {
    List<Sweep.Branch> branches =
        List.of(new Sweep.Branch(ImmutableIntArray.of(Integer.MAX_VALUE), F.C1));
    for (int actor = 0; actor < graph.actors(); actor++) {
      IExpr density = system.starts().density(actor);
      int source = graph.sources().get(actor);
      branches =
          branches.stream()
              .flatMap(
                  before ->
                      Stream.concat(
                          Stream.of(
                              new Sweep.Branch(
                                  ImmutableIntArray.copyOf(
                                      IntStream.concat(
                                              before.state().stream(), IntStream.of(source))
                                          .sorted()),
                                  F.Times(before.weight(), density))),
                          density.isOne()
                              ? Stream.empty()
                              : Stream.of(
                                  new Sweep.Branch(
                                      before.state(),
                                      F.Times(before.weight(), F.Subtract(F.C1, density))))))
              .toList();
    }
    Map<Outcomes.Outcome, E> law = new LinkedHashMap<>();
    Sweep.run(graph, reader, new MixedReaction(graph, system, tally), branches)
        .forEach(
            (state, weight) -> {
              int count = state.length() - 1;
              List<IExpr> survivors =
                  state.stream()
                      .limit(count)
                      .mapToObj(place -> graph.position(place - graph.size()))
                      .toList();
              law.put(
                  new Outcomes.Outcome(survivors, Integer.MAX_VALUE - state.get(count)), weight);
            });
    return new Outcomes<>(reader.ring(), law, reader.ring().zero());
  }

  @Override
  public int[] places(int[] state) {
    return state;
  }

  @Override
  public int[] move(int[] state, int from, int to) {
    int mover = Ints.indexOf(state, from);
    if (removing.containsKey(to)) {
      state[state.length - 1] -= removing.get(to);
      return without(state, mover, mover).toArray();
    }
    state[mover] = to;
    Arrays.sort(state);
    return state;
  }

  @Override
  public List<Sweep.Branch> chances(int[] state) {
    for (int i = 1; i < state.length; i++) {
      if (state[i] == state[i - 1]) {
        return List.of(
            new Sweep.Branch(without(state, i - 1, i), reaction.annihilation()),
            new Sweep.Branch(without(state, i, i), F.Subtract(F.C1, reaction.annihilation())));
      }
    }
    return List.of();
  }

  private static ImmutableIntArray without(int[] state, int first, int last) {
    return ImmutableIntArray.copyOf(
        IntStream.range(0, state.length).filter(i -> i < first || i > last).map(i -> state[i]));
  }
}
