package org.ghostwalk.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ghostwalk.job.Job;
import org.ghostwalk.normal.NormalForms;
import org.ghostwalk.normal.Sums;
import org.ghostwalk.ring.KnownFunctions;
import org.ghostwalk.ring.ball.constant.Constants;
import org.ghostwalk.symja.BorrowedEngine;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * {@code Sum} and {@code Product}. With numbers for limits one is the total of its {@code Table}.
 * With symbols it gets an index of its own, and its term is evaluated once, with that index left
 * open. If the term is a program that could tell a symbol from a number, the call stays as it was
 * typed.
 */
final class Iterations {
  /** For more terms than these, a proven closed form is tried first. */
  private static final int MANY_TERMS = 10_000;

  private static final double STEPS_A_TERM = 2000;

  private final Set<IExpr> written;
  private final Job job;
  private final Function<IAST, IExpr> onTrust;
  private final Iterator<String> names;
  private final List<ISymbol> indices = new ArrayList<>();

  /** The indices that stand for any integer at the moment. */
  private final Deque<IExpr> open = new ArrayDeque<>();

  private boolean metProgram;

  /** Takes the symbols of the user's input, and the function that leaves a call to Symja. */
  Iterations(Set<IExpr> written, Job job, Function<IAST, IExpr> onTrust) {
    this.written = written;
    this.job = job;
    this.onTrust = onTrust;
    this.names =
        Definitions.indexNames(
                name -> written.stream().anyMatch(symbol -> symbol.toString().equals(name)))
            .iterator();
  }

  /** Tells whether a call may be evaluated although an index is open. */
  boolean allows(IAST call) {
    if (open.isEmpty() || isUniform(call) || !Definitions.reaches(call, open::contains)) {
      return true;
    }
    metProgram = true;
    return false;
  }

  private boolean isUniform(IAST call) {
    ISymbol head = call.topHead();
    if (!head.isBuiltInSymbol()) {
      return Definitions.isUniform(head);
    }
    if (call.isAST(S.ReplaceAll, 3)) {
      return call.arg2().makeList().forAll(rule -> rule.isRule() && rule.first().isSymbol());
    }
    if (call.isAST(S.Part) || call.isAST(S.Map) || call.isAST(S.Apply)) {
      return call.exists(part -> part.isListOrAssociation() || call.isAST(S.Apply));
    }
    return !written.contains(head)
        || SymjaInternals.isOwn(head)
        || head.isNumericFunctionAttribute()
        || Programs.isUniform(head)
        || Algebra.applies(call)
        || KnownFunctions.kind(call).isPresent()
        || Set.of(S.Sum, S.Product, S.D, S.Equal, S.Unequal).contains(head);
  }

  /** Returns the value of a sum or a product, or {@code F.NIL} if it stays. */
  IExpr value(IAST call) {
    if (call.argSize() > 2) {
      return F.binaryAST2(call.head(), call.removeAtCopy(2), call.arg2());
    }
    IExpr range = call.last();
    if (!call.isAST2()
        || !range.isList()
        || range.argSize() < 2
        || range.argSize() > 4
        || !Definitions.isUsers(range.first())) {
      return onTrust.apply(call);
    }
    List<IExpr> limits = Symja.arguments(range).stream().skip(1).map(Symja::evaluate).toList();
    if (limits.get(0).isList()) {
      return total(call, F.List(range.first(), limits.get(0)));
    }
    IExpr low = limits.size() > 1 ? limits.get(0) : F.C1;
    IExpr high = limits.get(limits.size() > 1 ? 1 : 0);
    IExpr step = limits.size() > 2 ? limits.get(2) : F.C1;
    IAST bounds =
        step.isOne() ? F.List(range.first(), low, high) : F.List(range.first(), low, high, step);
    if (!Stream.of(low, high, step).allMatch(Constants::isKnown)) {
      IAST form = withOpenIndex(call, bounds);
      boolean endless = !bounds.isFree(IExpr::isDirectedInfinity, false);
      return !form.equals(call) ? form : endless ? onTrust.apply(call) : F.NIL;
    }
    double count =
        step.isZero()
            ? 0
            : BorrowedEngine.onHost(() -> F.Divide(F.Subtract(high, low), step).evalf());
    IExpr closed =
        count > MANY_TERMS
            ? new NormalForms(Set.of(), job).closed(withOpenIndex(call, bounds)).orElse(F.NIL)
            : F.NIL;
    if (closed.isPresent()) {
      return closed;
    }
    job.require(STEPS_A_TERM * count, 0);
    return total(call, bounds);
  }

  private static IExpr total(IAST call, IAST bounds) {
    IExpr terms = Symja.evaluate(F.binaryAST2(S.Table, call.arg1(), bounds));
    return terms.isList()
        ? ((IAST) terms).setAtCopy(0, call.isAST(S.Sum) ? S.Plus : S.Times)
        : F.NIL;
  }

  private IAST withOpenIndex(IAST call, IAST bounds) {
    IExpr index = bounds.arg1();
    boolean metBefore = metProgram;
    metProgram = false;
    open.push(index);
    IExpr term;
    try {
      term = SymjaInternals.quietly(() -> EvalEngine.get().evalBlock(call.arg1(), F.List(index)));
      if (metProgram || !Sums.isFormula(term, index)) {
        return call.setAtCopy(2, bounds);
      }
    } finally {
      open.pop();
      metProgram |= metBefore;
    }
    ISymbol fresh = F.Dummy("index#");
    IExpr body = renamed(term, index, fresh);
    ISymbol own = unusedIndex(F.List(body, bounds.rest()));
    if (bounds.argSize() == 3 || bounds.arg3().isDirectedInfinity()) {
      return F.binaryAST2(call.head(), renamed(body, fresh, own), bounds.setAtCopy(1, own));
    }
    return F.binaryAST2(
        call.head(),
        renamed(body, fresh, Symja.plus(bounds.arg2(), F.Times(bounds.arg4(), own))),
        F.List(
            own, F.C0, F.Floor(F.Divide(F.Subtract(bounds.arg3(), bounds.arg2()), bounds.arg4()))));
  }

  /** Equal sums get the same index, whatever the user called it. */
  private ISymbol unusedIndex(IExpr e) {
    for (int i = 0; ; i++) {
      if (i == indices.size()) {
        indices.add(F.Dummy(names.next()));
      }
      if (e.isFree(indices.get(i)::equals, true)) {
        return indices.get(i);
      }
    }
  }

  /** An inner sum with the same index keeps its own. */
  private static IExpr renamed(IExpr e, IExpr index, IExpr value) {
    if ((e.isAST(S.Sum, 3) || e.isAST(S.Product, 3)) && e.second().first().equals(index)) {
      return ((IAST) e)
          .setAtCopy(2, ((IAST) e.second()).map(limit -> renamed(limit, index, value), 2));
    }
    return e.equals(index) ? value : Symja.mapParts(e, part -> renamed(part, index, value));
  }
}
