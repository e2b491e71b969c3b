package org.ghostwalk.particles.space;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * Symbolic places are taken to ascend as listed, and to lie between the walls. That gets a notice,
 * and is refused if no values of the symbols bear it out.
 */
public final class AssumedOrder {
  /** How every notice of an assumed order ends. */
  public static final String WARNING = ". Values in another order make the answer wrong.";

  private AssumedOrder() {}

  /**
   * Returns the notice, if the order of some points or intervals depends on symbols.
   *
   * @param positive a parameter that is taken to be positive, such as the time
   */
  public static Optional<String> notice(
      List<IExpr> places, String what, Boundary boundary, IExpr positive) {
    List<IExpr> points = places.stream().flatMap(place -> Line.ends(place).stream()).toList();
    List<IExpr> gaps = openGaps(points);
    List<IExpr> inside =
        points.stream()
            .filter(point -> !point.isDirectedInfinity() && boundary.admits(point))
            .toList();
    List<IExpr> toWalls = new ArrayList<>();
    for (Wall wall : boundary.walls()) {
      inside.forEach(
          point ->
              toWalls.addAll(
                  openGaps(
                      wall.inward() > 0 ? List.of(wall.at(), point) : List.of(point, wall.at()))));
    }
    if (boundary.isPeriodic() && inside.size() > 1) {
      toWalls.addAll(
          openGaps(List.of(Iterables.getLast(inside), Symja.plus(inside.get(0), boundary.high()))));
    }
    if (gaps.isEmpty() && toWalls.isEmpty()) {
      return Optional.empty();
    }
    String assumption =
        "The "
            + what
            + " "
            + Symja.show(Symja.list(places))
            + " are taken from left to right as listed"
            + (toWalls.isEmpty()
                ? ""
                : boundary.isPeriodic()
                    ? ", and within one turn of the ring"
                    : ", and inside the boundary");
    Set<IExpr> directions =
        Stream.concat(gaps.stream(), toWalls.stream())
            .map(AssumedOrder::direction)
            .collect(Collectors.toSet());
    if (directions.stream()
        .anyMatch(
            gap ->
                isNeverPositive(gap, positive)
                    || directions.contains(Line.difference(F.C0, gap)))) {
      throw new RefusalException(
          assumption + ", which they cannot be. Give them in that order, or give numbers.");
    }
    return Optional.of(assumption + WARNING);
  }

  /** Returns the distances between neighbours whose order is not known. */
  private static List<IExpr> openGaps(List<IExpr> points) {
    return IntStream.range(1, points.size())
        .filter(i -> Line.comparePoints(points.get(i - 1), points.get(i)).isEmpty())
        .mapToObj(i -> Line.difference(points.get(i), points.get(i - 1)))
        .toList();
  }

  /** Scales a length so that its first term has the coefficient ±1. */
  private static IExpr direction(IExpr length) {
    IExpr term = length.isPlus() ? length.first() : length;
    IExpr coefficient = term.isTimes() ? term.first() : term;
    return coefficient.isRational() ? Symja.expand(F.Divide(length, coefficient.abs())) : length;
  }

  private static boolean isNeverPositive(IExpr length, IExpr positive) {
    return (length.isPlus() ? Symja.arguments(length) : List.of(length))
        .stream().allMatch(term -> isNeverNegative(Line.difference(F.C0, term), positive));
  }

  /** A real root is never negative, and neither is an even power. */
  private static boolean isNeverNegative(IExpr term, IExpr positive) {
    if (term.isTimes()) {
      return Symja.arguments(term).stream().allMatch(factor -> isNeverNegative(factor, positive));
    }
    if (term.isPower()) {
      return (term.exponent() instanceof IInteger power && power.isEven())
          || term.exponent().isFraction()
          || isNeverNegative(term.base(), positive);
    }
    return term.equals(positive)
        || term.isAbs()
        || (Symja.isConstant(term) && Digits.sign(term).orElse(-1) >= 0);
  }
}
