package org.ghostwalk.algebra.ring.ball.constant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.Enclosure;
import org.ghostwalk.algebra.ring.ball.Folding;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.Refinement;
import org.ghostwalk.algebra.ring.relation.Conjugates;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Turns exact values, and balls that are narrow enough, into Symja's real numbers. */
public final class Digits {
  /** Symja prints a double below 10^-100 as 0.0, so smaller values become big floats. */
  private static final int LEAST_MACHINE_SCALE = -98;

  /** Symja drops a double below 10^-15 from a sum, so a coefficient becomes a big float sooner. */
  private static final int LEAST_COEFFICIENT_SCALE = -12;

  private static final int FIRST_SIGN_BITS = 66;
  private static final int MOST_SIGN_BITS = 4096;

  /** A constant always gets this many bits beyond those wanted. */
  private static final int GUARANTEED_EXTRA_BITS = 5000;

  /**
   * Past those, no attempt starts once this many steps have gone by for each fifty leaves of the
   * constant. The next takes some six times as long.
   */
  private static final double RETRY_STEPS = 2e6;

  /** The low precision at which a sign is decided. */
  private static final Precision SIGN_PRECISION = Precision.ofDigits(1);

  private final Job job;
  private final Precision precision;

  public Digits(Job job, Precision precision) {
    this.job = job;
    this.precision = precision;
  }

  /**
   * Returns the sign of a real constant, or nothing if it is symbolic or cannot be told from 0 at
   * once. The work is small and fixed, so it counts towards no job.
   */
  public static OptionalInt sign(IExpr value) {
    if (value instanceof IRational number) {
      return OptionalInt.of(number.toBigNumerator().signum());
    }
    try {
      Job job = Job.standard();
      return Refinement.search(
              FIRST_SIGN_BITS,
              bits -> bits <= MOST_SIGN_BITS,
              bits -> {
                Ball ball = Constants.ring(job, bits, new Indeterminates()).valueOf(value);
                return ball.accuracy() >= 2
                    ? Refinement.settled(OptionalInt.of(ball.mid().signum()))
                    : Refinement.<OptionalInt>needs(bits);
              })
          .orElse(OptionalInt.empty());
    } catch (Constants.NotConstant e) {
      return OptionalInt.empty();
    }
  }

  /** Returns the sign of a real constant, refusing one that cannot be told from zero. */
  public int provenSign(IExpr constant) {
    return new Digits(job, SIGN_PRECISION).enclose(constant).mid().signum();
  }

  /**
   * Returns the greatest integer that is at most a real constant.
   *
   * @param signs proves the sign of a constant, which may be zero
   */
  public BigInteger floor(IExpr constant, ToIntFunction<IExpr> signs) {
    long magnitude = new Digits(job, SIGN_PRECISION).enclose(constant).magnitude();
    if (magnitude > 3L * Precision.MAX_DIGITS) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          Symja.show(constant) + " has too many digits to be rounded to an integer. Rescale it.");
    }
    Ball near =
        new Digits(job, Precision.ofDigits(Math.max(0, magnitude) / 3 + 1)).enclose(constant);
    BigInteger guess =
        magnitude < -1 ? BigInteger.ZERO : near.mid().shiftLeft(Math.toIntExact(near.exponent()));
    for (BigInteger floor :
        List.of(guess, guess.subtract(BigInteger.ONE), guess.add(BigInteger.ONE))) {
      IExpr rest = Symja.plus(constant, F.ZZ(floor.negate()));
      if (signs.applyAsInt(rest) >= 0 && signs.applyAsInt(Symja.plus(rest, F.CN1)) < 0) {
        return floor;
      }
    }
    throw undecided(constant);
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

  /** Tells whether a real or complex constant is shown to be less than 1 in absolute value. */
  public static boolean isBelowOne(IExpr value, Job job) {
    return squaredSize(value, job)
        .filter(square -> sign(F.Subtract(F.C1, square)).orElse(0) > 0)
        .isPresent();
  }

  /** Returns the square of a constant's absolute value as a real constant, unevaluated. */
  public static Optional<IExpr> squaredSize(IExpr value, Job job) {
    try {
      return Optional.of(ComplexParts.of(value, job).norm());
    } catch (Constants.NotConstant e) {
      return Optional.empty();
    }
  }

  /** Tells whether a function of real numbers is shown to have a real value. */
  static boolean isReal(IExpr call, Job job) {
    try {
      return enclose(call, Constants.ring(job, SIGN_PRECISION.bits() + 128, new Indeterminates()))
          .isPresent();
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
      if (!isConstant(exact)) {
        adviceOnSymbols(exact).ifPresent(job::notice);
        return roundCoefficients(exact);
      }
      if (Constants.isKnown(exact)) {
        try {
          return write(enclose(exact));
        } catch (Constants.NotConstant e) {
          // A root or a logarithm of a negative number: the value may be complex.
          return coefficient(ComplexParts.of(exact, job));
        }
      }
      ComplexParts parts = ComplexParts.of(exact, job);
      return parts.isReal() ? write(enclose(parts.re())) : coefficient(parts);
    } catch (Constants.NotConstant e) {
      throw unprovable(e);
    }
  }

  /**
   * Returns a notice if a form would be rounded while its special functions still have symbols in
   * them.
   */
  public static Optional<String> adviceOnSymbols(IExpr form) {
    return Symja.find(
            form,
            part ->
                (part.isPlus() || part.isTimes())
                    && ((IAST) part).exists(KnownFunctions::holdsSpecial))
        .flatMap(
            arithmetic ->
                Symja.find(arithmetic, part -> KnownFunctions.isSpecial(part) && !isConstant(part)))
        .map(
            any ->
                "This closed form is rounded while it still has symbols, so a value that is put in"
                    + " later can lose all its digits. Substitute first, as in N[f/.t->10].");
  }

  private static boolean isConstant(IExpr e) {
    return Constants.isKnown(e) || e.isNumericFunction(false);
  }

  private IExpr roundCoefficients(IExpr exact) {
    Map<IExpr, IASTAppendable> coefficients = new LinkedHashMap<>();
    for (IExpr term : exact.isPlus() ? Symja.arguments(exact) : List.of(exact)) {
      IASTAppendable constant = F.TimesAlloc(2);
      IASTAppendable symbolic = F.TimesAlloc(2);
      for (IExpr factor : term.isTimes() ? Symja.arguments(term) : List.of(term)) {
        if (!isConstant(factor)
            && factor.isFree(
                part -> Definitions.isUsers(part) || SymjaInternals.isOwn(part), true)) {
          // Beside a rounded number, Symja would work it out in floating point.
          throw new Constants.NotConstant(factor);
        }
        (isConstant(factor) ? constant : symbolic).append(factor);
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
    IExpr re = new Decimals(job, precision).write(real, LEAST_COEFFICIENT_SCALE);
    IExpr im = new Decimals(job, precision).write(imaginary, LEAST_COEFFICIENT_SCALE);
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

  /**
   * Returns the rounded zero that stands for a value too small to be written, among others that are
   * not.
   */
  public IExpr underflow() {
    job.notice(
        "A value is below 10^(-3*10^17), which is too small to be written. It is given as a rounded"
            + " 0.");
    return precision.machine() ? F.CD0 : F.num(Apfloat.ZERO);
  }

  /** Writes a ball, with fewer digits and a notice if it does not fix all that are wanted. */
  public IExpr write(Ball ball) {
    return new Decimals(job, precision).write(ball, LEAST_MACHINE_SCALE);
  }

  /**
   * Raises the precision until the digits wanted are settled, or a rounded input allows no more.
   * How long it tries depends on the constant alone.
   */
  private Ball enclose(IExpr constant) {
    int first = precision.bits() + 64;
    double patience = job.stepsDone() + RETRY_STEPS * (1 + constant.leafCount() / 50.0);
    return Refinement.search(
            first,
            bits -> bits <= 2 * first + GUARANTEED_EXTRA_BITS || job.stepsDone() < patience,
            bits -> attempt(constant, bits, first))
        .orElseThrow(() -> undecided(constant));
  }

  private Refinement.Outcome<Ball> attempt(IExpr constant, int bits, int first) {
    Optional<Ball> ball = enclose(constant, Constants.ring(job, bits, new Indeterminates()));
    if (ball.filter(this::settles).isPresent()) {
      return Refinement.settled(ball.get());
    }
    boolean last = Enclosure.isTooShort(constant, bits);
    if (last && ball.filter(value -> value.accuracy() > 4).isPresent()) {
      return Refinement.settled(ball.get());
    }
    if (ball.map(Ball::containsZero).orElse(false)
        && isZero(constant, bits == first, last || bits == 4 * first)) {
      return Refinement.settled(Ball.ZERO);
    }
    if (last) {
      throw undecided(constant);
    }
    return Refinement.needs(bits);
  }

  /** Tries to prove a zero: from the constant as it stands, or from its exact value in Symja. */
  private boolean isZero(IExpr constant, boolean asItStands, boolean evaluated) {
    if (Folding.isLong(constant)) {
      return false;
    }
    return (asItStands && Relations.isZero(constant, job))
        || (evaluated && isZero(Symja.evaluate(Enclosure.exact(constant))));
  }

  private boolean isZero(IExpr exact) {
    return Relations.isZero(exact, job) || Conjugates.provesZero(exact, this::isNonZero, job);
  }

  private static RefusalException undecided(IExpr constant) {
    IExpr shown = Enclosure.rounded(constant);
    return new RefusalException(
        RefusalException.Kind.UNDECIDED,
        "The value "
            + Symja.show(shown)
            + " cannot be told from zero. "
            + (shown.equals(constant)
                ? "If it is only tiny, raise WorkingPrecision; or ask for the exact answer, and"
                    + " simplify it."
                : "All the digits of its rounded numbers cancel. Give exact numbers, or more"
                    + " digits."));
  }

  public static RefusalException unprovable(Constants.NotConstant cause) {
    return new RefusalException(
        RefusalException.Kind.UNSUPPORTED,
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
}
