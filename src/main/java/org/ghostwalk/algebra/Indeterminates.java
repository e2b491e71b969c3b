package org.ghostwalk.algebra;

import java.util.LinkedHashMap;
import java.util.Map;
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
  public <E> Reader<E> reader(Ring<E> ring) {
    return new Reader<>(ring, this);
  }

  /** Returns the indeterminates of a polynomial's term, with their exponents. */
  public Map<IExpr, Long> monomial(Polynomial polynomial, int term) {
    Map<IExpr, Long> monomial = new LinkedHashMap<>();
    long[] powers = polynomial.powers(term);
    for (int i = 0; i < powers.length; i += 2) {
      monomial.put(get((int) powers[i]), powers[i + 1]);
    }
    return monomial;
  }

  /** Returns a polynomial as the expression that Symja's {@code Expand} would give. */
  public IExpr write(Polynomial polynomial, Job job) {
    return new PolynomialWriter(this, job).write(polynomial);
  }
}
