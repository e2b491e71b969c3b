package org.ghostwalk.motion.closed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.motion.transition.EndlessLine;
import org.ghostwalk.motion.transition.SiteFunction;
import org.ghostwalk.motion.transition.Transitions;
import org.ghostwalk.motion.transition.Weighted;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.ball.BallRing;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** A closed form, read into a ring. */
record ClosedTransitions<E>(ClosedForm form, ExpressionReader<E> reader) implements Transitions<E> {
  @Override
  public boolean isDensity() {
    return form.isDensity();
  }

  @Override
  public List<E> column(IExpr position) {
    return each(x -> form.weight(x, position));
  }

  @Override
  public List<E> below(IExpr position) {
    return each(x -> form.below(x, position));
  }

  @Override
  public List<E> totals() {
    return each(form::total);
  }

  @Override
  public Optional<List<E>> absorbed() {
    return form.boundary().absorbs()
        ? Optional.of(each(x -> F.Subtract(F.C1, form.total(x))))
        : Optional.empty();
  }

  @Override
  public SkewMatrix<E> pairwise() {
    List<IExpr> sources = form.sources();
    ring().job().require(1000.0 * sources.size() * sources.size(), 0);
    ring().expectPfaffians(1, sources.size(), ring().one());
    Map<IExpr, E> known = new HashMap<>();
    return new SkewMatrix<>(
        sources.size(),
        (i, j) ->
            known.computeIfAbsent(
                form.boundary().isNone()
                    ? gap(sources.get(i), sources.get(j))
                    : F.List(sources.get(i), sources.get(j)),
                key -> reader.read(form.meeting(sources.get(i), sources.get(j)))));
  }

  @Override
  public Weighted<E> weighted(SiteFunction g) {
    if (!isDensity() && ring() instanceof BallRing) {
      throw new RefusalException(
          "A product over the survivors, or a window with an infinite end, needs a table of all"
              + " sites, and the time is too long for one. Use a shorter time.");
    }
    if (!isDensity()) {
      throw ClosedForm.none("A product over the survivors, or a window with an infinite end,");
    }
    return Weighted.ofSteps(this, g);
  }

  @Override
  public Weighted<E> within(IExpr interval) {
    if (!isDensity()) {
      return Transitions.super.within(interval);
    }
    List<IExpr> sources = form.sources();
    return new Weighted<>(
        column(interval),
        new SkewMatrix<>(
            sources.size(),
            (i, j) -> reader.read(form.apart(sources.get(i), sources.get(j), interval))));
  }

  @Override
  public EndlessLine<E> endless(IExpr loss) {
    EndlessLine<IExpr> line = form.endless(loss);
    return new EndlessLine<>(
        line.spacing(),
        position -> reader.read(line.occupied().apply(position)),
        (distance, derivative) -> reader.read(line.parity().apply(distance, derivative)));
  }

  private static IExpr gap(IExpr x, IExpr y) {
    return x instanceof IRational a && y instanceof IRational b
        ? b.subtract(a)
        : Symja.expand(F.Subtract(y, x));
  }

  private List<E> each(UnaryOperator<IExpr> value) {
    return reader.read(form.sources().stream().map(value).toList());
  }
}
