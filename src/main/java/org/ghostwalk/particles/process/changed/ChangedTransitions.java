package org.ghostwalk.particles.process.changed;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.space.PositionMap;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Transitions with a density, for positions that a chart maps to theirs. */
record ChangedTransitions<E>(Transitions<E> behind, PositionMap chart, int actors)
    implements Transitions<E> {
  @Override
  public ExpressionReader<E> reader() {
    return behind.reader();
  }

  @Override
  public boolean isDensity() {
    return true;
  }

  @Override
  public List<E> column(IExpr position) {
    if (position.isInterval()) {
      return image(position).map(behind::column).orElseGet(this::zeros);
    }
    if (!chart.covers(position)) {
      return zeros();
    }
    E slope = reader().read(chart.slope(position));
    return behind.column(chart.of(position)).stream()
        .map(density -> ring().multiply(slope, density))
        .toList();
  }

  @Override
  public List<E> below(IExpr position) {
    return chart.covers(position) ? behind.below(chart.of(position)) : zeros();
  }

  @Override
  public List<E> totals() {
    return behind.totals();
  }

  @Override
  public SkewMatrix<E> pairwise() {
    return behind.pairwise();
  }

  @Override
  public SkewMatrix<E> free() {
    return behind.free();
  }

  @Override
  public Weighted<E> weighted(SiteFunction g) {
    return Weighted.ofSteps(this, g);
  }

  @Override
  public Weighted<E> within(IExpr interval) {
    return image(interval).map(behind::within).orElseGet(() -> Weighted.atPoint(ring(), zeros()));
  }

  @Override
  public Optional<Absorbed<E>> absorbed() {
    return behind.absorbed();
  }

  /** Maps the pieces of an interval that the chart covers, if there are any. */
  private Optional<IExpr> image(IExpr interval) {
    IExpr[] pieces =
        Symja.arguments(interval).stream()
            .filter(piece -> chart.covers(piece.second()))
            .map(chart::of)
            .toArray(IExpr[]::new);
    return pieces.length == 0 ? Optional.empty() : Optional.of(F.ast(pieces, S.Interval));
  }

  private List<E> zeros() {
    return Collections.nCopies(actors, ring().zero());
  }
}
