package org.ghostwalk.closedform.normal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.closedform.natural.Cases;
import org.ghostwalk.closedform.natural.Linear;
import org.ghostwalk.job.Job;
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
 * constants come out. Sums whose ends differ by a number get one part in common, and a product is
 * closed if it can be.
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
    IExpr term = adds ? Symja.expand(call.first()) : Symja.evaluate(call.first());
    Range range = new Range(call.head(), index, low.get(), count);
    return adds && term.isPlus() ? Symja.mapParts(term, range::over) : range.over(term);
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
      boolean few = count.slopes().isEmpty() && count.constant().compareTo(F.ZZ(MOST_TERMS)) <= 0;
      return few || adds() ? peeled(term) : product(term);
    }

    /** Closes the factors that can be closed, and leaves the others as one product. */
    private IExpr product(IExpr term) {
      Products products = new Products(naturals, Optional.empty(), index, low, count, job);
      List<IExpr> closed = new ArrayList<>();
      List<IExpr> open = new ArrayList<>();
      for (IExpr factor : term.isTimes() ? Symja.arguments(term) : List.of(term)) {
        products
            .of(factor)
            .ifPresentOrElse(form -> closed.add(rules.apply(form)), () -> open.add(factor));
      }
      if (!open.isEmpty()) {
        closed.add(peeled(Symja.product(open)));
      }
      return Symja.product(closed);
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
        IExpr last = at(term, low.plus(kept).plus(F.ZZ(i)).expression());
        try {
          parts.append(rules.apply(last));
        } catch (Cases cases) {
          // Splitting off a zero of the count would only bring this term back.
          if (count.slopes().keySet().stream().noneMatch(cases::splitsOffZero)) {
            throw cases;
          }
          return Symja.evaluate(
              F.binaryAST2(
                  head,
                  term,
                  F.List(index, low.expression(), low.plus(count).plus(F.CN1).expression())));
        }
      }
      return parts.oneIdentity0();
    }

    private IExpr at(IExpr term, IExpr value) {
      return Symja.evaluate(Symja.substitute(term, Map.of(index, value)));
    }
  }
}
