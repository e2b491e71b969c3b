package org.ghostwalk.algebra.ring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * An alternating matrix, held as its entries above the diagonal.
 *
 * @param <E> the entries
 */
public final class SkewMatrix<E> {
  /** Gives the entry at a row and a later column, both counted from 0. */
  public interface Entries<E> {
    E at(int row, int column);
  }

  private final int order;
  private final List<E> upper;

  /** Asks for each entry above the diagonal once, row by row. */
  public SkewMatrix(int order, Entries<E> entries) {
    this.order = order;
    this.upper = new ArrayList<>(Math.toIntExact((long) order * (order - 1) / 2));
    for (int i = 0; i < order; i++) {
      for (int j = i + 1; j < order; j++) {
        upper.add(entries.at(i, j));
      }
    }
  }

  /**
   * Builds a matrix whose entries depend only on their keys. Each is computed once, and equal ones
   * stay one object, so that a kernel reduces each once.
   */
  public static <K, E> SkewMatrix<E> byKeys(int order, Entries<K> keys, Function<K, E> value) {
    Map<K, E> known = new HashMap<>();
    // Comparing with the first entry on the same diagonal is quicker than looking up.
    List<Map.Entry<K, E>> diagonals = new ArrayList<>();
    return new SkewMatrix<>(
        order,
        (i, j) -> {
          K key = keys.at(i, j);
          if (i == 0) {
            diagonals.add(Map.entry(key, known.computeIfAbsent(key, value)));
          }
          Map.Entry<K, E> first = diagonals.get(j - i - 1);
          return first.getKey().equals(key) ? first.getValue() : known.computeIfAbsent(key, value);
        });
  }

  public int order() {
    return order;
  }

  /** Returns an entry above the diagonal. */
  public E upper(int row, int column) {
    return upper.get((int) ((2L * order - row - 1) * row / 2) + column - row - 1);
  }

  /** Returns the entries above the diagonal, row by row. */
  public List<E> entries() {
    return Collections.unmodifiableList(upper);
  }

  /** Returns all entries, row by row. */
  public List<List<E>> rows(Ring<E> ring) {
    return ring.map(
        order,
        i ->
            IntStream.range(0, order)
                .mapToObj(
                    j -> i < j ? upper(i, j) : i == j ? ring.zero() : ring.negate(upper(j, i)))
                .toList());
  }

  public <T> SkewMatrix<T> map(Function<E, T> function) {
    return new SkewMatrix<>(order, (i, j) -> function.apply(upper(i, j)));
  }

  /**
   * Adds x∧y, whose entries are x_i·y_j − x_j·y_i. Where it is 0, an entry stays the same object.
   */
  public SkewMatrix<E> plusWedge(Ring<E> ring, List<E> x, List<E> y) {
    if (x.stream().allMatch(ring::isZero) || y.stream().allMatch(ring::isZero)) {
      return this;
    }
    return new SkewMatrix<>(
        order,
        (i, j) -> {
          Sum<E> sum = ring.sum().add(1, x.get(i), y.get(j)).add(-1, x.get(j), y.get(i));
          return sum.terms().isEmpty() ? upper(i, j) : sum.add(upper(i, j)).total();
        });
  }

  /**
   * Returns [[this, B], [−Bᵀ, corner]], where B has the columns in reverse order. Its Pfaffian is a
   * determinant of the columns, in the order given, when this matrix and the corner are zero.
   */
  public SkewMatrix<E> bordered(List<List<E>> columns, Entries<E> corner) {
    int last = order + columns.size() - 1;
    return new SkewMatrix<>(
        last + 1,
        (i, j) ->
            j < order
                ? upper(i, j)
                : i < order ? columns.get(last - j).get(i) : corner.at(last - j, last - i));
  }

  /** Returns the order of the largest leading block in which an entry depends only on j − i. */
  public int toeplitzOrder(BiPredicate<E, E> same) {
    for (int j = 2; j < order; j++) {
      for (int i = 1; i < j; i++) {
        if (!same.test(upper(i, j), upper(0, j - i))) {
          return j;
        }
      }
    }
    return order;
  }
}
