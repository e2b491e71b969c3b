package org.ghostwalk.form;

import java.util.Optional;
import java.util.Set;
import org.ghostwalk.ring.ball.Constants;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Recognises the expressions that must not be computed in doubles, where they would overflow or
 * cancel unnoticed.
 */
public final class Fragility {
  /** A shorter sum of elementary terms loses few digits, and is left to Symja. */
  private static final int LONG_SUM = 8;

  private static final Set<String> SPECIAL =
      Set.of("Binomial", "Erf", "Erfc", "BesselI", Constants.OWEN_T);

  private Fragility() {}

  /** Tells whether a part is one of the special functions that closed forms are made of. */
  public static boolean isSpecial(IExpr part) {
    return SPECIAL.contains(Symja.builtInHead(part));
  }

  /** Tells whether an expression holds a special function or a long sum. */
  public static boolean isFragile(IExpr e) {
    return !e.isFree(
        part -> isSpecial(part) || (part.isPlus() && part.argSize() >= LONG_SUM), false);
  }

  /** Returns a user's symbol's value as it was stored, if that is fragile. */
  public static Optional<IExpr> stored(IExpr e) {
    return e instanceof ISymbol symbol
            && !symbol.isBuiltInSymbol()
            && symbol.hasAssignedSymbolValue()
        ? Optional.of(symbol.assignedValue()).filter(Fragility::isFragile)
        : Optional.empty();
  }

  /**
   * Tells whether an expression calls a user's function that has a fragile definition, and that
   * evaluates its arguments.
   */
  public static boolean isFragileCall(IExpr e) {
    return e.isAST()
        && e.head() instanceof ISymbol head
        && !head.isBuiltInSymbol()
        && !head.hasAssignedSymbolValue()
        && head.getAttributes() == ISymbol.NOATTRIBUTE
        && head.definition().stream().anyMatch(Fragility::isFragile);
  }
}
