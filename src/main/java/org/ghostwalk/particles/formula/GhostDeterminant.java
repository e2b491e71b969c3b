package org.ghostwalk.particles.formula;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.util.BitSet;
import java.util.List;
import org.ghostwalk.algebra.ring.ExteriorForm;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.reaction.CheckedState;

/**
 * Z = det M, without the n! terms of its definition: n·2^n products by minors, or 2^k Pfaffians for
 * k pairs.
 */
public final class GhostDeterminant {
  /** Up to here the 2^n minors cost less than setting up 2^k Pfaffians. */
  private static final int MAX_LAPLACE_ORDER = 8;

  private GhostDeterminant() {}

  /** Returns det M under a τ rule. */
  public static <E> E of(Transitions<E> transitions, CheckedState outcome, TauRule rule) {
    Ring<E> ring = transitions.ring();
    int order = outcome.positions().size();
    if (order > MAX_LAPLACE_ORDER) {
      double pfaffianSteps =
          Math.pow(order + outcome.survivors().size(), 2) * (30 + outcome.pairs().size());
      ring.job().require(Math.pow(2, outcome.pairs().size()) * 100 * pfaffianSteps, 0);
    }
    List<List<E>> survivors = outcome.survivors().stream().map(transitions::column).toList();
    List<SkewMatrix<E>> pairs =
        outcome.pairs().stream()
            .map(
                pair ->
                    pairMinors(
                        ring,
                        transitions.column(pair.a()),
                        transitions.column(pair.b()),
                        pair.sign(),
                        rule))
            .toList();
    return order <= MAX_LAPLACE_ORDER
        ? byLaplace(ring, survivors, pairs)
        : byPfaffians(ring, order, survivors, pairs);
  }

  /** Returns det M as the sum over the candidate bijections, term by term. */
  public static <E> E byCandidates(Transitions<E> transitions, CheckedState state) {
    Ring<E> ring = transitions.ring();
    List<ImmutableIntArray> candidates = Leibniz.candidates(state, ring.job());
    List<List<E>> columns = state.positions().stream().map(transitions::column).toList();
    Sum<E> sum = ring.sum();
    candidates.forEach(
        roles ->
            sum.add(
                Integers.sign(roles) * Leibniz.tauSign(state, roles),
                Leibniz.product(ring, columns, roles),
                ring.one()));
    return sum.total();
  }

  /** Returns the 2×2 minors of a pair's two columns of M, with the τ rule applied. */
  public static <E> SkewMatrix<E> pairMinors(
      Ring<E> ring, List<E> a, List<E> b, int sign, TauRule rule) {
    return new SkewMatrix<>(
        a.size(),
        (i, j) -> {
          Sum<E> minor = ring.sum();
          if (rule.value(sign, i, j) != 0) {
            minor.add(rule.value(sign, i, j), a.get(i), b.get(j));
          }
          if (rule.value(sign, j, i) != 0) {
            minor.add(-rule.value(sign, j, i), a.get(j), b.get(i));
          }
          return minor.total();
        });
  }

  /** Expands along the columns, taking those of a ghost pair together. */
  static <E> E byLaplace(Ring<E> ring, List<List<E>> survivors, List<SkewMatrix<E>> pairs) {
    ExteriorForm<E> form = ExteriorForm.unit(ring);
    for (List<E> column : survivors) {
      form = form.wedge(ExteriorForm.of(ring, column));
    }
    for (SkewMatrix<E> pair : pairs) {
      form = form.wedge(ExteriorForm.of(ring, pair));
    }
    return form.top();
  }

  /**
   * Extracts the coefficient of z₁⋯z_k in a bordered Pfaffian of Σ z_j C_j, by inclusion–exclusion.
   */
  static <E> E byPfaffians(
      Ring<E> ring, int order, List<List<E>> survivors, List<SkewMatrix<E>> pairs) {
    Sum<E> total = ring.sum();
    for (long subset = pairs.isEmpty() ? 0 : 1; subset < 1L << pairs.size(); subset++) {
      List<SkewMatrix<E>> chosen =
          BitSet.valueOf(new long[] {subset}).stream().mapToObj(pairs::get).toList();
      SkewMatrix<E> sum =
          new SkewMatrix<>(
              order, (i, j) -> ring.sum(Lists.transform(chosen, pair -> pair.upper(i, j))));
      total.add(
          (pairs.size() - chosen.size()) % 2 == 0 ? 1 : -1,
          ring.pfaffian(sum.bordered(survivors, (a, b) -> ring.zero())),
          ring.one());
    }
    return total.total();
  }
}
