package org.ghostwalk.closedform.asymptotics;

import java.util.List;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;

/** Refuses a power that is too large to multiply out, such as 2^(10^9), before that is tried. */
final class LargePowers {
  /** Up to this exponent an estimate is not worth its cost. */
  private static final IInteger SMALL = F.ZZ(16);

  private LargePowers() {}

  /** Returns the expression, if the job's limit allows each rational power that is not held. */
  static IExpr checked(IExpr e, Job job) {
    if (e.isAST(S.Hold)) {
      return e;
    }
    Symja.arguments(e).forEach(part -> checked(part, job));
    if (e.isPower() && e.exponent() instanceof IRational n && n.abs().compareTo(SMALL) > 0) {
      Indeterminates indeterminates = new Indeterminates();
      IExpr power = F.Power(withoutRoots(e.base()), n.abs().floor());
      SizeRing.require(
          job,
          indeterminates,
          sizes -> sizes.chargeOutput(List.of(indeterminates.reader(sizes).read(power))));
    }
    return e;
  }

  /** A high power of √2 or of 1/(1+x) is about as long as one of 2 or of 1+x. */
  private static IExpr withoutRoots(IExpr e) {
    if (e.isPower() && e.exponent() instanceof IRational n) {
      return F.Power(withoutRoots(e.base()), n.abs().ceil());
    }
    return e.isPlus() || e.isTimes() ? Symja.mapParts(e, LargePowers::withoutRoots) : e;
  }
}
