package org.ghostwalk.closedform.summation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.fraction.IntegerPolynomial;
import org.ghostwalk.algebra.ring.fraction.RationalFunction;
import org.ghostwalk.closedform.natural.Cases;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * The natural points at which all the steps so far hold. The outermost symbol runs from some first
 * value on, the index of a sum between its limits, and every other natural symbol over all its
 * values. A step that fails near an end moves that end inward, so the steps before it still hold.
 */
final class Region {
  private static final List<Integer> SHIFTS = List.of(0, 1, 2, 4, 8, 16, 32, 64, 128, 256);

  private final Field field;
  private final IExpr symbol;

  /** The region of the sum as a whole, and the last value of its index. */
  private record Limits(Region outer, Linear last) {}

  private Optional<Limits> limits;
  private long first;

  /** Starts with all natural points. */
  Region(Field field, IExpr symbol) {
    this(field, symbol, 0, Optional.empty());
  }

  private Region(Field field, IExpr symbol, long first, Optional<Limits> limits) {
    this.field = field;
    this.symbol = symbol;
    this.first = first;
    this.limits = limits;
  }

  /** Returns the region of the terms of a sum at these points. */
  Region within(long low, Linear high) {
    return new Region(field, field.index(depth()), low, Optional.of(new Limits(this, high)));
  }

  /** Returns the number of sums that the points lie within. */
  int depth() {
    return limits.map(sum -> sum.outer().depth() + 1).orElse(0);
  }

  IExpr symbol() {
    return symbol;
  }

  long first() {
    return first;
  }

  Linear last() {
    return limits.orElseThrow().last();
  }

  /** Tells whether an expression holds this region's symbol, or that of one around it. */
  boolean varies(IExpr e) {
    return Variables.of(e).contains(symbol)
        || limits.filter(sum -> sum.outer().varies(e)).isPresent();
  }

  /** Requires that the last value of a sum's index is at most one below the first. */
  void requireForward() {
    limits.orElseThrow().outer().require(last().plus(1 - first));
  }

  /** Tells whether a form stays above some number. */
  boolean isBoundedBelow(Linear form) {
    boolean falls = form.slope(symbol).isNegative();
    return limits
        .map(sum -> sum.outer().isBoundedBelow(form.at(symbol, falls ? sum.last() : Linear.of(0))))
        .orElseGet(() -> form.slopes().values().stream().allMatch(IRational::isPositive));
  }

  /**
   * Requires that a form with whole coefficients is nowhere negative.
   *
   * @throws Cases if that fails only for small values of another symbol
   */
  void require(Linear form) {
    if (!isBoundedBelow(form) || (form.slopes().isEmpty() && form.constant().isNegative())) {
      throw new OutOfReach("has a pole, or changes its definition, within its range");
    }
    IRational slope = form.slope(symbol);
    IRational missing = atWorstEnd(form).constant().negate();
    int steps =
        slope.isZero() || !missing.isPositive()
            ? 0
            : Term.small(missing.divideBy(slope.abs()).ceil());
    if (slope.isNegative()) {
      limits = limits.map(sum -> new Limits(sum.outer(), sum.last().plus(-steps)));
    } else {
      first += steps;
    }
    Linear rest = atWorstEnd(form);
    if (limits.isPresent()) {
      limits.get().outer().require(rest);
    } else if (rest.constant().isNegative()) {
      throw Cases.byZero(rest.slopes().firstKey());
    }
  }

  private Linear atWorstEnd(Linear form) {
    return form.at(symbol, form.slope(symbol).isNegative() ? last() : Linear.of(first));
  }

  /**
   * Requires that a term is finite, but where a symbol that may be any number has a special value.
   */
  void requireFinite(Term term) {
    if (term.isZero()) {
      return;
    }
    // Poles at natural points lie on hyperplanes, on which a form with coprime whole slopes is a
    // whole number.
    Map<Linear, List<Long>> directions = new LinkedHashMap<>();
    for (IntegerPolynomial pole : term.factor().poles()) {
      Optional<Linear> form = field.linear(pole);
      if (form.isEmpty()) {
        requireNonZero(pole);
      } else if (form.get().slopes().values().stream()
          .map(IRational::toBigNumerator)
          .reduce(BigInteger.ZERO, BigInteger::gcd)
          .equals(BigInteger.ONE)) {
        Linear rising = isBoundedBelow(form.get()) ? form.get() : form.get().times(F.CN1);
        directions
            .computeIfAbsent(rising.withoutConstant(), key -> new ArrayList<>())
            .add(-Symja.integer(rising.constant(), "A shift"));
      }
    }
    term.shape()
        .gammas()
        .forEach(
            (argument, exponent) -> {
              if (exponent > 0 && argument.isInteger()) {
                directions.computeIfAbsent(argument.withoutConstant(), key -> new ArrayList<>());
              }
            });
    directions.forEach((direction, values) -> requireNoPole(term, direction, values));
  }

  /**
   * Tells whether a finite term is zero, and moves the end of the region as far as that needs. It
   * is once a Gamma function below has poles that nothing cancels.
   */
  boolean showsZero(Term term) {
    Optional<Linear> rising =
        term.shape().within(symbol).gammas().entrySet().stream()
            .filter(gamma -> gamma.getValue() < 0 && gamma.getKey().isInteger())
            .map(gamma -> Linear.of(1).minus(gamma.getKey()))
            .filter(this::isBoundedBelow)
            .findFirst();
    rising.ifPresent(
        direction -> {
          require(direction.plus(-1));
          term.factor().poles().stream()
              .flatMap(pole -> field.linear(pole).stream())
              .flatMap(form -> Stream.of(form, form.times(F.CN1)))
              .filter(form -> form.withoutConstant().equals(direction))
              .forEach(form -> require(form.plus(-1)));
        });
    return rising.isPresent() || term.isZero();
  }

  /** Keeps a form above the greatest of its values at which a term has a pole. */
  private void requireNoPole(Term term, Linear direction, List<Long> zerosBelow) {
    int rising = term.shape().gammas().getOrDefault(direction.plus(1), 0);
    int falling = term.shape().gammas().getOrDefault(Linear.of(1).minus(direction), 0);
    LongPredicate isPole =
        value ->
            term.factor().order(field.of(direction.plus(-value)).numerator())
                < (value < 0 ? rising : value > 0 ? falling : 0);
    LongStream ofGamma =
        rising > 0
            ? LongStream.iterate(-1, value -> value - 1).filter(isPole).limit(1)
            : LongStream.empty();
    LongStream.concat(ofGamma, zerosBelow.stream().mapToLong(value -> value).filter(isPole))
        .max()
        .ifPresent(value -> require(direction.plus(-value - 1)));
  }

  /** Requires that a polynomial is not zero, in the sense of {@link #requireFinite}. */
  private void requireNonZero(IntegerPolynomial polynomial) {
    List<Integer> others =
        polynomial.variables().stream()
            .filter(v -> !field.naturals().contains(field.meaning(v)))
            .toList();
    boolean isShown;
    if (others.isEmpty()) {
      isShown = isPositiveFromSomePoint(polynomial);
    } else if (others.stream()
        .map(field::meaning)
        .allMatch(meaning -> Variables.of(meaning).contains(meaning))) {
      isShown =
          polynomial.coefficients(others.get(0)).stream()
              .filter(part -> !part.isZero())
              .sorted(Comparator.comparingInt(IntegerPolynomial::degree))
              .anyMatch(this::isNonZero);
    } else {
      isShown =
          others.size() == polynomial.variables().size()
              && Generic.isNonZero(field.write(polynomial), field.naturals(), field.job());
    }
    if (!isShown) {
      throw new OutOfReach("needs that " + Symja.show(field.write(polynomial)) + " is never zero");
    }
  }

  private boolean isNonZero(IntegerPolynomial polynomial) {
    try {
      requireFinite(Term.of(field, RationalFunction.of(polynomial).power(-1)));
      return true;
    } catch (OutOfReach e) {
      return false;
    }
  }

  private boolean isPositiveFromSomePoint(IntegerPolynomial polynomial) {
    for (int shift : SHIFTS) {
      IntegerPolynomial later = polynomial.shifted(field.numberOf(symbol), shift);
      if (later.hasNoNegativeTerm() && later.constantTerm().signum() > 0) {
        require(Linear.of(symbol).plus(-shift));
        return true;
      }
    }
    return limits.filter(sum -> sum.outer().isPositiveFromSomePoint(polynomial)).isPresent();
  }
}
