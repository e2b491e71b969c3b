package org.ghostwalk.closedform.summation;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.ring.ball.function.RatioSeries;
import org.ghostwalk.algebra.ring.fraction.IntegerPolynomial;
import org.ghostwalk.algebra.ring.fraction.RationalFunction;
import org.ghostwalk.closedform.natural.Cases;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * The sum of a hypergeometric term from a first index on, after which the term has no zero and no
 * pole.
 */
record Tail(Term term, IExpr index, long first) {
  private Field field() {
    return term.field();
  }

  private int variable() {
    return field().numberOf(index);
  }

  /** Returns the quotient of successive terms, from the first on, as a function of their number. */
  private RationalFunction ratio() {
    return term.next(index).factor().dividedBy(term.factor()).shifted(variable(), first);
  }

  /** Tells whether the sum converges, unless that depends on symbols. */
  Optional<Boolean> converges() {
    int excess = degree(ratio());
    if (excess != 0) {
      return Optional.of(excess < 0);
    }
    RationalFunction limit = leading(ratio());
    OptionalInt size =
        Digits.squaredSize(Symja.evaluate(field().write(limit)), field().job())
            .map(square -> Digits.sign(Symja.evaluate(F.Subtract(square, F.C1))))
            .orElse(OptionalInt.empty());
    if (size.isEmpty() || size.getAsInt() != 0) {
      return size.isEmpty() ? Optional.empty() : Optional.of(size.getAsInt() < 0);
    }
    return isUnit(limit)
        ? growth(term).map(power -> power.compareTo(limit.isOne() ? F.CN1 : F.C0) < 0)
        : Optional.empty();
  }

  /** Returns the sum in closed form, if it telescopes up to a binomial series and its integral. */
  Optional<IExpr> elementary() {
    Term own = new Term(field(), term.factor(), term.shape().within(index));
    List<Known> known = known(own.shape());
    return IntStream.rangeClosed(0, known.size())
        .mapToObj(count -> reduced(own, known.subList(0, count)))
        .flatMap(Optional::stream)
        .findFirst()
        .map(
            sum ->
                F.Times(
                    new Term(field(), field().constant(F.C1), term.shape().without(index))
                        .expression(),
                    sum));
  }

  /** Returns the sum as a {@code HypergeometricPFQ}, if the ratio has only linear factors. */
  Optional<IExpr> hypergeometric() {
    // A factor such as k + a would put a below, where it makes poles that the sum does not have.
    if (term.factor().factored().powers().entrySet().stream()
        .anyMatch(
            power ->
                power.getValue() > 0
                    && power.getKey().degree(variable()) > 0
                    && Variables.of(field().write(power.getKey())).size() > 1)) {
      return Optional.empty();
    }
    RationalFunction ratio = ratio().times(field().of(Linear.of(index).plus(1))).factored();
    List<IExpr> above = new ArrayList<>();
    List<IExpr> below = new ArrayList<>();
    for (Map.Entry<IntegerPolynomial, Integer> power : ratio.powers().entrySet()) {
      List<IntegerPolynomial> parts = power.getKey().coefficients(variable());
      if (parts.size() > 2) {
        return Optional.empty();
      }
      IExpr parameter =
          Symja.expand(
              F.Divide(field().write(parts.get(0)), field().write(Iterables.getLast(parts))));
      (power.getValue() > 0 ? above : below)
          .addAll(
              Collections.nCopies(parts.size() == 2 ? Math.abs(power.getValue()) : 0, parameter));
    }
    Stream.of(above, below).forEach(Collections::sort);
    return Optional.of(
        F.Times(
            firstTerm(),
            F.ternaryAST3(
                S.HypergeometricPFQ,
                Symja.list(above),
                Symja.list(below),
                field().write(leading(ratio)))));
  }

  /** Returns the sum of a convergent tail, as a constant that balls can enclose. */
  IExpr constant() {
    Function<IntegerPolynomial, List<IExpr>> coefficients =
        polynomial -> polynomial.coefficients(variable()).stream().map(field()::write).toList();
    return F.Times(
        firstTerm(),
        new RatioSeries(
                coefficients.apply(ratio().numerator()), coefficients.apply(ratio().denominator()))
            .expression());
  }

  private IExpr firstTerm() {
    return term.at(index, Linear.of(first)).expression();
  }

  /** A term, and its sum over all natural numbers. */
  private record Known(Term term, IExpr sum) {}

  /**
   * Returns the convergent series of a shape whose sums are known. The terms z^k/k! add up to e^z,
   * and z^k·Γ(k+a)/k! to Γ(a)·(1 − z)^(−a). Divided by k, from k = 1 on, they give a logarithm if a
   * is 1 or 1/2.
   */
  private List<Known> known(Shape shape) {
    Linear k = Linear.of(index);
    IRational a =
        shape.gammas().keySet().stream()
            .map(Linear::constant)
            .min(Comparator.naturalOrder())
            .orElse(F.C1);
    RationalFunction base = shape.bases().getOrDefault(index, field().constant(F.C1));
    Term exponential = Term.gamma(field(), k.plus(1)).power(-1).times(Term.power(field(), base, k));
    if (exponential.shape().equals(shape)) {
      return List.of(new Known(exponential, F.Power(S.E, field().write(base))));
    }
    Term binomial = Term.gamma(field(), k.plus(a)).times(exponential);
    if (!binomial.shape().equals(shape)) {
      return List.of();
    }
    IExpr z = field().write(base);
    IExpr rest = Symja.expand(F.Subtract(F.C1, z));
    List<Known> known =
        new ArrayList<>(
            List.of(new Known(binomial, F.Times(F.Gamma(a), F.Power(rest, a.negate())))));
    Term integral = binomial.next(index).times(field().of(k.plus(1)).power(-1));
    if (a.isOne()) {
      known.add(new Known(integral, F.Negate(F.Log(rest))));
    }
    if (a.equals(F.C1D2)) {
      known.add(
          new Known(
              integral,
              F.Times(
                  F.CN2, F.Gamma(a), F.Log(F.Times(F.C1D2, Symja.plus(F.C1, F.Power(rest, a)))))));
    }
    return known.stream()
        .filter(series -> new Tail(series.term(), index, 0).converges().orElse(true))
        .toList();
  }

  /**
   * Writes the sum through those of some known series, and the antidifference at the first index.
   */
  private Optional<IExpr> reduced(Term own, List<Known> known) {
    List<RationalFunction> factors =
        Stream.concat(known.stream().map(Known::term), Stream.of(own)).map(Term::factor).toList();
    return Certificate.find(factors, own.ratio(index), variable())
        .flatMap(
            certificate -> {
              Term antidifference = new Term(field(), certificate.antidifference(), own.shape());
              Region region = new Region(field(), index);
              try {
                region.require(Linear.of(index).plus(-first));
                region.requireFinite(antidifference);
                certificate
                    .weights()
                    .forEach(weight -> region.requireFinite(Term.of(field(), weight)));
              } catch (OutOfReach | Cases cause) {
                return Optional.empty();
              }
              long start = region.first();
              List<IExpr> parts =
                  new ArrayList<>(
                      List.of(
                          partialSum(own, first, start),
                          F.Negate(antidifference.at(index, Linear.of(start)).expression())));
              for (int i = 0; i < known.size(); i++) {
                parts.add(
                    F.Times(
                        field().write(certificate.weights().get(i)),
                        F.Subtract(partialSum(known.get(i).term(), 0, start), known.get(i).sum())));
              }
              return limit(antidifference)
                  .map(
                      limit ->
                          F.ast(
                              Stream.concat(parts.stream(), Stream.of(limit)).toArray(IExpr[]::new),
                              S.Plus));
            });
  }

  private IExpr partialSum(Term summand, long from, long to) {
    return F.ast(
            LongStream.range(from, to)
                .mapToObj(i -> summand.at(index, Linear.of(i)).expression())
                .toArray(IExpr[]::new),
            S.Plus)
        .oneIdentity0();
  }

  /**
   * Returns the limit of the antidifference of convergent series. Unless the ratio tends to 1, a
   * term that has a limit has the limit 0. With a symbol in the ratio that holds for all values but
   * one, and so by continuity.
   */
  private Optional<IExpr> limit(Term antidifference) {
    RationalFunction ratio = term.ratio(index);
    if (antidifference.isZero() || degree(ratio) != 0 || !leading(ratio).isOne()) {
      boolean isDecided =
          degree(ratio) != 0
              || converges().isPresent()
              || !Variables.of(field().write(leading(ratio))).isEmpty();
      return isDecided ? Optional.of(F.C0) : Optional.empty();
    }
    return growth(antidifference)
        .filter(
            power ->
                power.isNegative() || (power.isZero() && antidifference.shape().equals(Shape.ONE)))
        .map(power -> power.isNegative() ? F.C0 : field().write(leading(antidifference.factor())));
  }

  /**
   * Returns the power of the index like which a term grows, apart from its exponential, if that is
   * a number.
   */
  private Optional<IRational> growth(Term of) {
    RationalFunction ratio = of.next(index).factor().dividedBy(of.factor());
    RationalFunction excess =
        ratio
            .dividedBy(leading(ratio))
            .plus(field().constant(F.CN1))
            .times(field().variable(index));
    RationalFunction power =
        excess.isZero() || degree(excess) < 0 ? field().constant(F.C0) : leading(excess);
    return power.powers().isEmpty() && power.rest().isConstant()
        ? Optional.of(power.number())
        : Optional.empty();
  }

  private static boolean isUnit(RationalFunction function) {
    return function.isOne() || function.negate().isOne();
  }

  private int degree(RationalFunction function) {
    return function.numerator().degree(variable()) - function.denominator().degree(variable());
  }

  private RationalFunction leading(RationalFunction function) {
    return RationalFunction.of(Iterables.getLast(function.numerator().coefficients(variable())))
        .dividedBy(
            RationalFunction.of(
                Iterables.getLast(function.denominator().coefficients(variable()))));
  }
}
