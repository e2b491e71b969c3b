package org.ghostwalk.algebra.ring;

import java.util.ArrayList;
import java.util.List;

/**
 * A signed sum of products under construction. Handing a ring the whole sum lets it collect like
 * terms once.
 *
 * @param <E> the ring's elements
 */
public final class Sum<E> {
  /** The product {@code sign · left · right}, where the sign is ±1. */
  public record Term<E>(int sign, E left, E right) {}

  private final Ring<E> ring;
  private final List<Term<E>> terms = new ArrayList<>(6);

  Sum(Ring<E> ring) {
    this.ring = ring;
  }

  /** Adds an element. */
  public Sum<E> add(E element) {
    return add(1, element, ring.one());
  }

  /** Adds {@code sign · left · right}, where the sign is ±1. */
  public Sum<E> add(int sign, E left, E right) {
    if (!ring.isZero(left) && !ring.isZero(right)) {
      terms.add(new Term<>(sign, left, right));
    }
    return this;
  }

  /**
   * Returns the products added so far, none of which has a zero factor. The list must not be
   * changed.
   */
  public List<Term<E>> terms() {
    return terms;
  }

  /** Returns the value. */
  public E total() {
    return terms.isEmpty() ? ring.zero() : ring.total(this);
  }
}
