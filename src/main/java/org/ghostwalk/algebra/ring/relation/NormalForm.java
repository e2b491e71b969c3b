package org.ghostwalk.algebra.ring.relation;

import java.util.Optional;
import java.util.Set;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Writes equal functions alike: arguments and exponents are expanded, an odd or even function gets
 * one of its argument's two signs, and circular and hyperbolic functions become exponentials.
 */
final class NormalForm {
  private static final Set<IExpr> ODD =
      Set.of(
          S.Erf,
          S.Erfi,
          S.InverseErf,
          S.Sign,
          S.ArcSin,
          S.ArcTan,
          S.ArcCsc,
          S.ArcCsch,
          S.SinIntegral,
          S.SinhIntegral,
          S.FresnelC,
          S.FresnelS);
  private static final Set<IExpr> EVEN = Set.of(S.Abs, S.Sinc);

  private final Indeterminates indeterminates = new Indeterminates();
  private final ExpressionReader<Polynomial> reader;

  NormalForm(Ring<Polynomial> ring) {
    this.reader = indeterminates.reader(ring);
  }

  /** Tells whether an indeterminate can have any relation to another. */
  static boolean isRelated(IExpr indeterminate) {
    return indeterminate.isNumber()
        || (indeterminate.isAST() && indeterminate.head().isBuiltInSymbol());
  }

  /** Returns an equal expression, unevaluated. */
  IExpr of(IExpr expression) {
    if (!(expression instanceof IAST ast) || !isRelated(ast)) {
      return expression;
    }
    if (ast.isPlus() || ast.isTimes()) {
      return ast.map(this::of, 1);
    }
    if (ast.isPower()) {
      return power(ast.base(), ast.exponent());
    }
    IExpr head = ast.head();
    if (!ast.isAST1()) {
      return ast;
    }
    Optional<IExpr> exponential = Exponentials.of(ast);
    if (exponential.isPresent()) {
      return of(exponential.get());
    }
    if (head.equals(S.ArcSinh) || head.equals(S.ArcTanh)) {
      return F.Times(
          F.CNI,
          of(F.unaryAST1(head.equals(S.ArcSinh) ? S.ArcSin : S.ArcTan, F.Times(F.CI, ast.arg1()))));
    }
    if (head.equals(S.ArcCos)) {
      return Symja.plus(F.Times(F.C1D2, S.Pi), F.Times(F.CN1, of(F.ArcSin(ast.arg1()))));
    }
    if (!ODD.contains(head) && !EVEN.contains(head) && !head.equals(S.Erfc)) {
      return head.equals(S.Log) || head.equals(S.Gamma)
          ? F.unaryAST1(head, expanded(ast.arg1()))
          : ast;
    }
    IExpr argument = expanded(ast.arg1());
    IExpr opposite = expanded(F.Times(F.CN1, ast.arg1()));
    if (argument.isZero() && !EVEN.contains(head)) {
      return head.equals(S.Erfc) ? F.C1 : F.C0;
    }
    boolean flip = opposite.compareTo(argument) > 0;
    IExpr value =
        F.Times(
            flip && !EVEN.contains(head) ? F.CN1 : F.C1,
            F.unaryAST1(head.equals(S.Erfc) ? S.Erf : head, flip ? opposite : argument));
    return head.equals(S.Erfc) ? Symja.plus(F.C1, F.Times(F.CN1, value)) : value;
  }

  private IExpr power(IExpr base, IExpr exponent) {
    if (!exponent.isInteger()) {
      return base.isE()
          ? exponential(expanded(exponent))
          : F.Power(expanded(base), expanded(exponent));
    }
    if (!exponent.isNegative() || !base.isPlus()) {
      return F.Power(of(base), exponent);
    }
    IExpr sum = expanded(base);
    IExpr opposite = expanded(F.Times(F.CN1, base));
    return opposite.compareTo(sum) > 0
        ? F.Times(F.Power(F.CN1, exponent), F.Power(opposite, exponent))
        : F.Power(sum, exponent);
  }

  private IExpr exponential(IExpr exponent) {
    IExpr power = Logarithms.exponential(exponent);
    return power.isTimes()
        ? Symja.mapParts(power, factor -> factor.base().isE() ? factor : of(factor))
        : power.base().isE() ? power : of(power);
  }

  private IExpr expanded(IExpr expression) {
    IExpr normalized = of(expression);
    if (!normalized.isFree(
        part -> part.isList() || part.isDirectedInfinity() || part.isInterval(), false)) {
      return Symja.evaluate(expression);
    }
    return new PolynomialWriter(indeterminates, reader.ring().job()).write(reader.read(normalized));
  }
}
