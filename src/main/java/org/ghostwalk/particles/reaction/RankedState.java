package org.ghostwalk.particles.reaction;

import com.google.common.collect.Lists;
import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IAST;

/**
 * A final state on a graph. Roles count from 0: the survivors, then the two ghosts of each pair.
 *
 * @param ranks the rank of each role's target; the survivors' ascend
 */
public record RankedState(int survivors, ImmutableIntArray ranks) {
  /**
   * Counts the numbered final states of so many particles on so many targets; survivors may
   * coincide.
   */
  public static BigInteger count(int actors, int targets) {
    BigInteger all = BigInteger.ZERO;
    for (int s = actors; s >= 0; s -= 2) {
      BigInteger lists =
          s == 0
              ? BigInteger.ONE
              : targets == 0 ? BigInteger.ZERO : BigIntegerMath.binomial(targets + s - 1, s);
      all = all.add(lists.multiply(BigInteger.valueOf(targets).pow(actors - s)));
    }
    return all;
  }

  /** Lists them, those with the most survivors first. */
  public static List<RankedState> all(int actors, int targets) {
    List<Integer> ranks = IntStream.range(0, targets).boxed().toList();
    List<RankedState> all = new ArrayList<>();
    for (int s = actors; s >= 0; s -= 2) {
      for (List<Integer> survivors : Integers.multisets(targets, s)) {
        for (List<Integer> ghosts :
            Lists.cartesianProduct(Collections.nCopies(actors - s, ranks))) {
          all.add(
              new RankedState(
                  s, ImmutableIntArray.builder().addAll(survivors).addAll(ghosts).build()));
        }
      }
    }
    return all;
  }

  /** Returns the same state in the positions that users write. */
  public CheckedState checked(SpacetimeGraph graph) {
    return new CheckedState(
        Symja.arguments(survivorList(graph)),
        IntStream.range(0, pairs())
            .mapToObj(
                j ->
                    new CheckedState.Pair(
                        graph.position(pair(j).get(0)), graph.position(pair(j).get(1)), sign(j)))
            .toList(),
        Precision.EXACT);
  }

  public int pairs() {
    return (ranks.length() - survivors) / 2;
  }

  /** Returns the role of a pair's first ghost; the next role is its twin's. */
  public int firstGhost(int pair) {
    return survivors + 2 * pair;
  }

  /** Returns the pair that a role belongs to, or −1 for a survivor. */
  public int pairOf(int role) {
    return role < survivors ? -1 : (role - survivors) / 2;
  }

  /** Returns the ghost sign ε. */
  public int sign(int pair) {
    return ranks.get(firstGhost(pair)) <= ranks.get(firstGhost(pair) + 1) ? 1 : -1;
  }

  /** Returns the state with each pair ascending and the pairs sorted: the same physical outcome. */
  public RankedState unnumbered() {
    ImmutableIntArray.Builder sorted =
        ImmutableIntArray.builder().addAll(ranks.subArray(0, survivors));
    IntStream.range(0, pairs())
        .mapToObj(j -> pair(j).stream().sorted().toArray())
        .sorted(Arrays::compare)
        .forEach(sorted::addAll);
    return new RankedState(survivors, sorted.build());
  }

  /** Returns how many numbered states have the same {@link #unnumbered} form. */
  public BigInteger variants() {
    RankedState plain = unnumbered();
    BigInteger count = BigInteger.ONE;
    int repeats = 0;
    for (int j = 0; j < pairs(); j++) {
      repeats = j > 0 && plain.pair(j).equals(plain.pair(j - 1)) ? repeats + 1 : 1;
      long orders = plain.pair(j).get(0) == plain.pair(j).get(1) ? 1 : 2;
      count =
          count.multiply(BigInteger.valueOf(orders * (j + 1))).divide(BigInteger.valueOf(repeats));
    }
    return count;
  }

  /** Returns the survivors' positions as a Symja list. */
  public IAST survivorList(SpacetimeGraph graph) {
    return Symja.list(ranks.subArray(0, survivors).asList(), graph::position);
  }

  /** Returns the pairs' positions as a Symja list. */
  public IAST pairList(SpacetimeGraph graph) {
    return Symja.list(
        IntStream.range(0, pairs())
            .mapToObj(j -> Symja.list(pair(j).asList(), graph::position))
            .toList());
  }

  private ImmutableIntArray pair(int pair) {
    return ranks.subArray(firstGhost(pair), firstGhost(pair) + 2);
  }
}
