package org.ghostwalk.motion.transition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.ring.Integers;
import org.ghostwalk.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Cuts the line where a function's conditions change. The conditions must be linear in the
 * position, or in its absolute value.
 */
public final class Steps {
  /** The value of a function strictly between two points, or infinite ends. */
  public record Step(IExpr low, IExpr high, IExpr value) {}

  private static final Set<String> COMPARISONS =
      Set.of("Less", "LessEqual", "Greater", "GreaterEqual", "Equal", "Unequal", "Inequality");

  private static final ISymbol POSITION = F.Dummy("y");

  private Steps() {}

  /** Returns the steps of a piecewise constant function, from left to right. */
  static List<Step> of(SiteFunction g) {
    List<Step> steps = stretches(g);
    steps.stream()
        .filter(step -> !step.value().isFree(POSITION))
        .findFirst()
        .ifPresent(
            step -> {
              throw notConstant(step.value());
            });
    return steps;
  }

  /**
   * Returns the stretches on which every condition is constant. A value may still hold the
   * position.
   */
  static List<Step> stretches(SiteFunction g) {
    IExpr body = g.body(POSITION);
    // A named function shows its conditions only once it is applied.
    body = Symja.builtInHead(body).isEmpty() ? Symja.evaluate(body) : body;
    List<IExpr> cuts = new ArrayList<>();
    findCuts(body, cuts);
    List<IExpr> ends =
        new ArrayList<>(Line.distinctAscending(cuts.isEmpty() ? List.of(F.C0) : cuts));
    ends.add(0, F.CNInfinity);
    ends.add(F.CInfinity);
    List<Step> steps = new ArrayList<>();
    for (int i = 1; i < ends.size(); i++) {
      IExpr low = ends.get(i - 1);
      IExpr high = ends.get(i);
      IExpr inside =
          Symja.evaluate(
              i == 1
                  ? F.Subtract(high, F.C1)
                  : i == ends.size() - 1
                      ? Symja.plus(low, F.C1)
                      : F.Times(F.C1D2, Symja.plus(low, high)));
      steps.add(new Step(low, high, Symja.evaluate(decided(Symja.exactAtoms(body), inside))));
    }
    return steps;
  }

  private static boolean isCondition(IExpr e) {
    String head = Symja.builtInHead(e);
    return !e.isFree(POSITION)
        && (COMPARISONS.contains(head)
            || Set.of("Sign", "UnitStep", "KroneckerDelta").contains(head));
  }

  private static void findCuts(IExpr e, List<IExpr> cuts) {
    if (!isCondition(e)) {
      Symja.arguments(e).forEach(part -> findCuts(part, cuts));
      return;
    }
    List<IExpr> sides = new ArrayList<>(Symja.arguments(Symja.exactAtoms(e)));
    sides.removeIf(part -> part.isBuiltInSymbol() && COMPARISONS.contains(part.toString()));
    sides.addAll(COMPARISONS.contains(Symja.builtInHead(e)) ? List.of() : List.of(F.C0));
    Integers.subsets(sides.size(), 2)
        .forEach(two -> findZeros(F.Subtract(sides.get(two.get(0)), sides.get(two.get(1))), cuts));
  }

  /**
   * Adds the zeros of an expression, and perhaps more points, by taking each absolute value with
   * both signs.
   */
  private static void findZeros(IExpr difference, List<IExpr> cuts) {
    IExpr e = Symja.expand(difference);
    Optional<IExpr> absolute = Symja.find(e, part -> part.isAbs() && !part.isFree(POSITION));
    if (absolute.isPresent()) {
      findZeros(absolute.get().first(), cuts);
      Stream.of(F.C1, F.CN1)
          .forEach(
              sign ->
                  findZeros(
                      Symja.substitute(
                          e, Map.of(absolute.get(), F.Times(sign, absolute.get().first()))),
                      cuts));
    } else if (!e.isFree(POSITION)) {
      IExpr offset = Symja.evaluate(Symja.substitute(e, Map.of(POSITION, F.C0)));
      IExpr slope = Symja.expand(F.Divide(F.Subtract(e, offset), POSITION));
      if (!slope.isFree(POSITION)) {
        throw notConstant(e);
      }
      cuts.add(Symja.evaluate(F.Divide(F.Negate(offset), slope)));
    }
  }

  private static IExpr decided(IExpr e, IExpr point) {
    return isCondition(e)
        ? Symja.evaluate(Symja.substitute(e, Map.of(POSITION, point)))
        : Symja.mapParts(e, part -> decided(part, point));
  }

  private static RefusalException notConstant(IExpr part) {
    return new RefusalException(
        "This needs a piecewise constant g, and "
            + Symja.show(part)
            + " is not known to be one. Build g from If, Which, Boole, Sign or UnitStep, with"
            + " conditions such as a<#<b or Abs[#]<c.");
  }
}
