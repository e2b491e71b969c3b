package org.ghostwalk.paper.verify;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.Size;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.particles.dynamics.Annihilation;
import org.ghostwalk.particles.dynamics.SweepCost;
import org.ghostwalk.particles.formula.GhostDeterminant;
import org.ghostwalk.particles.formula.TauRule;
import org.ghostwalk.particles.process.graph.GraphTransitions;
import org.ghostwalk.particles.reaction.CheckedState;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.matheclipse.core.interfaces.IExpr;

/** {@code thm:annihilation} for one final state. */
public record StateIdentity(SpacetimeGraph graph, CheckedState outcome) implements Identity {
  @Override
  public void estimate(SizeRing sizes, Function<IExpr, Size> weights) {
    SweepCost.charge(graph, sizes, weights, outcome.on(graph));
    GhostDeterminant.of(
        new GraphTransitions<>(graph, new Indeterminates().reader(sizes), weights),
        outcome,
        TauRule.PAPER);
  }

  @Override
  public <E> void test(ComparisonRing<E> arena, Report report) {
    RankedState state = outcome.on(graph);
    E dynamics = Annihilation.performanceWeight(graph, arena.reader(), state);
    E formula =
        GhostDeterminant.of(new GraphTransitions<>(graph, arena.reader()), outcome, TauRule.PAPER);
    arena.compare(
        report,
        AnnihilationIdentity.STATEMENT,
        formula,
        dynamics,
        AnnihilationIdentity.describe(state, graph));
    AnnihilationIdentity.count(
        report, BigInteger.ONE, arena.ring().isZero(dynamics) ? BigInteger.ZERO : BigInteger.ONE);
    arena.countTerms(report, List.of(dynamics));
  }
}
