package org.ghostwalk.closedform.digits;

import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.ball.Enclosure;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.closedform.reading.Reader;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.ApcomplexNum;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Digits for {@code N} and for {@code /.} with reals: proven ones where doubles would fail and
 * balls succeed, and Symja's own everywhere else.
 */
public final class GuardedDigits {
  /** Symja's last digits are not right, so it computes so many more, which are then rounded off. */
  private static final int SPARE_DIGITS = 10;

  private final Job job = Job.standard();
  private final Precision precision;
  private final Consumer<String> notices;

  public GuardedDigits(Precision precision, Consumer<String> notices) {
    this.precision = precision;
    this.notices = notices;
  }

  /**
   * Evaluates an expression, with each constant that doubles would spoil rounded already.
   *
   * @param rest gives so many of Symja's own digits of a value that is still not a number
   */
  public IExpr of(IExpr held, BiFunction<IExpr, Integer, IExpr> rest) {
    try (DigitsScope scope = new DigitsScope(precision, false)) {
      // Symja never takes the exact value of a numeric expression, which may be far too long.
      boolean opaque = held.isNumericFunction(true) && !held.isFree(GuardedDigits::isOpaque, false);
      return Symja.mapLeaves(
          opaque ? held : scope.read(held, job), value -> rounded(value, scope, rest));
    }
  }

  private IExpr rounded(IExpr value, DigitsScope scope, BiFunction<IExpr, Integer, IExpr> rest) {
    if (!precision.machine() && Precision.of(List.of(value)).machine()) {
      // A double in a value leaves all of it a double's digits.
      return new GuardedDigits(Precision.MACHINE, notices)
          .rounded(value, scope, (part, digits) -> rest.apply(part, precision.digits()));
    }
    boolean isProvable = Constants.isConstant(value, false) && !isSafe(value);
    IExpr proven = isProvable ? constant(value) : value;
    if (proven.isInexactNumber()) {
      return proven;
    }
    // Asked for more digits than its arguments have, one of Symja's functions may never end.
    Precision wider =
        precision.machine()
            ? precision
            : Precision.ofDigits(Math.min(Precision.MAX_DIGITS, precision.digits() + SPARE_DIGITS))
                .with(Precision.of(List.of(value)));
    IExpr parts = isProvable ? proven : new GuardedDigits(wider, notices).constants(value, scope);
    IExpr whole = Enclosure.rounded(rest.apply(parts, wider.digits()));
    if (!whole.isFree(IExpr::isInexactNumber, false)) {
      Digits.adviceOnSymbols(whole).ifPresent(notices);
    }
    return precision.machine() && parts.equals(value) ? whole : withDigits(whole);
  }

  /**
   * Evaluates an expression, with each value that is a constant with reals in it rounded already.
   */
  public IExpr ofReals(IExpr held) {
    try (DigitsScope scope = new DigitsScope(precision, false)) {
      return Symja.mapLeaves(
          scope.read(held, job),
          value ->
              value.isNumber()
                      || value.isFree(IExpr::isInexactNumber, false)
                      || !Constants.isKnown(value)
                  ? value
                  : constant(value));
    }
  }

  /**
   * Rounds each big float to the digits asked for. Symja would cut the rest off, or pad with zeros.
   */
  private IExpr withDigits(IExpr e) {
    if (e instanceof ApcomplexNum number) {
      return F.complexNum(
          withDigits(number.apcomplexValue().real()), withDigits(number.apcomplexValue().imag()));
    }
    return e instanceof ApfloatNum real
        ? F.num(withDigits(real.apfloatValue()))
        : Symja.mapParts(e, this::withDigits);
  }

  private Apfloat withDigits(Apfloat value) {
    return value.signum() == 0 || value.precision() <= precision.digits()
        ? value
        : ApfloatMath.roundToPrecision(value, precision.digits(), RoundingMode.HALF_EVEN);
  }

  /** Tells whether Symja's own digits of a constant are right. */
  private boolean isSafe(IExpr e) {
    return e.isInexactNumber()
        || (precision.machine()
            && ((e.isNumber() && !EnginePrecision.overflowsDoubles(e)) || DoubleError.isSmall(e)));
  }

  private static boolean isOpaque(IExpr part) {
    return part.isAST()
        && !part.isList()
        && !KnownFunctions.hasDigits(part)
        && !KnownFunctions.jumps(part);
  }

  /**
   * Replaces each constant that Symja would spoil by an enclosure of its digits. A real number in
   * its place would make Symja finish the rest in doubles, before its N has set the precision.
   */
  private IExpr constants(IExpr e, DigitsScope scope) {
    if (isSafe(e)
        || e.isBuiltInSymbol()
        || (e.isNumber() && !EnginePrecision.overflowsDoubles(e))) {
      return e;
    }
    if (Constants.isConstant(e, false)) {
      IExpr value = constant(e);
      if (!value.isInexactNumber()) {
        return value;
      }
      IExpr real = scope.enclosure(wanted -> value.re());
      return value.isReal()
          ? real
          : Symja.plus(real, F.Times(F.CI, scope.enclosure(wanted -> value.im())));
    }
    return KnownFunctions.hasDigits(e) ? Symja.mapParts(e, part -> constants(part, scope)) : e;
  }

  /** Rounds a constant to no more digits than the reals in it have, or leaves it to Symja. */
  private IExpr constant(IExpr e) {
    try {
      IExpr value =
          Reader.run(
              e,
              job,
              reader ->
                  new CertifiedDigits(job, precision.with(Precision.of(List.of(e)))).rounded(e));
      return value.equals(F.C0) ? F.CD0 : value.isInexactNumber() ? value : e;
    } catch (RefusalException cause) {
      // Symja's big floats would run for ever on such a function, and cannot be interrupted.
      if (!precision.machine()
          && cause.kind() != RefusalException.Kind.UNSUPPORTED
          && KnownFunctions.holdsSpecial(e)) {
        throw cause;
      }
      if (cause.kind() == RefusalException.Kind.UNSUPPORTED
          && !e.isFree(part -> part.isPlus() && KnownFunctions.holdsSpecial(part), false)) {
        notices.accept(
            "There are no proven digits of "
                + Symja.show(Enclosure.rounded(e))
                + ", so those that follow are Symja's own, and its terms may have cancelled.");
      }
      if (cause.kind() == RefusalException.Kind.UNDECIDED
          && (KnownFunctions.holdsSpecial(e) || !Enclosure.rounded(e).equals(e))) {
        notices.accept(
            Symja.show(Enclosure.rounded(e))
                + " cannot be told from zero, so the digits that follow are Symja's own.");
      }
      return Enclosure.rounded(e);
    }
  }
}
