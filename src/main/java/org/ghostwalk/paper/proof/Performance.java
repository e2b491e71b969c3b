package org.ghostwalk.paper.proof;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;

/**
 * A collision diagram with numbered ghost pairs.
 *
 * @param particles each particle's path up to its collision or its end. Where an odd number arrive
 *     at a vertex, the last one is taken to go on
 * @param pairs the ghost pairs, by number
 */
public record Performance(RankedState state, List<ImmutableIntArray> particles, List<Twins> pairs) {
  /**
   * A ghost pair's two paths, from its collision vertex.
   *
   * @param anchor which of the pairs born at that vertex it is, from 0
   */
  public record Twins(int anchor, ImmutableIntArray first, ImmutableIntArray second) {
    public int vertex() {
      return first.get(0);
    }
  }

  /** Lets particles that follow these paths annihilate, and numbers the pairs in order of birth. */
  public static Performance ofEvolution(SpacetimeGraph graph, List<ImmutableIntArray> paths) {
    List<ImmutableIntArray> particles = new ArrayList<>(paths);
    List<Twins> pairs = new ArrayList<>();
    BitSet dead = new BitSet();
    Meetings meetings = new Meetings(paths);
    for (Optional<Meetings.Meeting> found = meetings.next();
        found.isPresent();
        found = meetings.next()) {
      int vertex = found.get().vertex();
      List<Integer> actors = found.get().actors();
      for (int anchor = 0; anchor < actors.size() / 2; anchor++) {
        List<Integer> two = actors.subList(2 * anchor, 2 * anchor + 2);
        pairs.add(
            new Twins(
                anchor,
                Paths.from(paths.get(two.get(0)), vertex),
                Paths.from(paths.get(two.get(1)), vertex)));
        for (int actor : two) {
          particles.set(actor, Paths.until(paths.get(actor), vertex));
          meetings.retire(actor);
          dead.set(actor);
        }
      }
    }
    IntStream survivors =
        IntStream.range(0, paths.size())
            .filter(i -> !dead.get(i))
            .map(i -> graph.rank(Paths.end(paths.get(i))))
            .sorted();
    IntStream ghosts =
        pairs.stream()
            .flatMap(pair -> Stream.of(pair.first(), pair.second()))
            .mapToInt(path -> graph.rank(Paths.end(path)));
    return new Performance(
        new RankedState(
            paths.size() - 2 * pairs.size(),
            ImmutableIntArray.copyOf(IntStream.concat(survivors, ghosts))),
        particles,
        pairs);
  }

  /** Returns the particles that fill a pair's anchor: arrivals pair off consecutively. */
  public List<Integer> parents(Twins pair) {
    return IntStream.range(0, particles.size())
        .filter(i -> Paths.end(particles.get(i)) == pair.vertex())
        .skip(2L * pair.anchor())
        .limit(2)
        .boxed()
        .toList();
  }

  /** Glues each colliding particle to the ghost on its far side. */
  public Casting attribution(SpacetimeGraph graph) {
    int[] roles =
        particles.stream()
            .mapToInt(path -> state.ranks().indexOf(graph.rank(Paths.end(path))))
            .toArray();
    List<ImmutableIntArray> paths = new ArrayList<>(particles);
    for (int j = 0; j < pairs.size(); j++) {
      Twins pair = pairs.get(j);
      List<Integer> parents = parents(pair);
      for (int slot = 0; slot < 2; slot++) {
        boolean leftward = (slot == 0) == (state.sign(j) > 0);
        int actor = parents.get(leftward ? 1 : 0);
        roles[actor] = state.firstGhost(j) + slot;
        paths.set(
            actor,
            Paths.splice(
                particles.get(actor), pair.vertex(), slot == 0 ? pair.first() : pair.second()));
      }
    }
    return new Casting(state, ImmutableIntArray.copyOf(roles), paths);
  }

  /** Returns every path: the particles', then the ghosts'. */
  public List<ImmutableIntArray> allPaths() {
    return Stream.concat(
            particles.stream(),
            pairs.stream().flatMap(pair -> Stream.of(pair.first(), pair.second())))
        .toList();
  }
}
