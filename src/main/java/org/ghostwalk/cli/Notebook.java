package org.ghostwalk.cli;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.ghostwalk.RefusalException;
import org.ghostwalk.format.Figure;
import org.ghostwalk.format.Tex;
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

  /** A statement's value, by media type. */
  record Value(Map<String, String> forms, boolean isLast) implements Shown {}

  /** Why a cell has stopped. */
  record Failure(String name, String message) {}

  /** A browser would take long to typeset more, and a reader would not read it. */
  private static final int MOST_TYPESET = 4000;

  private static final int PATIENCE_SECONDS = 3;

  private final Queue<Shown> shown = new ConcurrentLinkedQueue<>();
  private final List<String> refusals = new ArrayList<>();
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          work -> new Thread(null, work, "ghostwalk-cell", Main.STACK_BYTES));
  private final Session session;
  private Optional<Thread> running = Optional.empty();
  private volatile boolean interrupted;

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

  /** Starts a cell. Its statements run in turn, until one is refused. */
  Future<Optional<Failure>> start(String code) {
    interrupted = false;
    return worker.submit(
        () -> {
          setRunning(Optional.of(Thread.currentThread()));
          try {
            return run(code);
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

  private Optional<Failure> run(String code) {
    List<Statement> statements;
    try {
      statements = session.check(code, "the cell");
    } catch (RefusalException e) {
      return Optional.of(new Failure("Syntax error", String.valueOf(e.getMessage())));
    }
    for (int i = 0; i < statements.size() && !interrupted; i++) {
      refusals.clear();
      try {
        IExpr value = session.evaluate(statements.get(i));
        if (!interrupted && !refusals.isEmpty() && session.hasUncaughtMessage()) {
          return Optional.of(new Failure("Refused", String.join("\n", refusals)));
        } else if (!interrupted) {
          refusals.forEach(line -> shown.add(new Printed(true, line + "\n")));
          show(value, i == statements.size() - 1);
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

  private void show(IExpr value, boolean isLast) {
    if (value.isList()
        && value.argSize() > 0
        && Symja.arguments(value).stream().allMatch(part -> Figure.of(part).isPresent())) {
      Symja.arguments(value).forEach(picture -> show(picture, false));
      return;
    }
    session
        .showBriefly(value, Format.PRETTY)
        .ifPresent(
            text -> {
              Map<String, String> forms = new LinkedHashMap<>(Map.of("text/plain", text));
              Figure.of(value).ifPresent(picture -> forms.put("image/svg+xml", picture.svg()));
              if (!value.isString()
                  && text.length() <= MOST_TYPESET
                  && !text.contains(Session.CUT)) {
                forms.put(
                    "text/latex", "$\\displaystyle " + Tex.forNotebook(Figure.named(value)) + "$");
              }
              shown.add(new Value(forms, isLast));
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
        shown.add(new Printed(isMessage, toString(StandardCharsets.UTF_8)));
        reset();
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
