package org.ghostwalk.particles.process.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Wall;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A free law without drift between two walls. The mirrors, a width D apart, repeat the start and
 * its reflection with the period 2D, and each reflection in an absorbing wall changes the sign.
 */
final class StripLaw<E> extends BoundedLaw<E> {
  private final FreeLaw.Span<E> span;
  private final IExpr width;
  private final int periods;
  private final ImageSum<E> images;

  StripLaw(FreeLaw<E> law, List<IExpr> sources, Boundary boundary) {
    super(law, sources, boundary);
    Wall left = boundary.walls().get(0);
    Wall right = boundary.walls().get(1);
    this.span =
        span(
            "The motion between two walls",
            Optional.empty(),
            isDensity() ? 0 : right.site() - left.site());
    this.width = Line.difference(mirror(right), mirror(left));
    this.periods = lengthsIn(span, F.Times(F.C2, width));
    this.images =
        ImageSum.within(
            span,
            boundary,
            x -> {
              List<ImageSum.Image<E>> all = new ArrayList<>();
              for (long k = -periods; k <= periods; k++) {
                int sign = left.absorbs() != right.absorbs() && k % 2 != 0 ? -1 : 1;
                IExpr shift = width.times(F.ZZ(2 * k));
                all.add(
                    new ImageSum.Image<>(ring().integer(sign), Line.difference(x, shift), false));
                all.add(
                    new ImageSum.Image<>(
                        ring().integer(left.absorbs() ? -sign : sign),
                        Line.difference(Line.difference(mirror(left).times(F.C2), x), shift),
                        true));
              }
              return all;
            });
  }

  @Override
  ImageSum<E> images() {
    return images;
  }

  @Override
  boolean usesTable() {
    return !isDensity();
  }

  @Override
  BiFunction<IExpr, IExpr, E> points(FreeLaw.Span<E> same) {
    return images::weight;
  }

  @Override
  protected WeightTable<E> tabulate() {
    return table(span, Optional.empty());
  }

  @Override
  public Optional<Absorbed<E>> absorbed() {
    if (boundary.reflects()) {
      return absorbedByOneWall();
    }
    return Optional.of(
        new Absorbed<>(
            each(x -> hitsFirst(F.Subtract(x, boundary.low()))),
            each(x -> hitsFirst(F.Subtract(boundary.high(), x)))));
  }

  /** Returns the weight of reaching a wall at a distance, before the other one. */
  private E hitsFirst(IExpr distance) {
    // By reflection a path that has reached 0 is as likely to end above it as below.
    return fallsFirst(
        d -> ring().add(span.law().below(d, F.C0), span.law().below(d, isDensity() ? F.C0 : F.C1)),
        distance,
        width,
        periods,
        images.missingMass());
  }
}
