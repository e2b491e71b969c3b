package org.ghostwalk.closedform.normal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Writes the special functions of one expression in as few of them as their recurrences allow. Each
 * step is an identity of analytic functions, so it holds wherever the expression is continuous.
 */
final class Recurrences {
  /** The most steps of a recurrence, and the greatest ratio of two parallel slopes. */
  private static final int MOST_STEPS = 500;

  private final Set<IExpr> naturals;
  private final Job job;

  /** For each direction of a Gamma function's argument, the slope that divides all the others. */
  private final Map<Linear, IRational> units = new HashMap<>();

  private Recurrences(Set<IExpr> naturals, Job job) {
    this.naturals = naturals;
    this.job = job;
  }

  /** Returns an equal expression, unevaluated. */
  static IExpr reduced(IExpr e, Set<IExpr> naturals, Job job) {
    Recurrences recurrences = new Recurrences(naturals, job);
    IExpr withGammas = BarnesFunctions.reduced(e, naturals);
    NormalForms.fromInside(withGammas, recurrences::noted);
    return NormalForms.fromInside(withGammas, recurrences::rewritten);
  }

  /**
   * Applies Euler's Γ(x) = π/(sin(πx)·Γ(1−x)) wherever x falls with its first symbol, or is a
   * fraction whose fractional part is above ½. Returns nothing if there is no such place.
   */
  static Optional<IExpr> reflected(IExpr e, Set<IExpr> naturals) {
    UnaryOperator<IExpr> reflect =
        call ->
            Optional.of(call)
                .filter(any -> call.isAST(S.Gamma, 2))
                .flatMap(any -> Linear.of(call.first(), naturals))
                .filter(
                    a ->
                        a.slopes().isEmpty()
                            ? a.fractionalPart().compareTo(F.C1D2) > 0
                            : a.firstSlope().isNegative())
                .<IExpr>map(
                    a ->
                        F.Times(
                            S.Pi,
                            F.Csc(F.Times(S.Pi, a.expression())),
                            F.Power(F.Gamma(a.times(F.CN1).plus(F.C1).expression()), F.CN1)))
                .orElse(call);
    return Optional.of(NormalForms.fromInside(e, reflect)).filter(changed -> !changed.equals(e));
  }

  private IExpr noted(IExpr call) {
    gammaArgument(call)
        .filter(a -> !a.slopes().isEmpty())
        .ifPresent(a -> units.merge(direction(a), a.firstSlope().abs(), Recurrences::gcd));
    return call;
  }

  private Optional<Linear> gammaArgument(IExpr call) {
    return call.isAST(S.Gamma, 2) ? Linear.of(call.first(), naturals) : Optional.empty();
  }

  static IRational gcd(IRational a, IRational b) {
    return (IRational) Symja.evaluate(F.GCD(a, b));
  }

  static Linear direction(Linear a) {
    return a.withoutConstant().times(a.firstSlope().abs().inverse());
  }

  private IExpr rewritten(IExpr call) {
    if (call.isAST(S.BesselI, 3) || call.isAST(S.BesselJ, 3)) {
      return bessel(call);
    }
    if (call.isAST(S.Abs, 2) || call.isAST(S.Sign, 2)) {
      return Symja.evaluate(overFactors(call.head(), Symja.evaluate(call.first())));
    }
    if (call.isAST(S.Log, 2)) {
      ISymbol one = F.Dummy("one#");
      return logarithm(power(F.Power(call.first(), one)), one);
    }
    return call.isPower() ? power(call) : gammaArgument(call).map(this::gamma).orElse(call);
  }

  /** Gauss: Γ(mz) = (2π)^((1−m)/2)·m^(mz−1/2)·∏ Γ(z + j/m). */
  private IExpr gamma(Linear a) {
    if (a.slopes().isEmpty()) {
      return a.isInteger() && !a.constant().isPositive() ? F.Gamma(a.constant()) : shifted(a);
    }
    int m = steps(a.firstSlope().abs().divideBy(units.getOrDefault(direction(a), F.C1)).floor());
    IRational half = Symja.rational(1 - m, 2);
    List<IExpr> factors =
        new ArrayList<>(
            List.of(
                F.Power(F.C2, half),
                F.Power(S.Pi, half),
                power(F.Power(F.ZZ(m), a.plus(F.CN1D2).expression()))));
    IntStream.range(0, m)
        .forEach(j -> factors.add(shifted(a.plus(F.ZZ(j)).times(Symja.rational(1, m)))));
    return Symja.product(factors);
  }

  /** Brings the constant into (0,1], by Γ(x+1) = x·Γ(x). */
  private IExpr shifted(Linear a) {
    int shift = steps(a.constant().ceil().add(F.CN1));
    Linear first = a.plus(F.ZZ(-shift));
    List<IExpr> factors = new ArrayList<>(List.of(Symja.evaluate(F.Gamma(first.expression()))));
    IntStream.range(Math.min(0, shift), Math.max(0, shift))
        .forEach(
            i -> factors.add(F.Power(first.plus(F.ZZ(i)).expression(), shift > 0 ? F.C1 : F.CN1)));
    return Symja.product(factors);
  }

  /**
   * Takes the positive constants out of a base, and splits a rational one into its primes. Both
   * hold on every branch.
   */
  private IExpr power(IExpr power) {
    IExpr base = power.exponent().isInteger() ? power.base() : Symja.evaluate(power.base());
    IExpr exponent = power.exponent();
    if (exponent.isInteger() || base.isOne()) {
      return base.isOne() ? base : power;
    }
    if (base instanceof IRational number
        && number.isPositive()
        && Math.max(number.toBigNumerator().bitLength(), number.toBigDenominator().bitLength())
            < Integer.SIZE) {
      return Symja.product(
          Symja.arguments(Symja.evaluate(F.FactorInteger(base))).stream()
              .<IExpr>map(
                  prime -> F.Power(prime.first(), Symja.expand(F.Times(prime.second(), exponent))))
              .toList());
    }
    // A root does not reach the branch cut.
    if (base.isPower()
        && base.exponent() instanceof IRational inner
        && (isPositive(base.base()) || inner.abs().compareTo(F.C1) < 0)) {
      return power(F.Power(base.base(), Symja.expand(F.Times(base.exponent(), exponent))));
    }
    if (base.isComplex() && (base.re().isZero() || base.re().abs().equals(base.im().abs()))) {
      // Its angle is a multiple of π/4.
      int quarters =
          (base.im().isPositive() ? 1 : -1)
              * (base.re().isZero() ? 2 : base.re().isPositive() ? 1 : 3);
      return F.Times(
          power(
              F.Power(
                  Symja.plus(F.Sqr(base.re()), F.Sqr(base.im())),
                  Symja.expand(F.Times(F.C1D2, exponent)))),
          F.Power(F.CN1, Symja.expand(F.Times(Symja.rational(quarters, 4), exponent))));
    }
    IExpr first = base.isTimes() ? base.first() : base;
    if (first.isRational() && first.isNegative() && !first.isMinusOne()) {
      return F.Times(
          power(F.Power(first.negate(), exponent)),
          power(F.Power(F.Divide(base, first.negate()), exponent)));
    }
    if (!base.isTimes() || !((IAST) base).exists(this::isPositive)) {
      return F.Power(base, Symja.expand(exponent));
    }
    Map<Boolean, List<IExpr>> factors =
        Symja.arguments(base).stream().collect(Collectors.partitioningBy(this::isPositive));
    return Symja.product(
        Stream.concat(
                factors.getOrDefault(true, List.of()).stream(),
                Stream.of(Symja.evaluate(Symja.product(factors.getOrDefault(false, List.of())))))
            .map(factor -> power(F.Power(factor, exponent)))
            .toList());
  }

  /** The absolute value and the sign of a product are the products of those of its factors. */
  private static IExpr overFactors(IExpr function, IExpr x) {
    if (x.isPower() && x.exponent().isInteger()) {
      return F.Power(overFactors(function, x.base()), x.exponent());
    }
    return x.isTimes()
        ? Symja.mapParts(x, factor -> overFactors(function, factor))
        : x.isAST(function, 2) ? x : F.unaryAST1(function, x);
  }

  /**
   * Returns the logarithm of a product of powers b^(c·one), in which all bases but one are
   * positive.
   */
  private static IExpr logarithm(IExpr e, IExpr one) {
    if (e.isTimes()) {
      return F.ast(
          Symja.arguments(e).stream().map(factor -> logarithm(factor, one)).toArray(IExpr[]::new),
          S.Plus);
    }
    return e.isOne()
        ? F.C0
        : F.Times(
            Symja.substitute(e.exponent(), Map.of(one, F.C1)),
            e.base().isE() ? F.C1 : F.Log(e.base()));
  }

  private boolean isPositive(IExpr e) {
    if (Constants.isKnown(e)) {
      return Digits.sign(e).orElse(0) > 0;
    }
    return (e.isPower() && e.exponent().isRational())
        ? isPositive(e.base())
        : Linear.of(e.isAST(S.Gamma, 2) ? e.first() : e, naturals)
            .filter(Linear::isPositive)
            .isPresent();
  }

  private IExpr bessel(IExpr call) {
    IExpr order = Symja.expand(call.first());
    IExpr z = Symja.expand(call.second());
    if (z.isZero()) {
      return call;
    }
    if (order.isInteger() && (z.isPlus() ? z.first() : z).isNegativeSigned()) {
      // A function of integer order is even or odd, as its order is.
      IExpr mirrored = bessel(order, Symja.expand(F.Negate(z)), call.head());
      return F.Times(F.Power(F.CN1, order), mirrored);
    }
    return bessel(order, z, call.head());
  }

  /** I_(ν+1) = I_(ν−1) − (2ν/z)·I_ν, and J_(ν+1) is the same with the opposite sign. */
  private IExpr bessel(IExpr order, IExpr z, IExpr kind) {
    IExpr constant = order.isPlus() ? order.first() : order;
    int shift = constant instanceof IRational number ? steps(number.floor()) : 0;
    IExpr first = Symja.expand(F.Subtract(order, F.ZZ(shift)));
    IExpr sign = kind.equals(S.BesselI) ? F.C1 : F.CN1;
    ISymbol inverse = F.Dummy("inverse");
    List<IExpr> basis = List.of(F.Dummy("lower"), F.Dummy("upper"));
    IExpr lower = basis.get(0);
    IExpr upper = basis.get(1);
    for (int i = 0; i < Math.abs(shift); i++) {
      job.tick(1e4 * i);
      IExpr twice = F.Times(F.C2, inverse, Symja.plus(first, F.ZZ(shift > 0 ? i + 1 : -i)));
      IExpr next =
          Symja.expand(
              shift > 0
                  ? F.Times(sign, F.Subtract(lower, F.Times(twice, upper)))
                  : Symja.plus(F.Times(sign, upper), F.Times(twice, lower)));
      IExpr kept = shift > 0 ? upper : lower;
      lower = shift > 0 ? kept : next;
      upper = shift > 0 ? next : kept;
    }
    return Symja.substitute(
        lower,
        Map.of(
            inverse,
            F.Power(z, F.CN1),
            basis.get(0),
            elementary(F.binaryAST2(kind, first, z)),
            basis.get(1),
            elementary(F.binaryAST2(kind, Symja.expand(Symja.plus(first, F.C1)), z))));
  }

  /** Writes a Bessel function of the order 1/2 or 3/2 with sines and cosines. */
  private IExpr elementary(IExpr bessel) {
    IExpr z = bessel.second();
    boolean modified = bessel.isAST(S.BesselI);
    IExpr sine = modified ? F.Sinh(z) : F.Sin(z);
    IExpr scale =
        F.Times(F.Power(F.C2, F.C1D2), F.Power(S.Pi, F.CN1D2), power(F.Power(z, F.CN1D2)));
    if (bessel.first().equals(F.C3D2)) {
      IExpr ratio = F.Times(sine, F.Power(z, F.CN1));
      return F.Times(scale, modified ? F.Subtract(F.Cosh(z), ratio) : F.Subtract(ratio, F.Cos(z)));
    }
    return bessel.first().equals(F.C1D2) ? F.Times(scale, sine) : bessel;
  }

  static int steps(IInteger count) {
    if (count.abs().compareTo(F.ZZ(MOST_STEPS)) > 0) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "This needs "
              + Symja.show(count.abs())
              + " steps of a recurrence, and the limit is "
              + MOST_STEPS
              + ". Shift the variables, so that the arguments are smaller.");
    }
    return count.toIntDefault();
  }
}
