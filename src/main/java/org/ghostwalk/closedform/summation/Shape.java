package org.ghostwalk.closedform.summation;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ghostwalk.algebra.ring.fraction.RationalFunction;
import org.ghostwalk.closedform.natural.Linear;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What is left of a hypergeometric term without its rational factor. Terms of one shape are
 * rational multiples of each other.
 *
 * @param gammas the exponent of each Gamma function. Its argument has whole slopes with no common
 *     divisor, and a constant above 0 and at most 1
 * @param bases for each natural symbol, the base of the power that has it for its exponent
 * @param constants the exponent of each other factor, which no sum or recurrence touches
 */
record Shape(
    Map<Linear, Integer> gammas,
    Map<IExpr, RationalFunction> bases,
    Map<IExpr, Integer> constants) {
  static final Shape ONE = new Shape(Map.of(), Map.of(), Map.of());

  Shape times(Shape other) {
    Map<IExpr, RationalFunction> products = new LinkedHashMap<>(bases);
    other.bases.forEach((symbol, base) -> products.merge(symbol, base, RationalFunction::times));
    products.values().removeIf(RationalFunction::isOne);
    return new Shape(added(gammas, other.gammas), products, added(constants, other.constants));
  }

  /** Returns a whole power, other than the zeroth. */
  Shape power(int exponent) {
    return new Shape(
        ImmutableMap.copyOf(Maps.transformValues(gammas, own -> own * exponent)),
        ImmutableMap.copyOf(
            Maps.filterValues(
                Maps.transformValues(bases, base -> base.power(exponent)), base -> !base.isOne())),
        ImmutableMap.copyOf(Maps.transformValues(constants, own -> own * exponent)));
  }

  /** Returns the factors that depend on a symbol. */
  Shape within(IExpr symbol) {
    return new Shape(
        ImmutableMap.copyOf(
            Maps.filterKeys(gammas, argument -> argument.slopes().containsKey(symbol))),
        ImmutableMap.copyOf(Maps.filterKeys(bases, symbol::equals)),
        Map.of());
  }

  /** Returns the factors that do not depend on a symbol. */
  Shape without(IExpr symbol) {
    return times(within(symbol).power(-1));
  }

  private static <T> Map<T, Integer> added(Map<T, Integer> a, Map<T, Integer> b) {
    Map<T, Integer> sum = new LinkedHashMap<>(a);
    b.forEach((key, exponent) -> sum.merge(key, exponent, Integer::sum));
    sum.values().removeIf(exponent -> exponent == 0);
    return sum;
  }
}
