package org.ghostwalk.verify;

import java.util.function.Function;
import org.ghostwalk.dynamics.Annihilation;
import org.ghostwalk.dynamics.SweepCost;
import org.ghostwalk.formula.GhostDeterminant;
import org.ghostwalk.formula.TauRule;
import org.ghostwalk.motion.graph.GraphTransitions;
import org.ghostwalk.reaction.CheckedState;
import org.ghostwalk.reaction.RankedState;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.polynomial.Size;
import org.ghostwalk.ring.polynomial.SizeRing;
import org.ghostwalk.space.SpacetimeGraph;
import org.matheclipse.core.expression.F;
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
    report
        .put("Compared", AnnihilationIdentity.COMPARED)
        .put("FinalStates", F.C1)
        .put("States", arena.ring().isZero(dynamics) ? F.C0 : F.C1)
        .put("Terms", F.ZZ(arena.terms().applyAsLong(dynamics)));
  }
}
