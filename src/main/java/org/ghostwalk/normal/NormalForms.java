package org.ghostwalk.normal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.KnownFunctions;
import org.ghostwalk.ring.relation.Relations;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * Brings closed forms to rational functions of few Gamma functions, Bessel functions and powers, on
 * which {@link Relations} decides equality.
 *
 * <p>{@link IntegerRules} keeps the value at each natural point, and leaves an expression that is
 * continuous wherever it is defined. If {@link Recurrences} then makes it zero as an analytic
 * function, it is zero at all those points, even where a step of the proof has a pole.
 */
public final class NormalForms {
  /** The most cases of remainders, small values and orders that one proof may have. */
  private static final int MOST_CASES = 600;

  private final Set<IExpr> naturals;
  private final Job job;

  /** Takes the symbols that stand for natural numbers. */
  public NormalForms(Set<IExpr> naturals, Job job) {
    this.naturals = naturals;
    this.job = job;
  }

  /** Returns, in order, the symbols inside binomials, factorials and parities. */
  public static NavigableSet<IExpr> naturals(IExpr e) {
    NavigableSet<IExpr> found =
        new TreeSet<>(IntegerRules.isOfNaturals(e) ? variables(e) : Set.of());
    Symja.arguments(e).forEach(part -> found.addAll(naturals(part)));
    found.retainAll(variables(e));
    return found;
  }

  /** Returns, in order, the symbols and indexed symbols such as x[1], but no index of a sum. */
  public static NavigableSet<IExpr> variables(IExpr e) {
    NavigableSet<IExpr> found = new TreeSet<>();
    if (Definitions.isUsers(e)
        || (e.isAST() && Definitions.isUsers(e.head()) && ((IAST) e).forAll(IExpr::isNumber))) {
      found.add(e);
    }
    Symja.arguments(e).forEach(part -> found.addAll(variables(part)));
    if (e.isAST(S.Sum) || e.isAST(S.Product)) {
      Symja.arguments(e).stream().skip(1).forEach(iterator -> found.remove(iterator.first()));
    }
    return found;
  }

  /** Tells whether an expression is proven to be zero wherever it is defined. */
  public boolean provesZero(IExpr e) {
    return provesZero(e, new IntegerRules(naturals, false))
        || (!naturals.isEmpty() && provesZero(e, new IntegerRules(naturals, true)));
  }

  private boolean provesZero(IExpr whole, IntegerRules rules) {
    Deque<IExpr> open = new ArrayDeque<>(List.of(whole));
    boolean hasValues = false;
    for (int count = 0; count < MOST_CASES && !open.isEmpty(); count++) {
      IExpr e = open.remove();
      job.tick(100.0 * e.leafCount());
      try {
        IExpr plain = fromInside(e, rules::rewritten);
        if (count > 0 && hasNoValue(plain)) {
          continue;
        }
        IExpr reduced = Recurrences.reduced(plain, naturals, job);
        if (!Residues.split(reduced).allMatch(part -> Relations.provesZero(part, job))) {
          return false;
        }
        hasValues = true;
      } catch (Cases cases) {
        cases.substitutions().forEach(values -> open.add(Symja.substitute(e, values)));
      }
    }
    return open.isEmpty() && hasValues;
  }

  /** Tells whether a term or a factor is 1/0 or Γ at a pole. Such a case needs no proof. */
  private boolean hasNoValue(IExpr e) {
    if (e.isAST(S.Gamma, 2)) {
      return e.first() instanceof IInteger n && !n.isPositive();
    }
    return (e.isPlus() || e.isTimes())
        ? ((IAST) e).exists(this::hasNoValue)
        : e.isPower()
            && e.exponent().isInteger()
            && e.exponent().isNegative()
            && Relations.provesZero(e.base(), job);
  }

  /**
   * Returns 0 for a proven zero, and else the normal form as one factored fraction, unless that is
   * longer. A part that would need cases stays as it is.
   */
  public IExpr simplified(IExpr e) {
    if (provesZero(e)) {
      return F.C0;
    }
    IntegerRules rules = new IntegerRules(naturals, false);
    IExpr plain =
        fromInside(
            e,
            call -> {
              try {
                return rules.rewritten(call);
              } catch (Cases cases) {
                return call;
              }
            });
    IExpr factored =
        new Relations(new Indeterminates(), job).factor(Recurrences.reduced(plain, naturals, job));
    return factored.leafCount() <= e.leafCount() ? factored : e;
  }

  /** Returns the first part to which no rule applies, and which is no arithmetic. */
  public Optional<IExpr> notUnderstood(IExpr e) {
    return Symja.find(
        e,
        part ->
            part.isAST()
                && !variables(part).contains(part)
                && ((IntegerRules.isOfNaturals(part) && !part.isPower())
                    ? ((IAST) part).exists(argument -> Linear.of(argument, naturals).isEmpty())
                    : !isOpen(part)));
  }

  /** Changes each call from the inside out, as far as arithmetic and the known functions go. */
  static IExpr fromInside(IExpr e, UnaryOperator<IExpr> change) {
    return isOpen(e) ? change.apply(Symja.mapParts(e, part -> fromInside(part, change))) : e;
  }

  private static boolean isOpen(IExpr e) {
    return KnownFunctions.hasDigits(e)
        || IntegerRules.isOfNaturals(e)
        || Set.of("Floor", "Ceiling", "KroneckerDelta", "BesselJ").contains(Symja.builtInHead(e));
  }
}
