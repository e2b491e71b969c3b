package org.ghostwalk.plugin.call;

import com.google.common.base.Throwables;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Enclosure;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.api.Options;
import org.ghostwalk.closedform.digits.DigitsScope;
import org.ghostwalk.closedform.reading.Handover;
import org.ghostwalk.closedform.reading.Reader;
import org.ghostwalk.particles.space.AssumedOrder;
import org.ghostwalk.symja.BorrowedEngine;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.Fractions;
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

  /**
   * Tells whether an expression is a call of one of Ghostwalk's functions. One that has been
   * evaluated was refused.
   */
  public static boolean isCall(IExpr e) {
    return e.isAST()
        && e.head() instanceof IBuiltInSymbol head
        && SymjaInternals.isOwn(head)
        && SymjaInternals.evaluator(head)
            .filter(IFastFunctionEvaluator.class::isInstance)
            .isPresent();
  }

  /** Raises a refusal as a message on a symbol. */
  public static void refuse(EvalEngine engine, ISymbol head, String cause) {
    Monitor.of(engine).failed();
    if (!engine.isQuietMode()) {
      Monitor.of(engine).refused(head + ": " + cause);
    }
    SymjaInternals.raise(engine, head, REFUSED, cause);
  }

  @Override
  public IExpr evaluate(IAST ast, EvalEngine engine) {
    if (!(ast.head() instanceof ISymbol head)) {
      return F.NIL;
    }
    IExpr value = new Invocation(head, ast, engine).run();
    if (value.isPresent() && !EnginePrecision.keepDigitsOf(engine, value)) {
      SymjaInternals.notice(
          engine,
          "This answer has more digits than Symja computes with, so arithmetic on it will lose"
              + " some. The host can raise Config.MAX_PRECISION_APFLOAT.");
    }
    return value;
  }

  @Override
  public IExpr numericEval(IAST ast, EvalEngine engine) {
    return evaluate(ast, engine);
  }

  @Override
  public void setUp(ISymbol symbol) {
    if (definition.holds()) {
      symbol.addAttributes(ISymbol.HOLDALL);
    }
  }

  /** One call, with its arguments evaluated. */
  private final class Invocation {
    private final ISymbol head;
    private final IAST written;
    private final EvalEngine engine;
    private final AskedPrecision asked;
    private final IASTAppendable call;
    private final Set<String> noticed = new HashSet<>();

    Invocation(ISymbol head, IAST written, EvalEngine engine) {
      this.head = head;
      this.written = written;
      this.engine = engine;
      this.asked = new AskedPrecision(engine);
      this.call = F.ast(head, written.size());
    }

    IExpr run() {
      isolated(
          written,
          () -> {
            for (IExpr argument : Symja.arguments(written)) {
              boolean held =
                  call.argSize() < definition.held().applyAsInt(written)
                      && !argument.isAST(S.Evaluate);
              IExpr value = Fractions.comparable(held ? argument : Symja.evaluate(argument));
              call.appendAll(value.isSequence() ? Symja.arguments(value) : List.of(value));
            }
            return call;
          });
      boolean isQuestion = definition.options().contains(Option.WORKING_PRECISION);
      Optional<DigitsScope> scope = asked.scope().filter(any -> isQuestion);
      Optional<Precision> digits = asked.ofSymjasN(written, call).filter(any -> isQuestion);
      if (written.isEvalFlagOn(IAST.BUILT_IN_EVALED)
          && call.equals(written)
          && ((digits.isEmpty() && scope.isEmpty())
              || REFUSED.equals(engine.getMessageShortcut()))) {
        // Symja evaluates a refused call again. It has had its message, so it stays as it is.
        return F.NIL;
      }
      try {
        return refusing(() -> answer(scope, digits));
      } catch (RefusalException e) {
        report(e);
        return call.addEvalFlags(IAST.BUILT_IN_EVALED);
      } finally {
        Monitor.of(engine).finished();
      }
    }

    private IExpr answer(Optional<DigitsScope> scope, Optional<Precision> digits) {
      Options options =
          Options.DEFAULT
              .withProgress(fraction -> Monitor.of(engine).progress(definition.name(), fraction))
              .withNotices(
                  text -> {
                    if (noticed.add(text)
                        && (!text.endsWith(AssumedOrder.WARNING)
                            || SymjaInternals.isFirstNotice(engine, text))) {
                      SymjaInternals.notice(engine, text);
                    }
                  });
      IAST rounded = scope.isPresent() ? (IAST) Enclosure.rounded(call) : call;
      // A question counts on Symja's own rules, so within a reader it goes to the host.
      Optional<Handover> handover =
          Reader.current()
              .filter(any -> !definition.holds())
              .map(reader -> reader.handOver(rounded));
      IAST plain = handover.map(Handover::call).orElse(rounded);
      Call given = new Call(plain, definition.signature(), definition.options(), options);
      Function<Call, IExpr> body =
          which -> {
            Supplier<IExpr> work = () -> isolated(plain, () -> definition.body().apply(which));
            return handover.map(way -> way.restored(BorrowedEngine.onHost(work))).orElseGet(work);
          };
      boolean hasOwn = given.option(Option.WORKING_PRECISION).isPresent();
      if (scope.filter(outer -> outer.certifies() || !hasOwn).isPresent()) {
        return scope.get().answer(written, precision -> body.apply(given.at(precision)));
      }
      return body.apply(digits.filter(any -> !hasOwn).map(given::at).orElse(given));
    }

    private IExpr isolated(IExpr expression, Supplier<IExpr> work) {
      return EnginePrecision.isolated(
          EvalEngine.get(), expression, () -> Frames.within(engine, AskedPrecision.BARRIER, work));
    }

    private void report(RefusalException refusal) {
      Optional<DigitsScope> certifying = asked.scope().filter(DigitsScope::certifies);
      Optional<IExpr> refused =
          Symja.arguments(call).stream()
              .filter(argument -> !definition.holds() && isCall(argument))
              .findFirst();
      if (certifying.isPresent()) {
        certifying.get().refused(refusal);
        engine.setMessageShortcut(REFUSED);
      } else if (refused.isEmpty()) {
        refuse(engine, head, String.valueOf(refusal.getMessage()));
      } else if (!REFUSED.equals(engine.getMessageShortcut())) {
        // An argument that was refused a moment ago has had its message.
        refuse(
            engine,
            head,
            "Its argument " + Symja.show(refused.get()) + " was refused. Mend that first.");
      }
    }
  }

  /** Does work, and turns every failure but an interrupt or a jump into a refusal. */
  private static IExpr refusing(Supplier<IExpr> work) {
    try {
      return work.get();
    } catch (RefusalException | FlowControlException e) {
      throw e;
    } catch (MathException e) {
      throw new RefusalException("Symja could not evaluate part of the input: " + e.getMessage())
          .causedBy(e);
    } catch (OutOfMemoryError e) {
      throw new RefusalException(
              RefusalException.Kind.TOO_LARGE,
              "The result does not fit in memory as an expression. Use a smaller input, or give"
                  + " Java more memory (-Xmx in JAVA_OPTS).")
          .causedBy(e);
    } catch (StackOverflowError e) {
      throw new RefusalException(
              RefusalException.Kind.TOO_LARGE,
              "An argument is nested too deeply for the stack. Flatten it, or raise -Xss in"
                  + " JAVA_OPTS.")
          .causedBy(e);
    } catch (RuntimeException e) {
      if (SymjaInternals.isInterrupt(e)) {
        Thread.currentThread().interrupt();
        throw TimeoutException.TIMED_OUT;
      }
      throw new RefusalException(
              "This is a fault in Ghostwalk; please report it with the input. "
                  + (Boolean.getBoolean("ghostwalk.trace")
                      ? Throwables.getStackTraceAsString(e)
                      : e + ". To see where, put -Dghostwalk.trace=true in JAVA_OPTS."))
          .causedBy(e);
    }
  }
}
