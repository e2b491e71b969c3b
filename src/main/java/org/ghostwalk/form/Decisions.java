package org.ghostwalk.form;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.ghostwalk.ring.ball.Folding;
import org.ghostwalk.ring.ball.constant.Constants;
import org.ghostwalk.ring.ball.constant.Digits;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;

/**
 * Decides the functions that jump, such as Floor, by proven digits. Symja decides them in doubles.
 */
record Decisions(Digits digits) {
  private static final Set<String> BY_SIGN = Set.of("Sign", "UnitStep");
  private static final Set<String> COMPARISONS =
      Set.of("Less", "LessEqual", "Greater", "GreaterEqual");

  /** Returns the value of a call on real constants, or the call if it is of another function. */
  IExpr decided(IExpr call) {
    String head = Symja.builtInHead(call);
    List<IExpr> parts = Symja.arguments(call);
    if (parts.isEmpty() || !parts.stream().allMatch(Constants::isKnown)) {
      return call;
    }
    IExpr x = parts.get(0);
    if (head.equals("Max") || head.equals("Min")) {
      Comparator<IExpr> order = (a, b) -> sign(F.Subtract(a, b));
      return head.equals("Max") ? Collections.max(parts, order) : Collections.min(parts, order);
    }
    if (parts.size() == 1) {
      return switch (head) {
        case "Floor" -> floor(x);
        case "Ceiling" -> floor(F.Negate(x)).negate();
        case "Round" -> nearest(x);
        case "IntegerPart" -> integerPart(x);
        case "FractionalPart" -> F.Subtract(x, integerPart(x));
        default ->
            BY_SIGN.contains(head) ? Symja.evaluate(F.unaryAST1(call.head(), F.ZZ(sign(x)))) : call;
      };
    }
    if (parts.size() > 2) {
      return call;
    }
    IExpr y = parts.get(1);
    if (COMPARISONS.contains(head)) {
      return Symja.evaluate(F.binaryAST2(call.head(), F.ZZ(sign(F.Subtract(x, y))), F.C0));
    }
    return switch (head) {
      case "Floor", "Ceiling", "Round" ->
          sign(y) == 0 ? call : F.Times(y, decided(F.unaryAST1(call.head(), F.Divide(x, y))));
      case "Mod" -> sign(y) == 0 ? call : F.Subtract(x, F.Times(y, floor(F.Divide(x, y))));
      default -> call;
    };
  }

  private int sign(IExpr x) {
    IExpr exact = Folding.fold(x);
    return exact instanceof IRational number
        ? number.toBigNumerator().signum()
        : digits.provenSign(exact);
  }

  private IInteger floor(IExpr x) {
    IExpr exact = Folding.fold(x);
    return exact instanceof IRational number ? number.floor() : F.ZZ(digits.floor(exact));
  }

  /** A tie goes to the even neighbour. */
  private IInteger nearest(IExpr x) {
    IInteger above = floor(Symja.plus(x, F.C1D2));
    return above.isOdd() && sign(F.Plus(x, F.C1D2, above.negate())) == 0 ? above.add(F.CN1) : above;
  }

  private IInteger integerPart(IExpr x) {
    return sign(x) < 0 ? floor(F.Negate(x)).negate() : floor(x);
  }
}
