package org.ghostwalk.api;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.algebra.solve.Solver;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** An exact, expanded polynomial in packed form, for results too large to want as expressions. */
public final class Polynomial {
  private final org.ghostwalk.algebra.ring.polynomial.Polynomial value;
  private final Indeterminates indeterminates;

  Polynomial(Solver.Exact exact) {
    this.value = exact.values().get(0);
    this.indeterminates = exact.indeterminates();
  }

  /**
   * Counts the terms. They are numbered from 0, in no particular order.
   *
   * @return their number, which is 0 for the zero polynomial
   */
  public int termCount() {
    return value.terms();
  }

  /**
   * Returns a term's coefficient.
   *
   * @param term the term's number
   * @return a non-zero fraction in lowest terms
   * @throws IndexOutOfBoundsException if there is no such term
   */
  public IRational coefficient(int term) {
    return value.coefficient(Objects.checkIndex(term, termCount()));
  }

  /**
   * Returns a term's monomial.
   *
   * @param term the term's number
   * @return its indeterminates, with their positive exponents
   * @throws IndexOutOfBoundsException if there is no such term
   */
  public Map<IExpr, Long> monomial(int term) {
    return Collections.unmodifiableMap(
        value.monomial(indeterminates, Objects.checkIndex(term, termCount())));
  }

  /**
   * Writes the polynomial out.
   *
   * @return the expression that Symja's {@code Expand} would give
   * @throws RefusalException if that does not fit in memory
   */
  public IExpr toExpr() {
    return Options.DEFAULT.run(
        "Read the terms one by one.",
        job -> new PolynomialWriter(indeterminates, job).write(value));
  }
}
