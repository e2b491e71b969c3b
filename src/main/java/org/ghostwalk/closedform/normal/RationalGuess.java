package org.ghostwalk.closedform.normal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;

/**
 * Guesses, from so many digits, the rational coefficients of a polynomial that is written with
 * irrational numbers. A guess proves nothing.
 */
record RationalGuess(int digits, Job job) {
  /** Takes enough digits for the product of so many roots. */
  static RationalGuess forRoots(int count, Job job) {
    job.require(1e3 * Math.pow(count, 4), 0);
    return new RationalGuess(24 * (count + 2), job);
  }

  /** Guesses Σ c·b^n for n = 0, 1, …, or gives fewer values if a part is no polynomial. */
  List<IExpr> powerSums(List<IExpr> bases, List<IExpr> coefficients, int count) {
    List<IExpr> factors = bases.stream().flatMap(base -> scaled(base).stream()).toList();
    List<IExpr> terms =
        new ArrayList<>(
            coefficients.stream().flatMap(coefficient -> scaled(coefficient).stream()).toList());
    List<IExpr> sums = new ArrayList<>();
    while (sums.size() < count && factors.size() + terms.size() == 2 * bases.size()) {
      sums.add(guessed(Symja.evaluate(F.ast(terms.toArray(IExpr[]::new), S.Plus))));
      IntStream.range(0, terms.size())
          .forEach(i -> terms.set(i, times(terms.get(i), factors.get(i))));
    }
    return sums;
  }

  private IExpr times(IExpr a, IExpr b) {
    return withNumbers(Symja.expand(F.Times(a, b)), this::scaledDown);
  }

  /** Guesses the polynomial in x that has these roots, and the leading coefficient 1. */
  Optional<IExpr> withRoots(Collection<IExpr> roots, IExpr x) {
    IExpr product = scale();
    for (IExpr root : roots) {
      Optional<IExpr> factor = scaled(F.Subtract(x, root));
      if (factor.isEmpty()) {
        return factor;
      }
      product = times(product, factor.get());
    }
    return Optional.of(guessed(product));
  }

  /** Returns a real or complex constant as whole multiples of the last digit. */
  IExpr fixedPoint(IExpr constant) {
    // The shift keeps each part away from zero, which digits cannot show.
    IExpr shift = F.complex(Symja.rational(1000, 317), Symja.rational(1000, 331));
    IExpr near =
        Symja.exact(
            new Digits(job, Precision.ofDigits(digits + 4L)).round(Symja.plus(constant, shift)));
    return scaledDown(near.subtract(shift).times(scale().multiply(scale())));
  }

  private IInteger scale() {
    return F.ZZ(BigInteger.TEN.pow(digits));
  }

  private IExpr scaledDown(IExpr number) {
    List<IInteger> parts =
        Stream.of(number.re(), number.im())
            .map(
                part ->
                    F.ZZ(
                        ((IRational) part)
                            .add(scale().divideBy(F.C2))
                            .floor()
                            .toBigNumerator()
                            .divide(scale().toBigNumerator())))
            .toList();
    return Symja.evaluate(F.complex(parts.get(0), parts.get(1)));
  }

  private Optional<IExpr> scaled(IExpr polynomial) {
    IExpr sum = Variables.of(polynomial).isEmpty() ? polynomial : Symja.expand(polynomial);
    IASTAppendable scaled = F.PlusAlloc(2);
    for (IExpr term : sum.isPlus() ? Symja.arguments(sum) : List.of(sum)) {
      Map<Boolean, List<IExpr>> factors =
          (term.isTimes() ? Symja.arguments(term) : List.of(term))
              .stream()
                  .collect(Collectors.partitioningBy(factor -> Variables.of(factor).isEmpty()));
      List<IExpr> powers = factors.getOrDefault(false, List.of());
      if (!powers.stream()
          .allMatch(
              power ->
                  power.isSymbol()
                      || (power.isPower()
                          && power.base().isSymbol()
                          && power.exponent().isInteger()))) {
        return Optional.empty();
      }
      scaled.append(
          F.Times(
              fixedPoint(Symja.product(factors.getOrDefault(true, List.of()))),
              Symja.product(powers)));
    }
    return Optional.of(Symja.evaluate(scaled));
  }

  /** Replaces each coefficient by the simplest fraction that has half of its digits. */
  private IExpr guessed(IExpr scaled) {
    IRational tolerance = Symja.rational(BigInteger.ONE, BigInteger.TEN.pow(digits / 2));
    return withNumbers(
        scaled, number -> simplest(((IRational) number.re()).divideBy(scale()), tolerance));
  }

  private static IExpr withNumbers(IExpr sum, UnaryOperator<IExpr> change) {
    UnaryOperator<IExpr> ofTerm =
        term ->
            term.isNumber()
                ? change.apply(term)
                : term.isTimes() && term.first().isNumber()
                    ? ((IAST) term).setAtCopy(1, change.apply(term.first()))
                    : F.Times(change.apply(F.C1), term);
    return Symja.evaluate(sum.isPlus() ? Symja.mapParts(sum, ofTerm) : ofTerm.apply(sum));
  }

  /** Follows the continued fraction. */
  private static IRational simplest(IRational x, IRational tolerance) {
    IRational whole = x.add(F.C1D2).floor();
    IRational rest = x.subtract(whole);
    return rest.abs().compareTo(tolerance) <= 0
        ? whole
        : whole
            .add(simplest(rest.inverse(), tolerance.divideBy(rest.multiply(rest))).inverse())
            .normalize();
  }
}
