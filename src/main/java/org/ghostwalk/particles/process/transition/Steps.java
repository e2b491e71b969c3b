package org.ghostwalk.particles.process.transition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Comparisons;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Cuts the line where a function's conditions change. Only conditions that are linear in the
 * position, or in absolute values, are read. Any other use of the position has an unknown value.
 */
public final class Steps {
  /** The value of a function strictly between two points, or infinite ends. */
  public record Step(IExpr low, IExpr high, IExpr value) {
    boolean isConstant() {
      return value.isFree(POSITION);
    }
  }

  /** The functions that change only where an argument is zero, or two are equal. */
  private static final Set<String> JUMPS = Set.of("Sign", "UnitStep", "KroneckerDelta");

  private static final Set<String> ARITHMETIC =
      Set.of("Plus", "Times", "Subtract", "Minus", "Divide", "Power", "Abs");

  /** The argument that settles a call, whatever the others are. */
  private static final Map<String, IExpr> DECISIVE =
      Map.of("And", S.False, "Or", S.True, "Times", F.C0);

  private static final ISymbol POSITION = F.Dummy("y");

  private Steps() {}

  /** Returns the steps of a piecewise constant function, from left to right. */
  static List<Step> of(SiteFunction g) {
    List<Step> steps = stretches(g);
    steps.stream()
        .filter(step -> !step.isConstant())
        .findFirst()
        .ifPresent(
            step -> {
              throw notConstant(step.value());
            });
    return steps;
  }

  /**
   * Returns the stretches on which every linear condition is constant. A value that is not known to
   * be constant still holds the position.
   */
  static List<Step> stretches(SiteFunction g) {
    IExpr body = Symja.exactAtoms(g.body(POSITION));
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
          Symja.expand(
              i == 1
                  ? F.Subtract(high, F.C1)
                  : i == ends.size() - 1
                      ? Symja.plus(low, F.C1)
                      : F.Times(F.C1D2, Symja.plus(low, high)));
      steps.add(new Step(low, high, valueAround(body, inside).orElse(body)));
    }
    return steps;
  }

  private static void findCuts(IExpr e, List<IExpr> cuts) {
    Optional<List<IExpr>> own = cuts(e);
    own.ifPresent(cuts::addAll);
    if (own.isEmpty() && FunctionBody.takesValues(e)) {
      Symja.arguments(e).forEach(part -> findCuts(part, cuts));
    }
  }

  /** Returns the points at which a linear condition may change, and nothing for anything else. */
  private static Optional<List<IExpr>> cuts(IExpr e) {
    List<IExpr> sides = new ArrayList<>();
    if (Comparisons.isComparison(e)) {
      sides.addAll(Comparisons.operands(e));
    } else if (JUMPS.contains(Symja.builtInHead(e))) {
      sides.addAll(Symja.arguments(e));
      sides.add(F.C0);
    }
    List<IExpr> cuts = new ArrayList<>();
    boolean linear =
        !sides.isEmpty()
            && !e.isFree(POSITION)
            && sides.stream().allMatch(Steps::isArithmetic)
            && Integers.subsets(sides.size(), 2).stream()
                .allMatch(
                    two ->
                        findZeros(F.Subtract(sides.get(two.get(0)), sides.get(two.get(1))), cuts));
    return linear ? Optional.of(cuts) : Optional.empty();
  }

  /** Tells whether evaluating a part with a symbol for the position is sure to be right. */
  private static boolean isArithmetic(IExpr e) {
    return e.equals(POSITION)
        || e.isFree(POSITION)
        || (ARITHMETIC.contains(Symja.builtInHead(e))
            && Symja.arguments(e).stream().allMatch(Steps::isArithmetic));
  }

  /**
   * Adds the zeros of an expression, and perhaps more points, by taking each absolute value with
   * both signs.
   *
   * @return whether the expression is piecewise linear, so that none is missed
   */
  private static boolean findZeros(IExpr difference, List<IExpr> cuts) {
    IExpr e = Symja.exact(Symja.expand(difference));
    Optional<IExpr> absolute = Symja.find(e, part -> part.isAbs() && !part.isFree(POSITION));
    if (absolute.isPresent()) {
      IExpr inner = absolute.get().first();
      return inner.isFree(IExpr::isComplex, false)
          && findZeros(inner, cuts)
          && Stream.of(inner, F.Negate(inner))
              .allMatch(
                  signed -> findZeros(Symja.substitute(e, Map.of(absolute.get(), signed)), cuts));
    }
    if (e.isFree(POSITION)) {
      return true;
    }
    IExpr slope = Symja.evaluate(F.Coefficient(e, POSITION));
    IExpr offset = Symja.expand(F.Subtract(e, F.Times(slope, POSITION)));
    if (!slope.isFree(POSITION) || !offset.isFree(POSITION)) {
      return false;
    }
    cuts.add(Symja.evaluate(F.Divide(F.Negate(offset), slope)));
    return true;
  }

  /** Returns the value that a part is sure to have on the whole stretch around a point. */
  private static Optional<IExpr> valueAround(IExpr e, IExpr point) {
    if (e.isFree(POSITION) || cuts(e).isPresent()) {
      return Optional.of(Symja.evaluate(Symja.substitute(e, Map.of(POSITION, point))));
    }
    if (!FunctionBody.takesValues(e)) {
      return Optional.empty();
    }
    Optional<IExpr> chosen = chosenBranch(e, point);
    if (chosen.isPresent()) {
      return valueAround(chosen.get(), point);
    }
    List<IExpr> values = new ArrayList<>();
    for (IExpr part : Symja.arguments(e)) {
      Optional<IExpr> value = valueAround(part, point);
      if (value.isPresent() && value.get().equals(DECISIVE.get(Symja.builtInHead(e)))) {
        return value;
      }
      value.ifPresent(values::add);
    }
    return values.size() == e.argSize()
        ? Optional.of(Symja.evaluate(F.ast(values.toArray(IExpr[]::new), e.head())))
        : Optional.empty();
  }

  /** Returns the branch that an If, Which or Piecewise takes, if its conditions are decided. */
  private static Optional<IExpr> chosenBranch(IExpr e, IExpr point) {
    List<IExpr> cases = cases(e);
    for (int i = 0; i + 1 < cases.size(); i += 2) {
      IExpr holds = valueAround(cases.get(i), point).orElse(S.Null);
      if (!holds.isFalse()) {
        return holds.isTrue() ? Optional.of(cases.get(i + 1)) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Returns conditions and branches in turn, as Which takes them. */
  private static List<IExpr> cases(IExpr e) {
    List<IExpr> parts = Symja.arguments(e);
    if (e.isAST(S.If) && parts.size() >= 3) {
      return List.of(parts.get(0), parts.get(1), S.True, parts.get(2));
    }
    if (e.isAST(S.Piecewise, 2, 3)
        && e.first().isList()
        && Symja.arguments(e.first()).stream().allMatch(IExpr::isList2)) {
      return Stream.concat(
              Symja.arguments(e.first()).stream()
                  .flatMap(piece -> Stream.of(piece.second(), piece.first())),
              Stream.of(S.True, parts.size() == 2 ? parts.get(1) : F.C0))
          .toList();
    }
    return e.isAST(S.Which) ? parts : List.of();
  }

  private static RefusalException notConstant(IExpr part) {
    return new RefusalException(
        RefusalException.Kind.UNSUPPORTED,
        "This needs a piecewise constant g, and "
            + Symja.show(part)
            + " is not known to be one. Build g from If, Which, Boole, Sign or UnitStep, with"
            + " conditions such as a<#<b or Abs[#]<c.");
  }
}
