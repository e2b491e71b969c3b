package org.ghostwalk.closedform.summation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.relation.Exponentials;
import org.ghostwalk.closedform.natural.Cases;
import org.ghostwalk.closedform.natural.GammaProduct;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Reads an expression as a {@link Combination} that is finite, and equal to it, at the points of a
 * region. The region shrinks as far as that needs.
 */
final class TermReader {
  /** The most cases, one within the other, that the index of a sum may need. */
  private static final int MOST_NESTED_CASES = 8;

  /** A product up to a limit that grows with the region's symbol, and the factor of one step. */
  static final class Product implements Combination.Atom {
    private final Combination step;

    private Product(Combination step) {
      this.step = step;
    }

    Combination next() {
      return step.times(Combination.of(Term.of(step.field(), step.field().constant(F.C1)), this));
    }
  }

  private final Field field;
  private final Region region;
  private final SumBasis sums;
  private final Sequence.Rules rules;
  private final Map<IExpr, Combination> known = new HashMap<>();

  TermReader(Field field, Region region, SumBasis sums, Sequence.Rules rules) {
    this.field = field;
    this.region = region;
    this.sums = sums;
    this.rules = rules;
  }

  Combination read(IExpr e) {
    Combination value = known.get(e);
    if (value == null) {
      try {
        value = converted(e);
      } catch (OutOfReach cause) {
        if (region.varies(e)) {
          throw region.depth() == 0 ? cause.in(e) : cause;
        }
        value = Combination.of(Term.constant(field, e));
      }
      known.put(e, value);
    }
    return value;
  }

  private Combination converted(IExpr e) {
    field.job().tick(200);
    if (e.isRational() || Variables.of(e).contains(e)) {
      return Combination.of(Term.of(field, field.read(e)));
    }
    if (e.isPlus() || e.isTimes()) {
      return Symja.arguments(e).stream()
          .map(this::read)
          .reduce(e.isPlus() ? Combination::plus : Combination::times)
          .orElseThrow();
    }
    if (e.isPower()) {
      return e.exponent().isInteger()
          ? wholePower(e.base(), Term.small(e.exponent()))
          : Combination.of(new Exponential(field, region).of(e.base(), e.exponent()));
    }
    Optional<Term> gammas = GammaProduct.of(e).flatMap(this::gammas);
    if (gammas.isPresent()) {
      return Combination.of(gammas.get());
    }
    if (!region.varies(e)) {
      throw new OutOfReach("is a constant");
    }
    if (e.isAST(S.Sum, 3) && e.second().isList3()) {
      return sum(
          e.first(), e.second().first(), limit(e.second().second()), limit(e.second().last()));
    }
    IExpr rewritten = Exponentials.of(e).orElseGet(() -> rules.rewritten(e, field.naturals()));
    if (e.isAST(S.Product, 3) && (rewritten.equals(e) || rewritten.isAST(S.Product))) {
      return product(e);
    }
    if (rewritten.equals(e)) {
      throw new OutOfReach("is not made of hypergeometric terms");
    }
    return read(Symja.evaluate(rewritten));
  }

  private Combination wholePower(IExpr base, int exponent) {
    if (exponent >= 0) {
      return Stream.generate(() -> read(base))
          .limit(exponent)
          .reduce(Combination.of(Term.of(field, field.constant(F.C1))), Combination::times);
    }
    // The reciprocal of one Gamma function is 0 at a pole.
    Optional<Term> entire =
        GammaProduct.of(base)
            .filter(product -> product.gammas().size() == 1)
            .flatMap(
                product ->
                    gammas(
                        new GammaProduct(
                            List.of(Map.entry(product.gammas().get(0).getKey(), exponent)))));
    if (entire.isPresent()) {
      return Combination.of(entire.get());
    }
    Combination value = read(base);
    if (value.parts().size() != 1 || value.hasAtoms()) {
      throw new OutOfReach("divides by more than one term, or by a sum");
    }
    Term power = value.terms().get(0).power(exponent);
    region.requireFinite(power);
    return Combination.of(power);
  }

  /**
   * Returns a product of Gamma functions, unless one in the numerator has poles far into the
   * region.
   */
  private Optional<Term> gammas(GammaProduct product) {
    Map<Linear, Integer> powers = new LinkedHashMap<>();
    List<Linear> above = new ArrayList<>();
    for (Map.Entry<IExpr, Integer> gamma : product.gammas()) {
      Optional<Linear> argument = linear(gamma.getKey());
      if (argument.isEmpty()) {
        return Optional.empty();
      }
      if (argument.get().fractionalPart().isZero() && gamma.getValue() > 0) {
        above.add(argument.get());
      }
      powers.merge(argument.get(), gamma.getValue(), Integer::sum);
    }
    if (!above.stream()
        .allMatch(argument -> region.isBoundedBelow(argument) && !Term.isPole(argument))) {
      return Optional.empty();
    }
    above.forEach(argument -> region.require(argument.plus(-1)));
    Term term =
        Term.of(
            field, field.constant(powers.keySet().stream().anyMatch(Term::isPole) ? F.C0 : F.C1));
    for (Map.Entry<Linear, Integer> power : powers.entrySet()) {
      term =
          term.isZero() || power.getValue() == 0
              ? term
              : term.times(Term.gamma(field, power.getKey()).power(power.getValue()));
    }
    return Optional.of(term);
  }

  private Optional<Linear> linear(IExpr e) {
    return Linear.of(e, field.naturals())
        .or(() -> Linear.of(rules.rewritten(e, field.naturals()), field.naturals()));
  }

  private Linear limit(IExpr e) {
    return linear(e).orElseThrow(() -> new OutOfReach("has a limit that is not linear"));
  }

  private Combination sum(IExpr term, IExpr index, Linear low, Linear high) {
    if (!low.fractionalPart().isZero()) {
      throw new OutOfReach("starts between two integers");
    }
    IExpr k = field.index(region.depth());
    return fromZero(at(term, index, low.plus(Linear.of(k))), high.minus(low), MOST_NESTED_CASES);
  }

  /** Returns the sum of a term over this depth's index, from 0 up to a limit. */
  private Combination fromZero(IExpr term, Linear limit, int casesLeft) {
    IExpr k = field.index(region.depth());
    Linear last = limit.plus(limit.fractionalPart().negate());
    if (last.slopes().isEmpty()) {
      return oneByOne(term, Linear.of(0), last);
    }
    if (region.isBoundedBelow(last.times(F.CN1))) {
      region.require(last.times(F.CN1).plus(-1));
      return Combination.zero(field);
    }
    Region range = region.within(0, last);
    try {
      Combination terms = new TermReader(field, range, sums.nested(), rules).read(term);
      range.requireForward();
      return oneByOne(term, Linear.of(0), Linear.of(range.first() - 1))
          .plus(oneByOne(term, range.last().plus(1), last))
          .plus(sums.sum(terms, range.first(), range.last(), region));
    } catch (Cases cases) {
      if (!cases.concern(k)) {
        throw cases;
      }
      if (casesLeft == 0 || !cases.concernOnly(k)) {
        throw new OutOfReach("changes its definition within its range");
      }
      return cases.substitutions().stream()
          .map(values -> part(term, limit(Symja.substitute(k, values)), last, casesLeft - 1))
          .reduce(Combination::plus)
          .orElseThrow();
    }
  }

  /**
   * Returns the part of a sum whose indices are the values of a form: 0 alone, or a progression.
   */
  private Combination part(IExpr term, Linear indices, Linear last, int casesLeft) {
    IExpr k = field.index(region.depth());
    if (indices.slopes().isEmpty()) {
      region.require(last);
      return read(at(term, k, indices));
    }
    return fromZero(
        at(term, k, indices),
        last.plus(indices.constant().negate()).times(indices.slope(k).inverse()),
        casesLeft);
  }

  /** Adds terms as they were written, between limits that differ by a number. */
  private Combination oneByOne(IExpr term, Linear from, Linear to) {
    IExpr k = field.index(region.depth());
    IRational last = to.minus(from).constant();
    return IntStream.rangeClosed(0, last.isNegative() ? -1 : Term.small(last))
        .mapToObj(i -> read(at(term, k, from.plus(i))))
        .reduce(Combination.zero(field), Combination::plus);
  }

  /** Returns a product whose term and lower limit are fixed, as an atom. */
  private Combination product(IExpr call) {
    IExpr index = call.second().first();
    Linear high = limit(call.second().last());
    Linear count = high.minus(limit(call.second().second())).plus(1);
    if (region.depth() > 0
        || !high.isInteger()
        || !count.isInteger()
        || region.varies(
            F.List(Symja.substitute(call.first(), Map.of(index, F.C0)), call.second().second()))) {
      throw new OutOfReach("is a product that has no closed form");
    }
    region.require(count);
    IExpr step =
        Symja.product(
            IntStream.rangeClosed(1, Term.small(high.slope(region.symbol())))
                .mapToObj(i -> at(call.first(), index, high.plus(i)))
                .toList());
    return Combination.of(Term.of(field, field.constant(F.C1)), new Product(read(step)));
  }

  private IExpr at(IExpr term, IExpr index, Linear value) {
    IExpr result = Symja.evaluate(Symja.substitute(term, Map.of(index, value.expression())));
    if (!Sequence.hasValue(result)) {
      throw new OutOfReach("has a term with no value");
    }
    return result;
  }
}
