package org.ghostwalk.particles.dynamics;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.particles.reaction.Reaction;
import org.ghostwalk.particles.reaction.Starts;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Particles that annihilate or merge by chance, run directly and with no ghosts. A state is their
 * places in order, and a last element that keeps the array from being empty.
 */
public final class MixedReaction implements Sweep.Rule {
  private final Reaction reaction;

  private MixedReaction(Reaction reaction) {
    this.reaction = reaction;
  }

  /** Returns the probability of each set of occupied targets, by rank. */
  public static <E> Map<List<Integer>, E> survivors(
      SpacetimeGraph graph, ExpressionReader<E> reader, Starts starts, Reaction reaction) {
    List<Sweep.Branch> branches =
        List.of(new Sweep.Branch(ImmutableIntArray.of(Integer.MAX_VALUE), F.C1));
    for (int actor = 0; actor < graph.actors(); actor++) {
      IExpr density = starts.density(actor);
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
    Map<List<Integer>, E> law = new LinkedHashMap<>();
    Sweep.run(graph, reader, new MixedReaction(reaction), branches)
        .forEach(
            (state, weight) ->
                law.put(
                    state.stream()
                        .limit(state.length() - 1L)
                        .mapToObj(place -> place - graph.size())
                        .toList(),
                    weight));
    return law;
  }

  @Override
  public int[] places(int[] state) {
    return state;
  }

  @Override
  public int[] move(int[] state, int from, int to) {
    state[Ints.indexOf(state, from)] = to;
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
