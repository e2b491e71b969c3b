package org.ghostwalk.plugin.call;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A Symja function.
 *
 * @param body computes the value of a call that fits the signature
 * @param held tells how many of a call's first arguments come unevaluated
 */
public record Definition(
    Signature signature,
    List<Option> options,
    Function<Call, IExpr> body,
    ToIntFunction<IAST> held) {
  /** Defines a function whose arguments are all evaluated. */
  public Definition(Signature signature, List<Option> options, Function<Call, IExpr> body) {
    this(signature, options, body, call -> 0);
  }

  /** Tells whether any argument comes unevaluated. */
  boolean holds() {
    return held.applyAsInt(F.List(F.C0)) > 0;
  }

  public String name() {
    return signature.name();
  }
}
