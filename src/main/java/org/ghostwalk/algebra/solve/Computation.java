package org.ghostwalk.algebra.solve;

import java.util.List;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.algebra.ring.polynomial.Size;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.job.Job;
import org.matheclipse.core.interfaces.IExpr;

/** Work that can run in any ring. */
public interface Computation {
  /** Reads the inputs through the reader, and returns values in its ring. */
  <E> List<E> run(ExpressionReader<E> reader);

  /** Estimates the work and the values' sizes; by default, by running on sizes. */
  default List<Size> estimate(SizeRing ring, ExpressionReader<Size> reader) {
    return run(reader);
  }

  /** Tells whether the work guards its own size when it runs on balls. */
  default boolean suitsBalls() {
    return true;
  }

  /** Writes an exact value as an expression. */
  default IExpr write(Polynomial value, Indeterminates indeterminates, Job job) {
    return new PolynomialWriter(indeterminates, job).write(value);
  }
}
