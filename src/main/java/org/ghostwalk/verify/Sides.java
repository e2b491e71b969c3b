package org.ghostwalk.verify;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ghostwalk.normal.GammaProduct;
import org.ghostwalk.normal.Linear;
import org.ghostwalk.normal.NormalForms;
import org.ghostwalk.ring.ball.constant.Constants;
import org.ghostwalk.ring.ball.constant.Digits;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * Evaluates a side of an identity, but keeps from Symja the parts whose value it would change: it
 * takes C(n−1,n) for 0 though C(−1,0) is 1, loses a sign in a product of roots of negative numbers,
 * and rounds irrational numbers in floating point.
 */
final class Sides {
  private static final Set<String> ARITHMETIC =
      Set.of("List", "Plus", "Subtract", "Times", "Divide", "Power", "Sqrt");
  private static final Set<String> ROUNDINGS = Set.of("Floor", "Ceiling", "Round", "Mod");

  private final UnaryOperator<IExpr> evaluation;

  /** Each part that is kept from Symja, and the symbol that stands in for it. */
  private final BiMap<IExpr, IExpr> standIns = HashBiMap.create();

  private Sides(UnaryOperator<IExpr> evaluation) {
    this.evaluation = evaluation;
  }

  /** Returns the value. Only parts that are reached through arithmetic and lists are kept. */
  static IExpr value(IExpr held, UnaryOperator<IExpr> evaluation) {
    Sides sides = new Sides(evaluation);
    return sides.restored(evaluation.apply(sides.hidden(held)));
  }

  private IExpr restored(IExpr e) {
    return standIns.isEmpty() ? e : Symja.substitute(e, standIns.inverse());
  }

  private IExpr hidden(IExpr e) {
    String head = Symja.builtInHead(e);
    if (e.isAST(S.Sqrt, 2)) {
      return hidden(F.Power(e.first(), F.C1D2));
    }
    boolean inDanger =
        GammaProduct.of(e).isPresent()
            || ROUNDINGS.contains(head)
            || (e.isPower() && !e.exponent().isInteger());
    if (!inDanger) {
      return ARITHMETIC.contains(head) ? Symja.mapParts(e, this::hidden) : e;
    }
    IExpr call = Symja.mapParts(e, part -> evaluation.apply(hidden(part)));
    IExpr whole = restored(call);
    return isKept(whole) ? standIns.computeIfAbsent(whole, any -> F.Dummy("part")) : call;
  }

  private boolean isKept(IExpr call) {
    if (Symja.arguments(call).stream().anyMatch(IExpr::isList)) {
      return false;
    }
    if (call.isPower()) {
      return !call.exponent().isInteger()
          && isIrrational(call.base())
          && Digits.sign(call.base()).orElse(0) < 0;
    }
    if (ROUNDINGS.contains(Symja.builtInHead(call))) {
      return ((IAST) call).exists(Sides::isIrrational);
    }
    // A linear argument is kept even where Symja is right, since its symbols are natural numbers.
    Set<IExpr> symbols = NormalForms.variables(call);
    return !symbols.isEmpty()
        && (((IAST) call).forAll(argument -> Linear.of(argument, symbols).isPresent())
            || (call.isAST(S.Binomial)
                && !(call.second() instanceof IInteger k && !k.isNegative())))
        && !evaluation.apply(call).equals(call);
  }

  private static boolean isIrrational(IExpr e) {
    return !e.isNumber() && Constants.isKnown(e);
  }
}
