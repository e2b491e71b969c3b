package org.ghostwalk.paper.verify;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.math.BigIntegerMath;
import com.google.common.math.DoubleMath;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.ExactRing;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.Size;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.particles.dynamics.Annihilation;
import org.ghostwalk.particles.dynamics.SweepCost;
import org.ghostwalk.particles.formula.GhostDeterminant;
import org.ghostwalk.particles.formula.Leibniz;
import org.ghostwalk.particles.formula.Tau;
import org.ghostwalk.particles.formula.TauRule;
import org.ghostwalk.particles.process.graph.GraphTransitions;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code thm:annihilation} as the paper states it: M with every τ an indeterminate, all n! terms of
 * its determinant, and the τ rule applied to that polynomial. Each state is also put to the code
 * behind {@code GhostDeterminant}.
 *
 * @param only the one state to check, if not all
 * @param transitions those that {@code GhostDeterminant} uses for this model
 */
public record LiteralAnnihilation(
    SpacetimeGraph graph, Optional<RankedState> only, TauRule rule, TransitionSource transitions)
    implements Identity {
  @Override
  public List<IExpr> formalVariables() {
    int ghosts = 2 * only.map(RankedState::pairs).orElse(graph.actors() / 2);
    return IntStream.range(0, ghosts * graph.actors())
        .mapToObj(i -> Tau.variable(i / graph.actors(), i % graph.actors()))
        .toList();
  }

  @Override
  public boolean isDivisionFree() {
    return true;
  }

  @Override
  public void estimate(SizeRing sizes, Function<IExpr, Size> weights) {
    int n = graph.actors();
    double states =
        only.isPresent() ? 1 : RankedState.count(n, graph.targets().length()).doubleValue();
    double bijections = factorial(n);
    sizes.charge(states * (bijections + 25.0 * n * n), 100 * states + 100 * bijections);
    double before = sizes.steps();
    only.ifPresentOrElse(
        state -> SweepCost.charge(graph, sizes, weights, state),
        () -> SweepCost.charge(graph, sizes, weights, rank -> true, n, 0));
    // Most of a sweep's time goes into its states, which Symja's ring does not slow down.
    sizes.charge(-0.9 * (sizes.steps() - before), 0);
    WeightTable<Size> table =
        new GraphTransitions<>(graph, new Indeterminates().reader(sizes), weights).table();
    // Over all states a family of paths occurs n!/s! times with s survivors; in one state, once at
    // most.
    double repeats =
        only.isPresent()
            ? 1
            : IntStream.iterate(n, s -> s >= 0, s -> s - 2)
                .mapToDouble(s -> bijections / factorial(s))
                .sum();
    double families =
        table.rows().stream()
            .mapToDouble(
                row ->
                    only.map(state -> state.ranks().stream())
                        .orElseGet(() -> IntStream.range(0, row.size()))
                        .mapToDouble(y -> row.get(y).terms())
                        .sum())
            .reduce(1, (a, b) -> a * b);
    double largest =
        table.rows().stream()
            .mapToDouble(row -> row.stream().mapToDouble(Size::terms).max().orElse(0))
            .reduce(bijections, (a, b) -> a * b);
    sizes.charge(
        Math.min(repeats * families, states * largest) * (8 + graph.size() / 2.0),
        Math.min(families, largest) * 40 * graph.size());
  }

  @Override
  public <E> void test(ComparisonRing<E> arena, Report report) {
    ExactRing<E> ring = arena.polynomials().orElseThrow();
    Map<RankedState, E> evolutions =
        only.map(
                state ->
                    Map.of(
                        state.unnumbered(), Annihilation.evolutions(graph, arena.reader(), state)))
            .orElseGet(() -> Annihilation.evolutions(graph, arena.reader(), graph.actors()));
    List<RankedState> states =
        only.map(List::of)
            .orElseGet(() -> RankedState.all(graph.actors(), graph.targets().length()));
    Function<RankedState, E> evolved =
        state -> evolutions.getOrDefault(state.unnumbered(), ring.zero());
    List<Optional<E>> differing = differing(arena, states, evolved);
    ComparisonRing<Polynomial> packed = arena.packed();
    Transitions<Polynomial> fast = transitions.in(packed.reader());
    report.expect(AnnihilationIdentity.STATEMENT);
    for (int i = 0; i < states.size(); i++) {
      RankedState state = states.get(i);
      Polynomial dynamics =
          Annihilation.performanceWeight(packed.ring(), state, ring.pack(evolved.apply(state)));
      Map<String, IExpr> where = AnnihilationIdentity.describe(state, graph);
      differing
          .get(i)
          .ifPresent(
              determinant ->
                  packed.compare(
                      report,
                      AnnihilationIdentity.STATEMENT,
                      ring.pack(determinant),
                      dynamics,
                      where));
      packed.compare(
          report,
          AnnihilationIdentity.STATEMENT,
          GhostDeterminant.of(fast, state.checked(graph), TauRule.PAPER),
          dynamics,
          ImmutableMap.<String, IExpr>builder()
              .putAll(where)
              .put("Function", F.stringx("GhostDeterminant"))
              .buildOrThrow());
    }
    AnnihilationIdentity.count(
        report,
        BigInteger.valueOf(states.size()),
        BigInteger.valueOf(
            states.stream().filter(state -> !ring.isZero(evolved.apply(state))).count()));
    arena.countTerms(report, evolutions.values());
    report.put(
        "LeibnizTerms",
        F.ZZ(BigIntegerMath.factorial(graph.actors()).multiply(BigInteger.valueOf(states.size()))));
  }

  /** Expands each state's determinant, and keeps those that differ from the dynamics. */
  private <E> List<Optional<E>> differing(
      ComparisonRing<E> arena, List<RankedState> states, Function<RankedState, E> evolved) {
    ExactRing<E> ring = arena.polynomials().orElseThrow();
    WeightTable<E> table = new GraphTransitions<>(graph, arena.reader()).table();
    Map<IExpr, E> taus = Maps.toMap(formalVariables(), arena.reader()::read);
    List<ImmutableIntArray> bijections = Leibniz.bijections(graph.actors(), ring.job());
    return ring.job()
        .map(
            states.size(),
            i -> {
              RankedState state = states.get(i);
              List<List<E>> matrix =
                  Tau.columns(
                      state.survivors(),
                      state.ranks().stream().mapToObj(table::column).toList(),
                      (tau, weight) ->
                          ring.multiply(Objects.requireNonNull(taus.get(tau)), weight));
              E determinant =
                  Tau.reduce(
                      ring,
                      Leibniz.sum(ring, matrix, bijections),
                      arena.indeterminates(),
                      IntStream.range(0, state.pairs()).mapToObj(state::sign).toList(),
                      rule);
              // The k! numberings of an evolution spread evenly over the state's variants.
              // Multiplied out, that needs no fraction.
              boolean same =
                  ring.equal(
                      ring.multiply(determinant, ring.integer(state.variants())),
                      ring.multiply(
                          evolved.apply(state),
                          ring.integer(BigIntegerMath.factorial(state.pairs()))));
              return same ? Optional.<E>empty() : Optional.of(determinant);
            });
  }

  private static double factorial(int n) {
    return DoubleMath.factorial(n);
  }
}
