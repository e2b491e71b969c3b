package org.ghostwalk.paper.verify;

import java.math.BigInteger;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.algebra.solve.Engine;
import org.ghostwalk.job.Job;
import org.matheclipse.core.expression.F;

/** Tests an identity as one of polynomials, and says in which ring. */
public final class ExactCheck {
  /** About two seconds. */
  private static final double QUICK_STEPS = 2.5e8;

  private ExactCheck() {}

  /**
   * Runs the literal form in Symja's ring if that is quick or {@code reference}, and else the fast
   * form on the packed ring.
   */
  public static Report run(Identity literal, Identity fast, Job job, boolean reference) {
    return reference || isQuick(literal, job)
        ? run(literal, Engine.SYMJA, job, reference)
        : run(fast, Engine.PACKED, job, false);
  }

  /** Runs an identity on the packed ring, or in Symja's if {@code reference}. */
  public static Report run(Identity identity, Job job, boolean reference) {
    return run(identity, reference ? Engine.SYMJA : Engine.PACKED, job, reference);
  }

  private static Report run(Identity identity, Engine engine, Job job, boolean reference) {
    Indeterminates indeterminates = new Indeterminates();
    dryRun(identity, engine, job, indeterminates);
    int weights = indeterminates.count();
    boolean integral =
        indeterminates.reader(new PolynomialRing(job)).read(identity.graph().weights()).stream()
            .allMatch(weight -> weight.denominator().equals(BigInteger.ONE));
    identity.formalVariables().forEach(indeterminates::variableOf);
    // The packed ring holds fractions whenever they arise; JAS has to be told.
    integral &= engine == Engine.PACKED || identity.isDivisionFree();
    Report report =
        new Report()
            .put("Method", reference ? "Reference" : "Exact")
            .put("Engine", engine == Engine.SYMJA ? "Symja" : "Packed")
            .put(
                "Ring",
                "polynomials over the "
                    + (integral ? "integers" : "rationals")
                    + " in "
                    + weights
                    + " edge and "
                    + (indeterminates.count() - weights)
                    + " tau variables")
            .put("Indeterminates", F.ZZ(weights));
    identity.test(
        ComparisonRing.exact(engine.ring(job, indeterminates, integral), indeterminates), report);
    return report;
  }

  private static boolean isQuick(Identity literal, Job job) {
    try {
      dryRun(literal, Engine.SYMJA, job.cappedAt(QUICK_STEPS), new Indeterminates());
      return true;
    } catch (RefusalException e) {
      return false;
    }
  }

  private static void dryRun(
      Identity identity, Engine engine, Job job, Indeterminates indeterminates) {
    engine.require(
        job, indeterminates, sizes -> identity.estimate(sizes, indeterminates.reader(sizes)::read));
  }
}
