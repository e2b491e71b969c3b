package org.ghostwalk.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ghostwalk.Ghostwalk;
import org.ghostwalk.exchange.files.TextFile;
import org.ghostwalk.exchange.text.Figure;
import org.ghostwalk.exchange.text.Pretty;
import org.ghostwalk.plugin.call.Evaluator;
import org.ghostwalk.symja.Comparisons;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.Fractions;
import org.ghostwalk.symja.Frames;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.core.eval.exception.AbortException;
import org.matheclipse.core.eval.exception.FlowControlException;
import org.matheclipse.core.eval.exception.TimeoutException;
import org.matheclipse.core.eval.interfaces.AbstractFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.parser.client.ParserConfig;
import org.matheclipse.parser.client.SyntaxError;

/** One Symja engine, set up for the command line. There can be only one syntax in a process. */
final class Session {
  /** Carries the status of {@code Exit[n]} out of the engine. */
  static final class Exit extends FlowControlException {
    private static final long serialVersionUID = 1L;

    private final int status;

    Exit(int status) {
      super("Exit");
      this.status = status;
    }

    int status() {
      return status;
    }
  }

  /** What follows the count in the middle of a shortened line. */
  static final String CUT = " characters not shown; Print[%] shows all>> ";

  private static final int SHOWN_CHARACTERS = 1600;
  private static final int MOST_ECHOED = 300;
  private static final short HISTORY = 100;

  private final boolean relaxed;
  private final Output out;
  private final Messages err;
  private final Status status;
  private final WatchedEngine engine;

  /** Whether the last statement printed anything of its own. */
  private boolean printed;

  Session(boolean wolfram, Output out, Messages err) {
    this.relaxed = !wolfram;
    this.out = out;
    this.err = err;
    this.status = new Status(err);
    startSymja(relaxed);
    engine = new WatchedEngine(out, err, relaxed, status);
    engine.setFileSystemEnabled(true);
    engine.setPackageMode(false);
    EvalEngine.set(engine);
    for (IBuiltInSymbol exit : List.of(S.Exit, S.Quit)) {
      define(
          exit,
          call -> {
            throw new Exit(
                call.isAST1() && call.arg1().isInteger()
                    ? call.arg1().toIntDefault()
                    : status.code());
          });
    }
  }

  /** Returns the exit status of the statements so far. */
  int exitStatus() {
    return status.code();
  }

  /**
   * Tells whether the last statement has failed, or raised a message that no {@code Check} caught.
   */
  boolean hasUncaughtMessage() {
    return engine.getMessageShortcut() != null;
  }

  /** Sets {@code $InputFileName}. */
  void nameInput(Path script) {
    engine.set$InputFileName(script.toAbsolutePath().toString());
  }

  /** Makes {@code %} and {@code Out[n]} work. */
  void keepHistory() {
    engine.setOutListDisabled(false, HISTORY);
  }

  /** Returns the number of the last value that {@code Out} holds, or 0. */
  int lastOutput() {
    return engine.getEvalHistory().getLineCounter() - 1;
  }

  /** Says whether the statements from now on count for {@code %} and {@code Out[n]}. */
  void record(boolean recording) {
    engine.record(recording);
  }

  /** Tells whether the last statement ran into the limit on recursion or on iteration. */
  boolean wasCutOff() {
    return WatchedEngine.isCutOff(engine.getMessageShortcut());
  }

  Help help() {
    return new Help(engine);
  }

  /** Splits text into statements, and refuses all of it if one has a syntax error. */
  List<Statement> check(String text, String source) {
    List<Statement> statements = new Script(text, source).statements();
    // Parsing creates symbols, which must not happen before a script has set its context.
    EvalEngine scratch = new EvalEngine(relaxed);
    scratch.setQuietMode(true);
    statements.stream()
        .filter(statement -> statement.askedName().isEmpty())
        .forEach(statement -> parse(statement, scratch));
    return statements;
  }

  /** Evaluates a statement; if it is interrupted, the value is {@code $Aborted}. */
  IExpr evaluate(Statement statement) {
    long before = out.written();
    try {
      return valueOf(statement);
    } finally {
      printed = out.written() > before;
    }
  }

  private IExpr valueOf(Statement statement) {
    Optional<String> help = statement.askedName().map(help()::answer);
    if (help.isPresent()) {
      out.println(help.get());
      return S.Null;
    }
    IExpr expression = parse(statement, engine);
    try {
      Frames.forInput(engine, status);
      EnginePrecision.prepare(engine, withEarlierValues(expression));
      IExpr value = ExprEvaluator.evalTryCatch(expression, new EvalEngine[] {engine});
      LikelyTypos.of(statement, expression, engine).forEach(err::notice);
      if (status.takeUsedDoubles()) {
        LikelyTypos.realInForm(expression).ifPresent(err::notice);
      }
      return value;
    } catch (Exit e) {
      throw e;
    } catch (TimeoutException | AbortException e) {
      return S.$Aborted;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      if (SymjaInternals.isInterrupt(e)) {
        return S.$Aborted;
      }
      status.failed();
      String line =
          "ghostwalk: Symja could not evaluate "
              + statement.source()
              + ", line "
              + statement.line()
              + ": "
              + (e instanceof OutOfMemoryError
                  ? "it ran out of memory. Give Java more (-Xmx in JAVA_OPTS)."
                  : e instanceof StackOverflowError
                      ? "it is nested too deeply."
                      : Objects.requireNonNullElse(e.getMessage(), "it was left undone."));
      status.refused(line);
      engine.setMessageShortcut(Evaluator.REFUSED);
      err.println(line);
      return S.$Failed;
    }
  }

  /** Returns a statement beside the values that its {@code %} and {@code Out[n]} stand for. */
  private IExpr withEarlierValues(IExpr statement) {
    List<IExpr> earlier =
        Definitions.reached(
            statement,
            part -> part.isAST(S.Out) && Symja.arguments(part).stream().allMatch(IExpr::isInteger));
    return F.List(statement, Symja.list(earlier, engine::evalQuiet));
  }

  /**
   * Returns a value as text. Null gives no text, except in JSON if the statement printed nothing
   * itself. A long refused call is cut short.
   */
  Optional<String> show(IExpr value, Format format) {
    if (value.equals(S.Null) && (format != Format.JSON || printed)) {
      return Optional.empty();
    }
    boolean refused =
        !value.isFree(part -> Evaluator.isCall(part) && part.leafCount() > MOST_ECHOED, true);
    return Optional.of(format.write(refused ? shortened(value) : value, relaxed));
  }

  /**
   * Returns a value for a screen: a law or a check as a table, and each long line by its two ends.
   */
  Optional<String> showBriefly(IExpr value, Format format) {
    if (format == Format.PRETTY && Figure.of(value).isPresent()) {
      return Optional.of(Figure.NAME + "  Export[\"name.svg\",%] saves it, and .tex gives TikZ.");
    }
    if (format == Format.PRETTY && isSymjasPlot(value)) {
      return Optional.of(
          "-Graphics-  Symja's own plots cannot be shown here. Use FormulaPlot[f,{t,a,b}].");
    }
    return format == Format.PRETTY && value.isAssociation()
        ? Optional.of(
            Pretty.table(Figure.named(value))
                .lines()
                .map(Session::shorten)
                .collect(Collectors.joining("\n")))
        : show(value, format).map(Session::shorten);
  }

  /**
   * Symja's symbols must not be loaded before the syntax is set, so they are in no constant here.
   */
  static boolean isSymjasPlot(IExpr value) {
    return Set.<IExpr>of(S.Graphics, S.Graphics3D, S.JSFormData).contains(value.head());
  }

  static String shorten(String text) {
    int kept = SHOWN_CHARACTERS / 2;
    return text.length() <= SHOWN_CHARACTERS
        ? text
        : text.substring(0, kept)
            + " <<"
            + (text.length() - 2 * kept)
            + CUT
            + text.substring(text.length() - kept);
  }

  private static IExpr shortened(IExpr e) {
    return Evaluator.isCall(e)
        ? Symja.mapParts(
            e, part -> part.leafCount() > MOST_ECHOED / 3 ? F.stringx(Symja.show(part)) : part)
        : Symja.mapParts(e, Session::shortened);
  }

  void complain(String message) {
    err.println(message);
  }

  private static void startSymja(boolean relaxed) {
    ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = relaxed;
    Config.JAS_NO_THREADS = true;

    Config.MAX_OUTPUT_LINE = Integer.MAX_VALUE;
    Ghostwalk.installWithRepairs();
  }

  private static IExpr parse(Statement statement, EvalEngine engine) {
    boolean files = engine.isFileSystemEnabled();
    EvalEngine.setReset(engine);
    // With file access, Symja would run Get["…"] while parsing, even in a branch never taken.
    engine.setFileSystemEnabled(false);
    try {
      return Fractions.comparable(Comparisons.chained(engine.parse(statement.text())));
    } catch (SyntaxError e) {
      int offset = Math.max(0, Math.min(e.getStartOffset(), statement.text().length() - 1));
      int character = statement.text().codePointAt(offset);
      throw statement.mistake(
          offset,
          e.getError().strip()
              + (character > 126 ? " The character is " + TextFile.describe(character) + "." : ""));
    } catch (RuntimeException | StackOverflowError e) {
      throw statement.mistake(0, "Symja cannot read this statement.");
    } finally {
      engine.setFileSystemEnabled(files);
    }
  }

  private static void define(IBuiltInSymbol symbol, Function<IAST, IExpr> body) {
    SymjaInternals.setEvaluator(
        symbol,
        new AbstractFunctionEvaluator() {
          @Override
          public IExpr evaluate(IAST call, EvalEngine engine) {
            return body.apply(call);
          }
        });
  }
}
