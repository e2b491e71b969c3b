package org.ghostwalk.closedform.normal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.ring.relation.Conjugates;
import org.ghostwalk.algebra.ring.relation.Logarithms;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.closedform.natural.Cases;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Brings closed forms to rational functions of few Gamma functions, Bessel functions and powers, on
 * which {@link Relations} decides equality.
 *
 * <p>{@link IntegerRules} keeps the value at each natural point, and leaves an expression that is
 * continuous wherever it is defined. If {@link Recurrences} then makes it zero as an analytic
 * function, it is zero at all those points, even where a step of the proof has a pole.
 */
public final class NormalForms {
  /** The most cases of remainders, small values and orders that one proof may have. */
  private static final int MOST_CASES = 600;

  /** With sums or products each case is an induction, and longer than the one before. */
  private static final int MOST_CASES_OF_SUMS = 80;

  private final Set<IExpr> naturals;
  private final Job job;

  /** Why the latest induction found no recurrence. */
  private Optional<String> obstacle = Optional.empty();

  /** Takes the symbols that stand for natural numbers. */
  public NormalForms(Set<IExpr> naturals, Job job) {
    this.naturals = naturals;
    this.job = job;
  }

  /**
   * Returns, in order, the symbols inside binomials, factorials, parities and the limits of sums.
   */
  public static NavigableSet<IExpr> naturals(IExpr e) {
    NavigableSet<IExpr> found =
        new TreeSet<>(
            IntegerRules.isOfNaturals(e)
                ? Variables.of(e)
                : Sums.isFinite(e) ? Variables.of(e.second()) : Set.of());
    Symja.arguments(e).forEach(part -> found.addAll(naturals(part)));
    found.retainAll(Variables.of(e));
    return found;
  }

  /** Tells whether an expression is proven to be zero wherever it is defined. */
  public boolean provesZero(IExpr e) {
    return e.isFree(Sums::isProgram, false)
        && SymjaInternals.quietly(
            () -> byBases(e) || provesZero(e, this::byInduction) || afterClosingSums(e));
  }

  /** A sum of modes has too many roots to be taken whole. */
  private boolean byBases(IExpr e) {
    return PowerSum.exponents(e, naturals)
        .anyMatch(n -> powerSum(e, n).filter(PowerSum::vanishes).isPresent());
  }

  Optional<PowerSum> powerSum(IExpr e, IExpr n) {
    return PowerSum.of(e, n, this::provesZeroByRules, job);
  }

  /** Tells the same without an induction. */
  boolean provesZeroByRules(IExpr e) {
    return provesZero(e, (given, plain) -> false);
  }

  private boolean provesZero(IExpr e, BiPredicate<IExpr, IExpr> lastResort) {
    return provesZero(e, new IntegerRules(naturals, false, job), lastResort)
        || (!naturals.isEmpty()
            && provesZero(e, new IntegerRules(naturals, true, job), (given, plain) -> false));
  }

  private boolean byInduction(IExpr e, IExpr plain) {
    if (e.isFree(part -> Sums.isFinite(part) || part.isAST(S.HarmonicNumber), false)) {
      return false;
    }
    Induction induction = new Induction(naturals, job);
    boolean holds = induction.provesByRatio(e, plain) || induction.provesZero(e);
    obstacle = induction.obstacle();
    return holds;
  }

  /** A sum under a root or in a denominator has no recurrence, but may have a closed form. */
  private boolean afterClosingSums(IExpr e) {
    return obstacle.isPresent()
        && Optional.of(new ClosedSums(naturals, job).within(e))
            .filter(
                closed ->
                    !closed.equals(e) && provesZero(Symja.evaluate(closed), this::byInduction))
            .isPresent();
  }

  /** Tells whether two values are proven equal within the limits, wherever both are defined. */
  public boolean provesEqual(IExpr a, IExpr b) {
    try {
      IExpr difference = SymjaInternals.quietly(() -> Symja.evaluate(F.Subtract(a, b)));
      return difference.equals(F.C0) || provesZero(difference);
    } catch (RefusalException e) {
      return false;
    }
  }

  /**
   * Returns a sum or a product of many terms between two integers in closed form, if one is proven.
   */
  public static Optional<IExpr> closed(IExpr sum, Job job) {
    if (!Sums.isFinite(sum)
        || Sums.isProgram(sum)
        || !sum.second().second().isInteger()
        || !sum.second().last().isInteger()) {
      return Optional.empty();
    }
    ISymbol count = F.Dummy("terms#");
    IExpr low = sum.second().second();
    IExpr general =
        F.binaryAST2(
            sum.head(), sum.first(), F.List(sum.second().first(), low, F.Plus(low, count, F.CN1)));
    return SymjaInternals.quietly(() -> new ClosedSums(Set.of(count), job).of(general))
        .map(form -> Induction.at(form, count, sum.second().last().subtract(low).inc()));
  }

  private boolean provesZero(
      IExpr whole, IntegerRules rules, BiPredicate<IExpr, IExpr> lastResort) {
    Deque<IExpr> open = new ArrayDeque<>(List.of(whole));
    boolean hasValues = false;
    int most = whole.isFree(Sums::isFinite, false) ? MOST_CASES : MOST_CASES_OF_SUMS;
    for (int count = 0; count < most && !open.isEmpty(); count++) {
      IExpr e = open.remove();
      job.tick(100.0 * e.leafCount());
      try {
        IExpr plain = fromInside(e, rules::rewritten);
        if (count > 0 && hasNoValue(plain)) {
          continue;
        }
        if (!vanishes(plain)
            && !Recurrences.reflected(plain, naturals).filter(this::vanishes).isPresent()
            && !isSmallLogarithmOfOne(plain)
            && !lastResort.test(Symja.evaluate(e), plain)) {
          return false;
        }
        hasValues = true;
      } catch (Cases cases) {
        cases.substitutions().forEach(values -> open.add(Symja.substitute(e, values)));
      }
    }
    return open.isEmpty() && hasValues;
  }

  private boolean vanishes(IExpr plain) {
    return Residues.split(Recurrences.reduced(plain, naturals, job))
        .allMatch(
            part ->
                Relations.provesZero(part, job)
                    || Conjugates.provesZero(
                        part, new Digits(job, Precision.EXACT)::isNonZero, job));
  }

  /**
   * A constant x with E^x = 1 or E^(ix) = 1 is zero or at least 2π in size. This decides sums of
   * logarithms and angles.
   */
  private boolean isSmallLogarithmOfOne(IExpr e) {
    if (e.isFree(Logarithms::isCall, false) || !Constants.isConstant(e, false)) {
      return false;
    }
    IExpr sum = Symja.expand(e);
    BigInteger denominator =
        (sum.isPlus() ? Symja.arguments(sum) : List.of(sum))
            .stream()
                .map(term -> term.isTimes() ? term.first() : term)
                .filter(IExpr::isNumber)
                .flatMap(number -> Stream.of(number.re(), number.im()))
                .map(number -> ((IRational) number).toBigDenominator())
                .reduce(BigInteger.ONE, Integers::lcm);
    IExpr whole = F.Times(F.ZZ(denominator), sum);
    return denominator.bitLength() < Byte.SIZE
        && Digits.isBelowOne(whole, job)
        && Stream.of(F.C1, F.CI)
            .anyMatch(
                unit ->
                    vanishes(Symja.plus(F.CN1, F.Power(S.E, Symja.expand(F.Times(unit, whole))))));
  }

  /** Tells whether a term or a factor is 1/0 or Γ at a pole. Such a case needs no proof. */
  private boolean hasNoValue(IExpr e) {
    if (e.isAST(S.Gamma, 2)) {
      return e.first() instanceof IInteger n && !n.isPositive();
    }
    return (e.isPlus() || e.isTimes())
        ? ((IAST) e).exists(this::hasNoValue)
        : e.isPower()
            && e.exponent().isInteger()
            && e.exponent().isNegative()
            && Relations.provesZero(e.base(), job);
  }

  /** Applies the rules that need no cases, outside of sums and products. */
  IExpr withoutCases(IExpr e) {
    IntegerRules rules = new IntegerRules(naturals, false, job);
    return fromInside(
        e,
        call -> {
          try {
            return Sums.isFinite(call) ? call : rules.rewritten(call);
          } catch (Cases cases) {
            return call;
          }
        });
  }

  /**
   * Returns a sentence that names the part for which the latest proof of an expression has failed.
   */
  public Optional<String> obstacle(IExpr e) {
    return obstacle.or(
        () -> notUnderstood(e).map(part -> "The part " + Symja.show(part) + " is not understood."));
  }

  /** Returns the first part to which no rule applies, and which is no arithmetic. */
  private Optional<IExpr> notUnderstood(IExpr e) {
    return Symja.find(
        e,
        part ->
            part.isAST()
                && !Variables.of(part).contains(part)
                && ((IntegerRules.isOfNaturals(part) && !part.isPower())
                    ? ((IAST) part).exists(argument -> Linear.of(argument, naturals).isEmpty())
                    : !isOpen(part)));
  }

  /** Changes each call from the inside out, as far as arithmetic and the known functions go. */
  static IExpr fromInside(IExpr e, UnaryOperator<IExpr> change) {
    if (Sums.isFinite(e)) {
      return change.apply(e);
    }
    return isOpen(e) ? change.apply(Symja.mapParts(e, part -> fromInside(part, change))) : e;
  }

  private static boolean isOpen(IExpr e) {
    return KnownFunctions.kind(e).isPresent();
  }
}
