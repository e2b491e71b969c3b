package org.ghostwalk.algebra.ring;

import org.ghostwalk.symja.ExpressionIndex;
import org.matheclipse.core.interfaces.IExpr;

/** The Symja expressions that stand behind a computation's numbered variables. */
public final class Indeterminates {
  private final ExpressionIndex index = new ExpressionIndex();

  public int count() {
    return index.size();
  }

  public IExpr get(int variable) {
    return index.get(variable);
  }

  /** Returns an expression's variable, making one if needed. */
  public int variableOf(IExpr expression) {
    return index.add(expression);
  }

  /** Returns a reader of expressions into a ring, with these variables. */
  public <E> ExpressionReader<E> reader(Ring<E> ring) {
    return new ExpressionReader<>(ring, this);
  }
}
