package org.ghostwalk.closedform.summation;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** Shows that a function of symbols which may be any number is zero only at special values. */
final class Generic {
  private Generic() {}

  /**
   * A power is zero only with its base, and an entire function only on a thin set or everywhere.
   */
  static boolean isNonZero(IExpr e, Set<IExpr> naturals, Job job) {
    if (e.isPower() && !e.base().isE()) {
      return isNonZero(e.base(), naturals, job);
    }
    Map<IExpr, IExpr> point = new HashMap<>();
    Variables.of(e).forEach(variable -> point.put(variable, Symja.rational(point.size() + 3L, 7)));
    return Collections.disjoint(naturals, point.keySet())
        && isEntire(e)
        && new Digits(job, Precision.MACHINE).isNonZero(Symja.substitute(e, point));
  }

  private static boolean isEntire(IExpr e) {
    if (Variables.of(e).isEmpty() || Variables.of(e).contains(e)) {
      return true;
    }
    if (e.isPower()) {
      return e.base().isE()
          ? isEntire(e.exponent())
          : e.exponent().isInteger() && e.exponent().isPositive() && isEntire(e.base());
    }
    return (e.isPlus() || e.isTimes() || e.isSin() || e.isCos())
        && Symja.arguments(e).stream().allMatch(Generic::isEntire);
  }
}
