package org.ghostwalk.cli;

import java.util.HashSet;
import java.util.Set;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Sets the engine's precision for a statement, from the numbers that it and its variables hold.
 * Symja looks only at the statement's text.
 */
final class StoredNumbers {
  private final EvalEngine engine;
  private final Set<ISymbol> seen = new HashSet<>();
  private boolean real;
  private boolean overflowing;

  private StoredNumbers(EvalEngine engine) {
    this.engine = engine;
  }

  /**
   * Keeps the digits of big floats, and keeps long fractions from being turned into doubles beside
   * a real.
   */
  static void prepare(IExpr statement, EvalEngine engine) {
    StoredNumbers numbers = new StoredNumbers(engine);
    numbers.visit(statement);
    if (numbers.real && numbers.overflowing) {
      SymjaInternals.avoidDoubles(engine);
    }
  }

  private void visit(IExpr expression) {
    if (expression.isAST(S.Out)
        && Symja.arguments(expression).stream().allMatch(IExpr::isInteger)) {
      IExpr value = engine.evalQuiet(expression);
      if (!value.isAST(S.Out)) {
        visit(value);
      }
    } else if (expression instanceof IAST ast) {
      for (int i = 0; i < ast.size(); i++) {
        visit(ast.get(i));
      }
    } else if (expression instanceof ISymbol symbol) {
      if (!symbol.isBuiltInSymbol() && seen.add(symbol)) {
        symbol.definition().forEach(this::visit);
      }
    } else {
      real |= expression.isInexactNumber();
      overflowing |= SymjaInternals.overflowsDoubles(expression);
      SymjaInternals.keepDigitsOf(expression, engine);
    }
  }
}
