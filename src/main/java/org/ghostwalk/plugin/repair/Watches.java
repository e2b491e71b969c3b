package org.ghostwalk.plugin.repair;

import java.util.ArrayList;
import java.util.List;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.closedform.digits.DigitsScope;
import org.ghostwalk.closedform.digits.DoubleError;
import org.ghostwalk.plugin.call.Monitor;
import org.ghostwalk.symja.Fractions;
import org.ghostwalk.symja.Frames;
import org.ghostwalk.symja.Interception;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;

/** Hooks on built-ins that, unlike a {@link Repair}, never change the value of a result. */
final class Watches {
  private Watches() {}

  /** Makes the fractions that arithmetic gives compare as equal when they are. */
  static void keepFractionsComparable() {
    for (IBuiltInSymbol symbol : List.of(S.Plus, S.Times, S.Power)) {
      Interception.ofCalls(
          symbol, (call, engine, original) -> Fractions.comparable(original.apply(call), 1));
    }
    for (IBuiltInSymbol symbol :
        List.of(
            S.Dot, S.Det, S.Inverse, S.LinearSolve, S.Mean, S.Total, S.Sum, S.Product, S.Expand)) {
      Interception.ofCalls(
          symbol, (call, engine, original) -> Fractions.comparable(original.apply(call), 3));
    }
  }

  /** Tells the monitor when Symja computes a part of a closed form in doubles. */
  static void reportDoubles() {
    List<IBuiltInSymbol> watched = new ArrayList<>(List.of(S.Plus));
    KnownFunctions.names(KnownFunctions.Kind.SPECIAL)
        .forEach(name -> watched.add(SymjaInternals.symbol(name)));
    // Our own functions never compute in doubles.
    watched.removeIf(SymjaInternals::isOwn);
    for (IBuiltInSymbol symbol : watched) {
      Interception.ofCalls(
          symbol,
          (call, engine, original) -> {
            if (DoubleError.marksClosedForm(call)
                && call.forAll(IExpr::isNumber)
                && call.exists(IExpr::isInexactNumber)
                && !isAskedOfSymja(engine)) {
              Monitor.of(engine).usedDoubles();
            }
            return original.apply(call);
          });
    }
  }

  /**
   * Tells whether the doubles were asked for: Symja's N is running, and none of our scopes is
   * inside it.
   */
  private static boolean isAskedOfSymja(EvalEngine engine) {
    return Frames.all(engine)
        .filter(
            frame ->
                frame instanceof DigitsScope || (frame instanceof IExpr outer && outer.isAST(S.N)))
        .findFirst()
        .filter(IExpr.class::isInstance)
        .isPresent();
  }
}
