package org.ghostwalk.particles.space;

import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * An increasing map of positions: a stretch about a centre, of the position or of its logarithm.
 *
 * @param stretch positive
 */
public record PositionMap(IExpr centre, IExpr stretch, boolean logarithmic) {
  public static final PositionMap IDENTITY = new PositionMap(F.C0, F.C1, false);
  public static final PositionMap LOGARITHM = new PositionMap(F.C0, F.C1, true);

  /** Tells whether a point has a finite image. A symbol is taken to have one. */
  public boolean covers(IExpr point) {
    return !logarithmic || Line.comparePoints(point, F.C0).orElse(1) > 0;
  }

  /** Maps a point, or the ends of an interval. All that is not covered goes to −∞. */
  public IExpr of(IExpr place) {
    if (place.isInterval() || place.isList()) {
      return ((IAST) place).map(this::of, 1);
    }
    if (!covers(place)) {
      return F.CNInfinity;
    }
    if (place.isDirectedInfinity() || equals(IDENTITY)) {
      return place;
    }
    return Symja.evaluate(
        Symja.plus(
            centre, F.Times(stretch, F.Subtract(logarithmic ? F.Log(place) : place, centre))));
  }

  /** Returns the point that has an image, unevaluated. */
  public IExpr inverse(IExpr image) {
    IExpr plain = Symja.plus(centre, F.Divide(F.Subtract(image, centre), stretch));
    return logarithmic ? F.Exp(plain) : plain;
  }

  /** Returns the derivative at a covered point, by which a density there is multiplied. */
  public IExpr slope(IExpr point) {
    return logarithmic ? Symja.evaluate(F.Divide(stretch, point)) : stretch;
  }

  /**
   * Returns a boundary with a wall at the end of what is covered, unless it has one on that side.
   */
  public Boundary withFloor(Boundary boundary) {
    return logarithmic && boundary.wall(1).isEmpty() ? boundary.withWalls(F.C0, true) : boundary;
  }

  /** Maps the walls. */
  public Boundary of(Boundary boundary) {
    return new Boundary(
        boundary.period(),
        boundary.walls().stream()
            .map(wall -> new Wall(of(wall.at()), wall.absorbs(), wall.inward()))
            .toList(),
        boundary.precision());
  }
}
