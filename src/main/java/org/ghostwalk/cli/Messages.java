package org.ghostwalk.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;

/** Standard error, which also shows notices and, on a terminal, the progress of long work. */
class Messages extends PrintStream {
  private static final long PAUSE_NANOS = 500_000_000;
  private static final String ERASE = "\r\033[K";

  private final boolean showsProgress;
  private boolean shown;
  private long started;
  private OptionalLong lastUpdate = OptionalLong.empty();

  Messages(OutputStream stream, boolean showsProgress) {
    super(stream, true, StandardCharsets.UTF_8);
    this.showsProgress = showsProgress;
  }

  final void notice(String text) {
    println("Notice: " + text);
  }

  /** Hears that the next line is a refusal. A terminal prints it like any other. */
  void expectRefusal(String line) {}

  /** Shows how far work has got, once it has run for half a second. */
  final synchronized void showProgress(String function, double fraction) {
    long now = System.nanoTime();
    if (lastUpdate.isEmpty()) {
      lastUpdate = OptionalLong.of(now);
      started = now;
    } else if (showsProgress && now - lastUpdate.getAsLong() > PAUSE_NANOS) {
      replaceProgress(
          function
              + ": "
              + Math.round(100 * fraction)
              + "% of the estimated work, after "
              + TimeUnit.NANOSECONDS.toSeconds(now - started)
              + " s");
      shown = true;
      lastUpdate = OptionalLong.of(now);
    }
  }

  final synchronized void eraseProgress() {
    if (shown) {
      replaceProgress("");
    }
    shown = false;
    lastUpdate = OptionalLong.empty();
  }

  /** Puts a line in the place of the last line of progress. */
  void replaceProgress(String line) {
    print(ERASE + line);
    flush();
  }
}
