package org.ghostwalk.closedform.asymptotics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The ring of all that does not depend on the time, with the relations between its indeterminates.
 */
final class Coefficients {
  /** Symja's Factor cannot be interrupted, so it gets nothing larger. */
  private static final int MOST_FACTORED_LEAVES = 3000;

  private final Indeterminates indeterminates = new Indeterminates();
  private final PolynomialRing ring;
  private final ExpressionReader<Polynomial> reader;

  Coefficients(Job job) {
    this.ring = new PolynomialRing(job);
    this.reader = indeterminates.reader(ring);
  }

  PolynomialRing ring() {
    return ring;
  }

  Polynomial read(IExpr expression) {
    return reader.read(Symja.evaluate(LargePowers.checked(expression, ring.job())));
  }

  IExpr write(Polynomial value) {
    return new PolynomialWriter(indeterminates, ring.job())
        .write(new Relations(indeterminates, ring.job()).cancel(value));
  }

  /** Writes a value as a product where that can be found. */
  IExpr factored(Polynomial value) {
    // Cancelling can shorten a value, but it also moves roots out of denominators.
    return Stream.of(new PolynomialWriter(indeterminates, ring.job()).write(value), write(value))
        .distinct()
        .map(
            written ->
                written.isPlus() && written.leafCount() < MOST_FACTORED_LEAVES
                    ? Symja.evaluate(F.Factor(written))
                    : written)
        .min(Comparator.comparingLong(IExpr::leafCount))
        .orElseThrow();
  }

  /**
   * Tells whether a value is zero, refusing a constant that can be shown neither to be nor not to.
   */
  boolean isZero(Polynomial value) {
    if (ring.isZero(value) || new Relations(indeterminates, ring.job()).isZero(value)) {
      return true;
    }
    if (value.terms() > 1
        && value.variables().stream().mapToObj(indeterminates::get).allMatch(Symja::isConstant)
        && !new Digits(ring.job(), Precision.MACHINE).isNonZero(write(value))) {
      throw new RefusalException(
          RefusalException.Kind.UNDECIDED,
          "The coefficient "
              + Symja.show(write(value))
              + " cannot be told from zero. Simplify it.");
    }
    return false;
  }

  /** Replaces each power of a symbol by a value, if the symbol occurs in powers alone. */
  Optional<Polynomial> replacePowers(
      Polynomial value, IExpr symbol, IntFunction<Polynomial> replacement) {
    Sum<Polynomial> sum = ring.sum();
    for (int term = 0; term < value.terms(); term++) {
      Map<IExpr, Long> monomial = value.monomial(indeterminates, term);
      if (monomial.keySet().stream()
          .anyMatch(base -> !base.equals(symbol) && !base.isFree(symbol))) {
        return Optional.empty();
      }
      List<Polynomial> factors = new ArrayList<>(List.of(reader.read(value.coefficient(term))));
      monomial.forEach(
          (base, exponent) ->
              factors.add(
                  base.equals(symbol)
                      ? ring.one()
                      : ring.power(ring.variable(indeterminates.variableOf(base)), exponent)));
      sum.add(
          1,
          ring.product(factors),
          replacement.apply(Math.toIntExact(monomial.getOrDefault(symbol, 0L))));
    }
    return Optional.of(sum.total());
  }
}
