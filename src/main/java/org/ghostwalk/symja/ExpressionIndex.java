package org.ghostwalk.symja;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Numbers distinct expressions in order of arrival. Symja hashes only the low byte of each
 * argument, so that v[1] … v[100000] share 256 codes; this index uses a hash of its own.
 */
public final class ExpressionIndex {
  private record Key(IExpr expression, int hash) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && hash == key.hash && expression.equals(key.expression);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final Map<Key, Integer> numbers = new HashMap<>();
  private final List<IExpr> expressions = new ArrayList<>();

  /** Returns an expression's number, giving it the next one if it is new. */
  public int add(IExpr expression) {
    return numbers.computeIfAbsent(
        new Key(expression, hash(expression)),
        key -> {
          expressions.add(expression);
          return expressions.size() - 1;
        });
  }

  /** Returns an expression's number, or −1. */
  public int find(IExpr expression) {
    return numbers.getOrDefault(new Key(expression, hash(expression)), -1);
  }

  public IExpr get(int number) {
    return expressions.get(number);
  }

  public int size() {
    return expressions.size();
  }

  private static int hash(IExpr expression) {
    if (!(expression instanceof IAST ast)) {
      return expression.hashCode();
    }
    int hash = hash(ast.head());
    for (int i = 1; i < ast.size(); i++) {
      hash = hash * 1_000_003 + hash(ast.get(i));
    }
    return hash;
  }
}
