package org.ghostwalk.plugin.call;

import java.util.List;
import java.util.function.Function;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A Symja function.
 *
 * @param forms its name and argument lists, as in {@code F[model] or F[model,survivors,pairs]}
 * @param body computes the value of a call that has one of these forms
 */
public record Definition(String forms, List<Option> options, Function<Call, IExpr> body) {
  public String name() {
    return forms.substring(0, forms.indexOf('['));
  }
}
