package org.ghostwalk.algebra.ring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.symja.ExpressionIndex;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;

/**
 * Reads Symja expressions into a ring. Whatever is not a number, sum, product or natural power is
 * an indeterminate, and a real number is the fraction that its decimal digits spell.
 *
 * @param <E> the ring's elements
 */
public final class ExpressionReader<E> {
  private final Ring<E> ring;
  private final Indeterminates indeterminates;
  private final ExpressionIndex known = new ExpressionIndex();
  private final List<E> values = new ArrayList<>();

  ExpressionReader(Ring<E> ring, Indeterminates indeterminates) {
    this.ring = ring;
    this.indeterminates = indeterminates;
  }

  public Ring<E> ring() {
    return ring;
  }

  /** Reads an expression. Equal expressions give the same object, which kernels exploit. */
  public E read(IExpr expression) {
    int number = known.find(expression);
    if (number >= 0) {
      return values.get(number);
    }
    E value = convert(expression);
    if (known.add(expression) == values.size()) {
      values.add(value);
    }
    return value;
  }

  public List<E> read(List<IExpr> expressions) {
    return expressions.stream().map(this::read).toList();
  }

  private E convert(IExpr expression) {
    if (expression instanceof IRational number) {
      return ring.rational(number.toBigNumerator(), number.toBigDenominator());
    }
    if (expression instanceof INumber number) {
      return number.isReal()
          ? convert(Symja.exact(number))
          : ring.sum()
              .add(convert(number.re()))
              .add(1, convert(number.im()), variable(F.CI))
              .total();
    }
    if (expression.isPlus()) {
      return ring.sum(Symja.arguments(expression).stream().map(this::convert).toList());
    }
    if (expression.isTimes()) {
      return ring.product(read(Symja.arguments(expression)));
    }
    if (expression.isPower() && expression.exponent() instanceof IInteger exponent) {
      BigInteger count = exponent.toBigNumerator().abs();
      if (count.bitLength() >= Long.SIZE) {
        throw Symja.exponentTooLarge();
      }
      IExpr base = expression.base();
      E factor = exponent.isNegative() ? variable(F.Power(Symja.exact(base), F.CN1)) : read(base);
      return ring.power(factor, count.longValue());
    }
    if (expression.isList()
        || expression.isAssociation()
        || expression.isRuleAST()
        || expression.isDirectedInfinity()
        || expression.isIndeterminate()
        || expression.isInterval()
        || expression.isUndefined()
        || expression.isTrue()
        || expression.isFalse()
        || expression.equals(S.Null)
        || expression.isAST(S.Function)) {
      throw new RefusalException(
          Symja.show(expression)
              + " cannot be a weight or an entry. Use a finite number or a polynomial.");
    }
    return variable(Symja.exact(expression));
  }

  private E variable(IExpr expression) {
    return ring.variable(indeterminates.variableOf(expression));
  }
}
