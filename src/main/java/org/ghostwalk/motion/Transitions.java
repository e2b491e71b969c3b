package org.ghostwalk.motion;

import java.util.List;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.SkewMatrix;
import org.matheclipse.core.interfaces.IExpr;

/**
 * All that the formulas need to know about one particle, started from each source in turn.
 *
 * @param <E> the ring's elements
 */
public interface Transitions<E> {
  ExpressionReader<E> reader();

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
  WeightTable<E> weighted(SiteFunction g);
}
