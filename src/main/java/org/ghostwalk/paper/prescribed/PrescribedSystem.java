package org.ghostwalk.paper.prescribed;

import com.google.common.collect.Collections2;
import com.google.common.collect.Comparators;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.linear.Elimination;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.algebra.ring.polynomial.Size;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.dynamics.Annihilation;
import org.ghostwalk.particles.dynamics.PrescribedPair;
import org.ghostwalk.particles.dynamics.SweepCost;
import org.ghostwalk.particles.process.graph.GraphTransitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * The equations of {@code sec:prescribed} on one graph: for each tuple of final positions, the
 * weight from the dynamics and the n! Karlin–McGregor products.
 */
public record PrescribedSystem(
    List<List<IExpr>> tuples, List<IRational> weights, List<List<IRational>> matrix) {
  /**
   * Builds the system.
   *
   * @param left the left actor of the pair, from 0, or nothing for any one pair
   * @param ghosts the two places of the ghosts among the roles from left to right, ascending
   * @param zeros whether to include the tuples of weight zero
   */
  public static PrescribedSystem of(
      SpacetimeGraph graph, OptionalInt left, List<Integer> ghosts, boolean zeros, Job job) {
    graph.weights().stream()
        .filter(weight -> !Symja.evaluate(weight).isRational())
        .findFirst()
        .ifPresent(
            weight -> {
              throw new RefusalException(
                  "The edge weight "
                      + Symja.show(weight)
                      + " is not an exact rational, and the system is solved over the rationals."
                      + " Give every weight such a value.");
            });
    int n = graph.actors();
    double columns = IntStream.rangeClosed(1, n).asDoubleStream().reduce(1, (a, b) -> a * b);
    double rows = Integers.choose(graph.targets().length(), n);
    Indeterminates none = new Indeterminates();
    SizeRing.require(
        job,
        none,
        sizes -> {
          Size whole = SweepCost.charge(graph, sizes, none.reader(sizes)::read, rank -> true, 1, 0);
          sizes.charge(rows * columns * (100 + 20 * n), rows * columns * 100);
          Elimination.requireSize(rows, columns, whole.bits(), job);
        });
    PolynomialRing ring = new PolynomialRing(job);
    ExpressionReader<Polynomial> reader = none.reader(ring);
    Map<RankedState, Polynomial> evolutions =
        left.isPresent()
            ? PrescribedPair.evolutions(graph, reader, left.getAsInt())
            : Annihilation.evolutions(graph, reader, 1);
    Function<List<Integer>, Polynomial> weight =
        tuple -> evolutions.getOrDefault(state(tuple, ghosts), ring.zero());
    List<List<Integer>> tuples =
        Integers.subsets(graph.targets().length(), n).stream()
            .filter(tuple -> zeros || !ring.isZero(weight.apply(tuple)))
            .sorted(Comparators.lexicographical(Comparator.<Integer>naturalOrder()))
            .toList();
    WeightTable<Polynomial> table = new GraphTransitions<>(graph, reader).table();
    return new PrescribedSystem(
        tuples.stream().map(tuple -> tuple.stream().map(graph::position).toList()).toList(),
        tuples.stream().map(tuple -> number(weight.apply(tuple))).toList(),
        job.map(
            tuples.size(),
            row ->
                Collections2.orderedPermutations(tuples.get(row)).stream()
                    .map(
                        order ->
                            number(
                                ring.product(
                                    IntStream.range(0, n)
                                        .mapToObj(i -> table.rows().get(i).get(order.get(i)))
                                        .toList())))
                    .toList()));
  }

  private static RankedState state(List<Integer> tuple, List<Integer> ghosts) {
    IntStream survivors = IntStream.range(0, tuple.size()).filter(i -> !ghosts.contains(i));
    return new RankedState(
        tuple.size() - 2,
        ImmutableIntArray.copyOf(
            IntStream.concat(survivors, ghosts.stream().mapToInt(i -> i)).map(tuple::get)));
  }

  private static IRational number(Polynomial constant) {
    return constant.terms() == 0 ? F.C0 : constant.coefficient(0);
  }
}
