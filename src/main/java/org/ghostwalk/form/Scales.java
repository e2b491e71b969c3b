package org.ghostwalk.form;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.ring.ball.Digits;
import org.ghostwalk.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The bases b of the exponential factors b^t, in a normal form and in their order. */
final class Scales {
  /** A form is a polynomial of at most this degree in the terms that a fact is about. */
  private static final int MOST_POWERS = 12;

  private final Map<List<IExpr>, IExpr> products = new HashMap<>();
  private final Set<IExpr> belowOne = new HashSet<>();

  /** Returns the normal form of a positive number. */
  static IExpr normal(IExpr base) {
    IExpr plain = Symja.evaluate(F.PowerExpand(base));
    return plain.isPower() && plain.base().isE()
        ? Symja.evaluate(F.Exp(Symja.expand(plain.exponent())))
        : plain.isNumber() ? plain : Symja.evaluate(F.PowerExpand(F.Factor(F.Together(plain))));
  }

  IExpr product(IExpr a, IExpr b) {
    return a.isOne()
        ? b
        : b.isOne() ? a : products.computeIfAbsent(List.of(a, b), key -> normal(F.Times(a, b)));
  }

  /** Records that a symbolic ratio is below 1, as a probability is in general. */
  void takeBelowOne(IExpr ratio) {
    IntStream.rangeClosed(
            1, Line.isConstant(ratio) || belowOne.contains(normal(ratio)) ? 0 : MOST_POWERS)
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
            ? sign(ratio.exponent())
            : Digits.sign(Symja.evaluate(F.Subtract(ratio, F.C1)));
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
    if (e.isTimes() && !Line.isConstant(e)) {
      List<OptionalInt> signs = Symja.arguments(e).stream().map(Scales::sign).toList();
      return signs.contains(OptionalInt.empty())
          ? OptionalInt.empty()
          : signs.stream().mapToInt(OptionalInt::getAsInt).reduce((x, y) -> x * y);
    }
    return e.isPower()
            && !Line.isConstant(e)
            && (e.exponent().isFraction() || e.exponent().isEvenResult())
        ? OptionalInt.of(1)
        : Digits.sign(e);
  }
}
