package org.ghostwalk.closedform.normal;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;

/**
 * Splits a sum of fractions with many linear denominators into smaller ones, since their common
 * denominator would be huge. A rational function with simple poles that is bounded at infinity is
 * zero exactly if each residue is, and its value at infinity.
 */
final class Residues {
  /** Up to so many denominators, multiplying out is quick. */
  private static final int FEW = 12;

  /** A number times powers of linear forms, each with the first slope 1. */
  private record Term(IRational coefficient, Map<Linear, Integer> powers) {}

  private Residues() {}

  /** Returns expressions that are all zero exactly if the given one is. */
  static Stream<IExpr> split(IExpr e) {
    Set<IExpr> variables = Variables.of(e);
    Map<IExpr, Optional<Linear>> known = new HashMap<>();
    List<Term> terms = new ArrayList<>();
    return hasManyDenominators(e)
            && read(
                e,
                F.C1,
                factor -> known.computeIfAbsent(factor, key -> Linear.of(key, variables)),
                terms)
        ? split(terms, List.copyOf(variables))
        : Stream.of(e);
  }

  private static boolean hasManyDenominators(IExpr e) {
    Set<IExpr> found = new HashSet<>();
    return !e.isFree(
        part ->
            part.isPower()
                && part.exponent().isNegative()
                && found.add(part.base())
                && found.size() > FEW,
        false);
  }

  /** Adds the terms of a multiple of an expression, if each is a product of linear forms. */
  private static boolean read(
      IExpr e, IRational multiple, Function<IExpr, Optional<Linear>> linear, List<Term> terms) {
    if (e.isPlus()) {
      return Symja.arguments(e).stream().allMatch(term -> read(term, multiple, linear, terms));
    }
    if (e.isAST(S.Times, 3) && e.first() instanceof IRational number) {
      return read(e.second(), multiple.multiply(number), linear, terms);
    }
    List<Map.Entry<Linear, Integer>> factors = new ArrayList<>();
    for (IExpr factor : e.isTimes() ? Symja.arguments(e) : List.of(e)) {
      boolean isPower =
          factor.isPower()
              && factor.exponent() instanceof IInteger n
              && n.toBigNumerator().bitLength() < Byte.SIZE;
      Optional<Linear> base = linear.apply(isPower ? factor.base() : factor);
      if (base.isEmpty() || (base.get().slopes().isEmpty() && base.get().constant().isZero())) {
        return false;
      }
      factors.add(Map.entry(base.get(), isPower ? factor.exponent().toIntDefault() : 1));
    }
    terms.add(term(multiple, factors));
    return true;
  }

  /** No form with a negative exponent may be zero. */
  private static Term term(IRational multiple, Collection<Map.Entry<Linear, Integer>> factors) {
    IRational coefficient = multiple;
    Map<Linear, Integer> powers = new HashMap<>();
    for (Map.Entry<Linear, Integer> factor : factors) {
      Linear form = factor.getKey();
      IRational lead = form.slopes().isEmpty() ? form.constant() : form.firstSlope();
      coefficient =
          coefficient.multiply(
              (factor.getValue() < 0 ? lead.inverse() : lead)
                  .powerRational(Math.abs(factor.getValue())));
      if (!form.slopes().isEmpty()) {
        powers.merge(
            lead.isOne() ? form : form.times(lead.inverse()), factor.getValue(), Integer::sum);
      }
    }
    powers.values().removeIf(exponent -> exponent == 0);
    return new Term(coefficient.normalize(), powers);
  }

  private static Stream<IExpr> split(List<Term> terms, List<IExpr> variables) {
    Set<Linear> poles = new LinkedHashSet<>();
    terms.forEach(
        term -> poles.addAll(Maps.filterValues(term.powers(), exponent -> exponent < 0).keySet()));
    Optional<IExpr> chosen =
        variables.stream()
            .filter(
                x ->
                    poles.size() > FEW
                        && poles.stream().anyMatch(pole -> pole.slopes().containsKey(x)))
            .filter(
                x ->
                    terms.stream()
                        .allMatch(
                            term ->
                                degree(term, x) <= 0
                                    && holding(term, x).values().stream()
                                        .allMatch(exponent -> exponent >= -1)))
            .findFirst();
    if (chosen.isEmpty()) {
      return Stream.of(expression(terms));
    }
    IExpr x = chosen.get();
    return Stream.concat(
            poles.stream()
                .filter(pole -> pole.slopes().containsKey(x))
                .map(pole -> residue(terms, x, pole)),
            Stream.of(atInfinity(terms, x)))
        .flatMap(smaller -> split(smaller, variables));
  }

  private static Map<Linear, Integer> holding(Term term, IExpr x) {
    return Maps.filterKeys(term.powers(), form -> form.slopes().containsKey(x));
  }

  private static int degree(Term term, IExpr x) {
    return holding(term, x).values().stream().mapToInt(exponent -> exponent).sum();
  }

  private static List<Term> residue(List<Term> terms, IExpr x, Linear pole) {
    Map<Linear, Linear> known = new HashMap<>();
    UnaryOperator<Linear> onPole =
        form ->
            !form.slopes().containsKey(x)
                ? form
                : known.computeIfAbsent(
                    form, key -> form.minus(pole.times(form.slope(x).divideBy(pole.slope(x)))));
    return terms.stream()
        .filter(term -> term.powers().getOrDefault(pole, 0) < 0)
        .map(
            term ->
                term(
                    term.coefficient(),
                    term.powers().entrySet().stream()
                        .filter(factor -> !factor.getKey().equals(pole))
                        .map(factor -> Map.entry(onPole.apply(factor.getKey()), factor.getValue()))
                        .toList()))
        .toList();
  }

  private static List<Term> atInfinity(List<Term> terms, IExpr x) {
    return terms.stream()
        .filter(term -> degree(term, x) == 0)
        .map(
            term ->
                term(
                    term.coefficient(),
                    term.powers().entrySet().stream()
                        .map(
                            factor ->
                                factor.getKey().slopes().containsKey(x)
                                    ? Map.entry(
                                        new Linear(new TreeMap<>(), factor.getKey().slope(x)),
                                        factor.getValue())
                                    : factor)
                        .toList()))
        .toList();
  }

  private static IExpr expression(List<Term> terms) {
    Map<Linear, IExpr> known = new HashMap<>();
    IASTAppendable sum = F.PlusAlloc(terms.size());
    for (Term term : terms) {
      List<IExpr> factors = new ArrayList<>(List.of(term.coefficient()));
      term.powers()
          .forEach(
              (form, exponent) ->
                  factors.add(
                      F.Power(known.computeIfAbsent(form, Linear::expression), F.ZZ(exponent))));
      sum.append(Symja.product(factors));
    }
    return sum.oneIdentity0();
  }
}
