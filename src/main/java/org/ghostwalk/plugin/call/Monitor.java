package org.ghostwalk.plugin.call;

import org.ghostwalk.symja.Frames;
import org.matheclipse.core.eval.EvalEngine;

/**
 * Follows what Ghostwalk's functions do. A session puts one on the engine's stack for each input.
 */
public interface Monitor {
  /** Returns the monitor of the engine's current input, which may do nothing. */
  static Monitor of(EvalEngine engine) {
    return Frames.find(engine, Monitor.class).orElseGet(() -> new Monitor() {});
  }

  /** An input was refused, or a verification did not hold. */
  default void failed() {}

  /** A refusal is about to be printed as this line. */
  default void refused(String line) {}

  /** Long work has got this far, by estimate. */
  default void progress(String function, double fraction) {}

  /** A function has returned, and any progress shown is out of date. */
  default void finished() {}

  /** Symja has computed a special function or a long sum in doubles. */
  default void usedDoubles() {}
}
