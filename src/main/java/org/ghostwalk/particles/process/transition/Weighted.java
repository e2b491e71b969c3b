package org.ghostwalk.particles.process.transition;

import com.google.common.collect.Iterables;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.matheclipse.core.interfaces.IExpr;

/**
 * All that a product over the survivors needs to know about a function g of their positions.
 *
 * @param totals b_g[I] = Σ g(y) W_I(y)
 * @param apart Q_g[I,J] = Σ_{a≺b} g(a) g(b) (W_I(a) W_J(b) − W_I(b) W_J(a))
 */
public record Weighted<E>(List<E> totals, SkewMatrix<E> apart) {
  /** Returns those of a single site or point, where no two survivors fit. */
  public static <E> Weighted<E> atPoint(Ring<E> ring, List<E> column) {
    return new Weighted<>(column, new SkewMatrix<>(column.size(), (i, j) -> ring.zero()));
  }

  /** Returns those of a piecewise constant g on the real line. */
  public static <E> Weighted<E> ofSteps(Transitions<E> transitions, SiteFunction g) {
    Ring<E> ring = transitions.ring();
    Weighted<E> all = atPoint(ring, Collections.nCopies(transitions.totals().size(), ring.zero()));
    for (Steps.Step step : g.steps()) {
      all =
          step.value().isZero()
              ? all
              : all.then(
                  ring,
                  transitions
                      .within(Line.interval(step.low(), step.high()))
                      .times(ring, transitions.reader().read(step.value())));
    }
    return all;
  }

  /** Returns those of an interval of the integers, site by site if it is bounded. */
  public static <E> Weighted<E> ofSites(Transitions<E> transitions, IExpr interval) {
    Sites sites = Sites.of(interval);
    return sites.isBounded()
        ? WeightTable.ofColumns(transitions, sites.list(transitions.ring().job())).weighted()
        : transitions.weighted(SiteFunction.indicator(interval));
  }

  /**
   * Returns those of a g on the integers that is one constant c far away, on each side that is
   * open. All on either side is taken as one site; the pairs that this loses are those that it
   * loses for g = 1, times c².
   */
  public static <E> Optional<Weighted<E>> ofConstantEnds(
      Transitions<E> transitions, SiteFunction g, Sites.Range space) {
    Ring<E> ring = transitions.ring();
    return g.farValue(space)
        .map(
            value -> {
              E c = transitions.reader().read(value);
              List<E> totals = transitions.totals();
              SkewMatrix<E> free = transitions.free();
              SkewMatrix<E> meeting = transitions.pairwise();
              Weighted<E> whole =
                  new Weighted<>(
                          totals,
                          new SkewMatrix<>(
                              totals.size(),
                              (i, j) -> ring.subtract(free.upper(i, j), meeting.upper(i, j))))
                      .times(ring, c);
              List<IExpr> sites = g.sitesOtherThan(value, space, ring.job());
              if (sites.isEmpty()) {
                return whole;
              }
              IExpr span = Line.interval(sites.get(0), Iterables.getLast(sites));
              WeightTable<E> table =
                  WeightTable.ofColumns(transitions, Sites.of(span).list(ring.job()));
              List<E> below = transitions.below(sites.get(0));
              List<E> inside = table.totals();
              List<E> left = ring.map(totals.size(), i -> ring.multiply(c, below.get(i)));
              List<E> right =
                  ring.map(
                      totals.size(),
                      i ->
                          ring.multiply(
                              c,
                              ring.subtract(totals.get(i), ring.add(below.get(i), inside.get(i)))));
              Weighted<E> with =
                  table.times(g, transitions.reader()).weighted().between(ring, left, right);
              Weighted<E> without = table.weighted().times(ring, c).between(ring, left, right);
              return new Weighted<>(
                  with.totals,
                  new SkewMatrix<>(
                      totals.size(),
                      (i, j) ->
                          ring.add(
                              whole.apart.upper(i, j),
                              ring.subtract(with.apart.upper(i, j), without.apart.upper(i, j)))));
            });
  }

  /** Returns those of c·g. */
  public Weighted<E> times(Ring<E> ring, E factor) {
    E square = ring.multiply(factor, factor);
    return new Weighted<>(
        totals.stream().map(total -> ring.multiply(factor, total)).toList(),
        apart.map(entry -> ring.multiply(square, entry)));
  }

  /** Returns those with one more site at each end, given its weights. */
  public Weighted<E> between(Ring<E> ring, List<E> left, List<E> right) {
    List<E> notLeft = ring.map(totals.size(), i -> ring.add(totals.get(i), right.get(i)));
    return new Weighted<>(
        ring.map(totals.size(), i -> ring.add(left.get(i), notLeft.get(i))),
        apart.plusWedge(ring, left, notLeft).plusWedge(ring, totals, right));
  }

  /** Returns those of g + h, where h lives wholly to the right of g. */
  public Weighted<E> then(Ring<E> ring, Weighted<E> right) {
    return new Weighted<>(
        ring.map(totals.size(), i -> ring.add(totals.get(i), right.totals.get(i))),
        new SkewMatrix<>(
            totals.size(),
            (i, j) ->
                ring.sum()
                    .add(apart.upper(i, j))
                    .add(right.apart.upper(i, j))
                    .add(1, totals.get(i), right.totals.get(j))
                    .add(-1, totals.get(j), right.totals.get(i))
                    .total()));
  }
}
