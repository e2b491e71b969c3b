package org.ghostwalk.closedform.summation;

import com.google.common.collect.ImmutableMultiset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ghostwalk.algebra.ring.fraction.RationalFunction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** A polynomial in atoms, whose coefficients are sums of hypergeometric terms. */
record Combination(Field field, Map<Combination.Monomial, RationalFunction> parts) {
  /**
   * A sum or a product that is not known to be a combination of others. Atoms are equal only if
   * they are one object.
   */
  interface Atom {}

  record Monomial(Shape shape, ImmutableMultiset<Atom> atoms) {}

  static Combination zero(Field field) {
    return new Combination(field, Map.of());
  }

  static Combination of(Term term, Atom... atoms) {
    return new Combination(
        term.field(),
        term.isZero()
            ? Map.of()
            : Map.of(new Monomial(term.shape(), ImmutableMultiset.copyOf(atoms)), term.factor()));
  }

  boolean hasAtoms() {
    return parts.keySet().stream().anyMatch(monomial -> !monomial.atoms().isEmpty());
  }

  /** Returns the hypergeometric term that multiplies a monomial's atoms. */
  Term term(Monomial monomial) {
    return new Term(field, parts.getOrDefault(monomial, field.constant(F.C0)), monomial.shape());
  }

  List<Term> terms() {
    return parts.keySet().stream().map(this::term).toList();
  }

  Combination plus(Combination other) {
    Map<Monomial, RationalFunction> sum = new LinkedHashMap<>(parts);
    other.parts.forEach((monomial, factor) -> sum.merge(monomial, factor, RationalFunction::plus));
    sum.values().removeIf(RationalFunction::isZero);
    return new Combination(field, sum);
  }

  Combination times(RationalFunction factor) {
    return times(of(Term.of(field, factor)));
  }

  Combination times(Combination other) {
    Map<Monomial, RationalFunction> product = new LinkedHashMap<>();
    parts.forEach(
        (a, left) ->
            other.parts.forEach(
                (b, right) ->
                    product.merge(
                        new Monomial(
                            a.shape().times(b.shape()),
                            ImmutableMultiset.<Atom>builder()
                                .addAll(a.atoms())
                                .addAll(b.atoms())
                                .build()),
                        left.times(right),
                        RationalFunction::plus)));
    product.values().removeIf(RationalFunction::isZero);
    return new Combination(field, product);
  }

  /** Returns this with a symbol raised by 1, given what that makes of each atom. */
  Combination next(IExpr symbol, Function<Atom, Combination> nextAtom) {
    return parts.keySet().stream()
        .map(
            monomial ->
                monomial.atoms().stream()
                    .map(nextAtom)
                    .reduce(of(term(monomial).next(symbol)), Combination::times))
        .reduce(zero(field), Combination::plus);
  }

  /** Writes a combination that has no atoms, unevaluated. */
  IExpr expression() {
    return F.ast(terms().stream().map(Term::expression).toArray(IExpr[]::new), S.Plus)
        .oneIdentity0();
  }
}
