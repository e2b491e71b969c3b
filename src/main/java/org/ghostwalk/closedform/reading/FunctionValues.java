package org.ghostwalk.closedform.reading;

import java.util.Set;
import java.util.function.Function;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.closedform.natural.GammaProduct;
import org.ghostwalk.closedform.normal.Sums;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.BorrowedEngine;
import org.ghostwalk.symja.Fractions;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The value of a call of a mathematical function. A known one stays as it is, unless it is
 * another's spelling or its arguments are constants.
 */
final class FunctionValues {
  /** These are integers or fractions at integers, and Symja's routines for that are exact. */
  private static final Set<String> COUNTING =
      Set.of("Factorial", "Factorial2", "Gamma", "Binomial", "Pochhammer", "CatalanNumber");

  private final Job job;
  private final Decisions decisions;
  private final SpecialValues specialValues;
  private final Function<IAST, IExpr> onTrust;

  /** Takes the function that leaves a call to Symja. */
  FunctionValues(Job job, SpecialValues specialValues, Function<IAST, IExpr> onTrust) {
    this.specialValues = specialValues;
    this.job = job;
    this.decisions = Decisions.of(job);
    this.onTrust = onTrust;
  }

  /** Returns the value of a call with evaluated arguments, or {@code F.NIL} if it stays. */
  IExpr of(IAST call) {
    boolean compares = call.isAST(S.Equal) || call.isAST(S.Unequal) || call.isAST(S.Inequality);
    if (!compares && KnownFunctions.kind(call).isEmpty()) {
      return onTrust.apply(call);
    }
    if (compares || KnownFunctions.jumps(call)) {
      return jump(call, compares);
    }
    if (call.exists(x -> x.isInexactNumber() || !isFinite(x) || x.isInterval())) {
      return onTrust.apply(call);
    }
    IExpr value = respelt(call).orElseGet(() -> exact(call));
    return value.isPresent() || Powers.isShortRoot(call) || !Constants.isConstant(call, true)
        ? value
        : specialValues.of(call, onTrust);
  }

  private IExpr jump(IAST call, boolean compares) {
    // Polynomials with rational coefficients leave Symja nothing to round or to rewrite.
    if (call.isFree(
            part ->
                part.isInexactNumber()
                    || (Constants.isKnown(part) && !part.isNumber())
                    || isFunction(part, call),
            false)
        && (!call.isAST(S.Sign) || call.forAll(IExpr::isRational))) {
      return symjas(call);
    }
    IExpr decided = call.isFree(IExpr::isInexactNumber, false) ? decisions.decided(call) : call;
    if (!decided.equals(call)) {
      return decided;
    }
    return compares || !call.isFree(IExpr::isInexactNumber, false) ? onTrust.apply(call) : F.NIL;
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isFunction(IExpr part, IAST whole) {
    return part != whole
        && part.isAST()
        && part.head().isBuiltInSymbol()
        && !(part.isPlus()
            || part.isTimes()
            || part.isList()
            || part.isDirectedInfinity()
            || (part.isPower() && part.exponent().isInteger()));
  }

  private static IExpr respelt(IAST call) {
    IExpr x = call.first();
    IExpr y = call.last();
    return switch (Symja.builtInHead(call) + call.argSize()) {
      case "Sqrt1" -> F.Power(x, F.C1D2);
      case "Exp1" -> F.Power(S.E, x);
      case "Log2" -> F.Divide(F.Log(y), F.Log(x));
      case "Log21" -> F.binaryAST2(S.Log, F.C2, x);
      case "Log101" -> F.binaryAST2(S.Log, F.C10, x);
      case "FactorialPower2" -> F.Pochhammer(F.Plus(F.C1, x, F.Negate(y)), y);
      default -> F.NIL;
    };
  }

  /** Returns the values on which the proofs of all others rest. */
  private IExpr exact(IAST call) {
    String head = Symja.builtInHead(call);
    IExpr x = call.first();
    IExpr y = call.last();
    if (COUNTING.contains(head) && call.forAll(IExpr::isInteger)) {
      return symjas(call);
    }
    return switch (head) {
      case "Power" ->
          x.isOne() || (x.isZero() && y.isNumber())
              ? symjas(call)
              : Powers.isShortRoot(call) ? Powers.ofPrimes(call) : F.NIL;
      case "Gamma" -> x.equals(F.C1D2) ? F.Power(S.Pi, F.C1D2) : F.NIL;
      case "Binomial", "Pochhammer" ->
          x.isNumber() ? GammaProduct.writtenOut(call, job).orElse(F.NIL) : F.NIL;
      case "BesselI", "BesselJ" -> x.isInteger() && y.isZero() ? (x.isZero() ? F.C1 : F.C0) : F.NIL;
      case "HarmonicNumber" -> x.isInteger() && !x.isNegative() ? Sums.harmonic(call) : F.NIL;
      case "ArcCot" -> x.isZero() ? F.Times(F.C1D2, S.Pi) : F.NIL;
      case "Abs" -> Constants.isConstant(x, false) ? decisions.absolute(x).orElse(F.NIL) : F.NIL;
      default -> F.NIL;
    };
  }

  static boolean isFinite(IExpr e) {
    return e.isFree(part -> part.isDirectedInfinity() || part.isIndeterminate(), false);
  }

  private static IExpr symjas(IAST call) {
    IExpr value = BorrowedEngine.onHost(() -> EvalEngine.get().evaluate(call));
    return value.equals(call) ? F.NIL : Fractions.comparable(value, 1);
  }
}
