package org.ghostwalk.algebra.ring.relation;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;

/**
 * Long division of polynomials, in the divisor's last variable and recursively in the others. It
 * costs one product of the quotient and the divisor (Knuth, TAOCP §4.6.1).
 */
final class Division {
  private final Ring<Polynomial> ring;

  Division(Ring<Polynomial> ring) {
    this.ring = ring;
  }

  /** Returns the quotient by a non-zero polynomial, if there is no remainder. */
  Optional<Polynomial> exact(Polynomial dividend, Polynomial divisor) {
    BitSet variables = divisor.variables();
    if (variables.isEmpty()) {
      BigInteger top = divisor.numerator(0);
      BigInteger below = divisor.denominator();
      return Optional.of(
          ring.multiply(
                  dividend, ring.rational(top.signum() < 0 ? below.negate() : below, top.abs()))
              .inLowestTerms());
    }
    int variable = variables.length() - 1;
    variables.andNot(dividend.variables());
    if (!variables.isEmpty()) {
      return ring.isZero(dividend) ? Optional.of(dividend) : Optional.empty();
    }
    NavigableMap<Long, Polynomial> rest = dividend.byPowersOf(variable);
    NavigableMap<Long, Polynomial> quotient = divide(rest, divisor.byPowersOf(variable));
    return rest.isEmpty() ? Optional.of(join(quotient, variable)) : Optional.empty();
  }

  /** Returns the remainder by a polynomial that is monic in a variable. */
  Polynomial remainder(Polynomial dividend, Polynomial divisor, int variable) {
    NavigableMap<Long, Polynomial> rest = dividend.byPowersOf(variable);
    divide(rest, divisor.byPowersOf(variable));
    return join(rest, variable);
  }

  /** Subtracts multiples of the divisor from {@code rest} for as long as its leading term goes. */
  private NavigableMap<Long, Polynomial> divide(
      NavigableMap<Long, Polynomial> rest, NavigableMap<Long, Polynomial> divisor) {
    NavigableMap<Long, Polynomial> quotient = new TreeMap<>();
    Map.Entry<Long, Polynomial> lead = divisor.lastEntry();
    while (!rest.isEmpty() && rest.lastKey() >= lead.getKey()) {
      Optional<Polynomial> next = exact(rest.lastEntry().getValue(), lead.getValue());
      if (next.isEmpty()) {
        break;
      }
      long shift = rest.pollLastEntry().getKey() - lead.getKey();
      quotient.put(shift, next.get());
      divisor
          .headMap(lead.getKey())
          .forEach(
              (exponent, coefficient) -> {
                Polynomial left =
                    ring.sum()
                        .add(rest.getOrDefault(exponent + shift, ring.zero()))
                        .add(-1, coefficient, next.get())
                        .total();
                if (ring.isZero(left)) {
                  rest.remove(exponent + shift);
                } else {
                  rest.put(exponent + shift, left);
                }
              });
    }
    return quotient;
  }

  private Polynomial join(Map<Long, Polynomial> coefficients, int variable) {
    Sum<Polynomial> sum = ring.sum();
    coefficients.forEach(
        (exponent, coefficient) ->
            sum.add(1, coefficient, ring.power(ring.variable(variable), exponent)));
    return sum.total();
  }
}
