package org.ghostwalk.algebra.ring.ball.constant;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.ball.Folding;
import org.ghostwalk.algebra.ring.relation.Exponentials;
import org.ghostwalk.algebra.ring.relation.Logarithms;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;

/**
 * A complex constant as two real ones, unevaluated, so that real balls can enclose it. Powers and
 * logarithms are on the principal branch.
 */
record ComplexParts(IExpr re, IExpr im) {
  /**
   * Splits a constant.
   *
   * @throws Constants.NotConstant if a function has no rule here, or its branch cannot be decided
   */
  static ComplexParts of(IExpr constant, Job job) {
    job.tick(100);
    if (constant instanceof INumber number) {
      return new ComplexParts(number.re(), number.im());
    }
    // The only sums that balls know are real, whatever the sign of their ratio.
    if (!KnownFunctions.hasDigits(constant)) {
      if (!Constants.isKnown(constant)) {
        throw new Constants.NotConstant(constant);
      }
      return new ComplexParts(constant, F.C0);
    }
    Optional<IExpr> plain = Constants.asSumOrPower(constant);
    if (plain.isPresent()) {
      return of(plain.get(), job);
    }
    List<ComplexParts> parts =
        Symja.arguments(constant).stream().map(part -> of(part, job)).toList();
    boolean real = parts.stream().allMatch(ComplexParts::isReal);
    boolean branched =
        constant.isAST(S.Log, 2) || (constant.isPower() && !constant.exponent().isInteger());
    Optional<IExpr> logarithm = Logarithms.of(constant);
    if (real) {
      IExpr call =
          F.ast(parts.stream().map(ComplexParts::re).toArray(IExpr[]::new), constant.head());
      if (branched
          ? isAtLeastZero(call.first(), job)
          : logarithm.isEmpty() || Digits.isReal(call, job)) {
        return new ComplexParts(call, F.C0);
      }
    }
    if (constant.isPlus()) {
      // A value that is real must show it, since no digits can tell its imaginary part from zero.
      IExpr im = sum(parts.stream().map(ComplexParts::im));
      return new ComplexParts(
          sum(parts.stream().map(ComplexParts::re)),
          !Folding.isLong(im) && Relations.isZero(im, job) ? F.C0 : im);
    }
    if (constant.isTimes()) {
      return parts.stream().reduce(ComplexParts::times).orElseThrow();
    }
    if (constant.isPower()) {
      int whole = constant.exponent().isInteger() ? constant.exponent().toIntDefault() : 0;
      if (whole != 0 && Math.abs((long) whole) <= 16) {
        return Collections.nCopies(
                Math.abs(whole), whole > 0 ? parts.get(0) : parts.get(0).inverse())
            .stream()
            .reduce(ComplexParts::times)
            .orElseThrow();
      }
      return (constant.base().isE()
              ? parts.get(1)
              : parts.get(1).times(parts.get(0).log(constant, job)))
          .exp();
    }
    if (branched) {
      return parts.get(0).log(constant, job);
    }
    if (constant.isAST(S.Abs, 2)) {
      return new ComplexParts(F.Power(parts.get(0).norm(), F.C1D2), F.C0);
    }
    return of(
        Exponentials.of(constant)
            .or(() -> logarithm)
            .orElseThrow(() -> new Constants.NotConstant(constant)),
        job);
  }

  private static boolean isAtLeastZero(IExpr x, Job job) {
    OptionalInt sign = Digits.sign(x);
    return sign.isPresent() ? sign.getAsInt() >= 0 : Relations.isZero(x, job);
  }

  boolean isReal() {
    return im.equals(F.C0);
  }

  private ComplexParts times(ComplexParts other) {
    return new ComplexParts(
        sum(Stream.of(product(re, other.re), product(F.CN1, product(im, other.im)))),
        sum(Stream.of(product(re, other.im), product(im, other.re))));
  }

  private ComplexParts inverse() {
    IExpr scale = F.Power(norm(), F.CN1);
    return new ComplexParts(product(re, scale), product(F.CN1, product(im, scale)));
  }

  IExpr norm() {
    return sum(Stream.of(product(re, re), product(im, im)));
  }

  private ComplexParts exp() {
    IExpr size = re.equals(F.C0) ? F.C1 : F.Power(S.E, re);
    return isReal()
        ? new ComplexParts(size, F.C0)
        : new ComplexParts(product(size, F.Cos(im)), product(size, F.Sin(im)));
  }

  private ComplexParts log(IExpr whole, Job job) {
    IExpr size = norm().equals(F.C1) ? F.C0 : product(F.C1D2, F.Log(norm()));
    int right = Digits.sign(re).orElse(0);
    if (right > 0) {
      return new ComplexParts(size, isReal() ? F.C0 : F.ArcTan(product(im, F.Power(re, F.CN1))));
    }
    int up = Digits.sign(im).orElse(0);
    if (up != 0) {
      IExpr slope = product(re, F.Power(im, F.CN1));
      return new ComplexParts(
          size,
          sum(
              Stream.of(
                  product(up > 0 ? F.C1D2 : F.CN1D2, S.Pi),
                  slope.equals(F.C0) ? F.C0 : product(F.CN1, F.ArcTan(slope)))));
    }
    if (right < 0 && Relations.isZero(im, job)) {
      return new ComplexParts(size, S.Pi);
    }
    throw new Constants.NotConstant(whole);
  }

  private static IExpr sum(Stream<IExpr> terms) {
    IExpr[] kept = terms.filter(term -> !term.equals(F.C0)).toArray(IExpr[]::new);
    return kept.length > 1 ? F.ast(kept, S.Plus) : kept.length == 1 ? kept[0] : F.C0;
  }

  private static IExpr product(IExpr a, IExpr b) {
    if (a instanceof IRational x && b instanceof IRational y) {
      return Symja.rational(
          x.toBigNumerator().multiply(y.toBigNumerator()),
          x.toBigDenominator().multiply(y.toBigDenominator()));
    }
    return a.equals(F.C0) || b.equals(F.C0)
        ? F.C0
        : a.equals(F.C1) ? b : b.equals(F.C1) ? a : F.Times(a, b);
  }
}
