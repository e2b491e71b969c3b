package org.ghostwalk.formula;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ghostwalk.motion.SiteFunction;
import org.ghostwalk.motion.Transitions;
import org.ghostwalk.motion.Weighted;
import org.ghostwalk.ring.Interpolation;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.SkewMatrix;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The survivors' laws, with the ghosts summed out. Each is one Pfaffian; the manual derives them.
 *
 * <p>For odd n a phantom particle is added that is far to the right and always survives.
 *
 * @param <E> the ring's elements
 */
public final class SurvivorLaws<E> {
  private final Transitions<E> transitions;
  private final Ring<E> ring;
  private final Supplier<SkewMatrix<E>> pairwise;

  public SurvivorLaws(Transitions<E> transitions) {
    this.transitions = transitions;
    this.ring = transitions.ring();
    this.pairwise = Suppliers.memoize(transitions::pairwise);
  }

  /** Returns the weight that exactly these ascending positions hold the survivors. */
  public E weight(List<IExpr> survivors) {
    return ring.pfaffian(
        pairwise
            .get()
            .bordered(survivors.stream().map(transitions::column).toList(), (a, b) -> ring.zero()));
  }

  /** Returns the total of weight × ∏ g(survivor), which is Pf(A + Q_g). */
  public E product(SiteFunction g) {
    Weighted<E> weighted = transitions.weighted(g);
    return ring.pfaffian(
        withPhantom(
            weighted.totals(),
            (i, j) -> ring.add(pairwise.get().upper(i, j), weighted.apart().upper(i, j))));
  }

  /** Returns the weights of n mod 2, …, n survivors: the coefficients of Pf(A + u·Q₁). */
  public List<E> countLaw() {
    SkewMatrix<E> a = pairwise.get();
    List<E> totals = transitions.totals();
    int degree = a.order() / 2;
    if (degree > 0) {
      ring.expectPfaffians(degree + 1, a.order(), a.upper(0, 1));
    }
    return Interpolation.coefficients(
        ring,
        degree,
        u -> {
          E apart = ring.integer(u);
          E met = ring.integer(1L - u);
          // Equal entries must stay one object, so that the kernel reduces each once.
          Map<List<E>, E> known = new HashMap<>();
          return ring.pfaffian(
              withPhantom(
                  totals,
                  (i, j) ->
                      known.computeIfAbsent(
                          List.of(a.upper(i, j), totals.get(i), totals.get(j)),
                          key ->
                              ring.sum()
                                  .add(1, met, key.get(0))
                                  .add(1, ring.multiply(apart, key.get(1)), key.get(2))
                                  .total())));
        });
  }

  /** Returns the weight that each of these distinct ascending positions holds a survivor. */
  public E correlation(List<IExpr> positions) {
    List<E> totals = transitions.totals();
    ring.expectPfaffians(1, totals.size() + 2 * positions.size(), ring.one());
    boolean odd = totals.size() % 2 != 0;
    List<List<E>> border = new ArrayList<>();
    for (IExpr position : positions) {
      List<E> at = new ArrayList<>(transitions.column(position));
      List<E> below = transitions.below(position);
      // The weight to the right of the position, less the weight to its left.
      List<E> balance =
          new ArrayList<>(
              ring.map(
                  totals.size(),
                  i ->
                      ring.sum()
                          .add(totals.get(i))
                          .add(-1, at.get(i), ring.one())
                          .add(-1, below.get(i), ring.integer(2))
                          .total()));
      if (odd) {
        at.add(ring.zero());
        balance.add(ring.one());
      }
      border.add(at);
      border.add(balance);
    }
    Map<List<E>, E> known = new HashMap<>();
    SkewMatrix<E> free =
        withPhantom(
            totals,
            (i, j) -> known.computeIfAbsent(List.of(totals.get(i), totals.get(j)), ring::product));
    return ring.pfaffian(
        free.bordered(border, (x, y) -> x % 2 == 1 && y % 2 == 1 ? ring.integer(-1) : ring.zero()));
  }

  private SkewMatrix<E> withPhantom(List<E> totals, SkewMatrix.Entries<E> entries) {
    int n = totals.size();
    return new SkewMatrix<>(n + n % 2, (i, j) -> j == n ? totals.get(i) : entries.at(i, j));
  }
}
