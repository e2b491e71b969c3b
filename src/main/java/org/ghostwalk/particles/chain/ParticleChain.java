package org.ghostwalk.particles.chain;

import com.google.common.primitives.ImmutableIntArray;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.linear.SparseChain;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The Markov chain of the particles themselves. States are numbered as they are found, and their
 * moves are listed when they are first asked for. Particles react when they stand on one site at
 * one time.
 */
public final class ParticleChain implements SparseChain {
  private static final double STEPS_A_BRANCH = 20;

  /** A law on the way to a row may have so many times the states that the chain may. */
  private static final int PASSING_STATES = 20;

  /**
   * What is to be kept track of.
   *
   * @param left the chain ends when no more particles than this are left
   * @param tally what each wall adds to a state's tally when it removes a particle
   * @param upToRotation whether states that differ by a rotation of the ring are one
   */
  public record Watch(int left, ToIntFunction<Wall> tally, boolean upToRotation) {}

  /** Where a move from a site leads, and the number of its weight. */
  private record Way(long to, int weight) {}

  private final Moves moves;
  private final Boundary boundary;
  private final Sites.Range space;
  private final Watch watch;
  private final double mostStates;
  private final Job job;
  private final NumberedWeights weights;
  private final int annihilation;
  private final int merger;
  private final Map<Long, List<Way>> ways = new HashMap<>();
  private final List<Occupied> states = new ArrayList<>();
  private final Map<Occupied, Integer> numbers = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();

  /** Makes a chain that has no states yet, and that refuses to find more than so many. */
  ParticleChain(ParticleSystem system, Watch watch, double mostStates, Job job) {
    this.moves = system.motion().process().moves().orElseThrow();
    this.boundary = system.motion().boundary();
    this.space = boundary.sites();
    this.watch = watch;
    this.mostStates = mostStates;
    this.job = job;
    this.weights = new NumberedWeights(job);
    this.annihilation = weights.number(system.reaction().annihilation());
    this.merger = weights.number(Line.difference(F.C1, system.reaction().annihilation()));
  }

  /** Returns the law of the state in which each of some sites is occupied with its probability. */
  public Row start(Map<IExpr, IExpr> occupation) {
    Map<Occupied, Integer> law = Map.of(Occupied.EMPTY, NumberedWeights.ONE);
    for (Map.Entry<IExpr, IExpr> start : occupation.entrySet()) {
      Map<Occupied, Integer> next = new LinkedHashMap<>();
      Way present =
          new Way(Symja.integer(start.getKey(), "A start"), weights.number(start.getValue()));
      int absent = weights.number(Line.difference(F.C1, start.getValue()));
      law.forEach(
          (state, weight) -> {
            add(next, state, weights.product(weight, absent));
            arrive(next, state, weight, present);
          });
      law = next;
    }
    return numbered(law);
  }

  @Override
  public int size() {
    return states.size();
  }

  @Override
  public boolean isFinal(int state) {
    return level(state) == 0;
  }

  @Override
  public int level(int state) {
    return states.get(state).count();
  }

  @Override
  public List<IExpr> weights() {
    return weights.values();
  }

  /** Lists the moves of all earlier states too, so any thread may ask once all are listed. */
  @Override
  public Row row(int state) {
    while (rows.size() <= state) {
      Occupied next = states.get(rows.size());
      rows.add(numbered(moves.inSteps() ? afterStep(next) : afterJump(next)));
    }
    return rows.get(state);
  }

  public int tally(int state) {
    return states.get(state).tally();
  }

  List<IExpr> sites(int state) {
    return IntStream.range(0, level(state))
        .<IExpr>mapToObj(i -> F.ZZ(states.get(state).site(i)))
        .toList();
  }

  /** Finds all the states that the starts lead to, and tells whether each leads to a final one. */
  boolean exploreAndEnds() {
    List<IntArrayList> before = new ArrayList<>();
    for (int state = 0; state < size(); state++) {
      Row row = row(state);
      while (before.size() < size()) {
        before.add(new IntArrayList(row.length()));
      }
      for (int k = 0; k < row.length(); k++) {
        before.get(row.targets().get(k)).add(state);
      }
    }
    IntArrayList ending = IntArrayList.toList(IntStream.range(0, size()).filter(this::isFinal));
    BitSet ends = new BitSet();
    ending.intStream().forEach(ends::set);
    for (int i = 0; i < ending.size(); i++) {
      for (int earlier : before.get(ending.getInt(i)).toIntArray()) {
        if (!ends.get(earlier)) {
          ends.set(earlier);
          ending.add(earlier);
        }
      }
    }
    return ending.size() == size();
  }

  private Map<Occupied, Integer> afterStep(Occupied state) {
    Map<Occupied, Integer> law = Map.of(state.emptied(), NumberedWeights.ONE);
    for (int i = 0; i < state.count(); i++) {
      Map<Occupied, Integer> next = new LinkedHashMap<>();
      for (Way way : waysFrom(state.site(i))) {
        law.forEach((before, weight) -> arrive(next, before, weight, way));
      }
      law = next;
    }
    return law;
  }

  private Map<Occupied, Integer> afterJump(Occupied state) {
    Map<Occupied, Integer> rates = new LinkedHashMap<>();
    for (int i = 0; i < state.count(); i++) {
      Occupied others = state.toggled(state.site(i));
      waysFrom(state.site(i)).forEach(way -> arrive(rates, others, NumberedWeights.ONE, way));
    }
    return rates;
  }

  private List<Way> waysFrom(long site) {
    return ways.computeIfAbsent(
        site,
        key ->
            moves.from().apply(site).stream()
                .map(
                    move ->
                        new Way(
                            move.end(site, boundary, moves.inSteps()),
                            weights.number(move.weight())))
                .toList());
  }

  /** Adds the outcomes of one more particle's arrival. */
  private void arrive(Map<Occupied, Integer> law, Occupied state, int before, Way way) {
    int weight = weights.product(before, way.weight());
    if (way.to() < space.low() || way.to() > space.high()) {
      Wall wall = boundary.wall(way.to() < space.low() ? 1 : -1).orElseThrow();
      add(law, state.tallied(watch.tally().applyAsInt(wall)), weight);
    } else if (state.holds(way.to())) {
      add(law, state.toggled(way.to()), weights.product(weight, annihilation));
      add(law, state, weights.product(weight, merger));
    } else {
      add(law, state.toggled(way.to()), weight);
    }
  }

  private void add(Map<Occupied, Integer> law, Occupied state, int weight) {
    if (weight != NumberedWeights.ZERO) {
      law.merge(state, weight, weights::sum);
      requireFew(law.size() / PASSING_STATES);
    }
  }

  private Row numbered(Map<Occupied, Integer> law) {
    job.tick(STEPS_A_BRANCH * law.size());
    Map<Integer, Integer> merged = new LinkedHashMap<>();
    law.forEach((state, weight) -> merged.merge(number(state), weight, weights::sum));
    return new Row(
        ImmutableIntArray.copyOf(merged.keySet()), ImmutableIntArray.copyOf(merged.values()));
  }

  private int number(Occupied state) {
    Occupied plain =
        state.count() <= watch.left()
            ? state.emptied()
            : watch.upToRotation() ? state.rotated(space.high() + 1) : state;
    return numbers.computeIfAbsent(
        plain,
        key -> {
          requireFew(states.size());
          states.add(plain);
          return states.size() - 1;
        });
  }

  private void requireFew(int count) {
    if (count > mostStates) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "This is too large: the particles' chain has more than "
              + Job.figure(mostStates)
              + " states. Use fewer particles or sites.");
    }
  }
}
