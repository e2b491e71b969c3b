package org.ghostwalk.particles.process.transition;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Comparisons;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The steps of a function that compares the position with symbols. Each end is replaced by its
 * rank, so that the comparisons can be decided.
 */
final class WrittenOrder {
  private static final ISymbol POSITION = F.Dummy("y");

  private WrittenOrder() {}

  /**
   * Returns the steps if the position is only ever compared with ends, of which some are symbolic.
   */
  static Optional<List<Steps.Step>> steps(SiteFunction g) {
    IExpr body = Symja.exactAtoms(g.body(POSITION));
    List<IExpr> ends = new ArrayList<>();
    if (!findEnds(body, ends) || ends.stream().allMatch(Symja::isConstant)) {
      return Optional.empty();
    }
    List<IExpr> ascending = Line.ascending(ends, Line::comparePoints, "ends of the steps");
    UnaryOperator<IExpr> end =
        rank -> rank.isDirectedInfinity() ? rank : ascending.get(rank.toIntDefault());
    List<Steps.Step> steps =
        new SiteFunction(F.Function(POSITION, ranked(body, ascending))).steps();
    // An end at which nothing changes shows that the order written is not the one meant.
    for (int i = 1; i < steps.size(); i++) {
      if (steps.get(i - 1).value().equals(steps.get(i).value())) {
        throw new RefusalException(
            "The ends "
                + Symja.show(Symja.list(ascending))
                + " are taken from left to right as written, and then g does not change at "
                + Symja.show(end.apply(steps.get(i).low()))
                + ". Write each interval as a<#<b, from left to right.");
      }
    }
    return Optional.of(
        steps.stream()
            .map(
                step -> new Steps.Step(end.apply(step.low()), end.apply(step.high()), step.value()))
            .toList());
  }

  /** Lists the ends, and tells whether the position occurs nowhere else. */
  private static boolean findEnds(IExpr e, List<IExpr> ends) {
    if (!comparesPosition(e)) {
      return e.isFree(POSITION)
          || (e.isAST() && Symja.arguments(e).stream().allMatch(part -> findEnds(part, ends)));
    }
    List<IExpr> operands = Comparisons.operands(e);
    boolean falls = !e.isFree(part -> part.equals(S.Greater) || part.equals(S.GreaterEqual), true);
    for (IExpr operand : falls ? Lists.reverse(operands) : operands) {
      if (operand.isFree(POSITION) && !ends.contains(Symja.expand(operand))) {
        ends.add(Symja.expand(operand));
      }
    }
    return operands.stream()
        .allMatch(operand -> operand.equals(POSITION) || operand.isFree(POSITION));
  }

  private static IExpr ranked(IExpr e, List<IExpr> ends) {
    return Symja.mapParts(
        e,
        part ->
            comparesPosition(e) && !part.equals(POSITION) && Comparisons.operands(e).contains(part)
                ? F.ZZ(ends.indexOf(Symja.expand(part)))
                : ranked(part, ends));
  }

  private static boolean comparesPosition(IExpr e) {
    return Comparisons.isComparison(e) && Comparisons.operands(e).contains(POSITION);
  }
}
