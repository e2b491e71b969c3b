package org.ghostwalk.plugin.repair;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ghostwalk.RefusalException;
import org.ghostwalk.plugin.call.Evaluator;
import org.ghostwalk.symja.SymjaInternals;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.exception.TimeoutException;
import org.matheclipse.core.eval.interfaces.AbstractEvaluator;
import org.matheclipse.core.eval.interfaces.IFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A built-in's new evaluator, which can hand a call on to the old one. Its arguments come
 * evaluated, unless it is a core evaluator.
 */
abstract class Replacement extends AbstractEvaluator {
  private final IBuiltInSymbol symbol;
  private final Optional<IFunctionEvaluator> original;

  Replacement(IBuiltInSymbol symbol) {
    this.symbol = symbol;
    this.original = SymjaInternals.evaluator(symbol);
  }

  /** Returns the call's value, or {@code F.NIL} to leave it as it is. It may refuse. */
  abstract IExpr replaced(IAST call, EvalEngine engine);

  final void install() {
    SymjaInternals.setEvaluator(symbol, this);
  }

  /** Returns what Symja itself makes of a call. */
  final IExpr original(IAST call, EvalEngine engine) {
    return original
        .map(
            old ->
                engine.isNumericMode() ? old.numericEval(call, engine) : old.evaluate(call, engine))
        .orElse(F.NIL);
  }

  @Override
  public final IExpr evaluate(IAST call, EvalEngine engine) {
    try {
      return replaced(call, engine);
    } catch (RefusalException e) {
      Evaluator.refuse(engine, symbol, String.valueOf(e.getMessage()));
      return S.$Failed;
    } catch (CancellationException e) {
      throw TimeoutException.TIMED_OUT;
    }
  }

  @Override
  public final IExpr numericEval(IAST call, EvalEngine engine) {
    return evaluate(call, engine);
  }

  @Override
  public final int @Nullable [] expectedArgSize(IAST call) {
    return original.map(old -> old.expectedArgSize(call)).orElse(null);
  }

  /** The symbol keeps the attributes and the rules that it has. */
  @Override
  public final void setUp(ISymbol newSymbol) {}
}
