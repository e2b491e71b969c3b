package org.ghostwalk.closedform.summation;

import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** Ends the work on an expression that has a part for which no recurrence is proven. */
public final class OutOfReach extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean namesPart;

  OutOfReach(String cause) {
    this(cause, false);
  }

  private OutOfReach(String message, boolean namesPart) {
    super(message, null, false, false);
    this.namesPart = namesPart;
  }

  /** Returns the same failure as a sentence about a part, unless it names a smaller one already. */
  public OutOfReach in(IExpr part) {
    return namesPart
        ? this
        : new OutOfReach("The part " + Symja.show(part) + " " + getMessage() + ".", true);
  }
}
