package org.ghostwalk.form;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.KnownFunctions;
import org.ghostwalk.ring.ball.Enclosure;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.ring.ball.constant.Constants;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Digits for {@code N} and for {@code /.} with reals: proven ones where doubles would fail and
 * balls succeed, and Symja's own everywhere else.
 */
public final class GuardedDigits {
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
   * @param rest gives Symja's own digits of a value that is still not a real number
   */
  public IExpr of(IExpr held, UnaryOperator<IExpr> rest) {
    try (DigitsScope scope = new DigitsScope(precision, false)) {
      // Symja never takes the exact value of a numeric expression, which may be far too long.
      boolean opaque = held.isNumericFunction(true) && !held.isFree(GuardedDigits::isOpaque, false);
      return Symja.mapLeaves(
          opaque ? held : scope.read(held, job),
          value -> {
            IExpr rounded = constants(value, scope);
            if (rounded instanceof Enclosure) {
              return Enclosure.rounded(rounded);
            }
            IExpr whole = Enclosure.rounded(rest.apply(rounded));
            return precision.machine() && !rounded.equals(value) ? withDoublesDigits(whole) : whole;
          });
    }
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
   * Cuts a result back to a double's digits. Symja pads with zeros when it multiplies a double by a
   * number too small for one.
   */
  private IExpr withDoublesDigits(IExpr e) {
    return e instanceof ApfloatNum real && real.apfloatValue().precision() > precision.digits()
        ? F.num(real.apfloatValue().precision(precision.digits()))
        : Symja.mapParts(e, this::withDoublesDigits);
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
    if (!precision.machine() && Precision.of(List.of(e)).machine()) {
      // A double in a value leaves all of it a double's digits.
      return new GuardedDigits(Precision.MACHINE, notices).constants(e, scope);
    }
    if ((e.isNumber() && !EnginePrecision.overflowsDoubles(e))
        || e.isBuiltInSymbol()
        || (precision.machine() && DoubleError.isSmall(e))) {
      return e;
    }
    if (Constants.isKnown(e)) {
      IExpr value = constant(e);
      return value.isInexactNumber() ? scope.enclosure(wanted -> value) : value;
    }
    return KnownFunctions.hasDigits(e) ? Symja.mapParts(e, part -> constants(part, scope)) : e;
  }

  /** Rounds a constant to no more digits than the reals in it have, or leaves it to Symja. */
  private IExpr constant(IExpr e) {
    try {
      IExpr value = new CertifiedDigits(job, precision.with(Precision.of(List.of(e)))).rounded(e);
      return value.equals(F.C0) ? F.CD0 : value.isInexactNumber() ? value : e;
    } catch (RefusalException cause) {
      // Symja's big floats would run for ever on such a function, and cannot be interrupted.
      if (!precision.machine()
          && cause.kind() != RefusalException.Kind.UNSUPPORTED
          && KnownFunctions.holdsSpecial(e)) {
        throw cause;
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
