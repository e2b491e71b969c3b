package org.ghostwalk.cli;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.text.Figure;
import org.ghostwalk.exchange.text.NotebookTex;
import org.ghostwalk.symja.Symja;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Runs a notebook's cells in one session. It has a thread of its own, since an interrupt must reach
 * Symja and no socket. What a cell shows waits in a queue until the kernel sends it.
 */
final class Notebook {
  /** Something that a cell shows. */
  sealed interface Shown {}

  /** Text from {@code Print}, or a message. */
  record Printed(boolean isMessage, String text) implements Shown {}

  /** A line that replaces the cell's last one of progress. */
  record Progress(String line) implements Shown {}

  /** A statement's value, by media type, with the cell's number if it is the last. */
  record Value(Map<String, String> forms, OptionalInt number) implements Shown {}

  /** The cell starts, and will have this number if it runs to its end. */
  record Started(OptionalInt number) implements Shown {}

  /**
   * How a cell has ended: with the number that {@code Out} gives its last statement that ran, if
   * any did.
   */
  record Outcome(OptionalInt number, Optional<Failure> failure) {}

  /** Why a cell has stopped. */
  record Failure(String name, String message) {}

  /** A browser would take long to typeset more, and a reader would not read it. */
  private static final int MOST_TYPESET = 4000;

  private static final int PATIENCE_SECONDS = 3;

  /** A page freezes under much more printed text than this in one cell. */
  private static final int MOST_PRINTED = 100_000;

  private final Queue<Shown> shown = new ConcurrentLinkedQueue<>();
  private final List<String> refusals = new ArrayList<>();
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          work -> new Thread(null, work, "ghostwalk-cell", Main.STACK_BYTES));
  private final Session session;
  private Optional<Thread> running = Optional.empty();
  private volatile boolean interrupted;
  private final AtomicLong printedInCell = new AtomicLong();

  /** Changes whenever a cell starts or ends. */
  private int started;

  Notebook(boolean wolfram) {
    // Symja ties an engine to the thread that makes it.
    session =
        CompletableFuture.supplyAsync(
                () -> new Session(wolfram, new Output(new Lines(false)), new CellMessages()),
                worker)
            .join();
    session.keepHistory();
  }

  /** Asks the session something between two cells, on its own thread. */
  <T> T ask(Function<Session, T> question) {
    return CompletableFuture.supplyAsync(() -> question.apply(session), worker).join();
  }

  /**
   * Starts a cell. Its statements run in turn, until one is refused.
   *
   * @param counts whether they get numbers, and are kept for {@code Out}
   */
  Future<Outcome> start(String code, boolean counts) {
    interrupted = false;
    printedInCell.set(0);
    return worker.submit(
        () -> {
          setRunning(Optional.of(Thread.currentThread()));
          try {
            session.record(counts);
            int before = session.lastOutput();
            Optional<Failure> failure = run(code, counts);
            return new Outcome(
                counts
                    ? numberAfter(before, session.lastOutput() - before)
                    : OptionalInt.of(before),
                failure);
          } finally {
            setRunning(Optional.empty());
            Thread.interrupted();
          }
        });
  }

  /** Takes what has been shown since the last call, with runs of printed text joined. */
  List<Shown> take() {
    List<Shown> taken = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int left = shown.size(); left > 0; left--) {
      Shown next = shown.remove();
      if (next instanceof Printed printed) {
        text.append(printed.text());
        if (left == 1
            || !(shown.peek() instanceof Printed more)
            || more.isMessage() != printed.isMessage()) {
          taken.add(new Printed(printed.isMessage(), text.toString()));
          text.setLength(0);
        }
      } else {
        taken.add(next);
      }
    }
    return taken;
  }

  synchronized void interrupt() {
    interrupted = true;
    running.ifPresent(
        thread -> {
          thread.interrupt();
          int cell = started;
          CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
              .execute(() -> warnIfRunning(cell));
        });
  }

  private synchronized void warnIfRunning(int cell) {
    if (running.isPresent() && started == cell) {
      shown.add(
          new Printed(
              true,
              "Notice: One of Symja's own functions has not stopped yet. Wait for it, or restart"
                  + " the kernel, which loses every definition.\n"));
    }
  }

  private synchronized void setRunning(Optional<Thread> thread) {
    running = thread;
    started++;
  }

  private static OptionalInt numberAfter(int before, long statements) {
    return statements > 0 ? OptionalInt.of(before + (int) statements) : OptionalInt.empty();
  }

  private Optional<Failure> run(String code, boolean counts) {
    List<Statement> statements;
    try {
      statements = session.check(code, "the cell");
    } catch (RefusalException e) {
      shown.add(new Started(OptionalInt.empty()));
      return Optional.of(new Failure("Syntax error", String.valueOf(e.getMessage())));
    }
    OptionalInt number =
        numberAfter(
            session.lastOutput(),
            statements.stream()
                .filter(statement -> counts && statement.askedName().isEmpty())
                .count());
    shown.add(new Started(number));
    for (int i = 0; i < statements.size() && !interrupted; i++) {
      refusals.clear();
      try {
        IExpr value = session.evaluate(statements.get(i));
        if (!interrupted && !refusals.isEmpty() && session.hasUncaughtMessage()) {
          return Optional.of(new Failure("Refused", String.join("\n", refusals)));
        } else if (!interrupted && statements.get(i).askedName().isEmpty() && session.wasCutOff()) {
          return Optional.of(
              new Failure(
                  "Limit",
                  "The statement in line "
                      + statements.get(i).line()
                      + " ran into $RecursionLimit or $IterationLimit."));
        } else if (!interrupted) {
          refusals.forEach(line -> shown.add(new Printed(true, line + "\n")));
          show(
              value,
              i == statements.size() - 1 ? OptionalInt.of(number.orElse(0)) : OptionalInt.empty());
        }
      } catch (Session.Exit e) {
        return Optional.of(
            new Failure(
                "Exit", "Exit has ended the cell. To end the kernel, use the notebook's menu."));
      }
    }
    return Optional.of(
            new Failure("Interrupted", "The cell was interrupted. Every definition is kept."))
        .filter(any -> interrupted);
  }

  private void show(IExpr value, OptionalInt number) {
    if (value.isList()
        && value.argSize() > 0
        && Symja.arguments(value).stream().allMatch(part -> Figure.of(part).isPresent())) {
      Symja.arguments(value).forEach(picture -> show(picture, OptionalInt.empty()));
      return;
    }
    session
        .showBriefly(value, Format.PRETTY)
        .ifPresent(
            text -> {
              Map<String, String> forms = new LinkedHashMap<>(Map.of("text/plain", text));
              Figure.of(value).ifPresent(picture -> forms.put("image/svg+xml", picture.svg()));
              if (!value.isString()
                  && !Session.isSymjasPlot(value)
                  && text.length() <= MOST_TYPESET
                  && !text.contains(Session.CUT)) {
                NotebookTex.of(Figure.named(value))
                    .ifPresent(tex -> forms.put("text/latex", "$\\displaystyle " + tex + "$"));
              }
              shown.add(new Value(forms, number));
            });
  }

  /** Queues what is written whenever it is flushed, which is at the end of each piece of text. */
  private final class Lines extends ByteArrayOutputStream {
    private final boolean isMessage;

    Lines(boolean isMessage) {
      this.isMessage = isMessage;
    }

    @Override
    public synchronized void flush() {
      // A long text comes in blocks, and one may end within a character.
      if (count > 0 && buf[count - 1] >= 0) {
        queue(toString(StandardCharsets.UTF_8));
        reset();
      }
    }

    private void queue(String text) {
      long room = MOST_PRINTED - printedInCell.getAndAdd(text.length());
      if (room >= text.length()) {
        shown.add(new Printed(isMessage, text));
      } else if (room >= 0) {
        shown.add(new Printed(isMessage, text.substring(0, (int) room) + "\n"));
        shown.add(
            new Printed(
                true,
                "Notice: This cell has printed "
                    + MOST_PRINTED
                    + " characters, and the rest is not shown. It runs on; Export writes long"
                    + " output to a file.\n"));
      }
    }
  }

  /** Keeps a refusal for the cell's error, and shows progress in a place of its own. */
  private final class CellMessages extends Messages {
    private Optional<String> expected = Optional.empty();

    CellMessages() {
      super(new Lines(true), true);
    }

    @Override
    void expectRefusal(String line) {
      refusals.add(line);
      expected = Optional.of(line);
    }

    @Override
    public void println(@Nullable String line) {
      if (!expected.equals(Optional.ofNullable(line))) {
        super.println(line);
      }
      expected = Optional.empty();
    }

    @Override
    void replaceProgress(String line) {
      shown.add(new Progress(line));
    }
  }
}
