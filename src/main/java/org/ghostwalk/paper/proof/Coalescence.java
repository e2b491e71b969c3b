package org.ghostwalk.paper.proof;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.space.SpacetimeGraph;

/**
 * A coalescence performance, as one line for each particle. Where heirs meet, the lowest line
 * carries the new heir, and each other line goes on as a ghost.
 *
 * @param mergers in time order
 * @param members for each line, the particles that it stands for at the end; none for a ghost
 */
public record Coalescence(
    List<ImmutableIntArray> lines, List<Merger> mergers, List<List<Integer>> members) {
  /** The heirs' lines that meet at a vertex, ascending, and their multiplicities before it. */
  public record Merger(int vertex, List<Integer> lines, List<Integer> multiplicities) {}

  /** Lets particles that follow these lines coalesce. */
  public static Coalescence of(List<ImmutableIntArray> lines) {
    List<List<Integer>> members =
        new ArrayList<>(IntStream.range(0, lines.size()).mapToObj(List::of).toList());
    List<Merger> mergers = new ArrayList<>();
    Meetings meetings = new Meetings(lines);
    for (Optional<Meetings.Meeting> found = meetings.next();
        found.isPresent();
        found = meetings.next()) {
      List<Integer> heirs = found.get().actors();
      mergers.add(
          new Merger(
              found.get().vertex(),
              heirs,
              heirs.stream().map(line -> members.get(line).size()).toList()));
      members.set(
          heirs.get(0),
          heirs.stream().flatMap(line -> members.get(line).stream()).sorted().toList());
      for (int ghost : heirs.subList(1, heirs.size())) {
        members.set(ghost, List.of());
        meetings.retire(ghost);
      }
    }
    return new Coalescence(lines, mergers, members);
  }

  /** Counts and numbers all coalescence performances. */
  public static Numbered<Coalescence> all(SpacetimeGraph graph, Job job) {
    Paths paths = new Paths(graph, rank -> true, job);
    return new Numbered<>(
        graph.sources().stream()
            .mapToObj(paths::count)
            .reduce(BigInteger.ONE, BigInteger::multiply),
        number -> {
          List<ImmutableIntArray> lines = new ArrayList<>();
          BigInteger rest = number;
          for (int source : graph.sources().asList()) {
            BigInteger[] split = rest.divideAndRemainder(paths.count(source));
            lines.add(paths.get(source, split[1]));
            rest = split[0];
          }
          return of(lines);
        });
  }

  /** Tells whether particles 1 and 2 have merged, and 3 and 4, and so on, with none left over. */
  public boolean pairsHaveMerged() {
    return members.stream()
        .allMatch(heir -> heir.stream().allMatch(actor -> heir.contains(actor ^ 1)));
  }

  public boolean allHeirsAreEven() {
    return members.stream().allMatch(heir -> heir.size() % 2 == 0);
  }

  /**
   * Reads odd entities as particles and even ones as ghosts. At each merger the one particle that
   * is left, if any, takes the heir's line; the annihilation rule then runs on the paths so
   * obtained.
   */
  public Performance cancellativeLabeling(SpacetimeGraph graph) {
    List<ImmutableIntArray> paths = new ArrayList<>(lines);
    List<Integer> rider = new ArrayList<>(IntStream.range(0, lines.size()).boxed().toList());
    for (Merger merger : mergers) {
      List<Integer> odd =
          IntStream.range(0, merger.lines().size())
              .filter(i -> merger.multiplicities().get(i) % 2 == 1)
              .mapToObj(merger.lines()::get)
              .toList();
      if (odd.size() % 2 == 1) {
        int from = Collections.max(odd, Comparator.comparing(rider::get));
        int heir = merger.lines().get(0);
        ImmutableIntArray particle = paths.get(rider.get(from));
        ImmutableIntArray other = paths.get(rider.get(heir));
        paths.set(rider.get(from), Paths.splice(particle, merger.vertex(), other));
        paths.set(rider.get(heir), Paths.splice(other, merger.vertex(), particle));
        Collections.swap(rider, from, heir);
      }
    }
    return Performance.ofEvolution(graph, paths);
  }
}
