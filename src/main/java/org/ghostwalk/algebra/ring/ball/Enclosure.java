package org.ghostwalk.algebra.ring.ball;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.Context;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.Symbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A real number of which only a rounding is at hand, as a constant that Symja can carry through
 * exact arithmetic. Like π it turns into digits in numeric mode, and in a ring of balls it is as
 * wide as its last digit. It may know how to get more digits.
 */
public final class Enclosure extends Symbol {
  private static final long serialVersionUID = 1L;

  /** log₁₀ 2, rounded up. */
  private static final double DIGITS_PER_BIT = 0.302;

  /** The last bits of a ring are there for rounding, and the digits need not fill them. */
  private static final int SPARE_BITS = 56;

  /** Where the digits come from. */
  public interface Source {
    /** Returns the number rounded to at least so many digits, or to as many as can be had. */
    IExpr rounded(int digits);

    /** Returns the number in exact form, if it has one. */
    default Optional<IExpr> exact() {
      return Optional.empty();
    }
  }

  private final transient Source source;
  private boolean released;

  /** Takes a serial number, which distinguishes the enclosures in one expression. */
  public Enclosure(int number, Source source) {
    super("rounded" + number, Context.DUMMY);
    this.source = source;
    addAttributes(ISymbol.CONSTANT);
  }

  /** Replaces each enclosure in an expression by the digits at hand. */
  public static IExpr rounded(IExpr e) {
    return e instanceof Enclosure number
        ? number.source.rounded(1)
        : Symja.mapParts(e, Enclosure::rounded);
  }

  /** Replaces each enclosure in an expression by its exact value, if it has one. */
  public static IExpr exact(IExpr e) {
    return e instanceof Enclosure number
        ? number.source.exact().orElse(e)
        : Symja.mapParts(e, Enclosure::exact);
  }

  /** Tells whether an expression holds an enclosure that has too few digits for so many bits. */
  public static boolean isTooShort(IExpr e, int bits) {
    return !e.isFree(
        part ->
            part instanceof Enclosure number
                && digitsOf(number.source.rounded(digitsFor(bits))) < digitsFor(bits),
        false);
  }

  /** Returns the digits that serve a ring of so many bits, whose last ones are spare. */
  public static int digitsFor(int bits) {
    return Math.max(1, (int) ((bits - SPARE_BITS) * DIGITS_PER_BIT));
  }

  /** Makes this an ordinary real number from now on, in case a variable has kept it. */
  public void release() {
    released = true;
  }

  @Override
  public IExpr evaluate(EvalEngine engine) {
    return released || engine.isNumericMode() ? source.rounded(1) : F.NIL;
  }

  /** Orders enclosures by size, so that Sort treats them as the numbers that they are. */
  @Override
  public int compareTo(IExpr other) {
    int bySize =
        other instanceof Enclosure number
            ? source.rounded(1).compareTo(number.source.rounded(1))
            : 0;
    return bySize != 0 ? bySize : super.compareTo(other);
  }

  /** Returns the numbers that are less than one unit in the last digit away from the rounding. */
  public Ball in(BallRing ring) {
    IExpr rounded = source.rounded(digitsFor(ring.bits()));
    Apfloat value =
        rounded instanceof ApfloatNum big
            ? big.apfloatValue()
            : new Apfloat(Symja.decimal(rounded.evalf()));
    if (value.signum() == 0) {
      return Ball.ZERO;
    }
    Ball digits =
        ring.valueOf(
            Symja.rational(new BigDecimal(ApfloatMath.scale(value, -value.scale()).toString())));
    Ball unit = ring.rational(BigInteger.valueOf(999), BigInteger.TEN.pow(digitsOf(rounded) + 3));
    return ring.multiply(
        ring.add(digits, ring.multiply(Ball.error(0), unit)),
        ring.valueOf(F.Power(F.C10, F.ZZ(value.scale()))));
  }

  private static int digitsOf(IExpr rounded) {
    return Precision.of(List.of(rounded)).digits();
  }
}
