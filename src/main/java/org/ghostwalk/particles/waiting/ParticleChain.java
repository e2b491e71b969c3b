package org.ghostwalk.particles.waiting;

import com.google.common.collect.Ordering;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The Markov chain of the particles themselves on a finite space, up to rotation on a ring. A state
 * is the occupied sites, ascending. It knows nothing of Pfaffians, so the two routes test each
 * other.
 */
final class ParticleChain {
  /** The cost of one product of probabilities, which Symja may have to expand. */
  private static final double STEPS_PER_BRANCH = 500;

  private final ParticleSystem system;
  private final Moves moves;
  private final Boundary boundary;
  private final int left;
  private final Job job;
  private final Map<List<Long>, IExpr> start;

  /** For each state with too many particles, the weight of going to each state. */
  private final Map<List<Long>, Map<List<Long>, IExpr>> rows = new LinkedHashMap<>();

  /** Lists the states with more than {@code left} particles, refusing more than so many. */
  ParticleChain(ParticleSystem system, Moves moves, int left, int mostStates, Job job) {
    this.system = system;
    this.moves = moves;
    this.boundary = system.motion().boundary();
    this.left = left;
    this.job = job;
    Map<List<Long>, IExpr> law = Map.of(List.of(), F.C1);
    for (Map.Entry<IExpr, IExpr> site : new Reactions(system).occupation().entrySet()) {
      Map<List<Long>, IExpr> next = new LinkedHashMap<>();
      law.forEach(
          (state, weight) -> {
            add(next, state, weight, Line.difference(F.C1, site.getValue()));
            arrive(next, state, Symja.integer(site.getKey(), "A start"), weight, site.getValue());
          });
      law = requireFew(next, 20 * mostStates);
    }
    this.start = canonical(law);
    Deque<List<Long>> open = new ArrayDeque<>(start.keySet());
    while (!open.isEmpty()) {
      List<Long> state = open.remove();
      if (state.size() > left && !rows.containsKey(state)) {
        Map<List<Long>, IExpr> row =
            canonical(moves.inSteps() ? afterStep(state, 20 * mostStates) : afterJump(state));
        rows.put(state, row);
        requireFew(rows, mostStates);
        open.addAll(row.keySet());
      }
    }
  }

  Map<List<Long>, IExpr> start() {
    return start;
  }

  Map<List<Long>, Map<List<Long>, IExpr>> rows() {
    return rows;
  }

  /**
   * Tells whether every state leads to one with few enough particles. Otherwise no moment is
   * finite.
   */
  boolean surelyEnds() {
    Set<List<Long>> ending = new HashSet<>();
    for (int known = -1; known < ending.size(); ) {
      known = ending.size();
      rows.forEach(
          (state, row) -> {
            if (row.keySet().stream().anyMatch(to -> to.size() <= left || ending.contains(to))) {
              ending.add(state);
            }
          });
      job.tick(100.0 * rows.size());
    }
    return ending.size() == rows.size();
  }

  private Map<List<Long>, IExpr> afterStep(List<Long> state, int most) {
    Map<List<Long>, IExpr> law = Map.of(List.of(), F.C1);
    for (long site : state) {
      Map<List<Long>, IExpr> next = new LinkedHashMap<>();
      for (Moves.Move move : moves.from().apply(site)) {
        // At a reflecting wall both steps lead inward.
        long to =
            site
                + boundary.walls().stream()
                    .filter(wall -> wall.site() == site)
                    .mapToInt(Wall::inward)
                    .findFirst()
                    .orElse(move.step());
        law.forEach((before, weight) -> arrive(next, before, to, weight, move.weight()));
      }
      law = requireFew(next, most);
    }
    return law;
  }

  private Map<List<Long>, IExpr> afterJump(List<Long> state) {
    Map<List<Long>, IExpr> rates = new LinkedHashMap<>();
    for (long site : state) {
      List<Long> others = state.stream().filter(other -> other != site).toList();
      for (Moves.Move move : moves.from().apply(site)) {
        if (boundary.walls().stream()
            .noneMatch(wall -> wall.site() == site && wall.inward() != move.step())) {
          arrive(rates, others, site + move.step(), F.C1, move.weight());
        }
      }
    }
    return rates;
  }

  /** Adds the outcomes of one more particle's arrival at a site. */
  private void arrive(
      Map<List<Long>, IExpr> law, List<Long> state, long at, IExpr weight, IExpr factor) {
    long site = boundary.isPeriodic() ? Math.floorMod(at, boundary.sites().high() + 1) : at;
    if (!boundary.admits(F.ZZ(site))) {
      add(law, state, weight, factor);
    } else if (state.contains(site)) {
      IExpr theta = system.reaction().annihilation();
      add(law, state.stream().filter(other -> other != site).toList(), weight, factor.times(theta));
      add(law, state, weight, factor.times(Line.difference(F.C1, theta)));
    } else {
      add(law, Stream.concat(state.stream(), Stream.of(site)).sorted().toList(), weight, factor);
    }
  }

  private void add(Map<List<Long>, IExpr> law, List<Long> state, IExpr weight, IExpr factor) {
    job.tick(STEPS_PER_BRANCH);
    if (!factor.isZero()) {
      law.merge(state, plain(weight.times(factor)), (a, b) -> plain(a.plus(b)));
    }
  }

  private static IExpr plain(IExpr weight) {
    return weight.isRational() ? weight : Symja.expand(weight);
  }

  private Map<List<Long>, IExpr> canonical(Map<List<Long>, IExpr> law) {
    Map<List<Long>, IExpr> merged = new LinkedHashMap<>();
    law.forEach(
        (state, weight) ->
            add(merged, state.size() <= left ? List.of() : rotated(state), weight, F.C1));
    return merged;
  }

  /** Returns the first of a state's rotations that put a particle at 0. */
  private List<Long> rotated(List<Long> state) {
    if (!boundary.isPeriodic()) {
      return state;
    }
    long length = boundary.sites().high() + 1;
    job.tick(20.0 * state.size() * state.size());
    return state.stream()
        .map(
            origin ->
                state.stream().map(site -> Math.floorMod(site - origin, length)).sorted().toList())
        .min(Ordering.<Long>natural().lexicographical())
        .orElseThrow();
  }

  private static <T> Map<List<Long>, T> requireFew(Map<List<Long>, T> states, int most) {
    if (states.size() > most) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "This is too large: the particles' chain has too many states. Use fewer particles or"
              + " sites.");
    }
    return states;
  }
}
