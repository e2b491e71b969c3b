package org.ghostwalk.closedform.natural;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** The variables of an expression. */
public final class Variables {
  private Variables() {}

  /** Returns, in order, the symbols and indexed symbols such as x[1], but no index of a sum. */
  public static NavigableSet<IExpr> of(IExpr e) {
    NavigableSet<IExpr> found = new TreeSet<>();
    if (Definitions.isUsers(e)
        || (e.isAST() && Definitions.isUsers(e.head()) && ((IAST) e).forAll(IExpr::isNumber))) {
      found.add(e);
    }
    if ((e.isAST(S.Sum, 3) || e.isAST(S.Product, 3)) && e.second().isList()) {
      found.addAll(of(e.first()));
      found.remove(e.second().first());
      found.addAll(of(((IAST) e.second()).rest()));
    } else {
      Symja.arguments(e).forEach(part -> found.addAll(of(part)));
    }
    return found;
  }
}
