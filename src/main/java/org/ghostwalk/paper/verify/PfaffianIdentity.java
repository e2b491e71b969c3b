package org.ghostwalk.paper.verify;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ExteriorForm;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.polynomial.ExactRing;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.Size;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.particles.dynamics.Annihilation;
import org.ghostwalk.particles.dynamics.Coalescence;
import org.ghostwalk.particles.dynamics.SweepCost;
import org.ghostwalk.particles.formula.Matchings;
import org.ghostwalk.particles.process.graph.GraphTransitions;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code thm:pfaffian}: Pf A is the weight of complete annihilation, and of pairwise coalescence.
 *
 * @param fast if present, the Pfaffian is summed over perfect matchings, and the code behind {@code
 *     ExtinctionWeight} is checked too, on these transitions
 */
public record PfaffianIdentity(
    SpacetimeGraph graph, Expansion expansion, Optional<TransitionSource> fast)
    implements Identity {
  private static final String ANNIHILATION = "Pfaffian = complete annihilation";

  /**
   * Squaring a Pfaffian of this many terms, or expanding a determinant of this order, takes a
   * second.
   */
  private static final int MAX_SQUARED_TERMS = 2000;

  private static final int MAX_DETERMINANT_ORDER = 10;

  /** How a Pfaffian is computed. */
  public interface Expansion {
    <E> E of(Ring<E> ring, SkewMatrix<E> matrix);
  }

  /** Returns the identity with the ring's own Pfaffian. */
  public static PfaffianIdentity byKernel(SpacetimeGraph graph) {
    return new PfaffianIdentity(graph, Ring::pfaffian, Optional.empty());
  }

  /** Returns the identity with the Pfaffian's definition. */
  public static PfaffianIdentity literal(SpacetimeGraph graph, TransitionSource fast) {
    return new PfaffianIdentity(graph, Matchings::pfaffian, Optional.of(fast));
  }

  @Override
  public boolean isDivisionFree() {
    return true;
  }

  @Override
  public void estimate(SizeRing sizes, Function<IExpr, Size> weights) {
    sizes.charge(
        fast.isPresent()
            ? 10.0
                * graph.actors()
                * Matchings.count(graph.actors() + graph.actors() % 2).doubleValue()
            : 0,
        0);
    SweepCost.charge(
        graph, sizes, weights, rank -> true, graph.actors(), Identity.repeats(graph.actors()));
  }

  @Override
  public <E> void test(ComparisonRing<E> arena, Report report) {
    Ring<E> ring = arena.ring();
    SkewMatrix<E> matrix = new GraphTransitions<>(graph, arena.reader()).pairwise();
    E pfaffian = expansion.of(ring, matrix);
    E annihilation =
        ring.sum(
            Annihilation.evolutions(graph, arena.reader(), graph.actors()).entrySet().stream()
                .filter(entry -> entry.getKey().survivors() == 0)
                .map(Map.Entry::getValue)
                .toList());
    arena.compare(report, ANNIHILATION, pfaffian, annihilation, Map.of());
    arena.compare(
        report,
        "Pfaffian = pairwise coalescence",
        pfaffian,
        Coalescence.pairwiseWeight(graph, arena.reader()),
        Map.of());
    boolean squared =
        matrix.order() <= MAX_DETERMINANT_ORDER
            && Stream.concat(Stream.of(pfaffian), matrix.entries().stream())
                .allMatch(value -> arena.terms(value) <= MAX_SQUARED_TERMS);
    if (fast.isPresent()) {
      ExactRing<E> exact = arena.polynomials().orElseThrow();
      ComparisonRing<Polynomial> packed = arena.packed();
      packed.compare(
          report,
          ANNIHILATION,
          packed.ring().pfaffian(fast.get().in(packed.reader()).pairwise()),
          exact.pack(annihilation),
          Map.of("Function", F.stringx("ExtinctionWeight")));
      report.put("Matchings", F.ZZ(Matchings.count(graph.actors())));
      // This is no statement of the paper's, and would take most of the time in Symja's ring.
      if (squared) {
        compareSquare(packed, exact.pack(pfaffian), matrix.map(exact::pack), report);
      }
    } else if (squared) {
      compareSquare(arena, pfaffian, matrix, report);
    }
    report
        .put(
            "Compared",
            "Pf A, complete annihilation and pairwise coalescence"
                + (squared ? "; (Pf A)^2 and det A" : ""))
        .put("DeterminantChecked", F.booleSymbol(squared));
    arena.countTerms(report, List.of(pfaffian));
  }

  private static <E> void compareSquare(
      ComparisonRing<E> arena, E pfaffian, SkewMatrix<E> matrix, Report report) {
    Ring<E> ring = arena.ring();
    E difference =
        ring.subtract(
            ring.multiply(pfaffian, pfaffian), ExteriorForm.determinant(ring, matrix.rows(ring)));
    report.record(
        "Pfaffian squared = determinant",
        ring.isZero(difference),
        particulars -> particulars.put("Difference", arena.writer().apply(difference)));
  }
}
