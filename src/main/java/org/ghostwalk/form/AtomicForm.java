package org.ghostwalk.form;

import java.util.List;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.polynomial.Polynomial;
import org.ghostwalk.ring.polynomial.PolynomialRing;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** An expression as a polynomial in its atoms: all that is not a sum, product or natural power. */
record AtomicForm(Polynomial value, Indeterminates atoms) {
  static AtomicForm of(IExpr form, IExpr time, Job job) {
    Indeterminates atoms = new Indeterminates();
    return new AtomicForm(atoms.reader(new PolynomialRing(job)).read(vanishing(form, time)), atoms);
  }

  /**
   * Writes each error function as a constant and one that vanishes at long times, so that the
   * constants cancel exactly.
   */
  private static IExpr vanishing(IExpr e, IExpr time) {
    if (e.isAST(S.Erfc, 2)) {
      return Symja.plus(F.C1, F.Times(F.CN1, vanishing(F.Erf(e.first()), time)));
    }
    if (e.isAST(S.Erf, 2)) {
      IExpr x = Symja.expand(e.first());
      return (x.isPlus() ? Symja.arguments(x) : List.of(x))
          .stream()
              .map(term -> Symja.evaluate(F.Divide(term, F.Sqrt(time))))
              .filter(slope -> slope.isFree(time))
              .findFirst()
              .<IExpr>map(
                  slope ->
                      Scales.sign(slope).orElse(1) < 0
                          ? Symja.plus(F.CN1, F.Erfc(Symja.expand(F.Negate(x))))
                          : Symja.plus(F.C1, F.Times(F.CN1, F.Erfc(x))))
              .orElse(e);
    }
    return e.isPlus()
            || e.isTimes()
            || (e.isPower() && e.exponent().isInteger() && e.exponent().isPositive())
        ? Symja.mapParts(e, part -> vanishing(part, time))
        : e;
  }
}
