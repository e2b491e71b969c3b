package org.ghostwalk.particles.space;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;

/**
 * Decides the crossing property P1 and the consecutive collision property P2 without listing paths.
 *
 * <p>Two or three tokens move through the graph, always the earliest next. A vertex that one has
 * left then precedes all tokens, so their paths are disjoint exactly if no token steps on another.
 */
public final class Planarity {
  /** The last sentence of a refusal of what is not planar. */
  public static final String BY_CHAIN =
      " With finitely many starts and with probabilities for weights, Method->\"Chain\" gives the"
          + " survivors' laws all the same.";

  /** Paths that break P1 (two of them) or P2 (three, of which the outer ones end by meeting). */
  public record Witness(List<ImmutableIntArray> paths) {
    public boolean breaksCrossing() {
      return paths.size() == 2;
    }
  }

  private static final int TOKEN_BITS = 21;

  /** The place of a middle token that has ended at a target; later than every vertex. */
  private static final int ENDED = (1 << TOKEN_BITS) - 1;

  private static final long START = -1;
  private static final double STEPS_PER_STATE = 15;
  private static final double BYTES_PER_STATE = 40;

  private final SpacetimeGraph graph;
  private final Reach reach;
  private final Job job;
  private final int tokens;
  private final Long2LongOpenHashMap cameFrom = new Long2LongOpenHashMap();
  private final LongArrayList pending = new LongArrayList();

  private Planarity(SpacetimeGraph graph, Reach reach, Job job, int tokens) {
    this.graph = graph;
    this.reach = reach;
    this.job = job;
    this.tokens = tokens;
  }

  /** Returns a witness against P1 if there is one, else one against P2 if there is one. */
  public static Optional<Witness> check(SpacetimeGraph graph, Job job) {
    Reach reach = new Reach(graph, rank -> true);
    int[] sources = graph.sources().stream().distinct().filter(reach::any).toArray();
    if (sources.length < 2 || Layering.provesPlanar(graph, reach)) {
      return Optional.empty();
    }
    if (graph.size() >= ENDED) {
      throw new RefusalException(
          "Planarity is decided on up to "
              + ENDED
              + " vertices, and the graph has "
              + graph.size()
              + ". If you know that it is planar, use CheckPlanarity->False.");
    }
    return new Planarity(graph, reach, job, 2)
        .search(sources)
        .or(() -> new Planarity(graph, reach, job, 3).search(sources));
  }

  /** Refuses a graph that is not planar. */
  public static void require(SpacetimeGraph graph, Job job) {
    check(graph, job)
        .ifPresent(
            witness -> {
              List<String> paths =
                  witness.paths().stream()
                      .map(path -> Symja.show(Symja.list(graph.names(path))))
                      .toList();
              throw new RefusalException(
                  "The graph is not planar, so the formulas do not hold: "
                      + (witness.breaksCrossing()
                          ? "the paths "
                              + paths.get(0)
                              + " and "
                              + paths.get(1)
                              + " swap order without meeting (P1)"
                          : "the paths "
                              + paths.get(0)
                              + " and "
                              + paths.get(2)
                              + " meet while "
                              + paths.get(1)
                              + ", between them, avoids both (P2)")
                      + ". Check the order of the sources and targets, or use CheckPlanarity->False"
                      + " to go on anyway."
                      + BY_CHAIN);
            });
  }

  private Optional<Witness> search(int[] sources) {
    if (sources.length < tokens) {
      return Optional.empty();
    }
    requireSize(sources);
    for (int i = 0; i < sources.length; i++) {
      for (int j = i + 1; j < sources.length; j++) {
        if (tokens == 2) {
          visit(new int[] {sources[i], sources[j]}, START);
        }
        for (int k = j + 1; tokens == 3 && k < sources.length; k++) {
          visit(new int[] {sources[i], sources[j], sources[k]}, START);
        }
      }
    }
    while (!pending.isEmpty()) {
      long state = pending.popLong();
      int[] at = unpack(state);
      int first = Ints.indexOf(at, Ints.min(at));
      int rank = graph.rank(at[first]);
      if (tokens == 2
          && rank >= 0
          && (first == 0 ? reach.lowest(at[1]) < rank : reach.highest(at[0]) > rank)) {
        return Optional.of(
            witness(state, 1 - first, first == 0 ? reach.lowest(at[1]) : reach.highest(at[0])));
      }
      if (tokens == 3 && at[0] == at[2] && first == 0) {
        return Optional.of(witness(state, 1, at[1] == ENDED ? -1 : reach.lowest(at[1])));
      }
      if (tokens == 3 && first == 1 && rank >= 0) {
        visit(new int[] {at[0], ENDED, at[2]}, state);
      }
      for (SpacetimeGraph.Edge edge : graph.edges(at[first])) {
        int[] next = at.clone();
        next[first] = edge.head();
        visit(next, state);
      }
    }
    return Optional.empty();
  }

  private void visit(int[] at, long parent) {
    job.tick(STEPS_PER_STATE);
    boolean alive =
        at[0] != at[1]
            && (tokens == 3 ? at[1] != at[2] : reach.highest(at[0]) > reach.lowest(at[1]));
    long state = 0;
    for (int i = 0; i < tokens; i++) {
      state |= (long) at[i] << (i * TOKEN_BITS);
    }
    if (alive && !cameFrom.containsKey(state)) {
      cameFrom.put(state, parent);
      pending.add(state);
    }
  }

  /**
   * While a vertex is the earliest token, the others are among the vertices entered but not left.
   */
  private void requireSize(int[] sources) {
    BitSet entered = new BitSet();
    Arrays.stream(sources).forEach(entered::set);
    int width = sources.length;
    double states = 0;
    for (int v = entered.nextSetBit(0); v >= 0; v = entered.nextSetBit(v + 1)) {
      states += Integers.choose(width--, tokens - 1);
      for (SpacetimeGraph.Edge edge : graph.edges(v)) {
        width += entered.get(edge.head()) ? 0 : 1;
        entered.set(edge.head());
      }
    }
    if (!job.allows(3 * STEPS_PER_STATE * states, BYTES_PER_STATE * states)) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "Deciding planarity would visit an estimated "
              + Job.figure(states)
              + " states, which is past the limit. If you know that the graph is planar, use"
              + " CheckPlanarity->False. Or raise the limit with the option SizeLimit.");
    }
  }

  /** Retraces the tokens, and leads one of them on to a target unless its rank is negative. */
  private Witness witness(long last, int token, int rank) {
    Deque<int[]> history = new ArrayDeque<>();
    for (long state = last; state != START; state = cameFrom.get(state)) {
      history.push(unpack(state));
    }
    return new Witness(
        IntStream.range(0, tokens)
            .mapToObj(
                i -> {
                  ImmutableIntArray.Builder path =
                      ImmutableIntArray.builder()
                          .addAll(
                              history.stream()
                                  .mapToInt(at -> at[i])
                                  .filter(v -> v != ENDED)
                                  .distinct());
                  return (i == token && rank >= 0
                          ? path.addAll(reach.pathOnward(unpack(last)[i], rank))
                          : path)
                      .build();
                })
            .toList());
  }

  private int[] unpack(long state) {
    int[] at = new int[tokens];
    Arrays.setAll(at, i -> (int) (state >> (i * TOKEN_BITS)) & ENDED);
    return at;
  }
}
