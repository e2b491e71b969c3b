package org.ghostwalk.particles.process.boundary;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The law within a boundary, as a signed sum of free laws that start at images of the true start.
 *
 * @param images gives the images of a start, itself among them
 * @param missingMass an error that holds what the images left out add to an interval
 * @param missingPoint the same for a point
 */
record ImageSum<E>(
    FreeLaw<E> law,
    Boundary boundary,
    Function<IExpr, List<Image<E>>> images,
    E missingMass,
    E missingPoint) {
  /** A start, and the factor of the free law from it. */
  record Image<E>(E factor, IExpr start, boolean mirrored) {}

  /** Returns a sum from which no image is left out. */
  static <E> ImageSum<E> complete(
      FreeLaw<E> law, Boundary boundary, Function<IExpr, List<Image<E>>> images) {
    E zero = law.reader().ring().zero();
    return new ImageSum<>(law, boundary, images, zero, zero);
  }

  /**
   * Returns the sum of the images within a span's reach of a finite space. The others lie in two
   * rows at most, at least the space's length apart.
   */
  static <E> ImageSum<E> within(
      FreeLaw.Span<E> span, Boundary boundary, Function<IExpr, List<Image<E>>> images) {
    Ring<E> ring = span.law().reader().ring();
    E rest = span.rest().apply(0);
    E point =
        ring.isZero(rest)
            ? rest
            : ring.add(
                span.peak(),
                ring.multiply(
                    rest,
                    span.law()
                        .reader()
                        .read(F.Power(F.Subtract(boundary.high(), boundary.low()), F.CN1))));
    Map<IExpr, List<Image<E>>> known = new HashMap<>();
    return new ImageSum<>(
        span.law(), boundary, x -> known.computeIfAbsent(x, images), rest, ring.add(point, point));
  }

  /** Returns the weight of surviving from x to a point, or into an interval. */
  E weight(IExpr x, IExpr place) {
    if (!place.isInterval()) {
      return boundary.admits(place) ? inside(x, place) : ring().zero();
    }
    return ring()
        .sum(
            Symja.arguments(place).stream()
                .flatMap(piece -> clipped(piece).stream())
                .map(piece -> inside(x, piece))
                .toList());
  }

  /** Returns the signed weight that two particles end apart in an interval of the real line (Q). */
  E apart(IExpr x, IExpr y, IExpr interval, Comparator<IExpr> order) {
    Optional<IExpr> inside = clipped(interval.first());
    if (x.equals(y) || inside.isEmpty()) {
      return ring().zero();
    }
    Sum<E> sum = ring().sum().add(1, ring().integer(8), missingMass);
    for (Image<E> a : images.apply(x)) {
      for (Image<E> b : images.apply(y)) {
        sum.add(
            1,
            ring().multiply(a.factor(), b.factor()),
            law.apart(a.start(), b.start(), inside.get(), order));
      }
    }
    return sum.total();
  }

  private E inside(IExpr x, IExpr place) {
    Sum<E> sum = ring().sum().add(place.isInterval() ? missingMass : missingPoint);
    // A ±1 walk's mirror stands on the wall's own site, where an image must not count again.
    List<IExpr> onMirror =
        law.space() != Space.ONE_PARITY || boundary.walls().isEmpty()
            ? List.of()
            : boundary.walls().stream()
                .filter(wall -> !wall.absorbs())
                .map(Wall::at)
                .filter(at -> place.isInterval() ? Line.ends(place).contains(at) : place.equals(at))
                .toList();
    for (Image<E> image : images.apply(x)) {
      sum.add(1, image.factor(), law.weight(image.start(), place));
      if (image.mirrored()) {
        onMirror.forEach(at -> sum.add(-1, image.factor(), law.weight(image.start(), at)));
      }
    }
    return sum.total();
  }

  /** Returns the part of a piece {low,high} that lies in the space. */
  private Optional<IExpr> clipped(IExpr piece) {
    if (boundary.isNone()) {
      return Optional.of(Line.interval(piece.first(), piece.second()));
    }
    IExpr low =
        law.space().isContinuous() || boundary.low().isNegativeInfinity()
            ? boundary.low()
            : F.ZZ(boundary.sites().low());
    IExpr high =
        law.space().isContinuous() || boundary.high().isInfinity()
            ? boundary.high()
            : F.ZZ(boundary.sites().high());
    IExpr from = Line.comparePoints(piece.first(), low).orElse(1) < 0 ? low : piece.first();
    IExpr to = Line.comparePoints(piece.second(), high).orElse(-1) > 0 ? high : piece.second();
    return Line.comparePoints(from, to).orElse(-1) > 0
        ? Optional.empty()
        : Optional.of(Line.interval(from, to));
  }

  private Ring<E> ring() {
    return law.reader().ring();
  }
}
