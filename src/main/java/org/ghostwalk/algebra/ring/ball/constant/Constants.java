package org.ghostwalk.algebra.ring.ball.constant;

import com.google.common.collect.ImmutableMap;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.Elementary;
import org.ghostwalk.algebra.ring.ball.Enclosure;
import org.ghostwalk.algebra.ring.ball.Folding;
import org.ghostwalk.algebra.ring.ball.function.BesselFunction;
import org.ghostwalk.algebra.ring.ball.function.ComplexBall;
import org.ghostwalk.algebra.ring.ball.function.GammaFunction;
import org.ghostwalk.algebra.ring.ball.function.Gaussian;
import org.ghostwalk.algebra.ring.ball.function.GaussianSum;
import org.ghostwalk.algebra.ring.ball.function.GeometricSum;
import org.ghostwalk.algebra.ring.ball.function.RatioSeries;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.ExpressionIndex;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;

/**
 * Encloses real constants, such as {@code Erfc[1/Sqrt[2]]}, in balls. They need not have been
 * evaluated.
 */
public final class Constants {
  /**
   * Ends a run that met an expression that has no real value, or whose value cannot be enclosed.
   */
  public static final class NotConstant extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotConstant(IExpr expression) {
      super(Symja.show(expression));
    }
  }

  /** The functions of one argument that are computed from others. */
  private static final Map<String, UnaryOperator<IExpr>> REWRITTEN =
      ImmutableMap.<String, UnaryOperator<IExpr>>builder()
          .put("Factorial", x -> F.Gamma(Folding.fold(Symja.plus(x, F.C1))))
          .put("Tan", x -> F.Divide(F.Sin(x), F.Cos(x)))
          .put("Cot", x -> F.Divide(F.Cos(x), F.Sin(x)))
          .put("Sec", x -> F.Divide(F.C1, F.Cos(x)))
          .put("Csc", x -> F.Divide(F.C1, F.Sin(x)))
          .put("Sinh", x -> F.Times(F.C1D2, F.Subtract(F.Exp(x), F.Exp(F.Negate(x)))))
          .put("Cosh", x -> F.Times(F.C1D2, Symja.plus(F.Exp(x), F.Exp(F.Negate(x)))))
          .put("Tanh", x -> F.Divide(F.Sinh(x), F.Cosh(x)))
          .put("Coth", x -> F.Divide(F.Cosh(x), F.Sinh(x)))
          .put("Sech", x -> F.Divide(F.C1, F.Cosh(x)))
          .put("Csch", x -> F.Divide(F.C1, F.Sinh(x)))
          .put("ArcCot", x -> x.equals(F.C0) ? F.Times(F.C1D2, S.Pi) : F.ArcTan(F.Divide(F.C1, x)))
          .put(
              "ArcSin",
              x ->
                  F.Times(
                      F.C2,
                      F.ArcTan(F.Divide(x, Symja.plus(F.C1, F.Sqrt(F.Subtract(F.C1, F.Sqr(x))))))))
          .put("ArcCos", x -> F.Subtract(F.Times(F.C1D2, S.Pi), F.ArcSin(x)))
          .put("ArcSinh", x -> F.Log(Symja.plus(x, F.Sqrt(Symja.plus(F.C1, F.Sqr(x))))))
          .put("ArcCosh", x -> F.Log(Symja.plus(x, F.Sqrt(F.Subtract(F.Sqr(x), F.C1)))))
          .put(
              "ArcTanh",
              x -> F.Times(F.C1D2, F.Log(F.Divide(Symja.plus(F.C1, x), F.Subtract(F.C1, x)))))
          .buildOrThrow();

  private final BallRing ring;
  private final BesselFunction bessel;
  private final ExpressionIndex index = new ExpressionIndex();
  private final Map<Integer, Ball> known = new HashMap<>();

  private Constants(BallRing ring) {
    this.ring = ring;
    this.bessel = new BesselFunction(ring);
  }

  /** Returns a ring of balls of so many bits that knows all these constants. */
  public static BallRing ring(Job job, int bits, Indeterminates indeterminates) {
    return new BallRing(job, bits, indeterminates, ring -> new Constants(ring)::evaluate);
  }

  /** Tells whether an expression is built from real numbers and such functions alone. */
  public static boolean isKnown(IExpr e) {
    return e.isReal()
        || e instanceof Enclosure
        || e.isPi()
        || e.isE()
        || e.equals(S.GoldenRatio)
        || e.equals(S.Degree)
        || series(e).isPresent()
        || (KnownFunctions.hasDigits(e)
            && Symja.arguments(e).stream().allMatch(Constants::isKnown));
  }

  /**
   * Tells whether an expression is built from real or complex numbers and known functions alone.
   *
   * @param anyFunction whether a function without digits of its own may occur
   */
  public static boolean isConstant(IExpr e, boolean anyFunction) {
    if (anyFunction ? KnownFunctions.kind(e).isPresent() : KnownFunctions.hasDigits(e)) {
      return ((IAST) e).forAll(part -> isConstant(part, anyFunction));
    }
    return e.isNumber() || isKnown(e);
  }

  /** Returns the way to enclose an infinite sum, if it is of a known kind. */
  private static Optional<Function<BallRing, Optional<Ball>>> series(IExpr e) {
    return GaussianSum.of(e, Constants::isKnown)
        .<Function<BallRing, Optional<Ball>>>map(sum -> sum::in)
        .or(
            () ->
                GeometricSum.of(e, Constants::isKnown)
                    .map(sum -> ring -> Optional.of(sum.in(ring))))
        .or(
            () ->
                RatioSeries.of(e, Constants::isKnown)
                    .map(sum -> ring -> Optional.of(sum.in(ring))));
  }

  /** Writes the other spellings of arithmetic with Plus, Times and Power. */
  static Optional<IExpr> asSumOrPower(IExpr e) {
    return Optional.ofNullable(
        switch (Symja.builtInHead(e) + e.argSize()) {
          case "Sqrt1" -> F.Power(e.first(), F.C1D2);
          case "Exp1" -> F.Power(S.E, e.first());
          case "Minus1" -> F.Negate(e.first());
          case "Subtract2" -> Symja.plus(e.first(), F.Negate(e.second()));
          case "Divide2" -> F.Times(e.first(), F.Power(e.second(), F.CN1));
          default -> null;
        });
  }

  private synchronized Ball evaluate(IExpr expression) {
    int number = index.add(expression);
    Ball value = known.get(number);
    if (value == null) {
      value = compute(expression);
      known.put(number, value);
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
    if (e instanceof Enclosure number) {
      return number.in(ring);
    }
    if (e.isPi()) {
      return Elementary.pi(ring);
    }
    if (e.isE()) {
      return ring.exp(Ball.ONE);
    }
    if (e.equals(S.GoldenRatio)) {
      return ring.add(Ball.ONE, ring.sqrt(ring.integer(5))).scale(-1);
    }
    if (e.equals(S.Degree)) {
      return ring.divide(evaluate(S.Pi), ring.integer(180));
    }
    if (!KnownFunctions.hasDigits(e)) {
      return series(e).flatMap(sum -> sum.apply(ring)).orElseThrow(() -> new NotConstant(e));
    }

    IExpr x = e.first();
    return switch (Symja.builtInHead(e)) {
      case "Plus" -> ring.sum(Symja.arguments(e).stream().map(this::evaluate).toList());
      case "Times" -> ring.product(Symja.arguments(e).stream().map(this::evaluate).toList());
      case "Power" -> power(e);
      case "Abs" -> evaluate(x).mid().signum() < 0 ? evaluate(x).negate() : evaluate(x);
      case "Log" -> Elementary.log(ring, positive(x, e));
      case "Sin" -> ComplexBall.turn(ring, evaluate(x)).im();
      case "Cos" -> ComplexBall.turn(ring, evaluate(x)).re();
      case "ArcTan" -> Elementary.arctan(ring, evaluate(x));

      case "Gamma" -> gamma(e);
      case "Erf" -> ring.subtract(Ball.ONE, evaluate(F.Erfc(x)));
      case "Erfc" -> Gaussian.erfc(ring, x);
      case KnownFunctions.OWEN_T -> Gaussian.owenT(ring, x, e.second());
      case "Binomial" -> binomial(e);
      case "BesselI" -> bessel(e);

      default ->
          evaluate(
              asSumOrPower(e)
                  .orElseGet(
                      () -> Objects.requireNonNull(REWRITTEN.get(Symja.builtInHead(e))).apply(x)));
    };
  }

  private Ball power(IExpr power) {
    if (power.base().isE()) {
      return ring.exp(evaluate(power.exponent()));
    }
    if (power.exponent() instanceof IRational exponent
        && exponent.toBigNumerator().bitLength() < 60
        && exponent.toBigDenominator().compareTo(BigInteger.TWO) <= 0) {
      Ball base = evaluate(power.base());
      if (base.isExactZero() && !exponent.isPositive()) {
        throw new NotConstant(power);
      }
      Ball root =
          exponent.toBigDenominator().equals(BigInteger.ONE) || base.isExactZero()
              ? base
              : ring.sqrt(positive(power.base(), power));
      Ball value = ring.power(root, exponent.toBigNumerator().abs().longValue());
      return exponent.isNegative() ? ring.divide(Ball.ONE, value) : value;
    }
    return ring.exp(ring.multiply(evaluate(power.exponent()), evaluate(F.Log(power.base()))));
  }

  private Ball gamma(IExpr call) {
    if (isPole(call.first())) {
      throw new NotConstant(call);
    }
    return GammaFunction.of(ring, call.first());
  }

  private Ball binomial(IExpr call) {
    IExpr top = Folding.fold(Symja.plus(call.first(), F.C1));
    List<IExpr> below =
        Stream.of(Symja.plus(call.second(), F.C1), F.Subtract(top, call.second()))
            .map(Folding::fold)
            .toList();
    if (isPole(top)) {
      throw new NotConstant(call);
    }
    return below.stream().anyMatch(Constants::isPole)
        ? Ball.ZERO
        : ring.divide(
            evaluate(F.Gamma(top)),
            ring.product(below.stream().map(x -> evaluate(F.Gamma(x))).toList()));
  }

  private Ball bessel(IExpr call) {
    if (!(call.first() instanceof IInteger order) || order.toBigNumerator().bitLength() > 56) {
      throw new NotConstant(call);
    }
    if (evaluate(call.second()).isExactZero()) {
      return order.isZero() ? Ball.ONE : Ball.ZERO;
    }
    if (evaluate(call.second()).mid().signum() < 0) {
      // The function is even or odd, as its order is.
      IExpr size = Folding.fold(F.Negate(call.second()));
      positive(size, call);
      Ball mirrored = evaluate(F.BesselI(order, size));
      return order.isEven() ? mirrored : mirrored.negate();
    }
    positive(call.second(), call);
    return bessel.of(Math.abs(order.toBigNumerator().longValue()), call.second());
  }

  private static boolean isPole(IExpr x) {
    return x.isInteger() && !x.isPositive();
  }

  private Ball positive(IExpr argument, IExpr whole) {
    Ball value = evaluate(argument);
    if (!value.isExactZero() && value.accuracy() < 2) {
      throw new BallRing.TooCoarse();
    }
    if (value.mid().signum() <= 0) {
      throw new NotConstant(whole);
    }
    return value;
  }
}
