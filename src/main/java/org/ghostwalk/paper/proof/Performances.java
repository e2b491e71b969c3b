package org.ghostwalk.paper.proof;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.formula.GhostDeterminant;
import org.ghostwalk.particles.formula.TauRule;
import org.ghostwalk.particles.process.graph.GraphTransitions;
import org.ghostwalk.particles.reaction.CheckedState;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.Reach;
import org.ghostwalk.particles.space.SpacetimeGraph;

/**
 * The performances of a final state, built by running the particles. It knows nothing of castings
 * or rehearsal, which is what makes the bijection between them worth checking.
 */
public final class Performances {
  /** The place of a particle that has collided or stopped. */
  private static final int GONE = Integer.MAX_VALUE;

  /** Where each particle is, and which pair numbers are used. */
  private record Scene(ImmutableIntArray places, BigInteger numbered) {}

  /** A particle steps to a vertex or stops (pair −1), or a pair is born at the vertex. */
  private record Event(int actor, int vertex, int pair) {}

  private final SpacetimeGraph graph;
  private final RankedState state;
  private final List<Paths> toRole;
  private final Reach reach;

  private Performances(SpacetimeGraph graph, RankedState state, Job job) {
    this.graph = graph;
    this.state = state;
    this.toRole = Paths.toRoles(graph, state, job);
    this.reach = new Reach(graph, state.ranks()::contains);
  }

  /** Counts and numbers them. */
  public static Numbered<Performance> of(SpacetimeGraph graph, RankedState state, Job job) {
    Performances builder = new Performances(graph, state, job);
    Choices<Scene, Event> choices =
        new Choices<>(
            new Scene(graph.sources(), BigInteger.ZERO),
            builder::options,
            scene ->
                scene.numbered().bitCount() == state.pairs()
                    && scene.places().stream().allMatch(v -> v == GONE),
            job);
    return new Numbered<>(choices.count(), number -> builder.build(choices.get(number)));
  }

  /** Returns their number on a planar graph, which is the ghost determinant with unit weights. */
  public static BigInteger countByFormula(SpacetimeGraph graph, CheckedState outcome, Job job) {
    PolynomialRing ring = new PolynomialRing(job);
    Polynomial count =
        GhostDeterminant.of(
            new GraphTransitions<>(graph, new Indeterminates().reader(ring), weight -> ring.one()),
            outcome,
            TauRule.PAPER);
    return ring.isZero(count) ? BigInteger.ZERO : count.coefficient(0).toBigNumerator();
  }

  private List<Choices.Option<Scene, Event>> options(Scene scene) {
    List<Choices.Option<Scene, Event>> options = new ArrayList<>();
    int vertex = scene.places().stream().min().orElse(GONE);
    if (vertex == GONE) {
      return options;
    }
    int[] here =
        IntStream.range(0, graph.actors()).filter(i -> scene.places().get(i) == vertex).toArray();
    if (here.length > 1) {
      ImmutableIntArray after = with(with(scene.places(), here[0], GONE), here[1], GONE);
      for (int pair = 0; pair < state.pairs(); pair++) {
        int role = state.firstGhost(pair);
        BigInteger ways =
            toRole.get(role).count(vertex).multiply(toRole.get(role + 1).count(vertex));
        if (!scene.numbered().testBit(pair) && ways.signum() != 0) {
          options.add(
              new Choices.Option<>(
                  new Event(here[0], vertex, pair),
                  ways,
                  new Scene(after, scene.numbered().setBit(pair))));
        }
      }
      return options;
    }
    IntStream heads =
        graph.edges(vertex).stream().mapToInt(SpacetimeGraph.Edge::head).filter(reach::any);
    boolean mayStop = state.ranks().subArray(0, state.survivors()).contains(graph.rank(vertex));
    IntStream.concat(heads, mayStop ? IntStream.of(GONE) : IntStream.empty())
        .forEach(
            to ->
                options.add(
                    new Choices.Option<>(
                        new Event(here[0], to, -1),
                        BigInteger.ONE,
                        new Scene(with(scene.places(), here[0], to), scene.numbered()))));
    return options;
  }

  private Performance build(List<Choices.Pick<Event>> events) {
    List<ImmutableIntArray.Builder> particles =
        graph.sources().stream().mapToObj(v -> ImmutableIntArray.builder().add(v)).toList();
    Map<Integer, Performance.Twins> pairs = new TreeMap<>();
    for (Choices.Pick<Event> pick : events) {
      Event event = pick.label();
      if (event.pair() >= 0) {
        Paths first = toRole.get(state.firstGhost(event.pair()));
        Paths second = toRole.get(state.firstGhost(event.pair()) + 1);
        BigInteger[] ways = pick.way().divideAndRemainder(second.count(event.vertex()));
        int anchor =
            (int) pairs.values().stream().filter(pair -> pair.vertex() == event.vertex()).count();
        pairs.put(
            event.pair(),
            new Performance.Twins(
                anchor, first.get(event.vertex(), ways[0]), second.get(event.vertex(), ways[1])));
      } else if (event.vertex() != GONE) {
        particles.get(event.actor()).add(event.vertex());
      }
    }
    return new Performance(
        state,
        particles.stream().map(ImmutableIntArray.Builder::build).toList(),
        List.copyOf(pairs.values()));
  }

  private static ImmutableIntArray with(ImmutableIntArray places, int actor, int place) {
    int[] copy = places.toArray();
    copy[actor] = place;
    return ImmutableIntArray.copyOf(copy);
  }
}
