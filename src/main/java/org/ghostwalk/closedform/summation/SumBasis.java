package org.ghostwalk.closedform.summation;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMultiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.fraction.RationalFunction;
import org.ghostwalk.closedform.natural.Linear;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The sums that have been met, of which none is a combination of the others. A further sum is
 * written in them and in hypergeometric terms, if a {@link Certificate} allows it, and joins them
 * otherwise. With no other sum that is Gosper's algorithm, and for the shifts of one sum it is
 * Zeilberger's.
 */
final class SumBasis {
  /** The most sums of one shape, and so the greatest order of a recurrence of one sum. */
  private static final int MOST_SIMILAR = 12;

  /**
   * A sum between limits at which its term is finite. The term may have an inner sum as a factor.
   */
  private static final class Indexed implements Combination.Atom {
    private final Term term;
    private final Optional<Indexed> inner;
    private final long low;
    private final Linear high;

    Indexed(Term term, Optional<Indexed> inner, long low, Linear high) {
      this.term = term;
      this.inner = inner;
      this.low = low;
      this.high = high;
    }

    boolean isLike(Indexed other) {
      return term.shape().equals(other.term.shape())
          && inner.equals(other.inner)
          && high.slopes().equals(other.high.slopes());
    }
  }

  /** An inner sum's recurrence: h(k+1) = ratio·h(k) + rest. */
  private record Step(RationalFunction ratio, Combination rest) {}

  private final Field field;
  private final List<Indexed> basis = new ArrayList<>();

  /** The sums inside the terms of these. */
  private final Supplier<SumBasis> nested;

  SumBasis(Field field) {
    this.field = field;
    this.nested = Suppliers.memoize(() -> new SumBasis(field));
  }

  SumBasis nested() {
    return nested.get();
  }

  /** Returns the sum of a combination that is finite on a range, at the points of a region. */
  Combination sum(Combination terms, long low, Linear high, Region region) {
    Combination sum = Combination.zero(field);
    for (Combination.Monomial monomial : terms.parts().keySet()) {
      if (monomial.atoms().size() > 1
          || !monomial.atoms().stream().allMatch(Indexed.class::isInstance)) {
        throw new OutOfReach("has a product of inner sums, or an inner product, in its term");
      }
      sum =
          sum.plus(
              sum(
                  new Indexed(
                      terms.term(monomial),
                      monomial.atoms().stream().map(Indexed.class::cast).findFirst(),
                      low,
                      high),
                  region));
    }
    return sum;
  }

  /** Returns a sum of this basis with the region's symbol raised by 1. */
  Combination next(Combination.Atom atom, Region region) {
    Indexed sum = (Indexed) atom;
    IExpr symbol = region.symbol();
    if (sum.inner
        .filter(inner -> inner.term.holds(symbol) || inner.high.slopes().containsKey(symbol))
        .isPresent()) {
      throw new OutOfReach("has an inner sum that depends on " + symbol);
    }
    return sum(
        new Indexed(
            sum.term.next(symbol), sum.inner, sum.low, sum.high.plus(sum.high.slope(symbol))),
        region);
  }

  private Combination sum(Indexed whole, Region region) {
    if (whole.high.slopes().isEmpty()) {
      return edges(whole, whole.low, whole.high, region);
    }
    Region range = region.within(whole.low, whole.high);
    IExpr k = range.symbol();
    Term outside = new Term(field, field.constant(F.C1), whole.term.shape().without(k));
    Term inside = new Term(field, whole.term.factor(), whole.term.shape().within(k));
    region.requireFinite(outside);
    range.requireFinite(inside);
    Step step =
        whole
            .inner
            .map(inner -> step(inner, range))
            .orElse(new Step(field.constant(F.C1), Combination.zero(field)));
    range.requireForward();
    return ends(whole, range, region)
        .plus(
            Combination.of(outside)
                .times(
                    expressed(
                        new Indexed(inside, whole.inner, range.first(), range.last()),
                        step,
                        region)));
  }

  private Step step(Indexed inner, Region range) {
    Combination next = nested().next(inner, range);
    Combination.Monomial itself = new Combination.Monomial(Shape.ONE, ImmutableMultiset.of(inner));
    RationalFunction ratio = next.term(itself).factor();
    Combination rest = next.plus(Combination.of(Term.of(field, ratio.negate()), inner));
    if (ratio.isZero() || rest.hasAtoms()) {
      throw new OutOfReach("has an inner sum with no recurrence of the first order");
    }
    return new Step(ratio, rest);
  }

  private Combination expressed(Indexed sum, Step step, Region region) {
    List<Indexed> similar =
        Stream.concat(basis.stream().filter(sum::isLike), Stream.of(sum)).toList();
    IExpr k = field.index(region.depth());
    Optional<Certificate> found =
        Certificate.find(
            similar.stream().map(each -> each.term.factor()).toList(),
            sum.term.ratio(k).times(step.ratio()),
            field.numberOf(k));
    Term one = Term.of(field, field.constant(F.C1));
    if (found.isEmpty()) {
      if (similar.size() > MOST_SIMILAR) {
        throw new OutOfReach("has no recurrence of an order up to " + MOST_SIMILAR);
      }
      basis.add(sum);
      return Combination.of(one, sum);
    }
    Certificate certificate = found.get();
    Indexed antidifference =
        new Indexed(
            new Term(field, certificate.antidifference(), sum.term.shape()),
            sum.inner,
            sum.low,
            sum.high);
    Region shared = sharedRange(similar, certificate, antidifference.term, region);
    Combination value =
        at(antidifference, shared.last().plus(1), region)
            .plus(
                at(antidifference, Linear.of(shared.first()), region).times(field.constant(F.CN1)))
            .plus(
                sum(
                    step.rest()
                        .times(Combination.of(antidifference.term.next(k)))
                        .times(field.constant(F.CN1)),
                    shared.first(),
                    shared.last(),
                    region));
    for (int i = 0; i < similar.size(); i++) {
      RationalFunction weight = certificate.weights().get(i);
      if (!weight.isZero()) {
        value = value.plus(ends(similar.get(i), shared, region).times(weight));
        value =
            i + 1 < similar.size()
                ? value.plus(Combination.of(one.times(weight.negate()), similar.get(i)))
                : value;
      }
    }
    return value;
  }

  /** Returns the part of the sums' ranges on which all that a certificate is about is finite. */
  private Region sharedRange(
      List<Indexed> sums, Certificate certificate, Term antidifference, Region region) {
    Region shared =
        region.within(
            sums.stream().mapToLong(sum -> sum.low).max().orElseThrow(),
            sums.stream()
                .map(sum -> sum.high)
                .min(Comparator.comparing(Linear::constant))
                .orElseThrow());
    certificate.weights().forEach(weight -> region.requireFinite(Term.of(field, weight)));
    sums.forEach(sum -> shared.requireFinite(sum.term));
    shared.requireFinite(antidifference);
    shared.requireFinite(antidifference.next(shared.symbol()));
    shared.requireForward();
    return shared;
  }

  /** Returns the terms of a sum that lie outside a range within its own. */
  private Combination ends(Indexed sum, Region range, Region region) {
    return edges(sum, sum.low, Linear.of(range.first() - 1), region)
        .plus(edges(sum, range.last().plus(1), sum.high, region));
  }

  private Combination edges(Indexed sum, long from, Linear to, Region region) {
    return edges(sum, Linear.of(from), to, region);
  }

  /** Adds terms one by one, between limits that differ by a number. */
  private Combination edges(Indexed sum, Linear from, Linear to, Region region) {
    return IntStream.rangeClosed(0, Term.small(to.minus(from).constant()))
        .mapToObj(i -> at(sum, from.plus(i), region))
        .reduce(Combination.zero(field), Combination::plus);
  }

  /** Returns a sum's term at one value of the index. An inner sum there is a sum of this basis. */
  private Combination at(Indexed sum, Linear value, Region region) {
    IExpr k = field.index(region.depth());
    Term term = sum.term.at(k, value);
    region.requireFinite(term);
    if (region.showsZero(term)) {
      return Combination.zero(field);
    }
    if (sum.inner.isEmpty()) {
      return Combination.of(term);
    }
    Indexed inner = sum.inner.get();
    Term renamed = inner.term.at(k, value).at(field.index(region.depth() + 1), Linear.of(k));
    return Combination.of(term)
        .times(sum(Combination.of(renamed), inner.low, inner.high.at(k, value), region));
  }
}
