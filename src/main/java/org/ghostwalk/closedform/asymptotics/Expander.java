package org.ghostwalk.closedform.asymptotics;

import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.series.Series;
import org.ghostwalk.algebra.ring.series.SeriesRing;
import org.ghostwalk.closedform.natural.GammaProduct;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Expands a closed form as t → ∞, to a fixed number of terms. The form is read as a polynomial in
 * its special functions, whose series then go into Horner's rule.
 */
final class Expander {
  /** Returns the refusal for a part that cannot be expanded. */
  static RefusalException cannot(IExpr part) {
    return new RefusalException(
        RefusalException.Kind.UNSUPPORTED,
        Symja.show(part)
            + " cannot be expanded for long times. Sums, products and powers of the time,"
            + " exponentials, Binomial, ratios of factorials that grow at most exponentially, Erf,"
            + " Erfc, BesselI, OwenT of a rational slope and the sums of a free line or of Brownian"
            + " modes can.");
  }

  private final IExpr time;
  private final Coefficients constants;
  private final SeriesRing ring;
  private final Scales scales;
  private final Map<IExpr, Expansion> known = new HashMap<>();
  private final FunctionSeries functions;

  Expander(IExpr time, Coefficients constants, SeriesRing ring, Scales scales) {
    this.time = time;
    this.constants = constants;
    this.ring = ring;
    this.scales = scales;
    this.functions = new FunctionSeries(constants, ring, scales);
  }

  /** Returns an expander like this one, for another variable. */
  Expander in(IExpr variable) {
    return new Expander(variable, constants, ring, scales);
  }

  Expansion expand(IExpr form) {
    return expand(AtomicForm.of(form, time, scales, ring.job()));
  }

  Expansion expand(AtomicForm form) {
    return horner(
        form,
        IntStream.range(0, form.value().terms())
            .mapToObj(
                term ->
                    new Term(
                        Longs.asList(form.value().powers(term)), form.value().coefficient(term)))
            .toList(),
        0);
  }

  private record Term(List<Long> powers, IExpr coefficient) {}

  /** Sums terms from a place in their power lists on, taking out the factor that comes first. */
  private Expansion horner(AtomicForm form, List<Term> terms, int place) {
    Map<IExpr, List<Term>> groups = new LinkedHashMap<>();
    List<Expansion.Product> products = new ArrayList<>();
    for (Term term : terms) {
      if (place == term.powers().size()) {
        products.add(new Expansion.Product(constant(term.coefficient()), Expansion.of(ring.one())));
      } else {
        groups
            .computeIfAbsent(
                F.List(F.ZZ(term.powers().get(place)), F.ZZ(term.powers().get(place + 1))),
                key -> new ArrayList<>())
            .add(term);
      }
    }
    groups.forEach(
        (factor, rest) ->
            products.add(
                new Expansion.Product(
                    power(
                        form.atoms().get(factor.first().toIntDefault()),
                        factor.second().toLongDefault()),
                    horner(form, rest, place + 2))));
    return Expansion.total(products, ring, scales);
  }

  private Expansion power(IExpr atom, long exponent) {
    IExpr key = F.List(atom, F.ZZ(exponent));
    Expansion value = known.get(key);
    if (value == null) {
      value =
          exponent == 1
              ? atom(atom)
              : Expansion.total(
                  List.of(
                      new Expansion.Product(
                          power(atom, exponent / 2), power(atom, exponent - exponent / 2))),
                  ring,
                  scales);
      known.put(key, value);
    }
    return value;
  }

  private Expansion constant(IExpr value) {
    return Expansion.of(Series.monomial(constants.read(value), 0));
  }

  private Expansion atom(IExpr e) {
    if (e.equals(time)) {
      return Expansion.of(Series.monomial(constants.ring().one(), -2));
    }
    if (e.isAST(S.Hold, 2) && e.first().isPower()) {
      return atom(e.first());
    }
    if (e.isFree(time)) {
      return constant(e);
    }
    if (oscillates(e)) {
      return constant(e);
    }
    if (!e.isAST(S.Sum) && !e.isFree(this::oscillates, false)) {
      throw cannot(e);
    }
    Optional<GammaProduct> product = GammaProduct.ofProduct(e.isAST(S.Hold, 2) ? e.first() : e);
    if (product.isPresent()) {
      return functions
          .gammas(
              Lists.transform(
                  product.get().gammas(),
                  gamma -> Map.entry(argument(gamma.getKey()), gamma.getValue())))
          .orElseThrow(() -> cannot(e.isAST(S.Hold, 2) ? e.first() : e));
    }
    Optional<Expansion> value =
        switch (e.isAST1() || e.isAST2() ? Symja.builtInHead(e) + e.argSize() : "") {
          case "Power2" ->
              e.exponent() instanceof IRational alpha
                  // A complex base may come to the root's branch cut from either side.
                  ? (alpha.isInteger() || e.base().isFree(IExpr::isComplex, false)
                      ? functions.power(expand(e.base()), alpha)
                      : Optional.empty())
                  : e.base().isFree(time)
                      ? functions.exponential(e.base(), argument(e.exponent()))
                      : Optional.empty();
          case "KroneckerDelta1" ->
              grows(e.first()) ? Optional.of(constant(F.C0)) : Optional.empty();
          case "Erf1" -> functions.erf(argument(e.first()));
          case "Erfc1" ->
              functions
                  .erf(argument(e.first()))
                  .map(
                      erf ->
                          Expansion.total(
                              List.of(
                                  new Expansion.Product(constant(F.C1), constant(F.C1)),
                                  new Expansion.Product(constant(F.CN1), erf)),
                              ring,
                              scales));
          case "OwenT2" ->
              e.second().isZero()
                  ? Optional.of(constant(F.C0))
                  : functions.owen(argument(e.first()), e.second());
          case "BesselI2" ->
              e.first().isFree(time)
                  ? functions.bessel(e.first(), argument(e.second()))
                  : Optional.empty();

          case "Sum2" ->
              e.second().isList3()
                  ? new SumSeries(this, time, constants, ring, scales).of(e)
                  : Optional.empty();
          default -> Optional.empty();
        };
    return value.orElseThrow(() -> cannot(e));
  }

  /**
   * A real wave is bounded, so it may stand in a coefficient. It may not stand in any other
   * function.
   */
  private boolean oscillates(IExpr e) {
    return (e.isSin() || e.isCos()) && grows(e.first()) && e.isFree(IExpr::isComplex, false);
  }

  /** Tells whether a part is linear in the time. */
  private boolean grows(IExpr e) {
    return !e.isFree(time) && Symja.evaluate(F.D(e, time)).isFree(time);
  }

  /** Expands a function's argument, which may hold no exponential. */
  private Series argument(IExpr e) {
    Map<IExpr, Series> parts = expand(e).parts();
    if (!Set.of(F.C1).containsAll(parts.keySet())) {
      throw cannot(e);
    }
    return parts.getOrDefault(F.C1, ring.zero());
  }
}
