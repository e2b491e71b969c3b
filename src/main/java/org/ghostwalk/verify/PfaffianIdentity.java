package org.ghostwalk.verify;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ghostwalk.dynamics.Annihilation;
import org.ghostwalk.dynamics.Coalescence;
import org.ghostwalk.dynamics.SweepCost;
import org.ghostwalk.motion.WeightTable;
import org.ghostwalk.motion.graph.GraphTransitions;
import org.ghostwalk.ring.ExteriorForm;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.polynomial.Size;
import org.ghostwalk.ring.polynomial.SizeRing;
import org.ghostwalk.space.SpacetimeGraph;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code thm:pfaffian}: Pf A is the weight of complete annihilation, and of pairwise coalescence.
 */
public record PfaffianIdentity(SpacetimeGraph graph, Pairwise pairwise) implements Identity {
  /**
   * Squaring a Pfaffian of this many terms, or expanding a determinant of this order, takes a
   * second.
   */
  private static final int MAX_SQUARED_TERMS = 2000;

  private static final int MAX_DETERMINANT_ORDER = 10;

  /** How A is obtained from the path weights. */
  public interface Pairwise {
    <E> SkewMatrix<E> of(WeightTable<E> table);
  }

  /** Creates the identity with the paper's A. */
  public PfaffianIdentity(SpacetimeGraph graph) {
    this(graph, WeightTable::pairwise);
  }

  @Override
  public void estimate(SizeRing sizes, Function<IExpr, Size> weights) {
    SweepCost.charge(
        graph, sizes, weights, rank -> true, graph.actors(), Identity.repeats(graph.actors()));
  }

  @Override
  public <E> void test(ComparisonRing<E> arena, Report report) {
    Ring<E> ring = arena.ring();
    SkewMatrix<E> matrix = pairwise.of(new GraphTransitions<>(graph, arena.reader()).table());
    E pfaffian = ring.pfaffian(matrix);
    E annihilation =
        ring.sum(
            Annihilation.evolutions(graph, arena.reader(), graph.actors()).entrySet().stream()
                .filter(entry -> entry.getKey().survivors() == 0)
                .map(Map.Entry::getValue)
                .toList());
    arena.compare(report, "Pfaffian = complete annihilation", pfaffian, annihilation, Map.of());
    arena.compare(
        report,
        "Pfaffian = pairwise coalescence",
        pfaffian,
        Coalescence.pairwiseWeight(graph, arena.reader()),
        Map.of());
    boolean squared =
        matrix.order() <= MAX_DETERMINANT_ORDER
            && Stream.concat(Stream.of(pfaffian), matrix.entries().stream())
                .allMatch(value -> arena.terms().applyAsLong(value) <= MAX_SQUARED_TERMS);
    if (squared) {
      E square = ring.multiply(pfaffian, pfaffian);
      E determinant = ExteriorForm.determinant(ring, matrix.rows(ring));
      report.record(
          "Pfaffian squared = determinant",
          ring.equal(square, determinant),
          particulars ->
              particulars.put(
                  "Difference", arena.writer().apply(ring.subtract(square, determinant))));
    }
    report
        .put(
            "Compared",
            "Pf A, complete annihilation and pairwise coalescence"
                + (squared ? "; (Pf A)^2 and det A" : ""))
        .put("DeterminantChecked", F.booleSymbol(squared))
        .put("Terms", F.ZZ(arena.terms().applyAsLong(pfaffian)));
  }
}
