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
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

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

  private static final InputForm EVALUATED = new InputForm(false);
  private static final InputForm HELD = new InputForm(true);

  /**
   * Nothing turns Sqrt[t] back into t^(1/2) in a held argument, so there it is written as it is.
   */
  private final boolean held;

  private InputForm(boolean held) {
    this.held = held;
  }

  /** Returns the text, on one line. */
  public static String write(IExpr e) {
    return EVALUATED.text(e);
  }

  private String text(IExpr e) {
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
          : "Complex[" + text(number.re()) + "," + text(number.im()) + "]";
    }
    if (e instanceof IAssociation association) {
      return IntStream.range(1, e.size())
          .mapToObj(i -> text(association.getRule(i)))
          .collect(Collectors.joining(",", "<|", "|>"));
    }
    if (!e.isAST()) {
      return e.toString().replace("\n", "");
    }
    if (isRoot(e)) {
      return "Sqrt[" + text(e.base()) + "]";
    }
    boolean holds =
        !(e.head() instanceof ISymbol head)
            || ((head.getAttributes() & ISymbol.HOLDALL) != 0
                && (head.getAttributes() & ISymbol.NUMERICFUNCTION) == 0
                && !head.equals(S.Sum));
    return switch (level(e)) {
      case RULE -> within(e.first(), SUM) + "->" + text(e.second());
      case SUM -> sum(e);
      case PRODUCT -> isFraction(e) ? fraction(Quotient.literal(e)) : product(Symja.arguments(e));
      case POWER -> within(e.base(), ATOM) + "^" + within(e.exponent(), ATOM);
      default ->
          Symja.arguments(e).stream()
              .map((holds ? HELD : this)::text)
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

  private String sum(IExpr e) {
    StringBuilder text = new StringBuilder();
    for (IExpr term : Symja.arguments(e)) {
      String written = within(term, PRODUCT);
      text.append(text.isEmpty() || written.startsWith("-") ? "" : "+").append(written);
    }
    return text.toString();
  }

  private String fraction(Quotient parts) {
    String above = parts.above().isEmpty() ? "1" : row(parts.above());
    String below = parts.below().size() == 1 ? row(parts.below()) : "(" + row(parts.below()) + ")";
    if (parts.negative() && !parts.above().isEmpty() && parts.above().get(0).isPlus()) {
      // Symja would distribute the sign over the sum.
      return "-1/" + below + "*" + above;
    }
    return (parts.negative() ? "-" : "") + above + "/" + below;
  }

  private String row(List<IExpr> factors) {
    return factors.stream().map(factor -> within(factor, POWER)).collect(Collectors.joining("*"));
  }

  private boolean isRoot(IExpr e) {
    return !held && e.isPower() && e.exponent().equals(F.C1D2);
  }

  /** Inexact and complex numbers are left where they stand. */
  private boolean isFraction(IExpr e) {
    return !held
        && (e.isTimes() || e.isPower())
        && Quotient.factors(e).stream()
            .allMatch(factor -> factor.isRational() || !factor.isNumber())
        && !Quotient.literal(e).below().isEmpty();
  }

  private String product(List<IExpr> factors) {
    // Symja distributes a leading minus sign over a sum, so -1 stays written before one.
    boolean negated =
        factors.get(0).equals(F.CN1) && !factors.get(1).isPlus() && !factors.get(1).isNumber();
    return (negated ? "-" : within(factors.get(0), PRODUCT) + "*")
        + row(factors.subList(1, factors.size()));
  }

  private String within(IExpr e, int least) {
    return level(e) < least ? "(" + text(e) + ")" : text(e);
  }

  private int level(IExpr e) {
    if (isRoot(e)) {
      return ATOM;
    }
    if (e.isPower() && isFraction(e)) {
      return PRODUCT;
    }
    if (e.isReal()) {
      return e.isInteger() && !e.isNegative() ? ATOM : PRODUCT;
    }
    if (e.isAST2() && (e.isRule() || e.isPower())) {
      return e.isRule() ? RULE : POWER;
    }
    return e.isPlus() ? SUM : e.isTimes() ? PRODUCT : ATOM;
  }
}
