package org.ghostwalk.paper.proof;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ghostwalk.particles.reaction.RankedState;

/**
 * The attempt to read a casting as a performance. On a graph that is not planar it may stall: then
 * there is neither a spurious crossing nor a performance.
 *
 * @param valid the crossings recorded as collisions, in order
 */
public record Rehearsal(
    List<Crossing> valid, Optional<Crossing> spurious, Optional<Performance> performance) {
  /** Scans the crossings of active paths in time order. */
  public static Rehearsal of(Casting casting) {
    RankedState state = casting.state();
    List<Crossing> valid = new ArrayList<>();
    List<ImmutableIntArray> particles = new ArrayList<>(casting.paths());
    Map<Integer, Performance.Twins> pairs = new TreeMap<>();
    Meetings meetings = new Meetings(casting.paths());
    for (Optional<Meetings.Meeting> found = meetings.next();
        found.isPresent();
        found = meetings.next()) {
      int vertex = found.get().vertex();
      List<Integer> actors = found.get().actors();
      for (int anchor = 0; anchor < actors.size() / 2; anchor++) {
        Crossing crossing =
            new Crossing(vertex, actors.get(2 * anchor), actors.get(2 * anchor + 1));
        int pair = state.pairOf(casting.roles().get(crossing.lower()));
        if (pair < 0 || pair != state.pairOf(casting.roles().get(crossing.higher()))) {
          return new Rehearsal(valid, Optional.of(crossing), Optional.empty());
        }
        valid.add(crossing);
        pairs.put(
            pair,
            new Performance.Twins(
                anchor,
                ghost(casting, state.firstGhost(pair), vertex),
                ghost(casting, state.firstGhost(pair) + 1, vertex)));
        for (int actor : List.of(crossing.lower(), crossing.higher())) {
          particles.set(actor, Paths.until(particles.get(actor), vertex));
          meetings.retire(actor);
        }
      }
    }
    return new Rehearsal(
        valid,
        Optional.empty(),
        pairs.size() < state.pairs()
            ? Optional.empty()
            : Optional.of(new Performance(state, particles, List.copyOf(pairs.values()))));
  }

  private static ImmutableIntArray ghost(Casting casting, int role, int vertex) {
    return Paths.from(casting.paths().get(casting.roles().indexOf(role)), vertex);
  }
}
