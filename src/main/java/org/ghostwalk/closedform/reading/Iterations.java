package org.ghostwalk.closedform.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.closedform.normal.InfiniteSums;
import org.ghostwalk.closedform.normal.NormalForms;
import org.ghostwalk.closedform.normal.Sums;
import org.ghostwalk.closedform.summation.InfiniteSum;
import org.ghostwalk.job.Job;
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

  private final boolean wantsDigits;
  private boolean metProgram;

  /**
   * Takes the symbols of the user's input, and the function that leaves a call to Symja.
   *
   * @param wantsDigits whether an infinite sum may become a constant that only balls can read
   */
  Iterations(Set<IExpr> written, boolean wantsDigits, Job job, Function<IAST, IExpr> onTrust) {
    this.wantsDigits = wantsDigits;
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
    if (open.isEmpty() || isUniform(call) || !seesOpenIndex(call)) {
      return true;
    }
    metProgram = true;
    return false;
  }

  /** A call that holds its arguments may come to the index through any name in them. */
  private boolean seesOpenIndex(IAST call) {
    return Reader.holdsArguments(call)
        ? Definitions.reaches(call, open::contains)
        : !Symja.mapParts(call, Symja::evaluate).isFree(open::contains, true);
  }

  private boolean isUniform(IAST call) {
    ISymbol head = call.topHead();
    if (!head.isBuiltInSymbol()) {
      return Definitions.isUniform(head);
    }
    if (call.isAST(S.RuleDelayed) || call.isAST(S.Pattern)) {
      return true;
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
      return !form.equals(call)
          ? form
          : endless && !Constants.isKnown(call) && !InfiniteSums.isOfModes(call)
              ? series(call).orElseGet(() -> onTrust.apply(call))
              : F.NIL;
    }
    double count =
        step.isZero()
            ? 0
            : BorrowedEngine.onHost(() -> F.Divide(F.Subtract(high, low), step).evalf());
    IExpr closed =
        count > MANY_TERMS
            ? NormalForms.closed(withOpenIndex(call, bounds), job).orElse(F.NIL)
            : F.NIL;
    if (closed.isPresent()) {
      return closed;
    }
    job.require(STEPS_A_TERM * count, 0);
    return total(call, bounds);
  }

  /**
   * Returns the proven value of an infinite sum, if there is one, and refuses one that diverges.
   */
  private Optional<IExpr> series(IExpr call) {
    Optional<InfiniteSum> sum =
        InfiniteSums.isSeries(call) ? InfiniteSums.of(call, job) : Optional.empty();
    if (sum.filter(InfiniteSum::mayDiverge).isPresent()) {
      throw new RefusalException(
          RefusalException.Kind.UNDECIDED,
          Symja.show(call) + " has no proven value, since the sum of a part of its term diverges.");
    }
    return sum.flatMap(
        terms ->
            terms
                .elementary()
                .or(
                    () ->
                        wantsDigits
                            ? terms.constant().filter(Constants::isKnown)
                            : Optional.empty()));
  }

  /**
   * Returns the value of a {@code HypergeometricPFQ}: that of its series, where that is proven to
   * converge.
   */
  IExpr hypergeometric(IAST call) {
    ISymbol k = F.Dummy("term#");
    Function<IExpr, IExpr> rising =
        list -> Symja.product(Symja.arguments(list).stream().map(a -> F.Pochhammer(a, k)).toList());
    IExpr term =
        F.Divide(
            F.Times(rising.apply(call.arg1()), F.Power(call.arg3(), k)),
            F.Times(rising.apply(call.arg2()), F.Factorial(k)));
    Optional<IExpr> value =
        wantsDigits && Variables.of(call).isEmpty()
            ? InfiniteSums.of(F.Sum(term, F.List(k, F.C0, F.CInfinity)), job)
                .flatMap(InfiniteSum::constant)
                .filter(Constants::isKnown)
            : Optional.empty();
    return value.orElseGet(() -> onTrust.apply(call));
  }

  private static IExpr total(IAST call, IAST bounds) {
    IExpr terms = Symja.evaluate(F.binaryAST2(S.Table, call.arg1(), bounds));
    return terms.isList()
        ? ((IAST) terms).setAtCopy(0, call.isAST(S.Sum) ? S.Plus : S.Times)
        : F.NIL;
  }

  /**
   * Returns the value of a term while an index stands for an open one, unless the term is a program
   * in it.
   */
  Optional<IExpr> formula(IExpr term, IExpr index, ISymbol fresh) {
    boolean metBefore = metProgram;
    metProgram = false;
    open.push(fresh);
    try {
      IExpr value =
          SymjaInternals.quietly(
              () -> EvalEngine.get().evalBlock(term, F.List(F.Set(index, fresh))));
      return Optional.of(value).filter(any -> !metProgram && Sums.isFormula(value, fresh));
    } finally {
      open.pop();
      metProgram |= metBefore;
    }
  }

  private IAST withOpenIndex(IAST call, IAST bounds) {
    ISymbol fresh = F.Dummy("index#" + open.size());
    IExpr body = formula(call.arg1(), bounds.arg1(), fresh).orElse(F.NIL);
    if (body.isNIL()) {
      return call.setAtCopy(2, bounds);
    }
    ISymbol own = unusedIndex(F.List(body, bounds.rest()));
    boolean rises = bounds.arg3().isInfinity() && bounds.last().isPositive();
    if (bounds.argSize() == 3 || (bounds.arg3().isDirectedInfinity() && !rises)) {
      return F.binaryAST2(
          call.head(), Symja.substitute(body, Map.of(fresh, own)), bounds.setAtCopy(1, own));
    }
    return F.binaryAST2(
        call.head(),
        Symja.substitute(
            body, Map.of(fresh, Symja.plus(bounds.arg2(), F.Times(bounds.arg4(), own)))),
        F.List(
            own,
            F.C0,
            rises
                ? F.CInfinity
                : F.Floor(F.Divide(F.Subtract(bounds.arg3(), bounds.arg2()), bounds.arg4()))));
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
}
