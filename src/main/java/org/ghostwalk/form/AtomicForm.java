package org.ghostwalk.form;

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
  static AtomicForm of(IExpr form, Job job) {
    Indeterminates atoms = new Indeterminates();
    return new AtomicForm(atoms.reader(new PolynomialRing(job)).read(withErf(form)), atoms);
  }

  private static IExpr withErf(IExpr e) {
    if (e.isAST(S.Erfc, 2)) {
      return Symja.plus(F.C1, F.Times(F.CN1, F.Erf(e.first())));
    }
    return e.isPlus()
            || e.isTimes()
            || (e.isPower() && e.exponent().isInteger() && e.exponent().isPositive())
        ? Symja.mapParts(e, AtomicForm::withErf)
        : e;
  }
}
