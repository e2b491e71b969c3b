package org.ghostwalk.closedform.asymptotics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The bases b of the exponential factors b^t, in a normal form and in their order, and the signs
 * that one expansion assumes.
 */
final class Scales {
  /** Ends an expansion that depends on the sign of a symbolic quantity. */
  static final class OpenSign extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient IExpr quantity;

    private OpenSign(IExpr quantity) {
      this.quantity = quantity;
    }

    IExpr quantity() {
      return quantity;
    }
  }

  /** A form is a polynomial of at most this degree in the terms that a fact is about. */
  private static final int MOST_POWERS = 12;

  private final Map<List<IExpr>, IExpr> products = new HashMap<>();
  private final Set<IExpr> belowOne = new HashSet<>();
  private final Map<IExpr, Integer> assumed;

  /** Takes the sign, 1 or −1, of each quantity that an earlier {@link OpenSign} named. */
  Scales(Map<IExpr, Integer> assumed) {
    this.assumed = assumed;
  }

  /** Returns the normal form of a base. */
  static IExpr normal(IExpr base) {
    IExpr plain = flattened(Symja.evaluate(base));
    return plain.isPower() && plain.base().isE()
        ? Symja.evaluate(F.Exp(Symja.expand(plain.exponent())))
        : plain.isNumber() ? plain : flattened(Symja.evaluate(F.Factor(F.Together(plain))));
  }

  /**
   * Takes the positive factors out of a power. Symja's PowerExpand takes out all, and so turns
   * √(a²) into a.
   */
  private static IExpr flattened(IExpr e) {
    if (!e.isPower()) {
      return e.isTimes() ? Symja.evaluate(Symja.mapParts(e, Scales::flattened)) : e;
    }
    List<IExpr> powers = new ArrayList<>();
    List<IExpr> rest = new ArrayList<>();
    for (IExpr factor : factors(flattened(e.base()))) {
      IExpr root = factor.isPower() ? factor.base() : factor;
      IExpr exponent = factor.isPower() ? factor.exponent() : F.C1;
      if (Digits.sign(root).orElse(0) > 0 || exponent.equals(F.C1D2)) {
        powers.add(F.Power(root, F.Times(exponent, e.exponent())));
      } else {
        rest.add(factor);
      }
    }
    powers.add(F.Power(Symja.product(rest), e.exponent()));
    return Symja.evaluate(Symja.product(powers));
  }

  private static List<IExpr> factors(IExpr e) {
    return e.isTimes() ? Symja.arguments(e) : List.of(e);
  }

  /**
   * Returns the sign of a real value that is not zero, proven or assumed.
   *
   * @throws OpenSign if it is neither
   */
  int signOf(IExpr value) {
    int sign = 1;
    List<IExpr> open = new ArrayList<>();
    for (IExpr factor : factors(factored(value))) {
      OptionalInt known = sign(factor);
      if (known.isPresent()) {
        sign *= known.getAsInt();
        continue;
      }
      IExpr base = factor.isPower() && factor.exponent().isInteger() ? factor.base() : factor;
      // a − b and b − a must be one quantity, or their signs would be assumed independently.
      boolean flipped = base.isPlus() && isWrittenNegative(base.first());
      sign *= flipped ? -1 : 1;
      open.add(flipped ? Symja.expand(F.Negate(base)) : base);
    }
    if (open.isEmpty()) {
      return sign;
    }
    IExpr quantity = Symja.evaluate(Symja.product(open));
    if (Symja.isConstant(quantity) || !quantity.isFree(IExpr::isComplex, false)) {
      throw new RefusalException(
          "The expansion depends on the sign of "
              + Symja.show(value)
              + ", which is not known to be real and other than 0. Give a real number or a"
              + " symbol.");
    }
    Integer given = assumed.get(quantity);
    if (given == null) {
      throw new OpenSign(quantity);
    }
    return sign * given;
  }

  private static boolean isWrittenNegative(IExpr term) {
    return factors(term).get(0).isNegative();
  }

  private static IExpr factored(IExpr e) {
    return Symja.isConstant(e) ? e : Symja.evaluate(F.Factor(e));
  }

  IExpr product(IExpr a, IExpr b) {
    return a.isOne()
        ? b
        : b.isOne() ? a : products.computeIfAbsent(List.of(a, b), key -> normal(F.Times(a, b)));
  }

  /** Records that a symbolic ratio is below 1, as a probability is in general. */
  void takeBelowOne(IExpr ratio) {
    IntStream.rangeClosed(
            1, Symja.isConstant(ratio) || belowOne.contains(normal(ratio)) ? 0 : MOST_POWERS)
        .forEach(k -> belowOne.add(normal(F.Power(ratio, F.ZZ(k)))));
  }

  /**
   * Compares two bases, refusing those whose order depends on symbols. A square is taken not to
   * vanish.
   */
  int compare(IExpr a, IExpr b) {
    IExpr ratio = a.equals(b) ? F.C1 : normal(F.Divide(a, b));
    OptionalInt sign =
        ratio.isPower() && ratio.base().isE()
            ? sign(factored(ratio.exponent()))
            : Digits.sign(Symja.evaluate(F.Subtract(ratio, F.C1)));
    if (Digits.sign(ratio).orElse(1) < 0) {
      sign = OptionalInt.empty();
    }
    if (sign.isEmpty() && (belowOne.contains(ratio) || belowOne.contains(normal(F.Divide(b, a))))) {
      return belowOne.contains(ratio) ? -1 : 1;
    }
    return sign.orElseThrow(
        () ->
            new RefusalException(
                "It is not known which of the exponential factors with the bases "
                    + Symja.show(a)
                    + " and "
                    + Symja.show(b)
                    + " is the greater. Give their symbols values."));
  }

  /** Returns the sign of a number, or of a product of numbers, squares and roots. */
  static OptionalInt sign(IExpr e) {
    if (e.isTimes() && !Symja.isConstant(e)) {
      List<OptionalInt> signs = Symja.arguments(e).stream().map(Scales::sign).toList();
      return signs.contains(OptionalInt.empty())
          ? OptionalInt.empty()
          : signs.stream().mapToInt(OptionalInt::getAsInt).reduce((x, y) -> x * y);
    }
    return e.isPower()
            && !Symja.isConstant(e)
            && (e.exponent().isFraction() || e.exponent().isEvenResult())
        ? OptionalInt.of(1)
        : Digits.sign(e);
  }
}
