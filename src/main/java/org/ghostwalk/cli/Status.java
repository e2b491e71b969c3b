package org.ghostwalk.cli;

import java.util.concurrent.atomic.AtomicBoolean;
import org.ghostwalk.plugin.call.Monitor;

/** What has happened in a session: a failure decides the exit status, and doubles get a notice. */
final class Status implements Monitor {
  private final Messages err;
  private final AtomicBoolean failed = new AtomicBoolean();
  private final AtomicBoolean usedDoubles = new AtomicBoolean();

  Status(Messages err) {
    this.err = err;
  }

  /** Returns the exit status so far: 1 after a failure, and otherwise 0. */
  int code() {
    return failed.get() ? 1 : 0;
  }

  /** Tells whether a closed form's part has been computed in doubles since this was last asked. */
  boolean takeUsedDoubles() {
    return usedDoubles.getAndSet(false);
  }

  @Override
  public void failed() {
    failed.set(true);
  }

  @Override
  public void refused(String line) {
    err.expectRefusal(line);
  }

  @Override
  public void usedDoubles() {
    usedDoubles.set(true);
  }

  @Override
  public void progress(String function, double fraction) {
    err.showProgress(function, fraction);
  }

  @Override
  public void finished() {
    err.eraseProgress();
  }
}
