package org.ghostwalk.paper.verify;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.polynomial.ExactRing;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A ring in which two sides are compared, with what is needed to report on them.
 *
 * @param writer shows an element to the user
 * @param polynomials the same ring, unless its elements are only values at a point
 */
public record ComparisonRing<E>(
    ExpressionReader<E> reader,
    Indeterminates indeterminates,
    Function<E, IExpr> writer,
    Optional<ExactRing<E>> polynomials) {
  /** Returns the comparison of polynomials. */
  static <E> ComparisonRing<E> exact(ExactRing<E> ring, Indeterminates indeterminates) {
    return new ComparisonRing<>(
        indeterminates.reader(ring),
        indeterminates,
        value -> new PolynomialWriter(indeterminates, ring.job()).write(ring.pack(value)),
        Optional.of(ring));
  }

  /** Returns the comparison of packed polynomials in the same indeterminates. */
  ComparisonRing<Polynomial> packed() {
    return exact(new PolynomialRing(ring().job()), indeterminates);
  }

  Ring<E> ring() {
    return reader.ring();
  }

  /** Returns the number of terms; a value at a point counts as one. */
  long terms(E element) {
    return polynomials.map(ring -> ring.terms(element)).orElse(1);
  }

  /** Reports how many terms some polynomials have. */
  void countTerms(Report report, Collection<E> elements) {
    if (polynomials.isPresent()) {
      report.put("Terms", F.ZZ(elements.stream().mapToLong(this::terms).sum()));
    }
  }

  /**
   * Tells whether two elements are equal, term by term or by what is known between the
   * indeterminates.
   */
  boolean equal(E a, E b) {
    E difference = ring().subtract(a, b);
    // Relations may add indeterminates, and call Symja.
    synchronized (indeterminates) {
      return ring().isZero(difference)
          || polynomials
              .filter(
                  ring -> new Relations(indeterminates, ring.job()).isZero(ring.pack(difference)))
              .isPresent();
    }
  }

  /** Records whether a formula equals the dynamics, and if not, where and by how much. */
  void compare(Report report, String statement, E formula, E dynamics, Map<String, IExpr> where) {
    report.record(
        statement,
        equal(formula, dynamics),
        particulars -> {
          particulars.putAll(where);
          particulars.put("Formula", writer.apply(formula));
          particulars.put("Dynamics", writer.apply(dynamics));
          particulars.put("Difference", writer.apply(ring().subtract(formula, dynamics)));
        });
  }
}
