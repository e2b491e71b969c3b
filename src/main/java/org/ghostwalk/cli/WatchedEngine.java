package org.ghostwalk.cli;

import java.io.PrintStream;
import java.util.Optional;
import java.util.Set;
import org.ghostwalk.plugin.call.Monitor;
import org.ghostwalk.symja.Frames;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * An engine that reports a failure when Symja raises a message after which a script's results
 * cannot be right. A message is known by its tag, as {@code Check} knows it, and not by its text.
 */
final class WatchedEngine extends EvalEngine {
  private static final long serialVersionUID = 1L;

  private static final int RECURSION_LIMIT = 4096;
  private static final int ITERATION_LIMIT = 100_000;

  /** The tags of "… is Protected". */
  private static final Set<String> PROTECTED = Set.of("wrsym", "write");

  /** The tags of a recursion or an iteration that was cut off. */
  private static final Set<String> CUT_OFF = Set.of("reclim2", "itlim");

  /** Failing to clear a protected symbol changes no result. */
  private static final Set<IExpr> CLEARING =
      Set.of(S.Clear, S.ClearAll, S.ClearAttributes, S.Unset);

  /**
   * Replaces the tag of a harmless message about protection. {@code Check} puts an earlier tag back
   * when it ends, and that must not look like a new message.
   */
  private static final String HARMLESS = "harmless";

  private final transient Monitor monitor;
  private boolean recording = true;

  WatchedEngine(PrintStream out, PrintStream err, boolean relaxed, Monitor monitor) {
    super("ghostwalk", RECURSION_LIMIT, ITERATION_LIMIT, out, err, relaxed);
    this.monitor = monitor;
  }

  static boolean isCutOff(@Nullable String tag) {
    return tag != null && CUT_OFF.contains(tag);
  }

  void record(boolean recording) {
    this.recording = recording;
  }

  @Override
  public void addInOut(IExpr input, IExpr value) {
    if (recording) {
      super.addInOut(input, value);
    }
  }

  /**
   * Symja counts the turns of a {@code Do} against the limit that stops a runaway rewriting, though
   * a {@code Do} knows its end. Only the caller tells the two uses apart.
   */
  @Override
  public int getIterationLimit() {
    return StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .map(StackWalker.StackFrame::getClassName)
                        .dropWhile(
                            name -> name.startsWith("org.ghostwalk.") || name.endsWith(".Iterator"))
                        .findFirst())
            .filter(name -> name.endsWith("$Do") || name.endsWith("$DoIterator"))
            .isPresent()
        ? -1
        : super.getIterationLimit();
  }

  @Override
  public void setMessageShortcut(@Nullable String tag) {
    if (tag == null) {
      super.setMessageShortcut(null);
      return;
    }
    Optional<IExpr> innermost = Frames.find(this, IExpr.class);
    boolean isProtected = PROTECTED.contains(tag);
    boolean notAssigned =
        isProtected && innermost.filter(call -> CLEARING.contains(call.head())).isEmpty();
    // With no call left on the stack, it is the whole statement that was cut off.
    boolean cutOff = isCutOff(tag) && innermost.isEmpty();
    boolean fatal = (notAssigned || cutOff) && !isQuietMode();
    if (fatal) {
      monitor.failed();
    }
    super.setMessageShortcut(isProtected && !fatal ? HARMLESS : tag);
  }
}
