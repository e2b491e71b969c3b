package org.ghostwalk.particles.formula;

import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.Weighted;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A sector's integrand for a g that is constant on each of some disjoint ascending cells, and has a
 * background value elsewhere. Raising g by z on a cell changes the weight of two kinds of pairs.
 * Those with both survivors in the cell add a multiple of the cell's Q. Those with one add z times
 * the cell's column, wedged with its {@link Sector#balance}.
 *
 * @param <E> the ring's elements
 */
final class CellIntegrand<E> {
  private final Ring<E> ring;
  private final int background;
  private final Sector.Integrand<E> base;
  private final List<Weighted<E>> inside;
  private final List<List<E>> balances;
  private final E twiceLevel;

  CellIntegrand(Sector<E> sector, List<IExpr> cells, int background) {
    Transitions<E> transitions = sector.transitions();
    this.ring = transitions.ring();
    this.background = background;
    this.base = sector.constant(background);
    this.inside =
        cells.stream()
            .map(
                cell ->
                    cell.isInterval()
                        ? transitions.within(cell)
                        : Weighted.atPoint(ring, transitions.column(cell)))
            .toList();
    this.balances = cells.stream().map(cell -> sector.balance(cell, background)).toList();
    this.twiceLevel = ring.multiply(ring.integer(2), sector.level(background));
  }

  Weighted<E> inside(int cell) {
    return inside.get(cell);
  }

  List<E> balance(int cell) {
    return balances.get(cell);
  }

  /** Returns the integrand, given the value of g on each cell. Any thread may call this. */
  Sector.Integrand<E> at(IntUnaryOperator value) {
    int actors = base.column().size();
    Sector.Integrand<E> integrand = base;
    List<E> before = Collections.nCopies(actors, ring.zero());
    for (int c = 0; c < inside.size(); c++) {
      E z = ring.integer((long) value.applyAsInt(c) - background);
      if (!ring.isZero(z)) {
        List<E> added = inside.get(c).totals().stream().map(w -> ring.multiply(z, w)).toList();
        List<E> left = combined(before, -1, balances.get(c));
        E own = ring.multiply(z, ring.add(z, twiceLevel));
        SkewMatrix<E> form = integrand.form();
        SkewMatrix<E> apart = inside.get(c).apart();
        integrand =
            new Sector.Integrand<>(
                new SkewMatrix<>(
                    actors,
                    (i, j) ->
                        ring.sum()
                            .add(form.upper(i, j))
                            .add(1, own, apart.upper(i, j))
                            .add(1, left.get(i), added.get(j))
                            .add(-1, left.get(j), added.get(i))
                            .total()),
                combined(integrand.column(), 1, added));
        before = combined(before, 1, added);
      }
    }
    return integrand;
  }

  private List<E> combined(List<E> a, int sign, List<E> b) {
    return ring.map(
        a.size(), i -> ring.sum().add(a.get(i)).add(sign, b.get(i), ring.one()).total());
  }
}
