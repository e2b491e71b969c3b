package org.ghostwalk.api;

import java.util.List;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.reaction.CheckedState;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Where the survivors and the numbered ghost pairs end. On a line, a position may be an {@code
 * Interval}.
 *
 * @param survivors in any order, unless they are symbolic
 * @param signs 1 or −1 for each pair, where symbols hide the order of its ghosts; otherwise empty
 * @param pairs the ghost pairs, by number
 */
public record FinalState(List<IExpr> survivors, List<GhostPair> pairs, List<Integer> signs) {
  /**
   * Copies the lists and checks the signs.
   *
   * @param survivors their positions
   * @param pairs the ghost pairs, by number
   * @param signs one for each pair, or none
   * @throws RefusalException if a sign is not 1 or −1
   */
  public FinalState {
    survivors = List.copyOf(survivors);
    pairs = List.copyOf(pairs);
    signs = checked(signs);
  }

  /**
   * Creates a state whose positions decide the signs.
   *
   * @param survivors their positions
   * @param pairs the ghost pairs, by number
   */
  public FinalState(List<IExpr> survivors, List<GhostPair> pairs) {
    this(survivors, pairs, List.of());
  }

  static FinalState of(org.ghostwalk.particles.reaction.RankedState state, SpacetimeGraph graph) {
    return new FinalState(
        Symja.arguments(state.survivorList(graph)),
        Symja.arguments(state.pairList(graph)).stream()
            .map(pair -> new GhostPair(pair.first(), pair.second()))
            .toList());
  }

  static List<Integer> checked(List<Integer> signs) {
    if (signs.stream().anyMatch(sign -> sign != 1 && sign != -1)) {
      throw new RefusalException(
          "The ghost signs are " + Symja.shorten(signs) + ". Each must be 1 or -1.");
    }
    return List.copyOf(signs);
  }

  CheckedState in(Motion motion) {
    return CheckedState.of(
        motion,
        survivors,
        pairs.stream().flatMap(pair -> Stream.of(pair.first(), pair.second())).toList(),
        signs);
  }
}
