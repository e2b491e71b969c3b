package org.ghostwalk.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.ghostwalk.plugin.call.Monitor;

/** Standard error: it remembers failures for the exit status, and shows progress on a terminal. */
final class Messages extends PrintStream implements Monitor {
  private static final long PAUSE_NANOS = 500_000_000;
  private static final String ERASE = "\r\033[K";

  /** Those of Symja's own messages after which a script's results cannot be right. */
  private static final Pattern FATAL =
      Pattern.compile(
          "\\w*Set\\w*: .* is Protected|\\$(Recursion|Iteration)Limit: ", Pattern.DOTALL);

  private final boolean terminal;
  private boolean failed;
  private boolean shown;
  private boolean usedDoubles;
  private OptionalLong lastUpdate = OptionalLong.empty();

  Messages(OutputStream stream, boolean terminal) {
    super(stream, true, StandardCharsets.UTF_8);
    this.terminal = terminal;
  }

  @Override
  public void print(String text) {
    if (FATAL.matcher(text).lookingAt()) {
      failed();
    }
    super.print(text);
  }

  void notice(String text) {
    println("Notice: " + text);
  }

  synchronized boolean hasFailed() {
    return failed;
  }

  @Override
  public synchronized void failed() {
    failed = true;
  }

  @Override
  public synchronized void usedDoubles() {
    usedDoubles = true;
  }

  /** Tells whether a closed form's part has been computed in doubles since this was last asked. */
  synchronized boolean takeUsedDoubles() {
    boolean used = usedDoubles;
    usedDoubles = false;
    return used;
  }

  @Override
  public synchronized void progress(String function, double fraction) {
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

  @Override
  public synchronized void finished() {
    if (shown) {
      print(ERASE);
      flush();
    }
    shown = false;
    lastUpdate = OptionalLong.empty();
  }
}
