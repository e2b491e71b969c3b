package org.ghostwalk.particles.process.boundary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.process.transition.EndlessLine;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.matheclipse.core.interfaces.IExpr;

/** A free law with no boundary: each start is its own only image. */
final class WholeLineLaw<E> extends BoundedLaw<E> {
  WholeLineLaw(FreeLaw<E> law, List<IExpr> sources) {
    super(law, sources, Boundary.NONE);
  }

  @Override
  ImageSum<E> images() {
    return ImageSum.complete(
        law, boundary, x -> List.of(new ImageSum.Image<>(ring().one(), x, false)));
  }

  @Override
  boolean usesTable() {
    return false;
  }

  @Override
  BiFunction<IExpr, IExpr, E> points(FreeLaw.Span<E> span) {
    return span.law()::weight;
  }

  @Override
  public List<E> column(IExpr position) {
    return each(x -> law.weight(x, position));
  }

  @Override
  public List<E> below(IExpr position) {
    return each(x -> law.below(x, position));
  }

  /** The weight of meeting depends on the gap alone. */
  @Override
  public SkewMatrix<E> pairwise() {
    law.expectMeetings(sources.size());
    Map<IExpr, E> byGap = new HashMap<>();
    return new SkewMatrix<>(
        sources.size(),
        (i, j) ->
            byGap.computeIfAbsent(
                Line.difference(sources.get(j), sources.get(i)),
                gap -> law.meeting(sources.get(i), sources.get(j))));
  }

  @Override
  public EndlessLine<E> endless(IExpr loss) {
    return law.endless(loss);
  }
}
