package org.ghostwalk.exchange.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.ApcomplexNum;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.ISymbol;
import org.matheclipse.parser.client.operator.Precedence;

/**
 * Writes expressions as text that reads back to the same value in both of Symja's syntaxes and in
 * Mathematica. Symja's own input form leaves quotes unescaped and cannot read its big floats.
 */
public final class InputForm extends Layout {

  /** Fewer digits would make N give a machine real, which can underflow. */
  private static final int LEAST_BIG_DIGITS = 17;

  private static final InputForm EVALUATED = new InputForm(false);
  private static final InputForm HELD = new InputForm(true);

  /**
   * Whether this writes a held argument. Reading one back evaluates nothing, so t^(1/2) must not
   * become Sqrt[t] there, nor a product a fraction.
   */
  private final boolean held;

  private InputForm(boolean held) {
    this.held = held;
  }

  /** Returns the text, on one line. */
  public static String write(IExpr e) {
    return EVALUATED.text(e);
  }

  @Override
  Piece notation(IExpr e) {
    if (e.isString()) {
      return Piece.atom(quoted(e.toString()));
    }
    if (e instanceof ApcomplexNum big) {
      // Symja's Complex would round the two parts to doubles.
      return new Piece(
          real(F.num(big.apcomplexValue().real()))
              + "+I*"
              + real(F.num(big.apcomplexValue().imag())),
          Precedence.SUM);
    }
    if (e.isSparseArray()) {
      return Piece.atom("SparseArray[" + text(e.normal(false)) + "]");
    }
    if (e instanceof INumber number) {
      return e.isReal()
          ? new Piece(real(e), Precedence.PRODUCT)
          : Piece.atom("Complex[" + text(number.re()) + "," + text(number.im()) + "]");
    }
    if (e instanceof IAssociation association) {
      return Piece.atom(
          IntStream.range(1, e.size())
              .mapToObj(i -> text(association.getRule(i)))
              .collect(Collectors.joining(",", "<|", "|>")));
    }
    if (!e.isAST()) {
      return Piece.atom(e.toString().replace("\n", ""));
    }
    if (e.isTimes()) {
      return new Piece(product(Symja.arguments(e)), Precedence.PRODUCT);
    }
    if (e.isAST2() && e.isPower()) {
      return !held && isSquareRoot(e) ? Piece.atom("Sqrt[" + text(e.base()) + "]") : caret(e);
    }
    if (e.isAST2() && e.isRule()) {
      return new Piece(
          operand(e.first(), Precedence.SUM) + "->" + text(e.second()), Precedence.RELATION);
    }
    return call(e, (holdsArguments(e.head()) ? HELD : this).arguments(e, ","));
  }

  private static boolean holdsArguments(IExpr head) {
    return !(head instanceof ISymbol symbol)
        || ((symbol.getAttributes() & ISymbol.HOLDALL) != 0
            && (symbol.getAttributes() & ISymbol.NUMERICFUNCTION) == 0
            && !symbol.equals(S.Sum));
  }

  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t")
        + '"';
  }

  /** Writes a big float as a call of N, which keeps its precision. */
  private static String real(IExpr e) {
    if (!(e instanceof ApfloatNum real) || real.apfloatValue().equals(Apfloat.ZERO)) {
      return decimal(e);
    }
    long digits = Math.min(real.precision(), real.apfloatValue().size());
    long exponent = real.apfloatValue().scale() - digits;
    long precision = real.precision() == Apfloat.INFINITE ? digits : real.precision();
    BigInteger mantissa =
        ApfloatMath.scale(real.apfloatValue(), -exponent).truncate().toBigInteger();
    return "N["
        + mantissa
        + "*10^("
        + exponent
        + "),"
        + Math.max(LEAST_BIG_DIGITS, precision)
        + "]";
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

  @Override
  List<IExpr> terms(IExpr sum) {
    return Symja.arguments(sum);
  }

  @Override
  String betweenTerms(char sign) {
    return String.valueOf(sign);
  }

  @Override
  String timesBefore(String factor) {
    return "*";
  }

  /** A product with an inexact or complex number keeps its factors where they stand. */
  @Override
  Optional<Quotient> asQuotient(IExpr e) {
    boolean splits =
        !held
            && (e.isTimes() || e.isPower())
            && Quotient.factors(e).stream()
                .allMatch(factor -> factor.isRational() || !factor.isNumber());
    return splits
        ? Optional.of(Quotient.literal(e)).filter(parts -> !parts.below().isEmpty())
        : Optional.empty();
  }

  @Override
  String quotient(Quotient parts) {
    // Symja would distribute a sign that stands directly before a sum.
    return parts.negative() && !parts.above().isEmpty() && parts.above().get(0).isPlus()
        ? "-1/" + divisor(parts.below()) + "*" + row(parts.above())
        : super.quotient(parts);
  }

  private String product(List<IExpr> factors) {
    // Symja distributes a leading minus sign over a sum, so -1 stays written before one.
    boolean negated =
        factors.get(0).equals(F.CN1) && !factors.get(1).isPlus() && !factors.get(1).isNumber();
    return (negated ? "-" : operand(factors.get(0), Precedence.PRODUCT) + "*")
        + row(factors.subList(1, factors.size()));
  }
}
