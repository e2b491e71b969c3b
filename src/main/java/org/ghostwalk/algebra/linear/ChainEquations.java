package org.ghostwalk.algebra.linear;

import com.google.common.math.BigIntegerMath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The equations of a chain that surely ends: Σ_j w_ij (x_i − x_j) = b_i, with x = 0 at the final
 * states. So x is the mean total of b until the end.
 *
 * @param <E> the numbers in which they are solved
 */
public interface ChainEquations<E> {
  SparseChain chain();

  E valueOf(IExpr number);

  /** Returns the weight with a number. */
  E weight(int number);

  E add(E a, E b);

  E multiply(E a, E b);

  /** Returns x for each b. Both have an entry for every state, and b is not read at final ones. */
  List<List<E>> solve(List<List<E>> sides);

  /** Returns the sum of weight × value over a row. */
  default E mean(SparseChain.Row row, List<E> values) {
    E sum = valueOf(F.C0);
    for (int k = 0; k < row.length(); k++) {
      sum = add(sum, multiply(weight(row.weights().get(k)), values.get(row.targets().get(k))));
    }
    return sum;
  }

  /**
   * Returns a moment of the time to end, from each state. With steps the right side is 1 + Σ C(r,j)
   * P m_j over 0 &lt; j &lt; r, and with rates r·m_(r−1).
   */
  default List<E> moment(int order, boolean inSteps) {
    List<E> ones = Collections.nCopies(chain().size(), valueOf(F.C1));
    List<E> moment = ones;
    List<List<E>> afterOneStep = new ArrayList<>();
    for (int r = 1; r <= order; r++) {
      List<E> side = ones;
      if (r > 1 && inSteps) {
        afterOneStep.add(afterMove(moment));
        for (int j = 1; j < r; j++) {
          side = plusMultiple(side, F.ZZ(BigIntegerMath.binomial(r, j)), afterOneStep.get(j - 1));
        }
      } else if (r > 1) {
        side = plusMultiple(moment, F.ZZ(r - 1), moment);
      }
      moment = solve(List.of(side)).get(0);
    }
    return moment;
  }

  /** Returns, for each of some sets of final states, the chance of ending in it from each state. */
  default List<List<E>> chances(List<IntPredicate> ends) {
    List<List<E>> inEnd =
        ends.stream()
            .map(
                end ->
                    IntStream.range(0, chain().size())
                        .mapToObj(
                            state ->
                                valueOf(chain().isFinal(state) && end.test(state) ? F.C1 : F.C0))
                        .toList())
            .toList();
    List<List<E>> later = solve(inEnd.stream().map(this::afterMove).toList());
    return IntStream.range(0, ends.size())
        .mapToObj(k -> plusMultiple(later.get(k), F.C1, inEnd.get(k)))
        .toList();
  }

  private List<E> afterMove(List<E> values) {
    return IntStream.range(0, values.size())
        .mapToObj(
            state -> chain().isFinal(state) ? valueOf(F.C0) : mean(chain().row(state), values))
        .toList();
  }

  private List<E> plusMultiple(List<E> a, IExpr factor, List<E> b) {
    E times = valueOf(factor);
    return IntStream.range(0, a.size())
        .mapToObj(i -> add(a.get(i), multiply(times, b.get(i))))
        .toList();
  }
}
