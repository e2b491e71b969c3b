package org.ghostwalk.plugin.call;

import java.util.Optional;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.closedform.digits.DigitsScope;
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
  /**
   * Marks a running Ghostwalk function on the engine's stack. The search for a precision stops
   * here, so that an N around the function does not round the function's own intermediate results.
   */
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
   * Returns the precision that Symja's own N asks of a question. It applies if the question is N's
   * whole argument. A question that is only a part of that argument is answered exactly, and Symja
   * rounds the result; but not in continuous time, where Symja would get the digits of the special
   * functions wrong.
   */
  Optional<Precision> ofSymjasN(IAST question, IAST evaluated) {
    return frame
        .filter(IExpr.class::isInstance)
        .map(IExpr.class::cast)
        .filter(
            n ->
                n.first().equals(question)
                    || (evaluated.argSize() > 0
                        && Models.hasTime(evaluated.arg1(), ModelType.Time.CONTINUOUS)
                        && !n.first().isFree(question::equals, true)))
        .map(n -> n.isAST2() ? Symja.evaluate(n.second()).toIntDefault() : 0)
        .filter(digits -> digits <= Precision.MAX_DIGITS)
        .map(digits -> digits < 1 ? Precision.MACHINE : Precision.ofDigits(digits));
  }
}
