package org.ghostwalk.particles.process.closed;

import java.util.List;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.space.Boundary;
import org.matheclipse.core.interfaces.IExpr;

/** A motion's law in expressions, which enter a ring as indeterminates. */
public interface ExactLaw {
  /** Returns the transitions from some starts, within a boundary. */
  TransitionSource from(List<IExpr> sources, Boundary boundary);

  /** Writes a value for the user. */
  default IExpr present(Polynomial value, Indeterminates indeterminates, Job job) {
    return new PolynomialWriter(indeterminates, job).write(value);
  }
}
