package org.ghostwalk.verify;

import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.polynomial.ExactRing;
import org.ghostwalk.ring.polynomial.PolynomialWriter;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A ring in which two sides are compared, with what is needed to report on them.
 *
 * @param terms the number of terms of an element
 */
public record ComparisonRing<E>(
    ExpressionReader<E> reader, Function<E, IExpr> writer, ToLongFunction<E> terms) {
  /** Returns the comparison of polynomials. */
  static <E> ComparisonRing<E> exact(ExactRing<E> ring, Indeterminates indeterminates) {
    return new ComparisonRing<>(
        indeterminates.reader(ring),
        value -> new PolynomialWriter(indeterminates, ring.job()).write(ring.pack(value)),
        ring::terms);
  }

  Ring<E> ring() {
    return reader.ring();
  }

  /** Records whether a formula equals the dynamics, and if not, where and by how much. */
  void compare(Report report, String statement, E formula, E dynamics, Map<String, IExpr> where) {
    report.record(
        statement,
        ring().equal(formula, dynamics),
        particulars -> {
          particulars.putAll(where);
          particulars.put("Formula", writer.apply(formula));
          particulars.put("Dynamics", writer.apply(dynamics));
          particulars.put("Difference", writer.apply(ring().subtract(formula, dynamics)));
        });
  }
}
