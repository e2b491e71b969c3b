package org.ghostwalk.verify;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ghostwalk.dynamics.Annihilation;
import org.ghostwalk.dynamics.SweepCost;
import org.ghostwalk.formula.SurvivorLaws;
import org.ghostwalk.motion.SiteFunction;
import org.ghostwalk.motion.graph.GraphTransitions;
import org.ghostwalk.reaction.ParticleSystem;
import org.ghostwalk.ring.Integers;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.Sum;
import org.ghostwalk.ring.polynomial.Size;
import org.ghostwalk.ring.polynomial.SizeRing;
import org.ghostwalk.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The four survivor laws, each against the dynamics with the ghosts summed out. */
public final class SurvivorIdentity implements Identity {
  /** Correlations are compared on every set of up to this many targets. */
  private static final int CORRELATED = 2;

  private final SpacetimeGraph graph;

  /** A fresh indeterminate for each target, so that one comparison covers every g. */
  private final SiteFunction generic = new SiteFunction(F.Dummy("g"));

  private final ParticleSystem system;

  public SurvivorIdentity(ParticleSystem system, SpacetimeGraph graph) {
    this.system = system;
    this.graph = graph;
  }

  @Override
  public SpacetimeGraph graph() {
    return graph;
  }

  @Override
  public void estimate(SizeRing sizes, Function<IExpr, Size> weights) {
    int targets = graph.targets().length();
    sizes.product(
        IntStream.range(0, targets)
            .mapToObj(y -> weights.apply(generic.at(graph.position(y))))
            .toList());
    SweepCost.charge(
        graph,
        sizes,
        weights,
        rank -> true,
        graph.actors(),
        Identity.repeats(graph.actors()) * (targets + 1) * targets / 2);
    IntStream.rangeClosed(0, graph.actors())
        .forEach(s -> sizes.charge(Integers.choose(targets, s) * s * graph.size() * 100, 0));
  }

  @Override
  public <E> void test(ComparisonRing<E> arena, Report report) {
    Ring<E> ring = arena.ring();
    Map<List<Integer>, Sum<E>> sums = new LinkedHashMap<>();
    Annihilation.evolutions(graph, arena.reader(), graph.actors())
        .forEach(
            (state, weight) ->
                sums.computeIfAbsent(
                        state.ranks().subArray(0, state.survivors()).asList(), key -> ring.sum())
                    .add(weight));
    Map<List<Integer>, E> law = new LinkedHashMap<>();
    sums.forEach((survivors, sum) -> law.put(survivors, sum.total()));
    Function<Predicate<List<Integer>>, E> total =
        event -> ring.sum(law.keySet().stream().filter(event).map(law::get).toList());

    SurvivorLaws<E> formulas =
        SurvivorLaws.of(system, new GraphTransitions<>(graph, arena.reader()));
    List<E> counts = formulas.countLaw();
    long sets = 0;
    for (int s = graph.actors() % 2; s <= graph.actors(); s += 2) {
      for (List<Integer> survivors : subsets(s)) {
        List<IExpr> positions = Lists.transform(survivors, graph::position);
        arena.compare(
            report,
            "SurvivorWeight",
            formulas.weight(positions),
            law.getOrDefault(survivors, ring.zero()),
            Map.of("Survivors", Symja.list(positions)));
        sets++;
      }
      int size = s;
      arena.compare(
          report,
          "SurvivorCountLaw",
          counts.get(s / 2),
          total.apply(set -> set.size() == size),
          Map.of("Count", F.ZZ(s)));
    }
    Sum<E> product = ring.sum();
    law.forEach(
        (survivors, weight) ->
            product.add(
                1,
                weight,
                ring.product(
                    arena
                        .reader()
                        .read(Lists.transform(survivors, y -> generic.at(graph.position(y)))))));
    arena.compare(report, "SurvivorProduct", formulas.product(generic), product.total(), Map.of());
    for (int size = 0; size <= CORRELATED; size++) {
      for (List<Integer> sites : subsets(size)) {
        List<IExpr> positions = Lists.transform(sites, graph::position);
        arena.compare(
            report,
            "SurvivorCorrelation",
            formulas.correlation(positions),
            total.apply(set -> set.containsAll(sites)),
            Map.of("Positions", Symja.list(positions)));
      }
    }
    report
        .put(
            "Compared",
            "the dynamics and the weight of every survivor set, the count law, the product for a"
                + " generic g, and the correlations of up to two positions")
        .put("SurvivorSets", F.ZZ(sets));
  }

  private List<List<Integer>> subsets(int size) {
    return Integers.subsets(graph.targets().length(), size);
  }
}
