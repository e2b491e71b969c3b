package org.ghostwalk.closedform.reading;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.ghostwalk.algebra.ring.ball.Folding;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.closedform.normal.NormalForms;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Comparisons;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;

/**
 * Decides the functions that jump, such as Floor, by proven digits. Symja decides them in doubles.
 */
public record Decisions(Digits digits, Job job) {
  private static final Set<String> BY_SIGN = Set.of("Sign", "UnitStep", "KroneckerDelta");
  private static final Set<String> COMPARISONS =
      Set.of("Less", "LessEqual", "Greater", "GreaterEqual");

  /** Returns the decisions that count towards a job. */
  public static Decisions of(Job job) {
    return new Decisions(new Digits(job, Precision.MACHINE), job);
  }

  /** Returns the value of a call on constants, or the call if that is not decided. */
  public IExpr decided(IExpr call) {
    try {
      if (call.isAST(S.Sign, 2)
          && Constants.isConstant(call.first(), false)
          && digits.isNonZero(call.first())) {
        return F.Divide(call.first(), absolute(call.first()).orElseThrow());
      }
      return call.isAST(S.Equal, 3) || call.isAST(S.Unequal, 3) ? equality(call) : ofReals(call);
    } catch (Constants.NotConstant e) {
      return call;
    }
  }

  /** Returns the absolute value of a constant that is shown to be 0 or not to be. */
  Optional<IExpr> absolute(IExpr x) {
    OptionalInt sign = Digits.sign(x);
    if (sign.isPresent()) {
      return Optional.of(F.Times(F.ZZ(sign.getAsInt()), x));
    }
    return Digits.squaredSize(x, job)
        .filter(any -> digits.isNonZero(x))
        .map(square -> F.Power(square, F.C1D2));
  }

  private IExpr equality(IExpr call) {
    IExpr difference = F.Subtract(call.first(), call.second());
    if (!Constants.isConstant(difference, false)) {
      return call;
    }
    boolean differ = digits.isNonZero(difference);
    return differ || new NormalForms(Set.of(), job).provesEqual(call.first(), call.second())
        ? F.booleSymbol(differ == call.isAST(S.Unequal))
        : call;
  }

  private IExpr ofReals(IExpr call) {
    String head = Symja.builtInHead(call);
    List<IExpr> parts = Symja.arguments(call);
    boolean extreme = head.equals("Max") || head.equals("Min");
    if (extreme && parts.stream().anyMatch(IExpr::isList)) {
      return F.Apply(call.head(), F.Flatten(Symja.list(parts)));
    }
    if (head.equals("Inequality") || (COMPARISONS.contains(head) && parts.size() > 2)) {
      return Comparisons.asPairs(call);
    }
    if (parts.isEmpty() || !parts.stream().allMatch(Constants::isKnown)) {
      return call;
    }
    IExpr x = parts.get(0);
    if (extreme) {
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
    OptionalInt quick = Digits.sign(exact);
    return quick.isPresent()
        ? quick.getAsInt()
        : new NormalForms(Set.of(), job).provesEqual(exact, F.C0) ? 0 : digits.provenSign(exact);
  }

  private IInteger floor(IExpr x) {
    IExpr exact = Folding.fold(x);
    return exact instanceof IRational number
        ? number.floor()
        : F.ZZ(digits.floor(exact, this::sign));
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
