package org.ghostwalk.algebra.ring;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An element of the exterior algebra on the rows of a matrix. The wedge of the columns is the
 * Laplace expansion of the determinant with every minor computed once, and with no division.
 *
 * @param <E> the ring's elements
 */
public final class ExteriorForm<E> {
  private final Ring<E> ring;

  /** The non-zero coefficients, by the bit set of their rows. */
  private final Map<BigInteger, E> minors = new LinkedHashMap<>();

  private ExteriorForm(Ring<E> ring) {
    this.ring = ring;
  }

  /** Returns the wedge of no columns. */
  public static <E> ExteriorForm<E> unit(Ring<E> ring) {
    ExteriorForm<E> form = new ExteriorForm<>(ring);
    form.put(BigInteger.ZERO, ring.one());
    return form;
  }

  /** Returns the 1-form of a column. */
  public static <E> ExteriorForm<E> of(Ring<E> ring, List<E> column) {
    ExteriorForm<E> form = new ExteriorForm<>(ring);
    for (int i = 0; i < column.size(); i++) {
      form.put(BigInteger.ZERO.setBit(i), column.get(i));
    }
    return form;
  }

  /** Returns the 2-form with these coefficients. */
  public static <E> ExteriorForm<E> of(Ring<E> ring, SkewMatrix<E> matrix) {
    ExteriorForm<E> form = new ExteriorForm<>(ring);
    for (int i = 0; i < matrix.order(); i++) {
      for (int j = i + 1; j < matrix.order(); j++) {
        form.put(BigInteger.ZERO.setBit(i).setBit(j), matrix.upper(i, j));
      }
    }
    return form;
  }

  /** Returns the determinant of a square matrix, in up to n·2^n products. */
  public static <E> E determinant(Ring<E> ring, List<List<E>> columns) {
    ExteriorForm<E> form = unit(ring);
    for (List<E> column : columns) {
      form = form.wedge(of(ring, column));
    }
    return form.top();
  }

  /** Returns this ∧ other. */
  public ExteriorForm<E> wedge(ExteriorForm<E> other) {
    Map<BigInteger, Sum<E>> sums = new LinkedHashMap<>();
    minors.forEach(
        (rows, minor) ->
            other.minors.forEach(
                (added, factor) -> {
                  if (rows.and(added).signum() == 0) {
                    sums.computeIfAbsent(rows.or(added), key -> ring.sum())
                        .add(sign(rows, added), minor, factor);
                  }
                }));
    ExteriorForm<E> product = new ExteriorForm<>(ring);
    sums.forEach((rows, sum) -> product.put(rows, sum.total()));
    return product;
  }

  /** Returns the one coefficient of a form whose degree is the number of rows. */
  public E top() {
    return minors.isEmpty() ? ring.zero() : minors.values().iterator().next();
  }

  public boolean isZero() {
    return minors.isEmpty();
  }

  /** Tells whether all coefficients agree. */
  public boolean sameAs(ExteriorForm<E> other) {
    return minors.size() == other.minors.size()
        && minors.entrySet().stream()
            .allMatch(
                entry ->
                    ring.equal(
                        entry.getValue(), other.minors.getOrDefault(entry.getKey(), ring.zero())));
  }

  private void put(BigInteger rows, E minor) {
    if (!ring.isZero(minor)) {
      minors.put(rows, minor);
    }
  }

  private static int sign(BigInteger rows, BigInteger added) {
    int inversions = 0;
    for (BigInteger rest = added;
        rest.signum() != 0;
        rest = rest.clearBit(rest.getLowestSetBit())) {
      inversions += rows.shiftRight(rest.getLowestSetBit()).bitCount();
    }
    return inversions % 2 == 0 ? 1 : -1;
  }
}
