package org.ghostwalk.closedform.normal;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Set;
import org.ghostwalk.algebra.ring.relation.Exponentials;
import org.ghostwalk.closedform.natural.GammaProduct;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.closedform.summation.Sequence;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Rewrites the functions of natural numbers as powers and Gamma functions of linear forms. Each
 * rule keeps the value at every natural point, and leaves functions that are continuous there:
 * where a value is a convention, as that of a binomial with a negative top is, the convention is
 * spelt out.
 */
final class IntegerRules {
  private final Set<IExpr> naturals;
  private final boolean findsZeros;
  private final Job job;

  /**
   * Prepares the rules.
   *
   * @param findsZeros whether to tell apart the points at which 1/Γ vanishes, and the phases of a
   *     circular function. Few identities need it
   */
  IntegerRules(Set<IExpr> naturals, boolean findsZeros, Job job) {
    this.job = job;
    this.naturals = naturals;
    this.findsZeros = findsZeros;
  }

  /**
   * Returns the rules that a sequence needs for the parts that it does not read itself. It reads
   * every sum, and every product whose term has no closed form.
   */
  static Sequence.Rules ofTerms(Job job) {
    return (e, naturals) -> {
      if (e.isAST(S.HarmonicNumber, 2, 3)) {
        return Linear.of(e.first(), naturals).filter(Linear::isInteger).isPresent()
            ? Sums.harmonic(e)
            : e;
      }
      IExpr plain =
          BarnesFunctions.reduced(
              NormalForms.fromInside(e, new IntegerRules(naturals, false, job)::rewritten),
              naturals);
      return plain.isFree(part -> part.isAST(S.Product) || BarnesFunctions.isCall(part), false)
          ? plain
          : e;
    };
  }

  /** Tells whether the symbols inside a call stand for natural numbers. */
  static boolean isOfNaturals(IExpr e) {
    return GammaProduct.of(e).isPresent()
        || e.isAST(S.Factorial2, 2)
        || e.isAST(S.HarmonicNumber, 2, 3)
        || (e.isAST(S.Mod, 3) && e.second().isInteger())
        || (e.isPower() && e.base().isRational() && e.base().isNegative());
  }

  /**
   * Returns an equal expression, or the call itself if no rule applies.
   *
   * @throws Cases if the rule is not the same at all points
   */
  IExpr rewritten(IExpr call) {
    if (call.isPlus() || call.isTimes()) {
      return call;
    }
    if (Sums.isFinite(call) || call.isAST(S.HarmonicNumber, 2, 3)) {
      return new Sums(naturals, job, e -> NormalForms.fromInside(e, this::rewritten))
          .rewritten(call);
    }
    if (call.isPower() && call.exponent().isNegative() && isAtPole(call.base())) {
      return F.C0;
    }
    if (call.isPower()) {
      return Linear.of(call.exponent(), naturals)
          .filter(n -> !n.slopes().isEmpty())
          .map(n -> power(call.base(), n))
          .orElse(call);
    }
    if (findsZeros && Exponentials.of(call).isPresent()) {
      return periodic(call);
    }
    List<Linear> forms =
        Symja.arguments(call).stream()
            .flatMap(argument -> Linear.of(argument, naturals).stream())
            .toList();
    if (forms.isEmpty() || forms.size() < call.argSize()) {
      return GammaProduct.writtenOut(call, job).orElse(call);
    }
    Linear a = forms.get(0);
    Linear b = Iterables.getLast(forms);
    return switch (Symja.builtInHead(call) + call.argSize()) {
      case "Floor1" -> a.plus(a.fractionalPart().negate()).expression();
      case "Ceiling1" -> a.plus(a.times(F.CN1).fractionalPart()).expression();
      case "Mod2" ->
          b.slopes().isEmpty() && b.constant().isPositive()
              ? a.times(b.constant().inverse()).fractionalPart().multiply(b.constant())
              : call;
      case "KroneckerDelta1" -> isZero(a) ? F.C1 : F.C0;
      case "KroneckerDelta2" -> isZero(a.minus(b)) ? F.C1 : F.C0;
      case "Factorial21" -> a.isInteger() ? doubleFactorial(a) : call;
      case "Binomial2" ->
          isPole(a.plus(F.C1))
              ? (b.fractionalPart().isZero() ? negativeBinomial(a, b) : call)
              : gammas(call);
      case "Pochhammer2" ->
          isPole(a)
              ? (b.fractionalPart().isZero() ? reflectedPochhammer(a, b) : call)
              : gammas(call);
      case "CatalanNumber1" -> isPole(a.times(F.C2).plus(F.C1)) ? valueOf(call, a) : gammas(call);
      case "Gamma1", "Factorial1" -> gammas(call);
      default -> call;
    };
  }

  /** A circular function at π times a linear form depends only on the remainders of its symbols. */
  private IExpr periodic(IExpr call) {
    boolean isCircular = !Symja.builtInHead(call).endsWith("h");
    return Linear.of(Symja.evaluate(F.Divide(call.first(), S.Pi)), naturals)
        .filter(turns -> isCircular && !turns.slopes().isEmpty())
        .map(
            turns ->
                Symja.evaluate(
                    F.unaryAST1(
                        call.head(), F.Times(F.C2, turns.times(F.C1D2).fractionalPart(), S.Pi))))
        .orElse(call);
  }

  private boolean isAtPole(IExpr e) {
    return e.isAST(S.Gamma, 2)
        && Linear.of(e.first(), naturals).filter(this::isKnownPole).isPresent();
  }

  private boolean isKnownPole(Linear a) {
    return (findsZeros || a.slopes().isEmpty()) && isPole(a);
  }

  private static boolean isZero(Linear a) {
    return a.isNatural() && a.times(F.CN1).isNatural();
  }

  /** Tells whether Γ has a pole at the form, which must be the same everywhere. */
  private static boolean isPole(Linear a) {
    return !a.isPositive() && a.fractionalPart().isZero() && a.times(F.CN1).isNatural();
  }

  private static IExpr valueOf(IExpr call, Linear argument) {
    return argument.slopes().isEmpty() ? Symja.evaluate(call) : call;
  }

  /** An integer power of a product is the product of the powers, and that of −1 is a parity. */
  private IExpr power(IExpr base, Linear n) {
    if (base.isRational() && base.isNegative()) {
      return F.Times(
          F.Power(F.CN1, n.times(F.C1D2).fractionalPart().multiply(F.C2)),
          F.Power(base.negate(), n.expression()));
    }
    if (n.isInteger() && base.isTimes()) {
      return Symja.mapParts(base, factor -> power(factor, n));
    }
    return n.isInteger() && base.isPower() && base.exponent() instanceof IRational inner
        ? power(base.base(), n.times(inner))
        : F.Power(base, n.expression());
  }

  /** (2m)!! = 2^m·Γ(m+1), and for half-integers m it is that times √(2/π). */
  private IExpr doubleFactorial(Linear a) {
    Linear half = a.times(F.C1D2);
    return F.Times(
        half.fractionalPart().isZero()
            ? F.C1
            : F.Times(F.Power(F.C2, F.C1D2), F.Power(S.Pi, F.CN1D2)),
        F.Power(F.C2, half.expression()),
        gamma(half.plus(F.C1), 1));
  }

  /** C(a,b) = (−1)^b·C(b−a−1,b) for a &lt; 0 and b &gt; a, and C(a,b) = C(a,a−b). */
  private IExpr negativeBinomial(Linear a, Linear b) {
    Linear k = b.minus(a).plus(F.CN1).isNatural() ? b : a.minus(b);
    return F.Times(
        power(F.CN1, k), gammas(F.Binomial(k.minus(a).plus(F.CN1).expression(), k.expression())));
  }

  /** (a)_n = (−1)^n·Γ(1−a)/Γ(1−a−n) for an integer a ≤ 0. */
  private IExpr reflectedPochhammer(Linear a, Linear n) {
    if (a.plus(n).isPositive()) {
      return F.C0;
    }
    Linear top = a.times(F.CN1).plus(F.C1);
    return F.Times(power(F.CN1, n), gamma(top, 1), gamma(top.minus(n), -1));
  }

  private IExpr gammas(IExpr call) {
    GammaProduct product = GammaProduct.of(call).orElseThrow();
    return Symja.product(
        product.gammas().stream()
            .map(
                gamma -> gamma(Linear.of(gamma.getKey(), naturals).orElseThrow(), gamma.getValue()))
            .toList());
  }

  /**
   * Returns Γ(a) or its reciprocal. Off the integers, Euler's reflection makes the first slope
   * positive.
   */
  private IExpr gamma(Linear a, int exponent) {
    if (exponent < 0 && isKnownPole(a)) {
      return F.C0;
    }
    IExpr value = F.Gamma(a.expression());
    if (a.firstSlope().isNegative()
        && a.withoutConstant().isInteger()
        && !a.constant().isInteger()) {
      value =
          F.Times(
              power(F.CN1, a.withoutConstant()),
              S.Pi,
              F.Power(Symja.evaluate(F.Sin(F.Times(S.Pi, a.constant()))), F.CN1),
              F.Power(F.Gamma(a.times(F.CN1).plus(F.C1).expression()), F.CN1));
    }
    return exponent < 0 ? F.Power(value, F.CN1) : value;
  }
}
