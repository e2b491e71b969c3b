package org.ghostwalk.form;

import java.util.Set;
import org.ghostwalk.ring.ball.Constants;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** The functions that closed forms are made of, and that Symja's doubles get wrong. */
public final class SpecialFunctions {
  private static final Set<String> NAMES =
      Set.of("Binomial", "Erf", "Erfc", "BesselI", Constants.OWEN_T);

  private SpecialFunctions() {}

  /** Tells whether an expression is a call of one. */
  public static boolean isCall(IExpr e) {
    return NAMES.contains(Symja.builtInHead(e));
  }

  /** Tells whether an expression holds a call of one. */
  public static boolean occurIn(IExpr e) {
    return !e.isFree(SpecialFunctions::isCall, false);
  }
}
