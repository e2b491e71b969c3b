package org.ghostwalk.api;

import java.util.Set;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.closedform.asymptotics.LongTimes;
import org.ghostwalk.closedform.digits.CertifiedDigits;
import org.ghostwalk.closedform.normal.NormalForms;
import org.ghostwalk.closedform.normal.Recurrence;
import org.ghostwalk.closedform.normal.ShortForms;
import org.ghostwalk.closedform.reading.Handover;
import org.ghostwalk.closedform.reading.Reader;
import org.ghostwalk.paper.verify.EqualityCheck;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What to do next with a closed form: take its digits or its behaviour at long times, shorten it,
 * or prove it equal to another.
 */
public final class ClosedForms {
  private ClosedForms() {}

  /**
   * Returns proven digits of an expression, through lists and associations, however badly it
   * cancels.
   *
   * @param held the expression, best left unevaluated, as {@code F.ReplaceAll(form, F.Rule(t,
   *     F.ZZ(1000000)))} is. A real number in it stands for the decimal that it shows
   * @param options its precision, which is machine precision by default, and its limits
   * @return the same shape with numbers in it; an exact zero stays 0, and a symbolic value has its
   *     coefficients rounded
   * @throws RefusalException if a function has no proven digits here, or a value cannot be told
   *     from zero
   */
  public static IExpr certified(IExpr held, Options options) {
    return options.run(
        "Put the numbers in the model, and ask the question with WorkingPrecision.",
        job -> new CertifiedDigits(job, options.precision(Precision.MACHINE)).of(held));
  }

  /**
   * Proves that two closed forms are equal wherever both are defined, or finds a point at which
   * they differ. A symbol inside a binomial, a factorial, a parity or the limits of a sum stands
   * for a non-negative integer.
   *
   * @param left a closed form, or a list or association of them, best left unevaluated, since
   *     Symja's own rewriting is not sound
   * @param right another of the same shape
   * @param options its limits
   * @return the outcome; a counterexample has the "Point", and the values "Left" and "Right"
   * @throws RefusalException if neither is found, or the job is too large
   */
  public static Verification verifyIdentity(IExpr left, IExpr right, Options options) {
    return options.run(
        "Give numbers for some symbols.",
        job -> new Verification(EqualityCheck.run(left, right, job)));
  }

  /**
   * Returns the short form that {@link #verifyIdentity} uses.
   *
   * @param form a closed form, or a list or association of them
   * @param options its limits
   * @return 0 for a proven zero; else one factored fraction with its sums closed where they can be,
   *     or the form itself if that is shorter. The two are equal wherever both are defined
   * @throws RefusalException if the job is too large
   */
  public static IExpr simplify(IExpr form, Options options) {
    return options.run(
        "Give numbers for some symbols.",
        job ->
            Reader.run(
                form,
                job,
                reader -> {
                  IExpr exact = exactly(form, reader);
                  Set<IExpr> naturals = NormalForms.naturals(exact);
                  return Handover.result(
                      Symja.mapLeaves(exact, new ShortForms(naturals, job)::of), naturals, job);
                }));
  }

  /**
   * Returns a recurrence of a closed form, of the least order that creative telescoping finds.
   *
   * @param form a polynomial in hypergeometric terms and their sums, best left unevaluated
   * @param index the symbol that stands for 0, 1, 2, …
   * @param options its limits
   * @return the recurrence, with its initial values
   * @throws RefusalException if none is proven, or the job is too large
   */
  public static FormRecurrence recurrence(IExpr form, IExpr index, Options options) {
    if (!Definitions.isUsers(index)) {
      throw new RefusalException(
          "The index is " + Symja.show(index) + ". Give a symbol that has no value.");
    }
    return options.run(
        "Give numbers for some symbols.",
        job ->
            Reader.run(
                form,
                job,
                reader -> {
                  IExpr exact = exactly(form, reader);
                  Recurrence found = SymjaInternals.quietly(() -> Recurrence.of(exact, index, job));
                  return new FormRecurrence(
                      found.coefficients(),
                      found.equation(index, exact),
                      found.initialValues().stream()
                          .map(value -> Handover.result(value, NormalForms.naturals(exact), job))
                          .toList());
                }));
  }

  /**
   * Returns the behaviour of a closed form as the time grows, exactly.
   *
   * @param form a closed form, a rational combination of such, or a list or association of them
   * @param time the symbol that grows
   * @param terms how many terms that are not zero, from 1 to 256
   * @param options its limits
   * @return those terms, in powers of time^(−1/2), with an exponential or a parity factor where the
   *     form has one
   * @throws RefusalException if a part cannot be expanded, or the job is too large
   */
  public static IExpr longTimeExpansion(IExpr form, IExpr time, int terms, Options options) {
    return options.run(
        "Use fewer terms, or numbers for the starts.",
        job -> Symja.evaluate(new LongTimes(time, job).terms(form, terms)));
  }

  /** Reads a form with its reals as decimals, also those that its variables hold. */
  private static IExpr exactly(IExpr form, Reader reader) {
    return reader.read(Symja.exactAtoms(reader.read(Symja.exactAtoms(form))));
  }
}
