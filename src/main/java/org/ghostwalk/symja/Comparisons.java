package org.ghostwalk.symja;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Chains of comparisons, such as {@code a<y<=b}. */
public final class Comparisons {
  private static final Set<IExpr> ORDERS = Set.of(S.Less, S.LessEqual, S.Greater, S.GreaterEqual);

  private Comparisons() {}

  /** Tells whether an expression compares two or more values. */
  public static boolean isComparison(IExpr e) {
    return e.isAST(S.Inequality)
        ? e.argSize() >= 3 && e.argSize() % 2 == 1
        : e.isAST() && e.argSize() >= 2 && isOperator(e.head());
  }

  /** Returns the values that a comparison compares, from left to right. */
  public static List<IExpr> operands(IExpr comparison) {
    return everyOther(written(comparison), 0);
  }

  /** Returns a chain as the conjunction of its comparisons of two values, unevaluated. */
  public static IExpr asPairs(IExpr chain) {
    List<IExpr> parts = written(chain);
    return F.ast(
        IntStream.iterate(1, i -> i + 1 < parts.size(), i -> i + 2)
            .mapToObj(i -> F.binaryAST2(parts.get(i), parts.get(i - 1), parts.get(i + 1)))
            .toArray(IExpr[]::new),
        S.And);
  }

  /**
   * Mends the chains that Symja's parser breaks before a minus sign: it reads {@code -2<y<-1} as
   * {@code (-2<y)<-1}. Nothing is evaluated.
   *
   * @return the same object if nothing is broken
   */
  public static IExpr chained(IExpr expression) {
    if (expression.isFree(Comparisons::isBroken, true)) {
      return expression;
    }
    IExpr e = Symja.mapParts(expression, Comparisons::chained);
    if (!isBroken(e)) {
      return e;
    }
    List<IExpr> chain = new ArrayList<>(written(e.first()));
    written(e).stream().skip(1).forEach(chain::add);
    Set<IExpr> operators = Set.copyOf(everyOther(chain, 1));
    return operators.size() == 1
        ? F.ast(everyOther(chain, 0).toArray(IExpr[]::new), chain.get(1))
        : F.ast(chain.toArray(IExpr[]::new), S.Inequality);
  }

  /** Truth values have no order, but {@code (a<b)==c} may be meant as it stands. */
  private static boolean isBroken(IExpr e) {
    return isComparison(e)
        && isComparison(e.first())
        && (ORDERS.contains(written(e).get(1)) || startsWithMinus(written(e).get(2)));
  }

  private static boolean startsWithMinus(IExpr e) {
    if (e.isPlus() || e.isTimes()) {
      return startsWithMinus(e.first());
    }
    return e.isReal() && e.isNegative();
  }

  private static boolean isOperator(IExpr e) {
    return ORDERS.contains(e) || e.equals(S.Equal) || e.equals(S.Unequal);
  }

  /** Returns operands and operators in turn, as they are typed. */
  private static List<IExpr> written(IExpr comparison) {
    List<IExpr> parts = Symja.arguments(comparison);
    return comparison.isAST(S.Inequality)
        ? parts
        : parts.stream().flatMap(part -> Stream.of(comparison.head(), part)).skip(1).toList();
  }

  private static List<IExpr> everyOther(List<IExpr> parts, int first) {
    return IntStream.iterate(first, i -> i < parts.size(), i -> i + 2)
        .mapToObj(parts::get)
        .toList();
  }
}
