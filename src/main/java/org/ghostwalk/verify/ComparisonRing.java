package org.ghostwalk.verify;

import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.polynomial.Polynomial;
import org.ghostwalk.ring.polynomial.PolynomialRing;
import org.ghostwalk.ring.polynomial.PolynomialWriter;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A ring in which two sides are compared, with what is needed to report on them.
 *
 * @param terms the number of terms of an element
 */
public record ComparisonRing<E>(
    ExpressionReader<E> reader, Function<E, IExpr> writer, ToLongFunction<E> terms) {
  /** Returns the fast exact ring. */
  public static ComparisonRing<Polynomial> exact(Job job, Indeterminates indeterminates) {
    return new ComparisonRing<>(
        indeterminates.reader(new PolynomialRing(job)),
        value -> new PolynomialWriter(indeterminates, job).write(value),
        Polynomial::terms);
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
