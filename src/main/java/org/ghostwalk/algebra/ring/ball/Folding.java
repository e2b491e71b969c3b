package org.ghostwalk.algebra.ring.ball;

import java.util.List;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.symja.Fractions;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Does the exact arithmetic in an unevaluated expression wherever its result is short, so that
 * 4^(10^9) stays a power.
 */
public final class Folding {
  private static final int MOST_BITS = 1000;

  /** Symja takes seconds over a fraction of this many bits, and cannot be interrupted. */
  private static final int LONG_BITS = 200_000;

  private Folding() {}

  /** Tells whether exact arithmetic on a folded expression would build a very long number. */
  public static boolean isLong(IExpr folded) {
    return !folded.isFree(part -> bitsOf(part) > LONG_BITS, false);
  }

  /** Estimates the length of a power or a factorial of plain numbers; 0 for anything else. */
  private static double bitsOf(IExpr e) {
    if (e.isPower() && e.exponent().isRational() && e.base() instanceof IRational base) {
      return Math.abs(e.exponent().evalf())
          * (base.toBigNumerator().abs().bitLength() + base.toBigDenominator().bitLength() - 2);
    }
    boolean factorial = e.isAST(S.Binomial, 3) || e.isAST(S.Factorial, 2) || e.isAST(S.Gamma, 2);
    return factorial && Symja.arguments(e).stream().allMatch(IExpr::isRational)
        ? 10 * Symja.arguments(e).stream().mapToDouble(x -> Math.abs(x.evalf())).min().orElseThrow()
        : 0;
  }

  /** Returns an equal expression, in which a real number is the fraction that its digits show. */
  public static IExpr fold(IExpr expression) {
    if (!expression.isAST() && !expression.isAssociation()) {
      return expression.isInexactNumber()
          ? Symja.exact(expression)
          : Fractions.comparable(expression, 0);
    }
    IExpr e = Symja.mapParts(expression, Folding::fold);
    List<IExpr> parts = Symja.arguments(e);
    if (e.isAssociation()
        || !parts.stream().allMatch(part -> part.isRational() || part.isTrue() || part.isFalse())) {
      return e.isPower() && e.exponent().equals(F.C2) && isRootProduct(e.base())
          ? Symja.evaluate(e)
          : e;
    }
    String head = Symja.builtInHead(e);
    boolean isShort =
        switch (head) {
          case "Power" ->
              e.isPower()
                  && e.exponent().isInteger()
                  && bitsOf(e) <= MOST_BITS
                  && !(e.base().isZero() && !e.exponent().isPositive());
          case "Binomial" -> parts.stream().allMatch(IExpr::isInteger) && bitsOf(e) <= MOST_BITS;
          case "Plus", "Times" ->
              parts.stream().mapToLong(Folding::denominatorBits).sum() <= 4L * MOST_BITS;
          case "Subtract", "Minus", "Divide", "Abs" -> true;
          default -> KnownFunctions.jumps(e);
        };
    return isShort ? Symja.evaluate(e) : e;
  }

  /** Reducing a fraction costs the square of its length. */
  private static long denominatorBits(IExpr e) {
    return e instanceof IRational number ? number.toBigDenominator().bitLength() - 1L : 0;
  }

  /** Tells whether an expression is a product of short fractions and their square roots. */
  private static boolean isRootProduct(IExpr e) {
    return e.isRational()
        || (e.isTimes() && Symja.arguments(e).stream().allMatch(Folding::isRootProduct))
        || (e.isPower()
            && isRootProduct(e.base())
            && !e.base().isPower()
            && (e.exponent().equals(F.C1D2)
                || e.exponent().equals(F.CN1D2)
                || e.exponent().isMinusOne()));
  }
}
