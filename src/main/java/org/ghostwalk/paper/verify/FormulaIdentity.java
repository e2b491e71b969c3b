package org.ghostwalk.paper.verify;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.polynomial.Size;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.dynamics.Annihilation;
import org.ghostwalk.particles.dynamics.SweepCost;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A user's own formula for Z against the dynamics, on every final state. The formula is evaluated
 * once for each.
 */
public final class FormulaIdentity implements Identity {
  /** What one evaluation by Symja is taken to cost. */
  private static final double STEPS_PER_STATE = 1e5;

  private final SpacetimeGraph graph;
  private final Map<RankedState, IExpr> values = new LinkedHashMap<>();

  public FormulaIdentity(SpacetimeGraph graph, Function<RankedState, IExpr> formula, Job job) {
    this.graph = graph;
    double states = RankedState.count(graph.actors(), graph.targets().length()).doubleValue();
    job.require(STEPS_PER_STATE * states, 1000 * states);
    for (RankedState state : RankedState.all(graph.actors(), graph.targets().length())) {
      job.tick(STEPS_PER_STATE);
      IExpr value = formula.apply(state);
      if (!Precision.of(List.of(value)).isExact()) {
        throw new RefusalException(
            "The formula gives "
                + Symja.show(value)
                + " for "
                + state.survivorList(graph)
                + " and "
                + state.pairList(graph)
                + ", and a rounded value proves nothing. Use exact numbers in it and in the"
                + " model.");
      }
      values.put(state, value);
    }
  }

  @Override
  public SpacetimeGraph graph() {
    return graph;
  }

  @Override
  public void estimate(SizeRing sizes, Function<IExpr, Size> weights) {
    SweepCost.charge(
        graph, sizes, weights, rank -> true, graph.actors(), Identity.repeats(graph.actors()));
    sizes.sum(values.values().stream().map(weights).toList());
  }

  @Override
  public <E> void test(ComparisonRing<E> arena, Report report) {
    Map<RankedState, E> evolutions = Annihilation.evolutions(graph, arena.reader(), graph.actors());
    String statement = "the formula = the weight of the performances";
    report.expect(statement);
    values.forEach(
        (state, value) ->
            arena.compare(
                report,
                statement,
                arena.reader().read(value),
                Annihilation.performanceWeight(
                    arena.ring(),
                    state,
                    evolutions.getOrDefault(state.unnumbered(), arena.ring().zero())),
                AnnihilationIdentity.describe(state, graph)));
    AnnihilationIdentity.count(
        report,
        BigInteger.valueOf(values.size()),
        BigInteger.valueOf(
            values.keySet().stream()
                .filter(state -> evolutions.containsKey(state.unnumbered()))
                .count()));
    report.put("Compared", "the formula and the weight of the performances");
    arena.countTerms(report, evolutions.values());
  }
}
