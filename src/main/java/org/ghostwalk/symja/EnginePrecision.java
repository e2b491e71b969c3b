package org.ghostwalk.symja;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apfloat.Apfloat;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.AbstractAST;
import org.matheclipse.core.expression.ApcomplexNum;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.BuiltInSymbol;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.parser.client.ParserConfig;

/**
 * The engine's numeric precision. Symja rounds an exact number that meets a big float to that
 * precision, a double's by default, so it must be raised wherever big floats are about. But Symja
 * 3.0.0 then also rounds π and its kin, even outside {@code N}. This class keeps them exact
 * wherever the precision is our doing.
 */
public final class EnginePrecision {
  /** A note on the engine's stack (see {@link Frames}): we raised the precision, not the user. */
  private static final Object RAISED_BY_US = new Object();

  private static final List<IBuiltInSymbol> CONSTANTS =
      List.of(
          S.Pi,
          S.E,
          S.Degree,
          S.GoldenRatio,
          S.GoldenAngle,
          S.EulerGamma,
          S.Catalan,
          S.Glaisher,
          S.Khinchin);

  private static final long MACHINE = ParserConfig.MACHINE_PRECISION;

  private EnginePrecision() {}

  /**
   * Keeps π and the other constants exact while we have raised the precision. An engine that we
   * have not touched sees no change.
   */
  public static void guardConstants() {
    for (IBuiltInSymbol constant : CONSTANTS) {
      Interception.install(
          constant,
          SymjaInternals.anyEvaluator(constant),
          List.of(),
          (method, arguments) ->
              method.equals("apfloatEval") && staysExact((EvalEngine) arguments[1])
                  ? Optional.of(F.NIL)
                  : Optional.empty());
    }
    // Integrate works on a copy of the engine, which has the precision but none of our notes.
    Interception.ofCalls(
        S.Integrate,
        (call, engine, original) ->
            engine.isArbitraryMode() && staysExact(engine)
                ? isolated(engine, call, () -> original.apply(call))
                : original.apply(call));
  }

  /**
   * Does work at the precision that an expression's own numbers need, whatever the engine's was.
   */
  public static <T> T isolated(EvalEngine engine, IExpr expression, Supplier<T> work) {
    long before = engine.getNumericPrecision();
    boolean numeric = engine.isNumericMode();
    SymjaInternals.setPrecision(engine, Math.max(MACHINE - 1, neededBy(expression)));
    engine.setNumericMode(false);
    try {
      return Frames.within(engine, RAISED_BY_US, work);
    } finally {
      SymjaInternals.setPrecision(engine, before);
      engine.setNumericMode(numeric);
    }
  }

  /**
   * Raises the precision to what the numbers of a statement and of its variables need. Symja's
   * parser looks only at the statement's text.
   */
  public static void prepare(EvalEngine engine, IExpr statement) {
    raise(engine, neededBy(statement));
  }

  /**
   * Raises the precision for arithmetic on an answer, until the engine's next input.
   *
   * @return false if the answer has more digits than the host lets Symja compute with
   */
  public static boolean keepDigitsOf(EvalEngine engine, IExpr answer) {
    long digits = mostDigits(answer);
    boolean overflows =
        (answer.isListOrAssociation() ? Symja.arguments(answer) : List.of(answer))
            .stream().anyMatch(EnginePrecision::overflowsDoubles);
    if (digits > 0 || overflows) {
      raise(engine, Math.max(MACHINE + 1, digits));
    }
    return digits < Config.MAX_PRECISION_APFLOAT;
  }

  /** Takes over the precision that a copy of the engine has come to. */
  public static void takeOver(EvalEngine engine, EvalEngine copy) {
    if (copy.isArbitraryMode()) {
      raise(engine, copy.getNumericPrecision());
    }
  }

  /** Raises Symja's limit on digits, past which its arithmetic falls to doubles with no warning. */
  public static void allowDigits(long digits) {
    Config.MAX_PRECISION_APFLOAT = Math.max(Config.MAX_PRECISION_APFLOAT, digits);
  }

  /**
   * Tells whether a value is a fraction with a part that a double cannot hold. Symja rounds the two
   * parts before it divides them.
   */
  public static boolean overflowsDoubles(IExpr value) {
    return value instanceof IRational number
        && Math.max(number.toBigNumerator().bitLength(), number.toBigDenominator().bitLength())
            > Double.MAX_EXPONENT - 64;
  }

  private static void raise(EvalEngine engine, long digits) {
    Frames.forInput(engine, RAISED_BY_US);
    long allowed = Math.min(digits, Config.MAX_PRECISION_APFLOAT - 1);
    if (allowed > engine.getNumericPrecision()) {
      SymjaInternals.setPrecision(engine, allowed);
    }
  }

  /** Within Symja's own N, constants are meant to be rounded. */
  private static boolean staysExact(EvalEngine engine) {
    return !engine.isNumericMode()
        && Frames.all(engine)
            .filter(
                frame ->
                    RAISED_BY_US.equals(frame) || (frame instanceof IExpr call && call.isAST(S.N)))
            .findFirst()
            .filter(RAISED_BY_US::equals)
            .isPresent();
  }

  private static long neededBy(IExpr expression) {
    Needs needs = new Needs();
    Definitions.reaches(expression, needs::note);
    long digits =
        needs.real && needs.overflows ? Math.max(MACHINE + 1, needs.digits) : needs.digits;
    return Math.min(digits, Config.MAX_PRECISION_APFLOAT - 1);
  }

  /** The precision that the numbers seen so far need. */
  private static final class Needs {
    private long digits;
    private boolean real;
    private boolean overflows;

    boolean note(IExpr part) {
      if (part.isNumber()) {
        digits = Math.max(digits, mostDigits(part));
        real |= part.isInexactNumber();
        overflows |= overflowsDoubles(part);
      } else if (part.isAST(S.N, 3)) {
        // Symja's parser does the same. Else N[1/3,25]+E adds a double, and claims 32766 digits.
        digits = Math.max(digits, part.second().toIntDefault());
      }
      return false;
    }
  }

  /** Returns the digits of the most precise big float in a value, or 0 if it holds none. */
  private static long mostDigits(IExpr value) {
    long digits = 0;
    // A test for one of Symja's interfaces is far slower, which shows on a long sum.
    if (value instanceof AbstractAST ast) {
      // The arguments of a user's own head are labels.
      for (int i = ast.head() instanceof BuiltInSymbol ? ast.argSize() : 0; i > 0; i--) {
        digits = Math.max(digits, mostDigits(ast.get(i)));
      }
    } else if (value instanceof ApfloatNum || value instanceof ApcomplexNum) {
      digits =
          value instanceof ApfloatNum real
              ? real.apfloatValue().precision()
              : ((ApcomplexNum) value).apcomplexValue().precision();
      digits = digits == Apfloat.INFINITE ? 0 : Math.max(MACHINE + 1, digits);
    }
    return digits;
  }
}
