package org.ghostwalk.closedform.normal;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.ring.relation.Exponentials;
import org.ghostwalk.algebra.ring.relation.Logarithms;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A sum of powers b^n with fixed bases, each times a polynomial in n, as a finite sum of modes is.
 * Bases that are proven equal are taken together, however they are written.
 */
final class PowerSum {
  private static final int MOST_TERMS = 5000;

  private record Power(IExpr base, IExpr coefficient) {
    Power times(Power other) {
      return new Power(F.Times(base, other.base), F.Times(coefficient, other.coefficient));
    }
  }

  private final IExpr n;
  private final List<Power> powers;
  private final Predicate<IExpr> isZero;
  private final Job job;

  private PowerSum(IExpr n, List<Power> powers, Predicate<IExpr> isZero, Job job) {
    this.n = n;
    this.powers = powers;
    this.isZero = isZero;
    this.job = job;
  }

  /**
   * Reads an expression of that kind, in which some base is irrational.
   *
   * @param isZero proves that an expression without powers b^n is zero
   */
  static Optional<PowerSum> of(IExpr e, IExpr n, Predicate<IExpr> isZero, Job job) {
    return read(e, n)
        .map(
            terms ->
                terms.stream()
                    .map(term -> new Power(Symja.evaluate(term.base()), term.coefficient()))
                    .toList())
        .filter(
            terms ->
                terms.stream()
                    .anyMatch(
                        term ->
                            !term.base()
                                .isFree(
                                    part -> !part.isRational() && part.isNumericFunction(false),
                                    false)))
        .filter(terms -> terms.stream().allMatch(term -> hasDigits(term.base())))
        .map(terms -> new PowerSum(n, collected(terms, isZero, job), isZero, job));
  }

  /**
   * Returns the symbols in which an expression may be read so: the natural ones, and those that
   * stand only in the exponents of positive numbers, which combine for any exponent.
   */
  static Stream<IExpr> exponents(IExpr e, Set<IExpr> naturals) {
    return Variables.of(e).stream().filter(n -> naturals.contains(n) || hasPositiveBases(e, n));
  }

  private static boolean hasPositiveBases(IExpr e, IExpr n) {
    if (e.isPower() && !e.exponent().isFree(n)) {
      return Digits.sign(e.base()).orElse(0) > 0
          && Digits.sign(Symja.evaluate(F.D(e.exponent(), n))).isPresent();
    }
    return e.isFree(n)
        || e.equals(n)
        || ((e.isPlus() || e.isTimes())
            && Symja.arguments(e).stream().allMatch(part -> hasPositiveBases(part, n)));
  }

  /** Tells whether a base is made of symbols, numbers and functions that have digits. */
  private static boolean hasDigits(IExpr base) {
    return base.isSymbol()
        || base.isNumber()
        || (KnownFunctions.hasDigits(base)
            && Symja.arguments(base).stream().allMatch(PowerSum::hasDigits));
  }

  private static Optional<List<Power>> read(IExpr e, IExpr n) {
    if (e.isFree(n) || e.equals(n)) {
      return Optional.of(List.of(new Power(F.C1, e)));
    }
    if (e.isAST(S.KroneckerDelta, 2) && e.first().equals(n)) {
      return Optional.of(List.of(new Power(F.C0, F.C1)));
    }
    if (e.isCos() || e.isSin()) {
      return read(Exponentials.of(e).orElseThrow(), n);
    }
    if (e.isPower() && e.base().isFree(n)) {
      IExpr offset = Induction.at(e.exponent(), n, F.C0);
      IExpr slope = Symja.expand(F.Divide(Symja.expand(F.Subtract(e.exponent(), offset)), n));
      return Optional.of(
              List.of(
                  new Power(
                      e.base().isE() ? Logarithms.exponential(slope) : F.Power(e.base(), slope),
                      offset.isZero() ? F.C1 : F.Power(e.base(), offset))))
          .filter(any -> slope.isFree(n));
    }
    int exponent = e.isPower() ? e.exponent().toIntDefault() : 0;
    List<IExpr> parts =
        e.isPlus() || e.isTimes()
            ? Symja.arguments(e)
            : exponent > 0 && exponent < Byte.SIZE
                ? Collections.nCopies(exponent, e.base())
                : List.of();
    return parts.stream()
        .map(part -> read(part, n))
        .reduce((a, b) -> a.flatMap(left -> b.flatMap(right -> joined(left, right, e.isPlus()))))
        .orElse(Optional.empty());
  }

  private static Optional<List<Power>> joined(List<Power> left, List<Power> right, boolean adds) {
    Stream<Power> all =
        adds
            ? Stream.concat(left.stream(), right.stream())
            : left.stream().flatMap(a -> right.stream().map(a::times));
    return Optional.of(all.limit(MOST_TERMS).toList()).filter(terms -> terms.size() < MOST_TERMS);
  }

  /** Digits at one point only say which bases are worth comparing. */
  private static List<Power> collected(List<Power> terms, Predicate<IExpr> isZero, Job job) {
    UnaryOperator<IExpr> near = digitsAtOnePoint(terms, job);
    Map<IExpr, List<IExpr>> alike = new HashMap<>();
    Map<IExpr, IASTAppendable> sums = new LinkedHashMap<>();
    Map<IExpr, IExpr> names = new HashMap<>();
    for (Power term : terms) {
      IExpr name =
          names.computeIfAbsent(
              term.base(),
              base -> {
                List<IExpr> seen =
                    alike.computeIfAbsent(near.apply(base), key -> new ArrayList<>());
                seen.add(base);
                return seen.stream()
                    .filter(
                        other ->
                            other.equals(base)
                                || isZero.test(Symja.evaluate(F.Subtract(other, base))))
                    .findFirst()
                    .orElse(base);
              });
      sums.computeIfAbsent(name, key -> F.PlusAlloc(2)).append(term.coefficient());
    }
    return sums.entrySet().stream()
        .map(sum -> new Power(sum.getKey(), Symja.evaluate(sum.getValue())))
        .toList();
  }

  /** Returns the way to give a base, at one value of its symbols, in units of its tenth digit. */
  private static UnaryOperator<IExpr> digitsAtOnePoint(List<Power> terms, Job job) {
    Map<IExpr, IExpr> point = new HashMap<>();
    Variables.of(Symja.list(terms, Power::base))
        .forEach(x -> point.put(x, Symja.rational(37, 101 + 12L * point.size())));
    return base -> new RationalGuess(10, job).fixedPoint(Symja.substitute(base, point));
  }

  private boolean hasDistinctBases() {
    List<IExpr> near = powers.stream().map(Power::base).map(digitsAtOnePoint(powers, job)).toList();
    return IntStream.range(0, near.size())
        .allMatch(
            i ->
                near.subList(0, i).stream()
                    .map(near.get(i)::subtract)
                    .allMatch(gap -> gap.re().abs().add(gap.im().abs()).compareTo(F.C10) > 0));
  }

  /** Tells whether the sum is proven to be zero at every natural n. */
  boolean vanishes() {
    return powers.stream().allMatch(power -> isZero.test(power.coefficient()));
  }

  /**
   * Returns the multiples of a(n), a(n+1), … in the least recurrence with constant coefficients, if
   * they hold no irrational number. They are guessed from digits, and proven by their roots.
   */
  Optional<List<IExpr>> recurrence() {
    ISymbol x = F.Dummy("shift#");
    Multiset<IExpr> roots = LinkedHashMultiset.create();
    powers.stream()
        .filter(power -> !isZero.test(power.coefficient()))
        .forEach(power -> roots.add(power.base(), degree(power.coefficient()) + 1));
    return RationalGuess.forRoots(roots.size(), job)
        .withRoots(roots, x)
        .filter(
            guess ->
                roots.entrySet().stream()
                    .allMatch(root -> hasRoot(guess, x, root.getElement(), root.getCount())))
        .map(guess -> wholeCoefficients(guess, x));
  }

  private boolean hasRoot(IExpr polynomial, IExpr x, IExpr root, int times) {
    return isZero.test(Symja.substitute(polynomial, Map.of(x, root)))
        && (times == 1 || hasRoot(Symja.evaluate(F.D(polynomial, x)), x, root, times - 1));
  }

  /**
   * Returns the first values without irrational numbers, if that is proven. With the recurrence's
   * polynomial Q, the values give the numerator P of Σ a(n)/x^(n+1) = P/Q, and they are right if
   * each base b has the coefficient P(b)/Q′(b).
   */
  Optional<List<IExpr>> rational(List<IExpr> recurrence) {
    ISymbol x = F.Dummy("shift#");
    RationalGuess guess = RationalGuess.forRoots(powers.size(), job);
    int order = recurrence.size() - 1;
    List<IExpr> values =
        guess.powerSums(
            Lists.transform(powers, Power::base),
            Lists.transform(powers, power -> Induction.at(power.coefficient(), n, F.C0)),
            order);
    if (values.size() < order
        || !hasDistinctBases()
        || !powers.stream().allMatch(power -> power.coefficient().isFree(n))) {
      return Optional.empty();
    }
    IASTAppendable numerator = F.PlusAlloc(order);
    IASTAppendable slope = F.PlusAlloc(order);
    for (int i = 1; i <= order; i++) {
      slope.append(F.Times(F.ZZ(i), recurrence.get(i), F.Power(x, F.ZZ(i - 1))));
      for (int j = 0; j < i; j++) {
        numerator.append(F.Times(recurrence.get(i), values.get(j), F.Power(x, F.ZZ(i - 1 - j))));
      }
    }
    IExpr above = Symja.expand(numerator);
    IExpr below = Symja.expand(slope);
    return Optional.of(values)
        .filter(
            any ->
                powers.stream()
                    .allMatch(
                        power ->
                            isZero.test(power.coefficient())
                                || isZero.test(
                                    Symja.substitute(
                                        F.Subtract(F.Times(power.coefficient(), below), above),
                                        Map.of(x, power.base())))));
  }

  private int degree(IExpr coefficient) {
    return Math.max(0, Symja.evaluate(F.Exponent(Symja.expand(coefficient), n)).toIntDefault());
  }

  private static List<IExpr> wholeCoefficients(IExpr polynomial, IExpr x) {
    BigInteger denominator =
        (polynomial.isPlus() ? Symja.arguments(polynomial) : List.of(polynomial))
            .stream()
                .map(term -> term.isTimes() ? term.first() : term)
                .map(
                    number ->
                        number instanceof IRational fraction
                            ? fraction.toBigDenominator()
                            : BigInteger.ONE)
                .reduce(BigInteger.ONE, Integers::lcm);
    return Symja.arguments(
        Symja.evaluate(F.CoefficientList(Symja.expand(F.Times(F.ZZ(denominator), polynomial)), x)));
  }
}
