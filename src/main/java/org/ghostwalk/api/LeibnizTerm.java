package org.ghostwalk.api;

import java.util.List;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A candidate bijection's term in det M: the product of the two signs and the weight.
 *
 * @param bijection each particle's role
 */
public record LeibnizTerm(List<Role> bijection, int permutationSign, int tauSign, IExpr weight) {
  /** Copies the list. */
  public LeibnizTerm {
    bijection = List.copyOf(bijection);
  }
}
