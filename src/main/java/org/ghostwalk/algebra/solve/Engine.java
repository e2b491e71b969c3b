package org.ghostwalk.algebra.solve;

import java.util.function.Consumer;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.ExactRing;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.algebra.ring.polynomial.SymjaRing;
import org.ghostwalk.job.Job;

/** The two engines for exact polynomials. */
public enum Engine {
  /** JAS, Symja's own. */
  SYMJA,
  /** Monomials packed into longs, with the fast kernels. */
  PACKED;

  /** Runs a dry run, and refuses the job if it is too large for this engine. */
  public void require(Job job, Indeterminates indeterminates, Consumer<SizeRing> dryRun) {
    SizeRing.require(
        job,
        indeterminates,
        sizes -> {
          dryRun.accept(sizes);
          sizes.charge(this == SYMJA ? SymjaRing.SLOWDOWN * sizes.steps() : 0, 0);
        });
  }

  /**
   * Returns a ring for the indeterminates met so far.
   *
   * @param integral whether no fraction will be needed
   */
  public ExactRing<?> ring(Job job, Indeterminates indeterminates, boolean integral) {
    if (this == PACKED) {
      return new PolynomialRing(job);
    }
    return integral
        ? SymjaRing.overIntegers(job, indeterminates.count())
        : SymjaRing.overRationals(job, indeterminates.count());
  }
}
