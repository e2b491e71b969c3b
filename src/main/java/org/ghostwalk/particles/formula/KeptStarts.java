package org.ghostwalk.particles.formula;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Sums a Pfaffian over the subsets of starts that are kept, which reduces any reaction and any
 * random start to pure annihilation. {@link Sector} has the formula. The subsets summed may be the
 * even ones, the odd ones, or both.
 *
 * @param <E> the ring's elements
 */
final class KeptStarts<E> {
  private final Ring<E> ring;
  private final int actors;

  /**
   * Whether every start is occupied and every meeting annihilates, so that no subsets are summed.
   */
  private final boolean plain;

  private final boolean sumsEven;
  private final boolean sumsOdd;
  private final List<E> densities;

  /** The probability that each start is not kept (y_I). */
  private final List<E> dropped;

  private KeptStarts(ParticleSystem system, ExpressionReader<E> reader, boolean even, boolean odd) {
    this.ring = reader.ring();
    this.actors = system.motion().actors();
    this.plain = system.isPlain();
    this.sumsEven = even;
    this.sumsOdd = odd;
    List<IExpr> given = IntStream.range(0, actors).mapToObj(system.starts()::density).toList();
    IExpr kappa = Symja.evaluate(system.reaction().share());
    this.densities = reader.read(given);
    this.dropped =
        reader.read(Lists.transform(given, rho -> Line.difference(F.C1, rho.times(kappa))));
  }

  /**
   * Returns the sums that together cover all subsets.
   *
   * @param byParity whether the even subsets and the odd ones need different matrices
   */
  static <E> List<KeptStarts<E>> of(
      ParticleSystem system, ExpressionReader<E> reader, boolean byParity) {
    if (system.isPlain()) {
      boolean odd = system.motion().actors() % 2 != 0;
      return List.of(new KeptStarts<>(system, reader, !odd, odd));
    }
    return byParity
        ? List.of(
            new KeptStarts<>(system, reader, true, false),
            new KeptStarts<>(system, reader, false, true))
        : List.of(new KeptStarts<>(system, reader, true, true));
  }

  boolean sumsEvenSubsets() {
    return sumsEven;
  }

  /** Builds the matrix of the Pfaffian from the weight of each pair, and of each particle alone. */
  SkewMatrix<E> matrix(SkewMatrix<E> form, List<E> column) {
    if (plain) {
      return new SkewMatrix<>(order(), (i, j) -> j == actors ? column.get(i) : form.upper(i, j));
    }
    List<E> x = new ArrayList<>(densities);
    List<E> y = new ArrayList<>(dropped);
    x.addAll(List.of(sumsOdd ? ring.one() : ring.zero(), ring.zero()));
    y.addAll(List.of(sumsEven ? ring.one() : ring.zero(), ring.one()));
    Map<List<Object>, E> known = new HashMap<>();
    return new SkewMatrix<>(
        order(),
        (i, j) -> {
          E entry = j < actors ? form.upper(i, j) : j == actors ? column.get(i) : ring.zero();
          int sign = (i + j) % 2 == 0 ? -1 : 1;
          return known.computeIfAbsent(
              List.of(entry, x.get(i), x.get(j), y.get(i), y.get(j), sign),
              key ->
                  ring.sum()
                      .add(1, ring.multiply(x.get(i), x.get(j)), entry)
                      .add(sign, y.get(i), y.get(j))
                      .total());
        });
  }

  /** Returns what adding a form to the weights of the pairs adds to the matrix. */
  SkewMatrix<E> slope(SkewMatrix<E> form) {
    Map<List<E>, E> known = new HashMap<>();
    return new SkewMatrix<>(
        order(),
        (i, j) ->
            j >= actors
                ? ring.zero()
                : plain
                    ? form.upper(i, j)
                    : known.computeIfAbsent(
                        List.of(densities.get(i), densities.get(j), form.upper(i, j)),
                        ring::product));
  }

  /** Makes a border column of the weights of ending in a place, where the phantom never is. */
  List<E> column(List<E> weights) {
    return bordering(weights, ring.zero());
  }

  /** Makes a border column of a balance, in which the phantom counts too. */
  List<E> balance(List<E> weights) {
    return bordering(weights, sumsOdd ? ring.one() : ring.zero());
  }

  private List<E> bordering(List<E> column, E phantom) {
    return ring.map(
        order(),
        i ->
            i >= actors
                ? (i == actors ? phantom : ring.zero())
                : plain ? column.get(i) : ring.multiply(densities.get(i), column.get(i)));
  }

  /** Counts the particles and the phantoms, of which a second may be needed for an even order. */
  private int order() {
    int least = actors + (plain ? 0 : 1);
    return least + least % 2;
  }
}
