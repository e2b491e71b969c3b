package org.ghostwalk.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;

/**
 * Writes expressions as text that reads back to the same value in both of Symja's syntaxes and in
 * Mathematica. Symja's own input form leaves quotes unescaped and cannot read its big floats.
 */
public final class InputForm {
  private static final int RULE = 0;
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int POWER = 3;
  private static final int ATOM = 4;

  /** Fewer digits would make N give a machine real, which can underflow. */
  private static final int LEAST_BIG_DIGITS = 17;

  private InputForm() {}

  /** Returns the text, on one line. */
  public static String write(IExpr e) {
    if (e.isString()) {
      return '"'
          + e.toString()
              .replace("\\", "\\\\")
              .replace("\"", "\\\"")
              .replace("\n", "\\n")
              .replace("\r", "\\r")
              .replace("\t", "\\t")
          + '"';
    }
    if (e instanceof IRational number) {
      return number.toBigNumerator() + (e.isInteger() ? "" : "/" + number.toBigDenominator());
    }
    if (e instanceof ApfloatNum real && !real.apfloatValue().equals(Apfloat.ZERO)) {
      long digits = Math.min(real.precision(), real.apfloatValue().size());
      long exponent = real.apfloatValue().scale() - digits;
      return "N["
          + ApfloatMath.scale(real.apfloatValue(), -exponent).truncate().toBigInteger()
          + "*10^("
          + exponent
          + "),"
          + Math.max(
              LEAST_BIG_DIGITS, real.precision() == Apfloat.INFINITE ? digits : real.precision())
          + "]";
    }
    if (e instanceof INumber number) {
      return e.isReal()
          ? decimal(e)
          : "Complex[" + write(number.re()) + "," + write(number.im()) + "]";
    }
    if (e instanceof IAssociation association) {
      return IntStream.range(1, e.size())
          .mapToObj(i -> write(association.getRule(i)))
          .collect(Collectors.joining(",", "<|", "|>"));
    }
    if (!e.isAST()) {
      return e.toString().replace("\n", "");
    }
    return switch (level(e)) {
      case RULE -> within(e.first(), SUM) + "->" + write(e.second());
      case SUM -> sum(e);
      case PRODUCT -> product(e);
      case POWER -> within(e.base(), ATOM) + "^" + within(e.exponent(), ATOM);
      default ->
          Symja.arguments(e).stream()
              .map(InputForm::write)
              .collect(
                  Collectors.joining(
                      ",",
                      e.isList() ? "{" : within(e.head(), ATOM) + "[",
                      e.isList() ? "}" : "]"));
    };
  }

  /** Returns all the digits of a real number, with any exponent after {@code *^}. */
  public static String decimal(IExpr real) {
    String digits;
    long scale;
    if (real instanceof ApfloatNum big && big.apfloatValue().signum() != 0) {
      scale = big.apfloatValue().scale();
      long count =
          big.precision() == Apfloat.INFINITE ? big.apfloatValue().size() : big.precision();
      digits =
          ApfloatMath.scale(big.apfloatValue(), count - scale)
              .truncate()
              .toBigInteger()
              .abs()
              .toString();
    } else if (Double.isFinite(real.evalf())) {
      BigDecimal value = Symja.decimal(((INumber) real).reDoubleValue());
      scale = (long) value.precision() - value.scale();
      digits = value.unscaledValue().abs().toString();
    } else {
      return real.toString();
    }
    String sign = real.isNegative() ? "-" : "";
    if (scale < -4 || scale > 16) {
      return sign
          + digits.charAt(0)
          + "."
          + (digits.length() > 1 ? digits.substring(1) : "0")
          + "*^"
          + (scale - 1);
    }
    String plain =
        new BigDecimal(new BigInteger(digits), digits.length() - (int) scale).toPlainString();
    return sign + plain + (plain.contains(".") ? "" : ".");
  }

  private static String sum(IExpr e) {
    StringBuilder text = new StringBuilder();
    for (IExpr term : Symja.arguments(e)) {
      String written = within(term, PRODUCT);
      text.append(text.isEmpty() || written.startsWith("-") ? "" : "+").append(written);
    }
    return text.toString();
  }

  private static String product(IExpr e) {
    List<IExpr> factors = Symja.arguments(e);
    // Symja distributes a leading minus sign over a sum, so -1 stays written before one.
    boolean negated =
        factors.get(0).equals(F.CN1) && !factors.get(1).isPlus() && !factors.get(1).isNumber();
    return (negated ? "-" : within(factors.get(0), PRODUCT) + "*")
        + factors.stream()
            .skip(1)
            .map(factor -> within(factor, POWER))
            .collect(Collectors.joining("*"));
  }

  private static String within(IExpr e, int least) {
    return level(e) < least ? "(" + write(e) + ")" : write(e);
  }

  private static int level(IExpr e) {
    if (e.isReal()) {
      return e.isInteger() && !e.isNegative() ? ATOM : PRODUCT;
    }
    if (e.isAST2() && (e.isRule() || e.isPower())) {
      return e.isRule() ? RULE : POWER;
    }
    return e.isPlus() ? SUM : e.isTimes() ? PRODUCT : ATOM;
  }
}
