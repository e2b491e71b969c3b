package org.ghostwalk.closedform.natural;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Ends a rewriting that is not the same for all natural numbers. Its substitutions cover them all,
 * and each gives a problem of the same kind.
 */
public final class Cases extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final BigInteger GREATEST_MODULUS = BigInteger.valueOf(60);

  private final transient List<Map<IExpr, IExpr>> substitutions;

  private Cases(List<Map<IExpr, IExpr>> substitutions) {
    super(null, null, false, false);
    this.substitutions = substitutions;
  }

  /** n is mn, mn + 1, … or mn + m − 1. */
  static Cases byRemainder(IExpr n, BigInteger modulus) {
    if (modulus.compareTo(GREATEST_MODULUS) > 0) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "This depends on "
              + n
              + " modulo "
              + modulus
              + ", and the limit is "
              + GREATEST_MODULUS
              + ". Check one remainder at a time.");
    }
    return new Cases(
        IntStream.range(0, modulus.intValueExact())
            .mapToObj(r -> Map.<IExpr, IExpr>of(n, Symja.plus(F.ZZ(r), F.Times(F.ZZ(modulus), n))))
            .toList());
  }

  /** n is 0 or n + 1. */
  public static Cases byZero(IExpr n) {
    return new Cases(List.of(Map.of(n, F.C0), Map.of(n, Symja.plus(F.C1, n))));
  }

  /** n is k + n, or k is n + k + 1. */
  static Cases byOrder(IExpr n, IExpr k) {
    return new Cases(List.of(Map.of(n, Symja.plus(k, n)), Map.of(k, F.Plus(F.C1, k, n))));
  }

  public List<Map<IExpr, IExpr>> substitutions() {
    return substitutions;
  }

  /** Tells whether one case is that a symbol is 0. */
  public boolean splitsOffZero(IExpr symbol) {
    return substitutions.contains(Map.of(symbol, F.C0));
  }

  /** Tells whether a symbol is replaced in some case. */
  public boolean concern(IExpr symbol) {
    return substitutions.stream().anyMatch(values -> values.containsKey(symbol));
  }

  /** Tells whether every case replaces this symbol, and no other. */
  public boolean concernOnly(IExpr symbol) {
    return substitutions.stream().allMatch(values -> values.keySet().equals(Set.of(symbol)));
  }
}
