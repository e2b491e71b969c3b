package org.ghostwalk.closedform.summation;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.fraction.IntegerPolynomial;
import org.ghostwalk.algebra.ring.fraction.RationalFunction;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** The rational functions of one expression: what each of their variables stands for. */
final class Field {
  /** Room for the indices of sums, and for bases of powers that are no rational functions. */
  private static final int FURTHER_VARIABLES = 8;

  private final Set<IExpr> naturals;
  private final Job job;
  private final Indeterminates meanings = new Indeterminates();
  private final List<IExpr> indices = List.of(F.Dummy("outer#"), F.Dummy("inner#"));
  private final int capacity;
  private final IntegerPolynomial zero;

  Field(IExpr e, Set<IExpr> naturals, Job job) {
    this.naturals = ImmutableSet.<IExpr>builder().addAll(naturals).addAll(indices).build();
    this.job = job;
    this.capacity = Variables.of(e).size() + FURTHER_VARIABLES;
    this.zero = IntegerPolynomial.zero(capacity, job);
  }

  Job job() {
    return job;
  }

  /** Returns the symbols that stand for natural numbers, the indices among them. */
  Set<IExpr> naturals() {
    return naturals;
  }

  /** Returns the index of the sums that lie within so many others. */
  IExpr index(int depth) {
    if (depth >= indices.size()) {
      throw new OutOfReach("lies within two other sums");
    }
    return indices.get(depth);
  }

  int numberOf(IExpr variable) {
    int number = meanings.variableOf(variable);
    if (number >= capacity) {
      throw new OutOfReach("has too many different bases of powers");
    }
    return number;
  }

  IExpr meaning(int variable) {
    return meanings.get(variable);
  }

  RationalFunction constant(IRational number) {
    return RationalFunction.of(zero).constant(number);
  }

  RationalFunction variable(IExpr meaning) {
    return RationalFunction.of(zero.variable(numberOf(meaning)));
  }

  RationalFunction of(Linear form) {
    RationalFunction sum = constant(form.constant());
    for (Map.Entry<IExpr, IRational> slope : form.slopes().entrySet()) {
      sum = sum.plus(variable(slope.getKey()).times(constant(slope.getValue())));
    }
    return sum;
  }

  /** Reads a rational function, in which every part that is no arithmetic is a variable. */
  RationalFunction read(IExpr e) {
    if (e instanceof IRational number) {
      return constant(number);
    }
    if (e.isPlus() || e.isTimes()) {
      return Symja.arguments(e).stream()
          .map(this::read)
          .reduce(e.isPlus() ? RationalFunction::plus : RationalFunction::times)
          .orElseThrow();
    }
    if (!e.isPower() || !e.exponent().isInteger()) {
      return variable(e);
    }
    RationalFunction base = read(e.base());
    if (base.isZero() && !e.exponent().isPositive()) {
      throw new OutOfReach("has no value");
    }
    return base.power(Term.small(e.exponent()));
  }

  /** Returns a polynomial as a linear form in natural numbers, if it is one. */
  Optional<Linear> linear(IntegerPolynomial polynomial) {
    if (polynomial.degree() > 1
        || !polynomial.variables().stream().map(this::meaning).allMatch(naturals::contains)) {
      return Optional.empty();
    }
    SortedMap<IExpr, IRational> slopes = new TreeMap<>();
    polynomial
        .variables()
        .forEach(
            v -> slopes.put(meaning(v), F.ZZ(polynomial.coefficients(v).get(1).constantTerm())));
    return Optional.of(new Linear(slopes, F.ZZ(polynomial.constantTerm())));
  }

  IExpr write(IntegerPolynomial polynomial) {
    return new PolynomialWriter(meanings, job).write(polynomial.packed());
  }

  /** Writes a function in its known factors, unevaluated. */
  IExpr write(RationalFunction function) {
    List<IExpr> factors = new ArrayList<>(List.of(function.number(), write(function.rest())));
    function
        .powers()
        .forEach((factor, exponent) -> factors.add(F.Power(write(factor), F.ZZ(exponent))));
    return Symja.product(factors);
  }
}
