package org.ghostwalk.algebra.solve;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Keeps powers of negative and complex numbers on their principal branch. Symja multiplies a^e by
 * b^e into (ab)^e, which is right only if a or b is positive. So where two such bases can meet,
 * each b^e becomes (−1)^(e·arg(b)/π) · |b|^e, and −1 is the only one left.
 */
final class Branches {
  private Branches() {}

  /** Returns equal values that Symja can multiply out. They may have new indeterminates. */
  static List<Polynomial> separated(
      List<Polynomial> values, Indeterminates indeterminates, Job job) {
    List<IExpr> variables =
        IntStream.range(0, indeterminates.count()).mapToObj(indeterminates::get).toList();
    if (variables.stream().flatMap(Branches::bases).distinct().count() < 2) {
      return values;
    }
    PolynomialRing ring = new PolynomialRing(job);
    List<Polynomial> images =
        indeterminates.reader(ring).read(variables.stream().map(Branches::separated).toList());
    return values.stream().map(value -> value.substitute(ring, images::get)).toList();
  }

  private static Stream<IExpr> bases(IExpr e) {
    if (isAtRisk(e)) {
      return Stream.of(e.base());
    }
    return isArithmetic(e) ? Symja.arguments(e).stream().flatMap(Branches::bases) : Stream.empty();
  }

  private static IExpr separated(IExpr e) {
    if (!isAtRisk(e)) {
      return isArithmetic(e) ? Symja.mapParts(e, Branches::separated) : e;
    }
    IExpr base = e.base();
    if (!base.isNumber() && Digits.sign(base).isEmpty()) {
      throw new RefusalException(
          "The sign of "
              + Symja.show(base)
              + " is not known, and products of its powers depend on it. Give "
              + Symja.show(e)
              + " a name of its own.");
    }
    IExpr halfTurns = base.isComplex() ? F.Divide(F.Arg(base), S.Pi) : F.C1;
    IExpr modulus = base.isComplex() ? F.Abs(base) : Symja.expand(F.Negate(base));
    return F.Times(
        Symja.evaluate(F.Power(F.CN1, F.Times(halfTurns, e.exponent()))),
        Symja.evaluate(F.Power(modulus, e.exponent())));
  }

  /** Symja merges only the powers of numbers, and of what it knows to be real. */
  private static boolean isAtRisk(IExpr e) {
    if (!e.isPower() || e.exponent().isInteger()) {
      return false;
    }
    IExpr base = e.base();
    return base.isComplex()
        || (base.isRealResult()
            && Digits.sign(base).orElseGet(() -> base.isNonNegativeResult() ? 1 : -1) < 0);
  }

  private static boolean isArithmetic(IExpr e) {
    return e.isPlus() || e.isTimes() || (e.isPower() && e.exponent().isInteger());
  }
}
