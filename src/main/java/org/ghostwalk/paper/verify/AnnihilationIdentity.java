package org.ghostwalk.paper.verify;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.ghostwalk.algebra.ring.ExteriorForm;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.polynomial.Size;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.particles.dynamics.Annihilation;
import org.ghostwalk.particles.dynamics.SweepCost;
import org.ghostwalk.particles.formula.GhostDeterminant;
import org.ghostwalk.particles.formula.TauRule;
import org.ghostwalk.particles.process.graph.GraphTransitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code thm:annihilation} for every final state of a graph.
 *
 * <p>The determinants share their first columns, so they are expanded along a tree of prefixes. The
 * two columns of a pair reduce to a 2-form, and 2-forms commute: the numberings of one state have
 * the same expansion. So do the two orders of a pair's ghosts, but only if their 2-forms are equal,
 * which is checked; if not, both orders are expanded.
 */
public record AnnihilationIdentity(SpacetimeGraph graph, TauRule rule) implements Identity {
  static final String STATEMENT = "thm:annihilation";

  @Override
  public void estimate(SizeRing sizes, Function<IExpr, Size> weights) {
    SweepCost.charge(
        graph, sizes, weights, rank -> true, graph.actors(), Identity.repeats(graph.actors()));
  }

  @Override
  public <E> void test(ComparisonRing<E> arena, Report report) {
    Map<RankedState, E> evolutions = Annihilation.evolutions(graph, arena.reader(), graph.actors());
    new Comparison<>(this, arena, evolutions).run(report.expect(STATEMENT));
    count(
        report,
        RankedState.count(graph.actors(), graph.targets().length()),
        evolutions.keySet().stream()
            .map(RankedState::variants)
            .reduce(BigInteger.ZERO, BigInteger::add));
    arena.countTerms(report, evolutions.values());
  }

  /** Reports how many states were covered, and how many of them have a weight. */
  static void count(Report report, BigInteger covered, BigInteger nonZero) {
    report
        .put("Compared", "the ghost determinant and the weight of the performances")
        .put("FinalStates", F.ZZ(covered))
        .put("States", F.ZZ(nonZero))
        .over(covered.signum() != 0, "final state");
  }

  static Map<String, IExpr> describe(RankedState state, SpacetimeGraph graph) {
    return ImmutableMap.of("Survivors", state.survivorList(graph), "Pairs", state.pairList(graph));
  }

  /** A survivor's column or a pair's two, with the ranks of its targets. */
  private record Block<E>(ImmutableIntArray ranks, ExteriorForm<E> form) {}

  private record Mismatch<E>(RankedState state, E determinant) {}

  private static final class Comparison<E> {
    private final SpacetimeGraph graph;
    private final ComparisonRing<E> arena;
    private final Ring<E> ring;
    private final Map<RankedState, E> evolutions;
    private final List<Block<E>> blocks = new ArrayList<>();
    private final Set<RankedState> expanded = ConcurrentHashMap.newKeySet();
    private boolean symmetric = true;

    Comparison(
        AnnihilationIdentity identity, ComparisonRing<E> arena, Map<RankedState, E> evolutions) {
      this.graph = identity.graph();
      this.arena = arena;
      this.ring = arena.ring();
      this.evolutions = evolutions;
      WeightTable<E> table = new GraphTransitions<>(graph, arena.reader()).table();
      int targets = graph.targets().length();
      for (int y = 0; y < targets; y++) {
        blocks.add(new Block<>(ImmutableIntArray.of(y), ExteriorForm.of(ring, table.column(y))));
      }
      for (int a = 0; a < targets && graph.actors() > 1; a++) {
        for (int b = a; b < targets; b++) {
          ExteriorForm<E> form =
              ExteriorForm.of(
                  ring,
                  GhostDeterminant.pairMinors(
                      ring, table.column(a), table.column(b), 1, identity.rule()));
          blocks.add(new Block<>(ImmutableIntArray.of(a, b), form));
          ExteriorForm<E> mirrored =
              a == b
                  ? form
                  : ExteriorForm.of(
                      ring,
                      GhostDeterminant.pairMinors(
                          ring, table.column(b), table.column(a), -1, identity.rule()));
          if (!mirrored.sameAs(form)) {
            blocks.add(new Block<>(ImmutableIntArray.of(b, a), mirrored));
            symmetric = false;
          }
        }
      }
    }

    void run(Report report) {
      Optional<Mismatch<E>> found =
          graph.actors() == 0
              ? judge(new RankedState(0, ImmutableIntArray.of()), ExteriorForm.unit(ring).top())
              : ring
                  .map(
                      blocks.size(),
                      i ->
                          extend(
                              ExteriorForm.unit(ring),
                              new RankedState(0, ImmutableIntArray.of()),
                              i))
                  .stream()
                  .flatMap(Optional::stream)
                  .findFirst();
      // A state that was not expanded has a prefix that vanishes, and so determinant zero.
      found
          .or(
              () ->
                  evolutions.keySet().stream()
                      .filter(state -> !expanded.contains(state))
                      .findFirst()
                      .map(state -> new Mismatch<>(state, ring.zero())))
          .ifPresent(
              bad ->
                  arena.compare(
                      report,
                      STATEMENT,
                      bad.determinant(),
                      dynamics(bad.state()),
                      describe(bad.state(), graph)));
    }

    /** Appends a block to a prefix, and goes on with that block and all later ones. */
    private Optional<Mismatch<E>> extend(ExteriorForm<E> prefix, RankedState soFar, int index) {
      Block<E> block = blocks.get(index);
      int filled = soFar.ranks().length() + block.ranks().length();
      boolean survivor = block.ranks().length() == 1;
      if (filled > graph.actors() || (!survivor && (graph.actors() - filled) % 2 != 0)) {
        return Optional.empty();
      }
      ring.job().tick(20);
      RankedState state =
          new RankedState(
              soFar.survivors() + (survivor ? 1 : 0),
              ImmutableIntArray.builder(filled)
                  .addAll(soFar.ranks())
                  .addAll(block.ranks())
                  .build());
      ExteriorForm<E> form = prefix.wedge(block.form());
      if (form.isZero() && symmetric) {
        return Optional.empty();
      }
      if (filled == graph.actors()) {
        return judge(state, form.top());
      }
      for (int next = index; next < blocks.size(); next++) {
        Optional<Mismatch<E>> found = extend(form, state, next);
        if (found.isPresent()) {
          return found;
        }
      }
      return Optional.empty();
    }

    private Optional<Mismatch<E>> judge(RankedState state, E determinant) {
      expanded.add(state);
      return arena.equal(determinant, dynamics(state))
          ? Optional.empty()
          : Optional.of(new Mismatch<>(state, determinant));
    }

    private E dynamics(RankedState state) {
      return Annihilation.performanceWeight(
          ring, state, evolutions.getOrDefault(state.unnumbered(), ring.zero()));
    }
  }
}
