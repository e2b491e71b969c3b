package org.ghostwalk.particles.formula;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.process.transition.Transitions;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Who merged with whom, as determinants of order n. Both are for particles that always merge.
 *
 * <p>The first is from Śniady and Urbán, arXiv:2602.10782; the second is Warren's.
 */
public final class CoalescenceDeterminant {
  private CoalescenceDeterminant() {}

  /**
   * Returns the probability that consecutive blocks of these sizes have their heirs at these
   * ascending points. A block's first column is W_I(y), and each other column J is F_I(y) −
   * [I&lt;J].
   */
  public static <E> E blocks(Transitions<E> transitions, List<Integer> sizes, List<IExpr> heirs) {
    List<List<E>> columns = new ArrayList<>();
    for (int block = 0; block < sizes.size(); block++) {
      columns.add(transitions.column(heirs.get(block)));
      // F may leave out the point itself, whose column is already there.
      List<E> below = sizes.get(block) > 1 ? transitions.below(heirs.get(block)) : List.of();
      for (int member = 1; member < sizes.get(block); member++) {
        columns.add(staircase(transitions.ring(), below, columns.size()));
      }
    }
    return determinant(transitions.ring(), columns);
  }

  /**
   * Returns the probability that consecutive blocks of these sizes merge, and no others.
   *
   * <p>Each block's first and last particle have merged with the probability Pf A, taken over those
   * 2k particles. Requiring also that two neighbouring blocks have merged drops the two particles
   * between them. So inclusion and exclusion subtracts 1 from the entry of each such pair.
   */
  public static <E> E pattern(Transitions<E> transitions, List<Integer> sizes) {
    Ring<E> ring = transitions.ring();
    List<Integer> ends = new ArrayList<>();
    for (int size : sizes) {
      int first = ends.isEmpty() ? 0 : Iterables.getLast(ends) + 1;
      ends.addAll(List.of(first, first + size - 1));
    }
    SkewMatrix<E> meeting = transitions.pairwise();
    return ring.pfaffian(
        new SkewMatrix<>(
            ends.size(),
            (i, j) -> {
              E met =
                  ends.get(i).equals(ends.get(j))
                      ? ring.one()
                      : meeting.upper(ends.get(i), ends.get(j));
              return i % 2 == 1 && j == i + 1 ? ring.subtract(met, ring.one()) : met;
            }));
  }

  /**
   * Returns the probability that each particle's heir is at or below its bound: det [F_I(y_J) −
   * [I&lt;J]], for ascending bounds.
   */
  public static <E> E distribution(Transitions<E> transitions, List<IExpr> bounds) {
    Ring<E> ring = transitions.ring();
    List<List<E>> columns = new ArrayList<>();
    for (IExpr bound : bounds) {
      List<E> below = transitions.below(bound);
      List<E> at =
          transitions.isDensity()
              ? Collections.nCopies(below.size(), ring.zero())
              : transitions.column(bound);
      columns.add(
          staircase(
              ring,
              ring.map(below.size(), i -> ring.add(below.get(i), at.get(i))),
              columns.size()));
    }
    return determinant(ring, columns);
  }

  private static <E> List<E> staircase(Ring<E> ring, List<E> distribution, int column) {
    return ring.map(
        distribution.size(),
        i -> i < column ? ring.subtract(distribution.get(i), ring.one()) : distribution.get(i));
  }

  private static <E> E determinant(Ring<E> ring, List<List<E>> columns) {
    return ring.pfaffian(
        new SkewMatrix<E>(columns.size(), (i, j) -> ring.zero())
            .bordered(columns, (a, b) -> ring.zero()));
  }
}
