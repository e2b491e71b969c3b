package org.ghostwalk.closedform.asymptotics;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.closedform.natural.GammaProduct;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * An expression as a polynomial in its atoms: all that is not a sum, product or small natural
 * power. A large power is the atom {@code Hold[power]}.
 */
record AtomicForm(Polynomial value, Indeterminates atoms) {
  /** Multiplying out lets terms cancel exactly. Past this, the binomial series is far cheaper. */
  private static final IInteger MOST_MULTIPLIED = F.ZZ(256);

  static AtomicForm of(IExpr form, IExpr time, Scales scales, Job job) {
    Indeterminates atoms = new Indeterminates();
    return new AtomicForm(
        atoms.reader(new PolynomialRing(job)).read(prepared(form, time, scales, job)), atoms);
  }

  /**
   * Holds the large powers, and writes each error function as a constant and one that vanishes at
   * long times, so that the constants cancel exactly.
   */
  private static IExpr prepared(IExpr e, IExpr time, Scales scales, Job job) {
    if (e.isPower() && e.exponent() instanceof IInteger exponent) {
      if (exponent.abs().compareTo(MOST_MULTIPLIED) > 0) {
        return F.Hold(e);
      }
      return exponent.isPositive()
          ? LargePowers.checked(F.Power(prepared(e.base(), time, scales, job), exponent), job)
          : e;
    }
    if (e.isAST(S.Erfc, 2)) {
      return Symja.plus(F.C1, F.Times(F.CN1, prepared(F.Erf(e.first()), time, scales, job)));
    }
    if (e.isAST(S.Erf, 2)) {
      IExpr x = Symja.expand(LargePowers.checked(e.first(), job));
      return (x.isPlus() ? Symja.arguments(x) : List.of(x))
          .stream()
              .map(term -> Symja.evaluate(F.Divide(term, F.Sqrt(time))))
              .filter(slope -> slope.isFree(time))
              .reduce(Symja::plus)
              .<IExpr>map(
                  slope ->
                      scales.signOf(slope) < 0
                          ? Symja.plus(F.CN1, F.Erfc(Symja.expand(F.Negate(x))))
                          : Symja.plus(F.C1, F.Times(F.CN1, F.Erfc(x))))
              .orElse(e);
    }
    if (e.isTimes()) {
      // Factorials are too large to be expanded one by one, so their product is one atom.
      Map<Boolean, List<IExpr>> factors =
          Symja.arguments(e).stream()
              .collect(
                  Collectors.partitioningBy(
                      factor ->
                          !factor.isFree(time)
                              && factor.isFree(S.Binomial)
                              && GammaProduct.ofProduct(factor).isPresent()));
      if (factors.getOrDefault(true, List.of()).size() > 1) {
        return F.Times(
            F.Hold(Symja.product(factors.getOrDefault(true, List.of()))),
            prepared(Symja.product(factors.getOrDefault(false, List.of())), time, scales, job));
      }
    }
    return e.isPlus() || e.isTimes()
        ? Symja.mapParts(e, part -> prepared(part, time, scales, job))
        : e;
  }
}
