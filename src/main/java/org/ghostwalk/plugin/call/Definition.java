package org.ghostwalk.plugin.call;

import java.util.List;
import java.util.function.Function;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A Symja function.
 *
 * @param forms its name and argument lists, as in {@code F[model] or F[model,survivors,pairs]}
 * @param body computes the value of a call that has one of these forms
 * @param holdsFirst whether the first argument comes unevaluated
 */
public record Definition(
    String forms, List<Option> options, Function<Call, IExpr> body, boolean holdsFirst) {
  /** Defines a function whose arguments are all evaluated. */
  public Definition(String forms, List<Option> options, Function<Call, IExpr> body) {
    this(forms, options, body, false);
  }

  public String name() {
    return forms.substring(0, forms.indexOf('['));
  }
}
