package org.ghostwalk.exchange.files;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/** What a matrix's entry may hold beyond a weight: real numbers, and mathematical functions. */
final class Entries {
  /** Functions that stay small and quick, however large a number they are given. */
  private static final Set<IExpr> TAME =
      Set.of(
          S.Sqrt, S.Exp, S.Log, S.Abs, S.Sign, S.Mod, S.Min, S.Max, S.Complex, S.Erf, S.Erfc,
          S.BesselI, S.Sin, S.Cos, S.ArcTan);

  /** What formulas are built with, besides functions of numbers. */
  private static final Set<IExpr> NOTATIONS =
      Set.of(
          S.Subscript,
          S.DirectedInfinity,
          S.Piecewise,
          S.And,
          S.Or,
          S.Equal,
          S.Unequal,
          S.Less,
          S.LessEqual,
          S.Greater,
          S.GreaterEqual);

  private static final Set<IExpr> CONSTANTS =
      Set.of(S.Pi, S.E, S.I, S.EulerGamma, S.Catalan, S.GoldenRatio, S.Infinity);

  /** How numpy's savetxt writes a double, with more digits than it has. */
  private static final Pattern PADDED_DOUBLE = Pattern.compile("\\d\\.\\d{18}e[+-]\\d{2,3}");

  private static final int MOST_DOUBLE_DIGITS = 17;

  private Entries() {}

  /**
   * Returns an integer, or a real. That is a double if one shows the same decimal, and otherwise a
   * big float with the digits written.
   *
   * @param number a match of {@link CellParser#NUMBER}
   */
  static IExpr number(MatchResult number) {
    String mantissa = number.group(1);
    if (number.group(2) == null && !mantissa.contains(".")) {
      return F.ZZ(new BigInteger(mantissa));
    }
    Long exponent =
        number.group(2) == null
            ? Long.valueOf(0)
            : Longs.tryParse(StringUtils.removeStart(number.group(2), "+"));
    if (exponent == null || Math.abs((double) exponent) > 3e17) {
      throw Ball.outOfRange();
    }
    BigDecimal digits = new BigDecimal(mantissa);
    double nearest = Double.parseDouble(mantissa + "e" + exponent);
    if (digits.signum() == 0) {
      return F.num(0.0);
    }
    if (nearest >= Double.MIN_NORMAL && Double.isFinite(nearest)) {
      BigDecimal value = digits.scaleByPowerOfTen(exponent.intValue());
      boolean isDouble =
          PADDED_DOUBLE.matcher(number.group()).matches()
              ? new BigDecimal(nearest).round(new MathContext(value.precision())).compareTo(value)
                  == 0
              : (value.precision() <= MOST_DOUBLE_DIGITS && isShortest(value, nearest))
                  || Double.toString(nearest).equals(number.group());
      if (isDouble) {
        return F.num(nearest);
      }
    }
    return F.num(
        ApfloatMath.scale(
            new Apfloat(digits.unscaledValue(), Math.max(16, digits.precision())),
            exponent - digits.scale()));
  }

  /** Returns a real with a mark of its precision: a double if the mark names no digits. */
  static IExpr marked(MatchResult number, MatchResult mark) {
    if (number.group(2) != null) {
      throw new RefusalException("a mark of precision must stand before the exponent.");
    }
    String exponent = Objects.requireNonNullElse(mark.group(2), "0");
    BigDecimal value =
        new BigDecimal(number.group(1)).scaleByPowerOfTen(Integer.parseInt(exponent));
    if (mark.group(1) == null) {
      return number(
          CellParser.NUMBER
              .matcher(number.group(1) + "e" + exponent)
              .results()
              .findFirst()
              .orElseThrow());
    }
    int digits = Precision.ofDigits((long) Double.parseDouble(mark.group(1))).digits();
    return F.num(new Apfloat(value.round(new MathContext(digits)), digits));
  }

  /** Tells whether a name is a constant's, spelt as Export spells it. */
  static boolean isConstant(ISymbol symbol, String spelling) {
    return CONSTANTS.contains(symbol) && Character.isUpperCase(spelling.charAt(0));
  }

  /**
   * Returns the value of a built-in function, if it is one that only computes, and does so quickly.
   */
  static IExpr call(ISymbol head, List<IExpr> arguments) {
    IAST call = F.ast(arguments.toArray(IExpr[]::new), head);
    // Export writes a big float in a formula with N, and a biased closed form with Sum.
    boolean isRounding = call.isAST(S.N, 3) && call.arg1().isRational() && call.arg2().isInteger();
    boolean isOpenSum =
        call.isAST(S.Sum, 3) && call.arg2().isList3() && !call.arg2().last().isNumber();
    if (isRounding) {
      IRational value = (IRational) call.arg1();
      int digits = Precision.ofDigits(call.arg2().toLongDefault()).digits();
      BigDecimal rounded =
          new BigDecimal(value.toBigNumerator())
              .divide(new BigDecimal(value.toBigDenominator()), new MathContext(digits));
      return F.num(new Apfloat(rounded, digits));
    }
    boolean isInert = head.toString().matches("Tau(Plus|Minus)");
    if (!isOpenSum
        && !isInert
        && !NOTATIONS.contains(head)
        && (head.getAttributes() & ISymbol.NUMERICFUNCTION) == 0) {
      throw new RefusalException(
          head
              + " is not a mathematical function, and a file may call no other. To run a file, use"
              + " Get.");
    }
    if (!TAME.contains(head) && arguments.stream().anyMatch(Entries::isLarge)) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "a file may give " + head + " no number past " + CellParser.MAX_EXPONENT + ".");
    }
    return isOpenSum ? call : evaluate(call);
  }

  /**
   * Evaluates vetted arithmetic. At any precision but their own, Symja would pad or round its big
   * floats.
   */
  static IExpr evaluate(IExpr arithmetic) {
    if (arithmetic.isAST(S.Times, 3)
        && arithmetic.first().equals(F.CN1)
        && arithmetic.second() instanceof ApfloatNum big) {
      return F.num(big.apfloatValue().negate());
    }
    if (arithmetic.isAST(S.Complex, 3) && !arithmetic.isFree(ApfloatNum.class::isInstance, false)) {
      return evaluate(
          Symja.plus(arithmetic.first(), F.binaryAST2(S.Times, F.CI, arithmetic.second())));
    }
    return EnginePrecision.isolated(EvalEngine.get(), arithmetic, () -> Symja.evaluate(arithmetic));
  }

  private static boolean isLarge(IExpr argument) {
    return argument instanceof INumber number
        ? Math.hypot(number.reDoubleValue(), number.imDoubleValue()) > CellParser.MAX_EXPONENT
        : argument.isList() && Symja.arguments(argument).stream().anyMatch(Entries::isLarge);
  }

  /**
   * Tells whether a decimal is the shortest for a double. Where two are equally near, either is.
   */
  private static boolean isShortest(BigDecimal value, double nearest) {
    int digits = Symja.decimal(nearest).precision();
    return Stream.of(RoundingMode.HALF_UP, RoundingMode.HALF_DOWN)
        .anyMatch(
            mode ->
                new BigDecimal(nearest).round(new MathContext(digits, mode)).compareTo(value) == 0);
  }
}
