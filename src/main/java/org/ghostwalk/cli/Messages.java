package org.ghostwalk.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;

/** Standard error, which also shows notices and, on a terminal, the progress of long work. */
final class Messages extends PrintStream {
  private static final long PAUSE_NANOS = 500_000_000;
  private static final String ERASE = "\r\033[K";

  private final boolean terminal;
  private boolean shown;
  private OptionalLong lastUpdate = OptionalLong.empty();

  Messages(OutputStream stream, boolean terminal) {
    super(stream, true, StandardCharsets.UTF_8);
    this.terminal = terminal;
  }

  void notice(String text) {
    println("Notice: " + text);
  }

  /** Shows how far work has got, once it has run for half a second. */
  synchronized void showProgress(String function, double fraction) {
    long now = System.nanoTime();
    if (lastUpdate.isEmpty()) {
      lastUpdate = OptionalLong.of(now);
    } else if (terminal && now - lastUpdate.getAsLong() > PAUSE_NANOS) {
      print(ERASE + function + ": " + Math.round(100 * fraction) + "% of the estimated work");
      flush();
      shown = true;
      lastUpdate = OptionalLong.of(now);
    }
  }

  synchronized void eraseProgress() {
    if (shown) {
      print(ERASE);
      flush();
    }
    shown = false;
    lastUpdate = OptionalLong.empty();
  }
}
