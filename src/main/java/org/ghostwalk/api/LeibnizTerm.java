package org.ghostwalk.api;

import java.util.List;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A candidate bijection's term in det M: the product of the two signs and the weight.
 *
 * @param bijection each particle's role
 * @param permutationSign 1 or −1
 * @param tauSign the value of its τ product
 * @param weight the product of its path weights
 */
public record LeibnizTerm(List<Role> bijection, int permutationSign, int tauSign, IExpr weight) {
  /**
   * Copies the list.
   *
   * @param bijection each particle's role
   * @param permutationSign 1 or −1
   * @param tauSign the value of its τ product
   * @param weight the product of its path weights
   */
  public LeibnizTerm {
    bijection = List.copyOf(bijection);
  }
}
