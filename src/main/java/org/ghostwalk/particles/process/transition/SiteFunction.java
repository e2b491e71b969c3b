package org.ghostwalk.particles.process.transition;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Comparisons;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** A user's function of a site, which Symja evaluates once for each, plus a constant. */
public final class SiteFunction {
  private final IExpr function;
  private final IExpr shift;
  private final Map<IExpr, IExpr> values;

  /** Takes anything that can be applied to a position. */
  public SiteFunction(IExpr function) {
    this(mended(function), F.C0, new HashMap<>());
    if (function.isNumber() || function.isList() || function.isString()) {
      throw new RefusalException(
          Symja.show(function) + " is not a function of a position. For a constant c, write c&.");
    }
  }

  private SiteFunction(IExpr function, IExpr shift, Map<IExpr, IExpr> values) {
    this.function = function;
    this.shift = shift;
    this.values = values;
  }

  /** Returns the function itself, unless the parser has broken a chain of comparisons in it. */
  private static IExpr mended(IExpr function) {
    ISymbol position = F.Dummy("y");
    IExpr body = FunctionBody.of(function, position);
    IExpr chained = Comparisons.chained(body);
    return chained.equals(body) ? function : F.Function(position, chained);
  }

  /** Returns the function that is 1 on an interval of one piece, and 0 elsewhere. */
  static SiteFunction indicator(IExpr interval) {
    return new SiteFunction(
        F.Function(
            F.Boole(F.LessEqual(interval.first().first(), F.Slot1, interval.first().second()))));
  }

  /** Returns this function plus a constant. */
  public SiteFunction plus(IExpr constant) {
    return new SiteFunction(function, Symja.evaluate(Symja.plus(shift, constant)), values);
  }

  /** Returns the function's body, unevaluated, with this variable in the place of its own. */
  public IExpr body(ISymbol variable) {
    return shifted(FunctionBody.of(function, variable));
  }

  /**
   * Returns the function's constant values, on the stretches between the points at which its
   * conditions change.
   */
  public List<Steps.Step> steps() {
    return Steps.of(this);
  }

  /** Returns those steps whose value is not 1. Symbolic ends are taken in the order written. */
  public List<Steps.Step> stepsOtherThanOne() {
    return WrittenOrder.steps(this).orElseGet(this::steps).stream()
        .filter(step -> !step.value().isOne())
        .toList();
  }

  /**
   * Returns the sites of a space at which the function is not 1, refusing it unless they are known
   * to be finitely many.
   */
  public List<IExpr> sitesOtherThanOne(Sites.Range space, Job job) {
    if (!isOneFarAway(space)) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "A product over infinitely many survivors needs a g that is 1 far out, on each side on"
              + " which the starts have no end. Write it as If[a<=#<=b,…,1]&.");
    }
    return sitesOtherThan(F.C1, space, job);
  }

  /**
   * Returns all the function's values on the integers, refusing it unless it is constant far out on
   * each side.
   */
  public List<IExpr> values(Job job) {
    List<Steps.Step> steps = Steps.stretches(this);
    Steps.Step left = steps.get(0);
    Steps.Step right = Iterables.getLast(steps);
    if (!left.isConstant() || !right.isConstant()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "Here the sites are infinitely many, and g must be constant far to the left and far to"
              + " the right. Write it as If[a<=#<=b,…,c]&.");
    }
    return Stream.concat(
            Stream.of(left.value(), right.value()),
            Sites.of(Line.interval(/* low= */ left.high(), /* high= */ right.low()))
                .list(job)
                .stream()
                .map(this::at))
        .distinct()
        .toList();
  }

  /** Tells whether the function is 1 towards each infinite end of a space. */
  public boolean isOneFarAway(Sites.Range space) {
    return farValue(space).filter(IExpr::isOne).isPresent();
  }

  /** Returns this function up to a site, and 1 beyond it on one side (−1 or 1). */
  public SiteFunction upTo(int side, long site) {
    ISymbol position = F.Dummy("y");
    return new SiteFunction(
        F.Function(
            position,
            F.If(
                F.LessEqual(F.Times(F.ZZ(side), position), F.ZZ(side * site)),
                body(position),
                F.C1)));
  }

  /**
   * Returns a function that has this one's values at some points, and jumps only between them; this
   * one, if there are none.
   */
  public SiteFunction awayFrom(List<IExpr> points) {
    if (points.isEmpty()) {
      return this;
    }
    List<IExpr> sorted = Line.distinctAscending(points);
    ISymbol position = F.Dummy("y");
    IASTAppendable cases = F.ast(S.Which);
    for (int i = 0; i < sorted.size(); i++) {
      cases.append(
          i + 1 < sorted.size()
              ? F.Less(
                  position,
                  Symja.expand(F.Times(F.C1D2, Symja.plus(sorted.get(i), sorted.get(i + 1)))))
              : S.True);
      cases.append(at(sorted.get(i)));
    }
    return new SiteFunction(F.Function(position, cases));
  }

  /** Returns the function's value towards each infinite end of a space, if that is one constant. */
  Optional<IExpr> farValue(Sites.Range space) {
    List<Steps.Step> steps = Steps.stretches(this);
    Steps.Step left = steps.get(space.low() == -Sites.FAR ? 0 : steps.size() - 1);
    Steps.Step right = space.high() == Sites.FAR ? steps.get(steps.size() - 1) : left;
    return Optional.of(left)
        .filter(Steps.Step::isConstant)
        .map(Steps.Step::value)
        .filter(right.value()::equals);
  }

  /** Returns the sites of a space at which the function does not have its far value. */
  List<IExpr> sitesOtherThan(IExpr far, Sites.Range space, Job job) {
    List<Steps.Step> steps = Steps.stretches(this);
    IExpr first = space.low() == -Sites.FAR ? steps.get(0).high() : F.ZZ(space.low());
    IExpr last = space.high() == Sites.FAR ? steps.get(steps.size() - 1).low() : F.ZZ(space.high());
    return Sites.of(Line.interval(first, last)).list(job).stream()
        .filter(site -> !Symja.evaluate(Symja.exactAtoms(at(site))).equals(far))
        .toList();
  }

  /** Returns g[site]. */
  public IExpr at(IExpr site) {
    return shifted(
        values.computeIfAbsent(site, key -> Symja.evaluate(F.unaryAST1(function, site))));
  }

  /** The sum stays unevaluated, so that a real value is added exactly, by the ring. */
  private IExpr shifted(IExpr value) {
    return shift.equals(F.C0) ? value : Symja.plus(value, shift);
  }
}
