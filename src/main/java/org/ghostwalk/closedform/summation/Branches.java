package org.ghostwalk.closedform.summation;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.fraction.IntegerPolynomial;
import org.ghostwalk.algebra.ring.fraction.RationalFunction;
import org.ghostwalk.closedform.natural.Cases;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * An expression as sequences on progressions m·n + r, which together cover all large values of its
 * symbol. One recurrence serves them all, in steps of the least common multiple of the m.
 */
public final class Branches {
  private static final int MOST_CASES = 200;

  /** The values of the true symbol, as a form in the sequence's own. */
  record Branch(IExpr symbol, Linear values, Sequence sequence) {
    /** Tells whether a value of the true symbol is one from the sequence's first on. */
    boolean covers(int value) {
      IRational own = F.ZZ(value).subtract(values.constant()).divideBy(values.slope(symbol));
      return own.isInteger() && own.compareTo(F.ZZ(sequence.first())) >= 0;
    }
  }

  private final IExpr symbol;
  private final Field field;
  private final List<Branch> branches = new ArrayList<>();

  /** Reads an expression, or throws {@link OutOfReach}. */
  public Branches(IExpr e, IExpr symbol, Set<IExpr> naturals, Sequence.Rules rules, Job job) {
    this.symbol = symbol;
    this.field = new Field(e, naturals, job);
    Deque<Linear> open = new ArrayDeque<>(List.of(Linear.of(symbol)));
    for (int count = 0; !open.isEmpty(); count++) {
      Linear values = open.remove();
      try {
        Sequence sequence =
            new Sequence(
                Symja.evaluate(Symja.substitute(e, Map.of(symbol, values.expression()))),
                symbol,
                naturals,
                rules,
                job);
        branches.add(new Branch(symbol, values, sequence));
      } catch (Cases cases) {
        if (count > MOST_CASES || !cases.concernOnly(symbol)) {
          throw byCases();
        }
        cases.substitutions().stream()
            .map(
                replaced ->
                    Linear.of(Symja.substitute(values.expression(), replaced), naturals)
                        .orElseThrow())
            .filter(form -> !form.slopes().isEmpty())
            .forEach(open::add);
      }
    }
  }

  List<Branch> all() {
    return branches;
  }

  /**
   * Returns the polynomials that multiply a(n), a(n+1), … in a sum that is zero from {@link #first}
   * on.
   */
  public List<IExpr> recurrence() {
    int stride =
        Term.small(
            F.ZZ(
                branches.stream()
                    .map(branch -> branch.values().slope(symbol).toBigNumerator())
                    .reduce(BigInteger.ONE, Integers::lcm)));
    List<Map<List<Object>, RationalFunction>> columns = new ArrayList<>();
    List<IntegerPolynomial> weights;
    try {
      weights =
          Sequence.dependency(
              field,
              order -> {
                columns.add(column(order * stride));
                return columns;
              });
    } catch (Cases cases) {
      throw byCases();
    }
    IntegerPolynomial sign = weights.get(0).constant(Iterables.getLast(weights).content().signum());
    return IntStream.rangeClosed(0, (weights.size() - 1) * stride)
        .mapToObj(
            i ->
                i % stride == 0
                    ? Symja.evaluate(
                        field.write(
                            RationalFunction.of(weights.get(i / stride).times(sign)).factored()))
                    : F.C0)
        .toList();
  }

  /**
   * Returns a value of the symbol from which on the expression is finite, and all that was found
   * holds.
   */
  public int first() {
    return branches.stream()
        .mapToInt(
            branch ->
                Math.max(
                    0,
                    Term.small(
                            branch
                                .values()
                                .at(symbol, Linear.of(branch.sequence().first() - 1))
                                .constant())
                        + 1))
        .max()
        .orElseThrow();
  }

  /**
   * Returns the greatest natural number at which a polynomial in the symbol vanishes whatever the
   * others are, or −1.
   */
  public int lastRoot(IExpr polynomial) {
    return field.read(polynomial).factored().powers().keySet().stream()
        .flatMap(factor -> field.linear(factor).stream())
        .filter(
            form ->
                form.withoutConstant().equals(Linear.of(symbol)) && !form.constant().isPositive())
        .mapToInt(form -> -Term.small(form.constant()))
        .max()
        .orElse(-1);
  }

  /**
   * Returns the coefficients of the expression so many steps later, in every branch, as functions
   * of the true symbol.
   */
  private Map<List<Object>, RationalFunction> column(int steps) {
    Map<List<Object>, RationalFunction> column = new LinkedHashMap<>();
    for (Branch branch : branches) {
      IRational slope = branch.values().slope(symbol);
      IExpr own =
          Linear.of(symbol)
              .plus(branch.values().constant().negate())
              .times(slope.inverse())
              .expression();
      Field theirs = branch.sequence().field();
      branch
          .sequence()
          .shift(steps / slope.toIntDefault())
          .parts()
          .forEach(
              (monomial, factor) ->
                  column.put(
                      List.of(branch.values(), monomial),
                      field.read(Symja.substitute(theirs.write(factor), Map.of(symbol, own)))));
    }
    return column;
  }

  private static OutOfReach byCases() {
    return new OutOfReach("has different forms for different values of its other symbols");
  }
}
