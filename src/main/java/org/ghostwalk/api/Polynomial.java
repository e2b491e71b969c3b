package org.ghostwalk.api;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.polynomial.PolynomialWriter;
import org.ghostwalk.solve.Solver;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** An exact, expanded polynomial in packed form, for results too large to want as expressions. */
public final class Polynomial {
  private final org.ghostwalk.ring.polynomial.Polynomial value;
  private final Indeterminates indeterminates;

  Polynomial(Solver.Exact exact) {
    this.value = exact.values().get(0);
    this.indeterminates = exact.indeterminates();
  }

  /** Returns the number of terms. They are numbered from 0, in no particular order. */
  public int termCount() {
    return value.terms();
  }

  /** Returns a term's coefficient. */
  public IRational coefficient(int term) {
    return value.coefficient(Objects.checkIndex(term, termCount()));
  }

  /** Returns a term's indeterminates with their exponents. */
  public Map<IExpr, Long> monomial(int term) {
    return Collections.unmodifiableMap(
        value.monomial(indeterminates, Objects.checkIndex(term, termCount())));
  }

  /** Returns the expression that Symja's {@code Expand} would give. */
  public IExpr toExpr() {
    return Options.DEFAULT.run(
        "Read the terms one by one.",
        job -> new PolynomialWriter(indeterminates, job).write(value));
  }
}
