package org.ghostwalk.algebra.ring.polynomial;

import java.util.function.ToIntFunction;
import org.ghostwalk.algebra.ring.Ring;

/**
 * A ring of polynomials whose terms can be seen, so that equality in it is a proof.
 *
 * @param <E> the elements
 */
public interface ExactRing<E> extends Ring<E> {
  /** Returns the same polynomial in packed form. */
  Polynomial pack(E element);

  /** Returns the number of terms. */
  int terms(E element);

  /**
   * Rewrites each term. The rule gets a monomial as variable, exponent, …, may lower the exponents
   * in place, and returns the factor −1, 0 or 1.
   */
  E rewrite(E element, ToIntFunction<long[]> rule);
}
