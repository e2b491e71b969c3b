package org.ghostwalk.motion.transition;

import java.util.Collections;
import java.util.List;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.space.Line;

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

  /** Returns those of c·g. */
  public Weighted<E> times(Ring<E> ring, E factor) {
    E square = ring.multiply(factor, factor);
    return new Weighted<>(
        totals.stream().map(total -> ring.multiply(factor, total)).toList(),
        apart.map(entry -> ring.multiply(square, entry)));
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
