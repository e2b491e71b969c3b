package org.ghostwalk.plugin.call;

/** An engine's error stream may implement this, to follow what Ghostwalk's functions do. */
public interface Monitor {
  /** An input was refused, or a verification did not hold. */
  void failed();

  /** Long work has got this far, by estimate. */
  void progress(String function, double fraction);

  /** A function has returned, and any progress shown is out of date. */
  void finished();
}
