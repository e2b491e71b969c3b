package org.ghostwalk.paper.verify;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.polynomial.Size;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.particles.dynamics.Annihilation;
import org.ghostwalk.particles.dynamics.Heirs;
import org.ghostwalk.particles.dynamics.MixedReaction;
import org.ghostwalk.particles.dynamics.SweepCost;
import org.ghostwalk.particles.formula.CoalescenceDeterminant;
import org.ghostwalk.particles.formula.SurvivorLaws;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The survivor laws, each against the dynamics: with the ghosts summed out if there are any, and
 * else of the reacting particles alone.
 */
public final class SurvivorIdentity implements Identity {
  /** Correlations are compared on every set of up to this many targets. */
  private static final int CORRELATED = 2;

  private final ParticleSystem system;
  private final SpacetimeGraph graph;
  private final TransitionSource transitions;

  /** The ranks of the targets at which a particle is a survivor: all but the absorbing walls. */
  private final List<Integer> open;

  /** A fresh indeterminate for each target, so that one comparison covers every g. */
  private final SiteFunction generic = new SiteFunction(F.Dummy("g"));

  /** Compares the dynamics on a graph with the formulas on some transitions. */
  public SurvivorIdentity(
      ParticleSystem system, SpacetimeGraph graph, TransitionSource transitions) {
    this.system = system;
    this.graph = graph;
    this.transitions = transitions;
    Boundary boundary = system.motion().boundary();
    this.open =
        IntStream.range(0, graph.targets().length())
            .filter(y -> boundary.admits(graph.position(y)))
            .boxed()
            .toList();
  }

  @Override
  public SpacetimeGraph graph() {
    return graph;
  }

  @Override
  public void estimate(SizeRing sizes, Function<IExpr, Size> weights) {
    int targets = open.size();
    int n = graph.actors();
    sizes.product(positions(open).stream().map(y -> weights.apply(generic.at(y))).toList());
    // Each particle multiplies the terms by those of its density, and each meeting by those of θ.
    double chances =
        IntStream.range(0, n)
                .mapToDouble(
                    i ->
                        1
                            + (system.starts().density(i).isOne()
                                ? 0
                                : weights.apply(system.starts().density(i)).terms()))
                .reduce(1, (a, b) -> a * b)
            * (system.reaction().mayMerge()
                ? 1 + n * weights.apply(system.reaction().annihilation()).terms()
                : 1);
    SweepCost.charge(
        graph,
        sizes,
        weights,
        rank -> true,
        n,
        chances * Identity.repeats(n) * (targets + 1) * targets / 2);
    IntStream.rangeClosed(0, n)
        .forEach(
            s -> sizes.charge(chances * Integers.choose(targets, s) * s * graph.size() * 100, 0));
    sizes.charge(hasHeirs() ? Math.pow(Integers.choose(targets + n - 1.0, n), 2) * 20 : 0, 0);
  }

  @Override
  public <E> void test(ComparisonRing<E> arena, Report report) {
    Ring<E> ring = arena.ring();
    Map<List<Integer>, E> law = dynamics(arena);
    Function<Predicate<List<Integer>>, E> total = event -> total(ring, law, event);
    Transitions<E> weights = transitions.in(arena.reader());
    SurvivorLaws<E> formulas = SurvivorLaws.of(system, weights);
    Iterator<E> counts = formulas.countLaw().iterator();
    long sets = 0;
    for (int size : system.counts()) {
      for (List<Integer> survivors : subsets(size)) {
        arena.compare(
            report,
            "SurvivorWeight",
            formulas.weight(positions(survivors)),
            law.getOrDefault(survivors, ring.zero()),
            Map.of("Survivors", Symja.list(positions(survivors))));
        sets++;
      }
      arena.compare(
          report,
          "SurvivorCountLaw",
          counts.next(),
          total.apply(set -> set.size() == size),
          Map.of("Count", F.ZZ(size)));
    }
    if (graph.geometry() == SpacetimeGraph.Geometry.LATTICE && open.size() > 2) {
      List<Integer> middle = open.subList(open.size() / 3, open.size() - open.size() / 3);
      IExpr window =
          Line.interval(graph.position(middle.get(0)), graph.position(Iterables.getLast(middle)));
      List<E> inside = formulas.windowLaw(window, graph.actors(), /* digits= */ 0);
      IntStream.range(0, inside.size())
          .forEach(
              count ->
                  arena.compare(
                      report,
                      "SurvivorCountLaw",
                      inside.get(count),
                      total.apply(set -> set.stream().filter(middle::contains).count() == count),
                      ImmutableMap.of("Window", window, "Count", F.ZZ(count))));
    }
    Sum<E> product = ring.sum();
    law.forEach(
        (survivors, weight) ->
            product.add(
                1,
                weight,
                ring.product(
                    arena.reader().read(Lists.transform(positions(survivors), generic::at)))));
    arena.compare(report, "SurvivorProduct", formulas.product(generic), product.total(), Map.of());
    for (int size = 0; size <= CORRELATED; size++) {
      for (List<Integer> sites : subsets(size)) {
        arena.compare(
            report,
            "SurvivorCorrelation",
            formulas.correlation(positions(sites)),
            total.apply(set -> set.containsAll(sites)),
            Map.of("Positions", Symja.list(positions(sites))));
      }
    }
    if (hasHeirs()) {
      compareHeirs(arena, weights, report);
    }
    report
        .put(
            "Compared",
            "the dynamics and the weight of every survivor set, the count law, the product for a"
                + " generic g, and the correlations of up to two positions")
        .put("SurvivorSets", F.ZZ(sets));
  }

  private boolean hasHeirs() {
    return system.hasHeirs() && graph.actors() > 0;
  }

  private <E> void compareHeirs(ComparisonRing<E> arena, Transitions<E> weights, Report report) {
    Map<List<Integer>, E> law = Heirs.law(graph, arena.reader());
    Set<List<Integer>> patterns = new HashSet<>();
    for (List<Integer> ranks : Integers.multisets(open.size(), graph.actors())) {
      List<Integer> heirs = ranks.stream().distinct().toList();
      List<Integer> sizes = blockSizes(ranks);
      if (patterns.add(sizes)) {
        arena.compare(
            report,
            "CoalescenceProbability",
            CoalescenceDeterminant.pattern(weights, sizes),
            total(arena.ring(), law, ends -> blockSizes(ends).equals(sizes)),
            Map.of("Blocks", Symja.list(sizes, F::ZZ)));
      }
      Map<String, IExpr> where = Map.of("Positions", Symja.list(positions(ranks)));
      arena.compare(
          report,
          "CoalescenceProbability",
          CoalescenceDeterminant.blocks(weights, sizes, positions(heirs)),
          law.getOrDefault(ranks, arena.ring().zero()),
          where);
      arena.compare(
          report,
          "CoalescenceCDF",
          CoalescenceDeterminant.distribution(weights, positions(ranks)),
          total(
              arena.ring(),
              law,
              ends -> IntStream.range(0, ends.size()).allMatch(i -> ends.get(i) <= ranks.get(i))),
          where);
    }
  }

  private static List<Integer> blockSizes(List<Integer> ends) {
    return ends.stream().distinct().map(heir -> Collections.frequency(ends, heir)).toList();
  }

  /** Returns the weight of each set of survivors. */
  private <E> Map<List<Integer>, E> dynamics(ComparisonRing<E> arena) {
    Map<List<Integer>, Sum<E>> sums = new LinkedHashMap<>();
    BiConsumer<List<Integer>, E> add =
        (ranks, weight) ->
            sums.computeIfAbsent(
                    ranks.stream().filter(open::contains).toList(), key -> arena.ring().sum())
                .add(weight);
    if (system.keepsParity() && !system.motion().boundary().isPeriodic()) {
      Annihilation.evolutions(graph, arena.reader(), graph.actors())
          .forEach(
              (state, weight) ->
                  add.accept(state.ranks().subArray(0, state.survivors()).asList(), weight));
    } else {
      MixedReaction.outcomes(graph, arena.reader(), system, wall -> 0)
          .weights()
          .forEach(
              (outcome, weight) ->
                  add.accept(outcome.survivors().stream().map(graph::rankAt).toList(), weight));
    }
    return new LinkedHashMap<>(Maps.transformValues(sums, Sum::total));
  }

  private static <E> E total(
      Ring<E> ring, Map<List<Integer>, E> law, Predicate<List<Integer>> event) {
    return ring.sum(List.copyOf(Maps.filterKeys(law, event::test).values()));
  }

  private List<IExpr> positions(List<Integer> ranks) {
    return ranks.stream().map(graph::position).toList();
  }

  private List<List<Integer>> subsets(int size) {
    return Integers.subsets(open.size(), size).stream()
        .map(set -> set.stream().map(open::get).toList())
        .toList();
  }
}
