package org.ghostwalk.formula;

import java.util.List;
import org.ghostwalk.algebra.Reader;
import org.ghostwalk.algebra.Ring;
import org.ghostwalk.algebra.SkewMatrix;
import org.matheclipse.core.interfaces.IExpr;

/**
 * All that the formulas need to know about one particle, started from each source in turn.
 *
 * @param <E> the ring's elements
 */
public interface Transitions<E> {
  Reader<E> reader();

  default Ring<E> ring() {
    return reader().ring();
  }

  /** Returns W(x_I → position) for each actor I; for an interval, its total over the interval. */
  List<E> column(IExpr position);

  /** Returns each actor's total weight of ending strictly to the left of a position. */
  List<E> below(IExpr position);

  /** Returns each actor's total weight. */
  List<E> totals();

  /** Returns the pairwise annihilation weights A. */
  SkewMatrix<E> pairwise();

  /** Returns the table of g(y) · W(x_I → y). */
  Table<E> weighted(SiteFunction g);
}
