package org.ghostwalk.closedform.normal;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.BorrowedEngine;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Rewrites a {@code Sum} or {@code Product} between linear limits. An empty one is 0 or 1, and
 * constants come out. Symja may propose a closed form, which counts once its first value and its
 * step are proven.
 */
public final class Sums {
  /** The most terms that are written out one by one. */
  private static final int MOST_TERMS = 500;

  private final Set<IExpr> naturals;
  private final Job job;
  private final UnaryOperator<IExpr> rules;

  /** Takes the rules for the functions in what comes out of a sum. */
  Sums(Set<IExpr> naturals, Job job, UnaryOperator<IExpr> rules) {
    this.naturals = naturals;
    this.job = job;
    this.rules = rules;
  }

  /**
   * Tells whether an expression is a sum or a product over one range of integers, with two ends.
   */
  public static boolean isFinite(IExpr e) {
    return (e.isAST(S.Sum, 3) || e.isAST(S.Product, 3))
        && e.second().isList3()
        && e.second().isFree(IExpr::isDirectedInfinity, false);
  }

  /**
   * Tells whether a term is a formula and no program, so that a value may be put in for its index,
   * or for any other symbol that shows in it.
   */
  public static boolean isFormula(IExpr e, IExpr index) {
    if (e.isAST(S.Sum, 3) || e.isAST(S.Product, 3)) {
      return isFormula(Symja.substitute(e.first(), Map.of(index, F.C1)), e.second().first());
    }
    if (!e.isAST()) {
      return e.equals(index) || !Definitions.isUsers(e) || Definitions.unfolded(e).isEmpty();
    }
    return e.head() instanceof ISymbol head
        && (head.isBuiltInSymbol()
            ? head.isNumericFunctionAttribute() || KnownFunctions.kind(e).isPresent()
            : head.definition().isEmpty())
        && ((IAST) e).forAll(part -> isFormula(part, index));
  }

  /** Tells whether an expression is a sum or a product whose term is a program. */
  public static boolean isProgram(IExpr e) {
    return (e.isAST(S.Sum, 3) || e.isAST(S.Product, 3))
        && !isFormula(e.first(), e.second().first());
  }

  /**
   * Returns {@code HarmonicNumber[n]} or {@code HarmonicNumber[n,r]} as the sum that it is for a
   * natural n.
   */
  public static IExpr harmonic(IExpr call) {
    ISymbol k = F.Dummy("k");
    return F.Sum(
        F.Power(k, call.isAST2() ? F.Negate(call.second()) : F.CN1), F.List(k, F.C1, call.first()));
  }

  /**
   * Returns an equal expression.
   *
   * @throws Cases if the range is empty at some points only
   */
  IExpr rewritten(IExpr call) {
    if (call.isAST(S.HarmonicNumber)) {
      return Linear.of(call.first(), naturals).filter(Linear::isInteger).isPresent()
          ? rules.apply(Symja.evaluate(harmonic(call)))
          : call;
    }
    IExpr index = call.second().first();
    Optional<Linear> low =
        Linear.of(rules.apply(call.second().second()), naturals).filter(Linear::isInteger);
    Optional<Linear> high = Linear.of(rules.apply(call.second().last()), naturals);
    if (low.isEmpty() || high.isEmpty()) {
      return call;
    }
    Linear count =
        high.get().plus(high.get().fractionalPart().negate()).minus(low.get()).plus(F.C1);
    boolean adds = call.isAST(S.Sum);
    if (!count.isNatural()) {
      return adds ? F.C0 : F.C1;
    }
    IExpr inner =
        low.get().plus(F.C1).isPositive() ? withClosedSums(call.first(), index) : call.first();
    IExpr term = adds ? Symja.expand(inner) : Symja.evaluate(inner);
    Range range = new Range(call.head(), index, low.get(), count);
    return (adds ? term.isPlus() : term.isTimes())
        ? Symja.mapParts(term, range::over)
        : range.over(term);
  }

  /** Closes the inner sums of a term whose index is natural, unless they would need cases. */
  private IExpr withClosedSums(IExpr e, IExpr index) {
    if (!isFinite(e)) {
      return Symja.mapParts(e, part -> withClosedSums(part, index));
    }
    return new NormalForms(Sets.union(naturals, Set.of(index)), job).closed(e).orElse(e);
  }

  /** The values low, low + 1, … of an index, with a count that is nowhere negative. */
  private final class Range {
    private final IExpr head;
    private final IExpr index;
    private final Linear low;
    private final Linear count;

    Range(IExpr head, IExpr index, Linear low, Linear count) {
      this.head = head;
      this.index = index;
      this.low = low;
      this.count = count;
    }

    private boolean adds() {
      return head.equals(S.Sum);
    }

    IExpr over(IExpr term) {
      if (term.isFree(index)) {
        return rules.apply(
            adds() ? F.Times(count.expression(), term) : F.Power(term, count.expression()));
      }
      if (adds() && term.isTimes() && ((IAST) term).exists(factor -> factor.isFree(index))) {
        Map<Boolean, List<IExpr>> factors =
            Symja.arguments(term).stream()
                .collect(Collectors.partitioningBy(factor -> factor.isFree(index)));
        return F.Times(
            rules.apply(Symja.product(factors.getOrDefault(true, List.of()))),
            over(Symja.product(factors.getOrDefault(false, List.of()))));
      }
      if (!adds() && term.isPower() && term.exponent().isInteger()) {
        return F.Power(over(term.base()), term.exponent());
      }
      boolean few = count.slopes().isEmpty() && count.constant().compareTo(F.ZZ(MOST_TERMS)) <= 0;
      return (few
              ? Optional.<IExpr>empty()
              : byBinomialTheorem(term).or(() -> byProposal(term)).or(() -> afterFirst(term)))
          .map(rules)
          .orElseGet(() -> peeled(term));
    }

    /**
     * Writes out the last terms, so that sums whose counts differ by a number have one part in
     * common.
     */
    private IExpr peeled(IExpr term) {
      boolean many = count.constant().compareTo(F.ZZ(MOST_TERMS)) > 0;
      Linear kept = many ? count : count.withoutConstant();
      IASTAppendable parts = F.ast(adds() ? S.Plus : S.Times);
      IExpr rest =
          F.binaryAST2(
              head, term, F.List(index, low.expression(), low.plus(kept).plus(F.CN1).expression()));
      parts.append(
          !count.slopes().isEmpty() ? Symja.evaluate(rest) : many ? rest : adds() ? F.C0 : F.C1);
      for (int i = 0; !many && i < count.constant().toIntDefault(); i++) {
        parts.append(rules.apply(at(term, low.plus(kept).plus(F.ZZ(i)).expression())));
      }
      return parts.oneIdentity0();
    }

    /** A proposal may be right only for a range that is not empty. */
    private Optional<IExpr> afterFirst(IExpr term) {
      return count.isPositive()
          ? new Range(head, index, low.plus(F.C1), count.plus(F.CN1))
              .byProposal(term)
              .map(
                  rest -> F.binaryAST2(adds() ? S.Plus : S.Times, at(term, low.expression()), rest))
          : Optional.empty();
    }

    private IExpr at(IExpr term, IExpr value) {
      return Symja.evaluate(Symja.substitute(term, Map.of(index, value)));
    }

    /** The sum of k^j·C(n,k) over k ≤ n is the j-th derivative of (1 + e^k)^n at k = 0. */
    private Optional<IExpr> byBinomialTheorem(IExpr term) {
      IExpr top = low.plus(count).plus(F.CN1).expression();
      IExpr power = Symja.evaluate(F.Divide(term, F.Binomial(top, index)));
      IExpr order =
          power.isOne()
              ? F.C0
              : power.equals(index)
                  ? F.C1
                  : power.isPower() && power.base().equals(index) ? power.exponent() : F.CN1;
      int first = low.slopes().isEmpty() ? low.constant().toIntDefault() : -1;
      if (!adds()
          || order.toIntDefault() < 0
          || first < 0
          || first > MOST_TERMS
          || (first > 0 && !count.plus(F.ZZ(first - 1)).isNatural())) {
        return Optional.empty();
      }
      IExpr moment = F.Power(Symja.plus(F.C1, F.Exp(index)), top);
      for (int j = 0; j < order.toIntDefault(); j++) {
        job.tick(1e4 * j);
        moment = Symja.evaluate(F.D(moment, index));
      }
      return Optional.of(
          IntStream.range(0, first)
              .mapToObj(k -> at(term, F.ZZ(k)))
              .reduce(at(moment, F.C0), F::Subtract));
    }

    /** Proves Symja's closed form F(m) of the first m terms by induction on m. */
    private Optional<IExpr> byProposal(IExpr term) {
      ISymbol m = F.Dummy("count#" + naturals.size());
      ISymbol last = F.Dummy("last#");
      IExpr asked = F.binaryAST2(head, term, F.List(index, low.expression(), last));
      IExpr proposal = BorrowedEngine.onHost(() -> Symja.evaluate(asked));
      if (!proposal.isFree(
          part ->
              part.isAST(S.Sum)
                  || part.isAST(S.Product)
                  || part.isAST(S.HarmonicNumber)
                  || part.equals(index),
          true)) {
        return Optional.empty();
      }
      IExpr next = Symja.plus(low.expression(), m);
      IExpr form =
          Symja.evaluate(Symja.substitute(proposal, Map.of(last, Symja.plus(next, F.CN1))));
      UnaryOperator<IExpr> of = terms -> Symja.evaluate(Symja.substitute(form, Map.of(m, terms)));
      Set<IExpr> all = Sets.union(naturals, Set.of(m));
      NormalForms forms = new NormalForms(all, job);
      return Optional.of(form)
          .filter(
              any ->
                  hasNoPoles(form, all)
                      && forms.provesEqual(of.apply(F.C0), adds() ? F.C0 : F.C1)
                      && forms.provesEqual(
                          of.apply(Symja.plus(m, F.C1)),
                          F.binaryAST2(adds() ? S.Plus : S.Times, form, at(term, next))))
          .map(any -> of.apply(count.expression()));
    }
  }

  /**
   * A step is proven only where it is defined, and an induction cannot pass a pole. A denominator
   * with a symbol that may be any number does no harm: both sides are continuous in that symbol.
   */
  private static boolean hasNoPoles(IExpr form, Set<IExpr> naturals) {
    return form.isFree(
        part -> {
          if (part.isPower()
              && !part.base().isNumber()
              && !(part.exponent().isInteger() && part.exponent().isPositive())) {
            return naturals.containsAll(Variables.of(part.base()))
                && !Variables.of(part.base()).isEmpty()
                && !isPositive(part.base(), naturals)
                && !isPositive(Symja.plus(F.C1, part.exponent()), naturals);
          }
          return part.isAST(S.Gamma)
              ? !isPositive(part.first(), naturals)
              : part.isAST(S.Factorial) && !isPositive(Symja.plus(F.C1, part.first()), naturals);
        },
        false);
  }

  private static boolean isPositive(IExpr e, Set<IExpr> naturals) {
    return Linear.of(e, naturals).filter(Linear::isPositive).isPresent();
  }
}
