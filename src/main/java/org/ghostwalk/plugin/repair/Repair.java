package org.ghostwalk.plugin.repair;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ghostwalk.RefusalException;
import org.ghostwalk.plugin.call.Evaluator;
import org.ghostwalk.symja.Frames;
import org.ghostwalk.symja.Interception;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A built-in's new behaviour, in front of Symja's own. It acts on calls that the user wrote, and
 * only where it is sure; every other call goes to the original.
 */
abstract class Repair implements Interception.Interceptor {
  private final List<IBuiltInSymbol> symbols;

  Repair(IBuiltInSymbol... symbols) {
    this.symbols = List.of(symbols);
  }

  /** Tells, quickly, whether a call may be of the kind that Symja gets wrong. */
  boolean concerns(IAST call, EvalEngine engine) {
    return true;
  }

  /**
   * Returns the value of a user's call that this repair concerns, or {@code F.NIL} to leave it as
   * it is. It may refuse.
   *
   * @param original gives what Symja itself makes of a call
   */
  abstract IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original);

  /** Returns the value of a refused call, which by default stays as it is. */
  IExpr refusedValue(IAST call) {
    call.addEvalFlags(IAST.BUILT_IN_EVALED);
    return F.NIL;
  }

  /**
   * Tells whether a call is to be repaired even when Symja makes it internally, and not the user.
   */
  boolean isForEveryCaller() {
    return false;
  }

  final List<IBuiltInSymbol> symbols() {
    return symbols;
  }

  /** Puts this repair in front of those of its built-ins that pass a test. */
  final void install(Predicate<IBuiltInSymbol> chosen) {
    symbols.stream().filter(chosen).forEach(symbol -> Interception.ofCalls(symbol, this));
  }

  @Override
  public final IExpr evaluate(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    ISymbol symbol = call.topHead();
    if (!concerns(call, engine) || !(isForEveryCaller() || Frames.isUsersCall(engine, symbol))) {
      return original.apply(call);
    }
    try {
      return repaired(call, engine, original);
    } catch (RefusalException e) {
      if (!call.isEvalFlagOn(IAST.BUILT_IN_EVALED)) {
        Evaluator.refuse(engine, symbol, String.valueOf(e.getMessage()));
      }
      return refusedValue(call);
    } catch (CancellationException e) {
      throw org.matheclipse.core.eval.exception.TimeoutException.TIMED_OUT;
    }
  }
}
