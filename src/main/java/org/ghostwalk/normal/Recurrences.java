package org.ghostwalk.normal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.ball.constant.Constants;
import org.ghostwalk.ring.ball.constant.Digits;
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
    NormalForms.fromInside(e, recurrences::noted);
    return NormalForms.fromInside(e, recurrences::rewritten);
  }

  private IExpr noted(IExpr call) {
    gammaArgument(call)
        .filter(a -> !a.slopes().isEmpty())
        .ifPresent(
            a ->
                units.merge(
                    direction(a),
                    a.firstSlope().abs(),
                    (x, y) -> (IRational) Symja.evaluate(F.GCD(x, y))));
    return call;
  }

  private Optional<Linear> gammaArgument(IExpr call) {
    return call.isAST(S.Gamma, 2) ? Linear.of(call.first(), naturals) : Optional.empty();
  }

  private static Linear direction(Linear a) {
    return a.withoutConstant().times(a.firstSlope().abs().inverse());
  }

  private IExpr rewritten(IExpr call) {
    if (call.isAST(S.BesselI, 3) || call.isAST(S.BesselJ, 3)) {
      return bessel(call);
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
  private static IExpr power(IExpr power) {
    IExpr base = power.base();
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
    if (base.isPower() && base.exponent().isRational() && isPositive(base.base())) {
      return power(F.Power(base.base(), Symja.expand(F.Times(base.exponent(), exponent))));
    }
    if (!base.isTimes() || !((IAST) base).exists(Recurrences::isPositive)) {
      return F.Power(base, Symja.expand(exponent));
    }
    Map<Boolean, List<IExpr>> factors =
        Symja.arguments(base).stream().collect(Collectors.partitioningBy(Recurrences::isPositive));
    return Symja.product(
        Stream.concat(
                factors.getOrDefault(true, List.of()).stream(),
                Stream.of(Symja.evaluate(Symja.product(factors.getOrDefault(false, List.of())))))
            .map(factor -> power(F.Power(factor, exponent)))
            .toList());
  }

  private static boolean isPositive(IExpr e) {
    return Constants.isKnown(e) && Digits.sign(e).orElse(0) > 0;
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
            F.binaryAST2(kind, first, z),
            basis.get(1),
            F.binaryAST2(kind, Symja.expand(Symja.plus(first, F.C1)), z)));
  }

  private static int steps(IInteger count) {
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
