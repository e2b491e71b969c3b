package org.ghostwalk.plugin.call;

import com.google.common.base.Throwables;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ghostwalk.RefusalException;
import org.ghostwalk.api.Options;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.Frames;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.exception.FlowControlException;
import org.matheclipse.core.eval.exception.TimeoutException;
import org.matheclipse.core.eval.interfaces.AbstractCoreFunctionEvaluator;
import org.matheclipse.core.eval.interfaces.IFastFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;
import org.matheclipse.parser.client.math.MathException;

/**
 * Runs a definition for Symja, and turns a refusal into a message.
 *
 * <p>As a fast evaluator it evaluates its own arguments, and the engine does not go over the result
 * again, which for a large polynomial would take longer than computing it.
 */
public final class Evaluator extends AbstractCoreFunctionEvaluator
    implements IFastFunctionEvaluator {
  public static final String REFUSED = "refused";

  private final Definition definition;

  public Evaluator(Definition definition) {
    this.definition = definition;
  }

  public static Optional<Monitor> monitor(EvalEngine engine) {
    return engine.getErrorPrintStream() instanceof Monitor monitor
        ? Optional.of(monitor)
        : Optional.empty();
  }

  /**
   * Tells whether an expression is a call of one of Ghostwalk's functions. One that has been
   * evaluated was refused.
   */
  public static boolean isCall(IExpr e) {
    return e.isAST()
        && e.head() instanceof IBuiltInSymbol head
        && SymjaInternals.evaluator(head).filter(Evaluator.class::isInstance).isPresent();
  }

  /** Raises a refusal as a message on a symbol. */
  public static void refuse(EvalEngine engine, ISymbol head, String cause) {
    monitor(engine).ifPresent(Monitor::failed);
    SymjaInternals.raise(engine, head, REFUSED, cause);
  }

  @Override
  public IExpr evaluate(IAST ast, EvalEngine engine) {
    if (!(ast.head() instanceof ISymbol head)) {
      return F.NIL;
    }

    IExpr value = EnginePrecision.isolated(engine, ast, () -> evaluate(head, ast, engine));
    if (value.isPresent() && !EnginePrecision.keepDigitsOf(engine, value)) {
      SymjaInternals.notice(
          engine,
          "This answer has more digits than Symja computes with, so arithmetic on it will lose"
              + " some. The host can raise Config.MAX_PRECISION_APFLOAT.");
    }
    return value;
  }

  private IExpr evaluate(ISymbol head, IAST ast, EvalEngine engine) {
    IASTAppendable call = F.ast(head, ast.size());
    for (IExpr argument : Symja.arguments(ast)) {
      IExpr value =
          definition.holdsFirst() && call.isAST0() ? argument : engine.evaluateNonNumeric(argument);
      call.appendAll(value.isSequence() ? Symja.arguments(value) : List.of(value));
    }
    Options defaults = numericDefaults(ast, call, engine);
    if (ast.isEvalFlagOn(IAST.BUILT_IN_EVALED)
        && call.equals(ast)
        && (defaults.equals(Options.DEFAULT) || REFUSED.equals(engine.getMessageShortcut()))) {
      // This very expression has been refused, and one message is enough.
      return F.NIL;
    }
    Optional<Monitor> monitor = monitor(engine);
    String cause;
    try {
      return answer(call, defaults, engine);
    } catch (RefusalException e) {
      cause = String.valueOf(e.getMessage());
    } catch (FlowControlException e) {
      throw e;
    } catch (MathException e) {
      cause = "Symja could not evaluate part of the input: " + e.getMessage();
    } catch (OutOfMemoryError e) {
      cause =
          "The result does not fit in memory as an expression. Use a smaller input, or give Java"
              + " more memory (-Xmx in JAVA_OPTS).";
    } catch (StackOverflowError e) {
      cause =
          "An argument is nested too deeply for the stack. Flatten it, or raise -Xss in JAVA_OPTS.";
    } catch (RuntimeException e) {
      if (SymjaInternals.isInterrupt(e)) {
        Thread.currentThread().interrupt();
        throw TimeoutException.TIMED_OUT;
      }
      cause =
          "This is a fault in Ghostwalk; please report it with the input. "
              + (Boolean.getBoolean("ghostwalk.trace")
                  ? Throwables.getStackTraceAsString(e)
                  : e + ". To see where, put -Dghostwalk.trace=true in JAVA_OPTS.");
    } finally {
      monitor.ifPresent(Monitor::finished);
    }
    Optional<IExpr> refused =
        Symja.arguments(call).stream()
            .filter(argument -> !definition.holdsFirst() && isCall(argument))
            .findFirst();
    // An argument that was refused a moment ago has had its message.
    if (refused.isEmpty() || !REFUSED.equals(engine.getMessageShortcut())) {
      refuse(
          engine,
          head,
          refused
              .map(
                  argument ->
                      "Its argument " + Symja.show(argument) + " was refused. Mend that first.")
              .orElse(cause));
    }
    return call.addEvalFlags(IAST.BUILT_IN_EVALED);
  }

  /** Runs the definition, and readies the engine for arithmetic on its result. */
  private IExpr answer(IAST call, Options defaults, EvalEngine engine) {
    Optional<Monitor> monitor = monitor(engine);
    Set<String> noticed = new HashSet<>();
    Options options =
        defaults
            .withProgress(
                fraction -> monitor.ifPresent(m -> m.progress(definition.name(), fraction)))
            .withNotices(
                text -> {
                  if (noticed.add(text)) {
                    SymjaInternals.notice(engine, text);
                  }
                });
    return definition
        .body()
        .apply(new Call(call, definition.forms(), definition.options(), options));
  }

  @Override
  public void setUp(ISymbol symbol) {
    if (definition.holdsFirst()) {
      symbol.addAttributes(ISymbol.HOLDFIRST);
    }
  }

  @Override
  public IExpr numericEval(IAST ast, EvalEngine engine) {
    return evaluate(ast, engine);
  }

  /**
   * Makes {@code N[question,d]} mean {@code WorkingPrecision->d}. Deeper inside N an exact answer
   * serves better, except for a continuous process, whose special functions Symja would get wrong.
   */
  private Options numericDefaults(IAST ast, IAST call, EvalEngine engine) {
    Optional<IExpr> numeric =
        Frames.all(engine)
            .filter(IExpr.class::isInstance)
            .map(IExpr.class::cast)
            .filter(caller -> caller.isAST(S.N) && caller.argSize() > 0)
            .findFirst()
            .filter(
                caller ->
                    caller.first().equals(ast)
                        || (call.argSize() > 0
                            && Models.isContinuous(call.arg1())
                            && !caller.first().isFree(ast::equals, true)));
    if (numeric.isEmpty() || !definition.options().contains(Option.WORKING_PRECISION)) {
      return Options.DEFAULT;
    }
    int digits =
        numeric.get().isAST2()
            ? engine.evaluateNonNumeric(numeric.get().second()).toIntDefault()
            : 0;
    return digits < 1
        ? Options.DEFAULT.withMachinePrecision()
        : digits <= Precision.MAX_DIGITS
            ? Options.DEFAULT.withWorkingPrecision(digits)
            : Options.DEFAULT;
  }
}
