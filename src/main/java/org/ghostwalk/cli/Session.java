package org.ghostwalk.cli;

import com.google.common.base.CharMatcher;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ghostwalk.Ghostwalk;
import org.ghostwalk.format.Tex;
import org.ghostwalk.io.TextFile;
import org.ghostwalk.plugin.Reference;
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
import org.matheclipse.core.interfaces.ISymbol;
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

  private static final int RECURSION_LIMIT = 4096;
  private static final int ITERATION_LIMIT = 100_000;
  private static final short HISTORY = 100;

  private final boolean relaxed;
  private final PrintStream out;
  private final Messages err;
  private final EvalEngine engine;

  Session(boolean wolfram, PrintStream out, Messages err) {
    this.relaxed = !wolfram;
    this.out = out;
    this.err = err;
    startSymja(relaxed);
    engine = new EvalEngine("ghostwalk", RECURSION_LIMIT, ITERATION_LIMIT, out, err, relaxed);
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
                    : err.hasFailed() ? 1 : 0);
          });
    }
    define(S.TeXForm, call -> call.isAST1() ? F.stringx(Tex.write(call.arg1())) : F.NIL);
    define(
        S.Print,
        call -> {
          EvalEngine.get()
              .getOutPrintStream()
              .println(
                  Symja.arguments(call).stream()
                      .map(part -> Format.TEXT.write(part, relaxed))
                      .collect(Collectors.joining()));
          return S.Null;
        });
  }

  /** Sets {@code $InputFileName}. */
  void nameInput(Path script) {
    engine.set$InputFileName(script.toAbsolutePath().toString());
  }

  /** Makes {@code %} and {@code Out[n]} work. */
  void keepHistory() {
    engine.setOutListDisabled(false, HISTORY);
  }

  /** Splits text into statements, and refuses all of it if one has a syntax error. */
  List<Statement> check(String text, String source) {
    List<Statement> statements = new Script(text, source).statements();
    // Parsing creates symbols, which must not happen before a script has set its context.
    EvalEngine scratch = new EvalEngine(relaxed);
    scratch.setQuietMode(true);
    statements.stream()
        .filter(statement -> help(statement).isEmpty())
        .forEach(statement -> parse(statement, scratch));
    return statements;
  }

  /** Evaluates a statement; if it is interrupted, the value is {@code $Aborted}. */
  IExpr evaluate(Statement statement) {
    Optional<String> help = help(statement);
    if (help.isPresent()) {
      out.println(help.get());
      return S.Null;
    }
    IExpr expression = parse(statement, engine);
    try {
      keepStoredDigits(expression, new HashSet<>());
      return ExprEvaluator.evalTryCatch(expression, new EvalEngine[] {engine});
    } catch (Exit e) {
      throw e;
    } catch (TimeoutException | AbortException e) {
      return S.$Aborted;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      err.failed();
      err.println(
          "ghostwalk: Symja could not evaluate "
              + statement.source()
              + ", line "
              + statement.line()
              + ": "
              + (e instanceof OutOfMemoryError
                  ? "it ran out of memory. Give Java more (-Xmx in JAVA_OPTS)."
                  : e instanceof StackOverflowError ? "it is nested too deeply." : e.getMessage()));
      return S.$Failed;
    }
  }

  /** Returns a value as text, or nothing for Null except in JSON. */
  Optional<String> show(IExpr value, Format format) {
    return value.equals(S.Null) && format != Format.JSON
        ? Optional.empty()
        : Optional.of(format.write(value, relaxed));
  }

  void complain(String message) {
    err.println(message);
  }

  /** Lets a statement compute at the precision of the big floats that its variables hold. */
  private void keepStoredDigits(IExpr expression, Set<ISymbol> seen) {
    if (expression.isAST(S.Out)
        && Symja.arguments(expression).stream().allMatch(IExpr::isInteger)) {
      SymjaInternals.keepDigitsOf(engine.evalQuiet(expression), engine);
    } else if (expression instanceof IAST ast) {
      for (int i = 0; i < ast.size(); i++) {
        keepStoredDigits(ast.get(i), seen);
      }
    } else if (expression instanceof ISymbol symbol) {
      if (!symbol.isBuiltInSymbol() && seen.add(symbol)) {
        symbol.definition().forEach(rule -> keepStoredDigits(rule, seen));
      }
    } else {
      SymjaInternals.keepDigitsOf(expression, engine);
    }
  }

  private static void startSymja(boolean relaxed) {
    ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = relaxed;
    Config.JAS_NO_THREADS = true;
    SymjaInternals.allowDigits(Short.MAX_VALUE);
    Config.MAX_OUTPUT_LINE = Integer.MAX_VALUE;
    Ghostwalk.install();
  }

  private static Optional<String> help(Statement statement) {
    String name = CharMatcher.is('?').trimLeadingFrom(statement.text().strip()).strip();
    return Reference.entries().entrySet().stream()
        .filter(
            entry ->
                statement.text().strip().startsWith("?") && entry.getKey().equalsIgnoreCase(name))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static IExpr parse(Statement statement, EvalEngine engine) {
    boolean files = engine.isFileSystemEnabled();
    EvalEngine.setReset(engine);
    // With file access, Symja would run Get["…"] while parsing, even in a branch never taken.
    engine.setFileSystemEnabled(false);
    try {
      return engine.parse(statement.text());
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
