package org.ghostwalk.ring.ball;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Encloses real constants, such as {@code Erfc[1/Sqrt[2]]}, in balls. */
public final class Constants {
  /** Ends a run that met an expression with no real value that can be vouched for. */
  public static final class NotConstant extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotConstant(IExpr expression) {
      super(Symja.show(expression));
    }
  }

  /** Apfloat may get the last few digits wrong, so it is asked for this many more. */
  private static final int SPARE_DIGITS = 20;

  private final BallRing ring;
  private final Map<IExpr, Ball> known = Collections.synchronizedMap(new HashMap<>());

  public Constants(BallRing ring) {
    this.ring = ring;
  }

  Ball evaluate(IExpr expression) {
    Ball value = known.get(expression);
    if (value == null) {
      value = compute(expression);
      known.put(expression, value);
    }
    return value;
  }

  private Ball compute(IExpr e) {
    if (e instanceof IRational number) {
      return ring.rational(number.toBigNumerator(), number.toBigDenominator());
    }
    if (e.isReal()) {
      return compute(Symja.exact(e));
    }
    if (e.isPi()) {
      return fromApfloat(ApfloatMath.pi(digits()));
    }
    if (e.isE()) {
      return ring.exp(Ball.ONE);
    }
    if (e.equals(S.GoldenRatio)) {
      return ring.add(Ball.ONE, ring.integer(5).sqrt(ring.bits())).scale(-1);
    }
    if (e.equals(S.Degree)) {
      return ring.divide(evaluate(S.Pi), ring.integer(180));
    }
    if (e.isPlus() || e.isTimes()) {
      List<Ball> parts = Symja.arguments(e).stream().map(this::evaluate).toList();
      return e.isPlus() ? ring.sum(parts) : ring.product(parts);
    }
    if (e.isPower()) {
      return power(e);
    }
    if (!e.isAST1()) {
      throw new NotConstant(e);
    }
    IExpr x = e.first();
    return switch (Symja.builtInHead(e)) {
      case "Erfc" -> erfc(x);
      case "Erf" -> ring.subtract(Ball.ONE, erfc(x));
      case "Log" -> log(positive(x, e));
      case "Sin" -> contraction(ApfloatMath::sin, evaluate(x));
      case "Cos" -> contraction(ApfloatMath::cos, evaluate(x));
      case "ArcTan" -> contraction(ApfloatMath::atan, evaluate(x));
      case "Tan" -> ring.divide(evaluate(F.Sin(x)), evaluate(F.Cos(x)));
      case "Sinh" -> ring.subtract(ring.exp(evaluate(x)), ring.exp(evaluate(x).negate())).scale(-1);
      case "Cosh" -> ring.add(ring.exp(evaluate(x)), ring.exp(evaluate(x).negate())).scale(-1);
      case "Tanh" -> ring.divide(evaluate(F.Sinh(x)), evaluate(F.Cosh(x)));
      default -> throw new NotConstant(e);
    };
  }

  private Ball power(IExpr power) {
    if (power.base().isE()) {
      return ring.exp(evaluate(power.exponent()));
    }
    if (power.exponent() instanceof IRational exponent
        && exponent.toBigNumerator().bitLength() < 60
        && exponent.toBigDenominator().compareTo(BigInteger.TWO) <= 0) {
      Ball root =
          exponent.isInteger()
              ? evaluate(power.base())
              : positive(power.base(), power).sqrt(ring.bits());
      Ball value = ring.power(root, exponent.toBigNumerator().abs().longValue());
      return exponent.isNegative() ? ring.divide(Ball.ONE, value) : value;
    }
    return ring.exp(ring.multiply(evaluate(power.exponent()), log(positive(power.base(), power))));
  }

  private Ball positive(IExpr argument, IExpr whole) {
    Ball value = evaluate(argument);
    if (value.accuracy() < 2 || value.isExactZero()) {
      throw new BallRing.TooCoarse();
    }
    if (value.mid().signum() < 0) {
      throw new NotConstant(whole);
    }
    return value;
  }

  private Ball erfc(IExpr argument) {
    Ball rough = evaluate(argument);
    if (rough.containsZero()) {
      // The slope of erfc is below 2.
      return ring.add(Ball.ONE, Ball.error(rough.magnitude() + 1));
    }
    BallRing wide =
        ring.widened(SpecialFunctions.erfcGuardBits(ring.bits(), Math.pow(rough.upper(), 2)));
    Ball x = rough.mid().signum() < 0 ? wide.valueOf(argument).negate() : wide.valueOf(argument);
    Ball top = wide.multiply(x, x);
    Ball bottom = Ball.ONE;
    if (Symja.evaluate(F.Sqr(argument)) instanceof IRational square) {
      top = wide.integer(square.toBigNumerator());
      bottom = wide.integer(square.toBigDenominator());
    }
    // The density's relative error is magnified by cancellation, so it needs the wide ring too.
    Ball density =
        wide.divide(wide.exp(wide.divide(top, bottom).negate()), wide.valueOf(F.Sqrt(S.Pi)));
    Ball value =
        SpecialFunctions.erfc(wide, ring.bits(), top, bottom, x, density).trim(ring.bits());
    return rough.mid().signum() < 0 ? ring.subtract(ring.integer(2), value) : value;
  }

  /** Takes the logarithm of a ball with at least two right bits. */
  private Ball log(Ball x) {
    int length = x.mid().bitLength();
    Ball mantissa = contraction(ApfloatMath::log, new Ball(x.mid(), x.radius(), 2 - length));
    Ball two = fromApfloat(ApfloatMath.log(new Apfloat(2, digits())));
    // The mantissa is between 2 and 4, less a quarter, where the slope is below 1.
    return ring.add(mantissa, ring.multiply(two, ring.integer(x.exponent() + length - 2)));
  }

  /** Applies a function whose slope is at most 1 in absolute value on the ball. */
  private Ball contraction(UnaryOperator<Apfloat> function, Ball x) {
    if (Math.abs(x.magnitude()) > ring.bits()) {
      throw new BallRing.TooCoarse();
    }
    long digits = 2 * digits();
    Apfloat mid =
        new Apfloat(x.mid(), digits)
            .multiply(ApfloatMath.pow(new Apfloat(2, digits), x.exponent()));
    Ball spread = new Ball(BigInteger.ZERO, x.radius(), x.exponent());
    return ring.add(fromApfloat(function.apply(mid)), spread);
  }

  /** Encloses a number below 10 of which Apfloat has computed {@link #digits} places. */
  private Ball fromApfloat(Apfloat value) {
    int places = (int) digits();
    BigInteger scaled = ApfloatMath.scale(value, places).truncate().toBigInteger();
    return ring.add(ring.rational(scaled, BigInteger.TEN.pow(places)), Ball.error(-ring.bits()));
  }

  private long digits() {
    return ring.bits() / 3L + SPARE_DIGITS;
  }
}
