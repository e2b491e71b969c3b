package org.ghostwalk.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ghostwalk.Ghostwalk;
import org.ghostwalk.RefusalException;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** The interactive prompt. */
final class Prompt {

  private final Session session;
  private final Format format;
  private final AtomicBoolean evaluating = new AtomicBoolean();

  Prompt(Session session, Format format) {
    this.session = session;
    this.format = format;
  }

  /** Reads and evaluates until the input ends. */
  void run() throws IOException {
    session.keepHistory();
    try (Terminal terminal = TerminalBuilder.builder().system(true).build()) {
      Thread thread = Thread.currentThread();
      terminal.handle(
          Terminal.Signal.INT,
          signal -> {
            if (evaluating.get()) {
              thread.interrupt();
            }
          });
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .parser(new Words())
              .completer(
                  (unused, line, candidates) ->
                      session
                          .help()
                          .names()
                          .forEach(
                              name ->
                                  candidates.add(
                                      new Candidate(name, name, null, null, null, null, false))))
              .variable(
                  LineReader.HISTORY_FILE,
                  Path.of(System.getProperty("user.home"), ".ghostwalk_history"))
              .variable(LineReader.SECONDARY_PROMPT_PATTERN, ".. ")
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .option(LineReader.Option.CASE_INSENSITIVE, true)
              .build();
      terminal
          .writer()
          .println(
              "Ghostwalk "
                  + Ghostwalk.version()
                  + ". ?Name explains a function, Tab completes, Ctrl-C aborts, Ctrl-D leaves.");
      while (respond(reader)) {
        terminal.flush();
      }
    }
  }

  private boolean respond(LineReader reader) {
    try {
      String line = reader.readLine(">> ");
      if (Set.of("exit", "quit").contains(line.strip().toLowerCase(Locale.ROOT))) {
        return false;
      }
      evaluating.set(true);
      for (Statement statement : session.check(line, "the input")) {
        IExpr value = session.evaluate(statement);
        boolean aborted = Thread.interrupted();
        session
            .showBriefly(aborted ? S.$Aborted : value, format)
            .ifPresent(reader.getTerminal().writer()::println);
        reader.getTerminal().flush();
        if (aborted) {
          break;
        }
      }
    } catch (RefusalException e) {
      session.complain(String.valueOf(e.getMessage()));
    } catch (UserInterruptException | EndOfFileException e) {
      return e instanceof UserInterruptException;
    } finally {
      evaluating.set(false);
      Thread.interrupted();
    }
    return true;
  }

  /** Completes names within expressions, and asks for more lines until a statement is whole. */
  private static final class Words extends DefaultParser {
    Words() {
      setEscapeChars(new char[0]);
      setQuoteChars(new char[0]);
    }

    @Override
    public boolean isDelimiterChar(CharSequence buffer, int position) {
      return !Character.isLetterOrDigit(buffer.charAt(position)) && buffer.charAt(position) != '$';
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
      if (context == ParseContext.ACCEPT_LINE && Script.isUnfinished(line)) {
        throw new EOFError(-1, -1, "The statement is not finished.");
      }
      return super.parse(line, cursor, context);
    }
  }
}
