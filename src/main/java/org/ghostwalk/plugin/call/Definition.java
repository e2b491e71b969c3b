package org.ghostwalk.plugin.call;

import java.util.List;
import java.util.function.Function;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A Symja function.
 *
 * @param body computes the value of a call that fits the signature
 * @param holdsFirst whether the first argument comes unevaluated
 */
public record Definition(
    Signature signature, List<Option> options, Function<Call, IExpr> body, boolean holdsFirst) {
  /** Defines a function whose arguments are all evaluated. */
  public Definition(Signature signature, List<Option> options, Function<Call, IExpr> body) {
    this(signature, options, body, false);
  }

  public String name() {
    return signature.name();
  }
}
