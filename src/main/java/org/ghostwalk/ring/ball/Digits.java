package org.ghostwalk.ring.ball;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.relation.Relations;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Turns exact values and settled balls into Symja's real numbers. */
public final class Digits {
  /** Symja prints a double below 10^-100 as 0.0, so smaller values become big floats. */
  private static final int LEAST_MACHINE_SCALE = -98;

  /** Symja drops a double below 10^-15 from a sum, so a coefficient becomes a big float sooner. */
  private static final int LEAST_COEFFICIENT_SCALE = -12;

  private static final int GREATEST_MACHINE_SCALE = 307;
  private static final int MAX_CONSTANT_BITS = 1 << 16;

  /** A constant always gets this many bits beyond those wanted. */
  private static final int SURE_BITS = 5000;

  /**
   * Past those, no attempt starts once this has gone by: the next takes some four times as long.
   */
  private static final long PATIENCE_NANOS = 300_000_000;

  private final Job job;
  private final Precision precision;

  public Digits(Job job, Precision precision) {
    this.job = job;
    this.precision = precision;
  }

  /** Returns the sign of a real constant, or nothing if it is symbolic or cannot be told from 0. */
  public static OptionalInt sign(IExpr value) {
    if (value instanceof IRational number) {
      return OptionalInt.of(number.toBigNumerator().signum());
    }
    try {
      return enclose(value, Job.standard(), 2, bits -> bits <= 4096).stream()
          .mapToInt(ball -> ball.mid().signum())
          .findFirst();
    } catch (Constants.NotConstant e) {
      return OptionalInt.empty();
    }
  }

  /** Tells whether an expression is a real or complex constant that is shown to be other than 0. */
  public boolean isNonZero(IExpr value) {
    try {
      ComplexParts parts = ComplexParts.of(value, job);
      return sign(parts.re()).orElse(0) != 0 || sign(parts.im()).orElse(0) != 0;
    } catch (Constants.NotConstant e) {
      return false;
    }
  }

  /** Rounds a constant, or each coefficient of an expanded sum. An exact zero stays 0. */
  public IExpr round(IExpr exact) {
    if (precision.isExact()) {
      return exact;
    }
    try {
      if (!exact.isNumericFunction(false)) {
        return roundCoefficients(exact);
      }
      ComplexParts parts = ComplexParts.of(exact, job);
      return parts.isReal() ? write(enclose(parts.re())) : coefficient(parts);
    } catch (Constants.NotConstant e) {
      throw unvouched(e);
    }
  }

  private IExpr roundCoefficients(IExpr exact) {
    Map<IExpr, IASTAppendable> coefficients = new LinkedHashMap<>();
    for (IExpr term : exact.isPlus() ? Symja.arguments(exact) : List.of(exact)) {
      IASTAppendable constant = F.TimesAlloc(2);
      IASTAppendable symbolic = F.TimesAlloc(2);
      for (IExpr factor : term.isTimes() ? Symja.arguments(term) : List.of(term)) {
        (factor.isNumericFunction(false) ? constant : symbolic).append(factor);
      }
      coefficients
          .computeIfAbsent(symbolic.oneIdentity1(), key -> F.PlusAlloc(1))
          .append(constant.oneIdentity1());
    }
    List<IExpr> terms = new ArrayList<>();
    coefficients.forEach(
        (symbolic, sum) -> {
          IExpr number = coefficient(ComplexParts.of(sum.oneIdentity0(), job));
          if (!number.equals(F.C0)) {
            terms.add(
                symbolic.equals(F.C1)
                    ? number
                    : Symja.finished(
                        F.ast(
                            Stream.concat(
                                    Stream.of(number),
                                    symbolic.isTimes()
                                        ? Symja.arguments(symbolic).stream()
                                        : Stream.of(symbolic))
                                .toArray(IExpr[]::new),
                            S.Times)));
          }
        });
    // The engine is kept out of this: it would pad big floats with zeros.
    Collections.sort(terms);
    return terms.size() > 1
        ? Symja.finished(F.ast(terms.toArray(IExpr[]::new), S.Plus))
        : terms.isEmpty() ? F.C0 : terms.get(0);
  }

  private IExpr coefficient(ComplexParts parts) {
    Ball real = enclose(parts.re());
    Ball imaginary = enclose(parts.im());
    IExpr re = write(real, LEAST_COEFFICIENT_SCALE);
    IExpr im = write(imaginary, LEAST_COEFFICIENT_SCALE);
    if (imaginary.isExactZero()) {
      return re;
    }
    if (re instanceof ApfloatNum || im instanceof ApfloatNum) {
      Digits big = new Digits(job, Precision.ofDigits(precision.digits()));
      return F.complexNum(big.apfloat(real), big.apfloat(imaginary));
    }
    return F.complexNum(re.evalf(), im.evalf());
  }

  private Apfloat apfloat(Ball ball) {
    return write(ball) instanceof ApfloatNum number ? number.apfloatValue() : Apfloat.ZERO;
  }

  /** Tells whether a ball fixes all the digits wanted. */
  public boolean settles(Ball ball) {
    return ball.accuracy() >= precision.bits();
  }

  /** Writes a ball that {@link #settles}. */
  public IExpr write(Ball ball) {
    return write(ball, LEAST_MACHINE_SCALE);
  }

  private IExpr write(Ball ball, int leastMachineScale) {
    if (ball.isExactZero()) {
      return F.C0;
    }
    BallRing ring = new BallRing(job, precision.bits() + 128, new Indeterminates());
    BigDecimal log10Of2 = new BigDecimal("0.30102999566398119521373889472449");
    long shift =
        precision.digits()
            + 20L
            - log10Of2.multiply(BigDecimal.valueOf(ball.magnitude())).longValue();
    Ball power = ring.power(ring.integer(10), Math.abs(shift));
    Ball scaled = shift >= 0 ? ring.multiply(ball, power) : ring.divide(ball, power);
    BigDecimal digits = new BigDecimal(scaled.mid().shiftLeft(Math.toIntExact(scaled.exponent())));
    long scale = digits.precision() - shift;
    if (precision.machine() && scale >= leastMachineScale && scale <= GREATEST_MACHINE_SCALE) {
      return F.num(Double.parseDouble(digits.scaleByPowerOfTen((int) -shift).toString()));
    }
    BigDecimal rounded = digits.round(new MathContext(precision.digits()));
    return F.num(
        ApfloatMath.scale(
            new Apfloat(rounded.unscaledValue(), precision.digits()), -rounded.scale() - shift));
  }

  private Ball enclose(IExpr constant) {
    long start = System.nanoTime();
    int first = precision.bits() + 64;
    return enclose(constant, job, precision.bits(), bits -> bits <= first)
        .or(() -> Relations.isZero(constant, job) ? Optional.of(Ball.ZERO) : Optional.empty())
        .or(
            () ->
                enclose(
                    constant,
                    job,
                    precision.bits(),
                    bits ->
                        bits <= 2 * first + SURE_BITS
                            || (bits <= MAX_CONSTANT_BITS
                                && System.nanoTime() - start < PATIENCE_NANOS)))
        .orElseThrow(
            () ->
                new RefusalException(
                    "The value "
                        + Symja.show(constant)
                        + " cannot be told from zero. If it is only tiny, raise WorkingPrecision;"
                        + " or ask for the exact answer, and simplify it."));
  }

  public static RefusalException unvouched(Constants.NotConstant cause) {
    return new RefusalException(
        "Right digits of "
            + cause.getMessage()
            + " cannot be guaranteed. Give it as a number. Pi, roots, Exp, Log and the circular and"
            + " hyperbolic functions work as they are; so do their inverses, Erf, Erfc, Gamma,"
            + " Binomial and BesselI, where they and their arguments are real.");
  }

  private static Optional<Ball> enclose(IExpr constant, BallRing ring) {
    try {
      return Optional.of(ring.valueOf(constant));
    } catch (BallRing.TooCoarse e) {
      return Optional.empty();
    }
  }

  private static Optional<Ball> enclose(
      IExpr constant, Job job, int accuracy, IntPredicate worthTrying) {
    for (int bits = accuracy + 64; worthTrying.test(bits); bits *= 2) {
      Optional<Ball> ball =
          enclose(constant, new BallRing(job, bits, new Indeterminates()))
              .filter(b -> b.accuracy() >= accuracy);
      if (ball.isPresent()) {
        return ball;
      }
    }
    return Optional.empty();
  }
}
