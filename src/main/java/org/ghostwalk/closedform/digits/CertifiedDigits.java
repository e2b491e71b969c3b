package org.ghostwalk.closedform.digits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.ball.Enclosure;
import org.ghostwalk.algebra.ring.ball.Folding;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.closedform.normal.NormalForms;
import org.ghostwalk.closedform.reading.Handover;
import org.ghostwalk.closedform.reading.Reader;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Proven digits of an unevaluated expression, or a refusal.
 *
 * <p>No real number may reach Symja, which would compute with it in floating point. So a real in
 * the expression, or a machine real in a variable, is replaced beforehand by the decimal that it
 * shows. A big float in a variable is the rounding of something longer, and becomes an {@link
 * Enclosure}.
 */
public final class CertifiedDigits {
  private final Job job;
  private final Precision precision;
  private final Digits digits;

  public CertifiedDigits(Job job, Precision precision) {
    this.job = job;
    this.precision = precision;
    this.digits = new Digits(job, precision);
  }

  /** Rounds the values in an unevaluated expression, through lists, associations and rules. */
  public IExpr of(IExpr held) {
    return of(
        held,
        Definitions.reaches(
            held,
            part ->
                part.equals(S.N)
                    || (SymjaInternals.isOwn(part) && part.toString().equals("CertifiedN"))));
  }

  /**
   * Rounds the values in an unevaluated expression, with a choice about Symja's own floats.
   *
   * @param takesFloats whether a real number that Symja computes on the way counts as right in all
   *     but its last digit, as it does where the user asks for one with N. Otherwise it is refused
   */
  public IExpr of(IExpr held, boolean takesFloats) {
    return EnginePrecision.isolated(
        EvalEngine.get(),
        held,
        () -> Reader.forDigits(held, job, reader -> certified(held, takesFloats)));
  }

  private IExpr certified(IExpr held, boolean takesFloats) {
    try (DigitsScope scope = new DigitsScope(precision, true)) {
      Set<IExpr> given =
          Set.copyOf(
              Definitions.reached(held, IExpr::isInexactNumber).stream()
                  .map(CertifiedDigits::asText)
                  .toList());
      UnaryOperator<IExpr> withoutReals =
          e -> withoutReals(e, scope, real -> given.contains(asText(real)), takesFloats);
      try {
        IExpr value =
            withExactVariables(held, withoutReals, () -> scope.read(Symja.exactAtoms(held), job));
        return Symja.mapLeaves(Reader.released(withoutReals.apply(value)), this::rounded);
      } catch (RefusalException e) {
        throw scope.refusal().orElse(e);
      } catch (Constants.NotConstant e) {
        throw scope.refusal().orElse(Digits.unprovable(e));
      }
    }
  }

  /** Rounds arithmetic that holds no real number. A {@link Reader} must be at work. */
  IExpr rounded(IExpr arithmetic) {
    IExpr folded = Folding.fold(arithmetic);
    if (!Constants.isConstant(folded, false)) {
      return simplified(folded);
    }
    try {
      return digits.round(folded);
    } catch (RefusalException e) {
      // Symja knows special values, such as those at poles, and joins powers that overflow apart.
      if ((e.kind() == RefusalException.Kind.TOO_LARGE
              && !(e.getCause() instanceof ArithmeticException))
          || Folding.isLong(folded)
          || Symja.evaluate(folded).equals(folded)) {
        throw e;
      }
      IExpr value = Symja.evaluate(folded);
      if (e.kind() == RefusalException.Kind.UNDECIDED
          && Constants.isKnown(value)
          && !value.isRational()) {
        throw e;
      }
      return simplified(value);
    }
  }

  /** Lets Symja evaluate an expression that balls cannot enclose yet, and rounds the result. */
  private IExpr simplified(IExpr e) {
    if (Folding.isLong(e)) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          Symja.show(e)
              + " is no real constant, and too long to be worked out exactly. Give every symbol a"
              + " value.");
    }
    IExpr read = Symja.evaluate(e);
    IExpr value =
        Constants.isConstant(read, true)
            ? read
            : Handover.result(read, NormalForms.naturals(read), job);
    if (value.isAST(S.HoldForm, 2)) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "Symja would rewrite "
              + Symja.show(read)
              + " in a way that is not proven. Give its symbols values inside the call.");
    }
    if (value.isString()
        || value.isDirectedInfinity()
        || (value.isSymbol() && !value.isNumericFunction())) {
      return value;
    }
    Optional<IExpr> unevaluated = Symja.find(value, CertifiedDigits::isUnevaluatedCall);
    if (unevaluated.isPresent()) {
      throw Digits.unprovable(new Constants.NotConstant(unevaluated.get()));
    }
    return Enclosure.rounded(digits.round(value));
  }

  /**
   * Tells whether a part is a built-in call that Symja left unevaluated, other than arithmetic or a
   * τ variable.
   */
  private static boolean isUnevaluatedCall(IExpr part) {
    return part.isAST()
        && part.topHead() instanceof IBuiltInSymbol head
        && !head.isNumericFunctionAttribute()
        && !KnownFunctions.hasDigits(part)
        && !(part.isList()
            || part.isDirectedInfinity()
            || Constants.isKnown(part)
            || (part.isAST(S.Sum)
                && Variables.of(part).stream().anyMatch(CertifiedDigits::isVariable)))
        && !(SymjaInternals.isOwn(part.head())
            && part.argSize() == 2
            && ((IAST) part).forAll(IExpr::isInteger));
  }

  private static boolean isVariable(IExpr e) {
    return Definitions.isUsers(e) && !(e instanceof Enclosure);
  }

  /** Symja takes reals within its tolerance for equal, so they are told apart by their text. */
  private static IExpr asText(IExpr real) {
    return F.stringx(real.fullFormString());
  }

  private static IExpr withoutReals(
      IExpr e, DigitsScope scope, Predicate<IExpr> isGiven, boolean takesFloats) {
    if (!e.isInexactNumber()) {
      return Symja.mapParts(e, part -> withoutReals(part, scope, isGiven, takesFloats));
    }
    if (!isGiven.test(e) && !takesFloats) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "Symja has computed "
              + Symja.show(e)
              + " in floating point, so its digits are not proven. Use exact numbers in your"
              + " definitions; or put N around that part, to take it as it is.");
    }
    boolean decimal = !e.isReal() || (isGiven.test(e) && Precision.of(List.of(e)).machine());
    return decimal ? Symja.exact(e) : scope.enclosure(wanted -> e);
  }

  /** Does work while the variables that an expression can reach hold no real numbers. */
  private static IExpr withExactVariables(
      IExpr held, UnaryOperator<IExpr> withoutReals, Supplier<IExpr> work) {
    List<Runnable> restorers = new ArrayList<>();
    try {
      for (IExpr name : Definitions.reached(held, Definitions::isUsers)) {
        ISymbol variable = (ISymbol) name;
        IExpr value = Definitions.unfolded(variable).orElse(variable);
        if (!value.isFree(IExpr::isInexactNumber, true)) {
          boolean delayed = variable.definition().first().isAST(S.SetDelayed);
          IExpr exact = withoutReals.apply(value);
          variable.assignValue(exact, delayed);
          restorers.add(
              () -> {
                // An assignment that the work itself has made stays.
                if (exact.equals(variable.assignedValue())) {
                  variable.assignValue(value, delayed);
                }
              });
        }
      }
      return work.get();
    } finally {
      restorers.forEach(Runnable::run);
    }
  }
}
