package org.ghostwalk.motion;

import java.util.HashMap;
import java.util.Map;
import org.ghostwalk.RefusalException;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** A user's function of a site, which Symja evaluates once for each. */
public final class SiteFunction {
  private final IExpr function;
  private final Map<IExpr, IExpr> values = new HashMap<>();

  public SiteFunction(IExpr function) {
    if (function.isNumber() || function.isList() || function.isString()) {
      throw new RefusalException(
          Symja.show(function) + " is not a function of a position. For a constant c, write c&.");
    }
    this.function = function;
  }

  public IExpr function() {
    return function;
  }

  /** Returns g[site]. */
  public IExpr at(IExpr site) {
    return values.computeIfAbsent(site, key -> Symja.evaluate(F.unaryAST1(function, site)));
  }
}
