package org.ghostwalk.closedform.summation;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.fraction.Dependency;
import org.ghostwalk.algebra.ring.fraction.IntegerPolynomial;
import org.ghostwalk.algebra.ring.fraction.RationalFunction;
import org.matheclipse.core.expression.F;

/**
 * The proof that a combination of similar terms telescopes. Let h be a term with h(k+1) =
 * ratio·h(k), and let the terms be R_i·h. Then Σ w_i·R_i·h = G(k+1) − G(k), where G =
 * antidifference·h.
 *
 * @param weights the w_i, which are free of k. The last is 1
 */
record Certificate(List<RationalFunction> weights, RationalFunction antidifference) {
  /**
   * The ratio of a term as (c(k+1)/c(k))·(a(k)/b(k)), where no a(k) shares a factor with a b(k+j),
   * j ≥ 0.
   */
  private record GosperForm(IntegerPolynomial a, RationalFunction b, RationalFunction c) {}

  /** Searches by Gosper's algorithm with parameters, and checks what it finds. */
  static Optional<Certificate> find(List<RationalFunction> factors, RationalFunction ratio, int k) {
    RationalFunction common = RationalFunction.commonFactor(factors);
    GosperForm form = gosperForm(ratio.times(common.shifted(k, 1)).dividedBy(common).factored(), k);
    RationalFunction earlier = form.b().shifted(k, -1);
    List<IntegerPolynomial> sides =
        factors.stream()
            .map(factor -> factor.dividedBy(common).times(form.c()).numerator().negate())
            .toList();
    // The unknown polynomial x solves a(k)·x(k+1) − b(k−1)·x(k) = c(k)·Σ w_i·R_i/common.
    int degree =
        degree(
            form.a(),
            earlier.numerator(),
            sides.stream().mapToInt(side -> side.degree(k)).max().orElseThrow(),
            k);
    IntegerPolynomial index = form.a().variable(k);
    List<IntegerPolynomial> columns = new ArrayList<>(sides);
    IntegerPolynomial up = form.a();
    IntegerPolynomial down = earlier.numerator();
    for (int power = 0; power <= degree; power++) {
      columns.add(0, up.minus(down));
      up = up.times(index.shifted(k, 1));
      down = down.times(index);
    }
    return Dependency.of(byPowers(columns, k))
        .map(
            solution -> {
              RationalFunction scale = RationalFunction.of(Iterables.getLast(solution)).power(-1);
              IntegerPolynomial x =
                  solution.subList(0, degree + 1).stream()
                      .reduce(index.constant(0), (higher, next) -> higher.times(index).plus(next));
              return new Certificate(
                  solution.subList(degree + 1, solution.size()).stream()
                      .map(weight -> RationalFunction.of(weight).times(scale))
                      .toList(),
                  RationalFunction.of(x)
                      .times(scale)
                      .times(earlier)
                      .times(common)
                      .dividedBy(form.c()));
            })
        .filter(found -> found.holds(factors, ratio, k));
  }

  /** Checks the identity, as one of polynomials over ℤ once its denominators are cleared. */
  boolean holds(List<RationalFunction> factors, RationalFunction ratio, int k) {
    List<RationalFunction> terms =
        new ArrayList<>(
            List.of(antidifference, antidifference.shifted(k, 1).times(ratio).negate()));
    IntStream.range(0, factors.size())
        .forEach(i -> terms.add(weights.get(i).times(factors.get(i))));
    RationalFunction common = RationalFunction.commonFactor(terms);
    return weights.stream().noneMatch(weight -> weight.holds(k))
        && terms.stream()
            .map(term -> term.dividedBy(common).numerator())
            .reduce(IntegerPolynomial::plus)
            .orElseThrow()
            .isZero();
  }

  private static GosperForm gosperForm(RationalFunction ratio, int k) {
    RationalFunction rest = ratio;
    RationalFunction c = ratio.constant(F.C1);
    for (IntegerPolynomial above : ratio.powers().keySet()) {
      for (IntegerPolynomial below : ratio.poles()) {
        int count =
            Math.min(rest.powers().getOrDefault(above, 0), -rest.powers().getOrDefault(below, 0));
        int distance = count > 0 ? distance(below, above, k) : 0;
        for (int j = 0; j < distance; j++) {
          RationalFunction step =
              new RationalFunction(F.C1, below.constant(1), Map.of(below.shifted(k, j), count));
          c = c.times(step);
          rest = rest.times(step).dividedBy(step.shifted(k, 1));
        }
      }
    }
    IntegerPolynomial a = rest.numerator();
    Map<IntegerPolynomial, Integer> denominator =
        Maps.transformValues(
            Maps.filterValues(rest.powers(), exponent -> exponent < 0), exponent -> -exponent);
    return new GosperForm(
        a,
        new RationalFunction(
            rest.number().denominator(), a.constant(1), ImmutableMap.copyOf(denominator)),
        c);
  }

  /** Returns the j above 0 with from(k+j) = to(k), or 0 if there is none. */
  private static int distance(IntegerPolynomial from, IntegerPolynomial to, int k) {
    int degree = from.degree(k);
    if (degree == 0 || degree != to.degree(k)) {
      return 0;
    }
    int shift =
        wholeQuotient(
            to.minus(from),
            degree - 1,
            from.coefficients(k).get(degree).times(from.constant(degree)),
            k);
    return shift > 0 && from.shifted(k, shift).equals(to) ? shift : 0;
  }

  /** Bounds the degree of x; −1 if x is zero. */
  private static int degree(IntegerPolynomial a, IntegerPolynomial b, int ofSides, int k) {
    int degree = Math.max(a.degree(k), b.degree(k));
    IntegerPolynomial difference = b.minus(a);
    if (!difference.isZero() && difference.degree(k) == degree) {
      return Math.max(-1, ofSides - degree);
    }
    return Math.max(
        ofSides - degree + 1,
        wholeQuotient(difference, degree - 1, a.coefficients(k).get(degree), k));
  }

  /**
   * Returns a polynomial's coefficient of one power over a divisor, if that is a natural number,
   * and else 0.
   */
  private static int wholeQuotient(
      IntegerPolynomial polynomial, int power, IntegerPolynomial divisor, int k) {
    return power < 0 || polynomial.degree(k) < power
        ? 0
        : polynomial
            .coefficients(k)
            .get(power)
            .dividedBy(divisor)
            .filter(IntegerPolynomial::isConstant)
            .map(number -> Term.small(F.ZZ(number.constantTerm().max(BigInteger.ZERO))))
            .orElse(0);
  }

  /** Returns one equation for each power of k. */
  private static List<List<IntegerPolynomial>> byPowers(List<IntegerPolynomial> columns, int k) {
    List<List<IntegerPolynomial>> parts =
        columns.stream().map(column -> column.coefficients(k)).toList();
    IntegerPolynomial zero = columns.get(0).constant(0);
    return IntStream.range(0, parts.stream().mapToInt(List::size).max().orElseThrow())
        .mapToObj(
            power ->
                parts.stream().map(part -> power < part.size() ? part.get(power) : zero).toList())
        .toList();
  }
}
