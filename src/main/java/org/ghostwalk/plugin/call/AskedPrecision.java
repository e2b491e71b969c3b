package org.ghostwalk.plugin.call;

import java.util.Optional;
import org.ghostwalk.form.DigitsScope;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.symja.Frames;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Finds the precision that the expression around a question asks for: that of the innermost {@link
 * DigitsScope}, or of Symja's own {@code N} in a host without our repairs.
 */
public final class AskedPrecision {
  /** The note of a running function. What it asks of Symja is outside every earlier scope. */
  static final Object BARRIER = new Object();

  private final Optional<Object> frame;

  public AskedPrecision(EvalEngine engine) {
    frame =
        Frames.all(engine)
            .filter(
                note ->
                    BARRIER.equals(note)
                        || note instanceof DigitsScope
                        || (note instanceof IExpr call && call.isAST(S.N, 2, 3)))
            .findFirst();
  }

  /** Returns the innermost scope, unless Symja's own N or a running function is nearer. */
  public Optional<DigitsScope> scope() {
    return frame.filter(DigitsScope.class::isInstance).map(DigitsScope.class::cast);
  }

  /**
   * Returns the precision of Symja's N around a question. Deeper inside N an exact answer serves
   * better, except for a continuous process, whose special functions Symja would get wrong.
   */
  Optional<Precision> ofSymjasN(IAST question, IAST evaluated) {
    return frame
        .filter(IExpr.class::isInstance)
        .map(IExpr.class::cast)
        .filter(
            n ->
                n.first().equals(question)
                    || (evaluated.argSize() > 0
                        && Models.isContinuous(evaluated.arg1())
                        && !n.first().isFree(question::equals, true)))
        .map(n -> n.isAST2() ? Symja.evaluate(n.second()).toIntDefault() : 0)
        .filter(digits -> digits <= Precision.MAX_DIGITS)
        .map(digits -> digits < 1 ? Precision.MACHINE : Precision.ofDigits(digits));
  }
}
