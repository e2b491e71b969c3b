package org.ghostwalk.particles.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * What bounds the line: nothing, a wall on either side or on both, or its own other end.
 *
 * @param period the length of the ring, in exact form
 * @param walls from left to right
 */
public record Boundary(Optional<IExpr> period, List<Wall> walls, Precision precision) {
  public static final Boundary NONE = new Boundary(Optional.empty(), List.of(), Precision.EXACT);

  /** Returns a ring of a given length, refusing it beside any other boundary. */
  public Boundary withPeriod(IExpr given) {
    if (!isNone()) {
      throw twoBoundaries();
    }
    IExpr length = Line.real(given, "The ring's length");
    if (Digits.sign(length).orElse(1) <= 0) {
      throw new RefusalException(
          "The ring's length is " + Symja.show(given) + ". Give a positive number.");
    }
    return new Boundary(Optional.of(length), List.of(), Precision.of(List.of(given)));
  }

  /** Adds a left wall at a position, or the walls {left,right}, of which either may be None. */
  public Boundary withWalls(IExpr given, boolean absorbing) {
    if (isPeriodic()) {
      throw twoBoundaries();
    }
    if (given.isList() && !given.isList2()) {
      throw new RefusalException(
          "The walls are "
              + Symja.show(given)
              + ". Give {left,right}, with None for an open side, or one position for a left"
              + " wall.");
    }
    List<IExpr> sides = given.isList() ? Symja.arguments(given) : List.of(given, S.None);
    List<Wall> all = new ArrayList<>(walls);
    for (int inward : List.of(1, -1)) {
      IExpr at = sides.get(inward > 0 ? 0 : 1);
      if (at.equals(S.None)) {
        continue;
      }
      if (wall(inward).isPresent()) {
        throw new RefusalException(
            "The model has two boundaries on its "
                + (inward > 0 ? "left" : "right")
                + ". Keep one wall on each side; {None,b} is a right wall.");
      }
      all.add(
          inward > 0 ? 0 : all.size(),
          new Wall(Line.real(at, "The wall's position"), absorbing, inward));
    }
    if (all.size() == 2 && Line.comparePoints(all.get(0).at(), all.get(1).at()).orElse(-1) >= 0) {
      throw new RefusalException(
          "The left wall at "
              + Symja.show(all.get(0).at())
              + " is not to the left of the right wall at "
              + Symja.show(all.get(1).at())
              + ". Give them in the order {left,right}.");
    }
    return new Boundary(period, List.copyOf(all), precision.with(Precision.of(List.of(given))));
  }

  private static RefusalException twoBoundaries() {
    return new RefusalException(
        "The model has two boundaries, and a ring has no ends. Keep either PeriodicBoundary or the"
            + " walls.");
  }

  public boolean isNone() {
    return period.isEmpty() && walls.isEmpty();
  }

  public boolean isPeriodic() {
    return period.isPresent();
  }

  /** Tells whether the space is a ring or lies between two walls. */
  public boolean isFinite() {
    return isPeriodic() || walls.size() == 2;
  }

  /** Tells whether some wall removes particles. */
  public boolean absorbs() {
    return walls.stream().anyMatch(Wall::absorbs);
  }

  /** Tells whether some wall turns particles back. */
  public boolean reflects() {
    return !walls.stream().allMatch(Wall::absorbs);
  }

  /** Returns the left wall for 1, and the right wall for −1. */
  public Optional<Wall> wall(int inward) {
    return walls.stream().filter(wall -> wall.inward() == inward).findFirst();
  }

  /** Tells whether that {@link #wall} stands, and removes particles. */
  public boolean absorbsAt(int inward) {
    return wall(inward).filter(Wall::absorbs).isPresent();
  }

  /** Tells whether that {@link #wall} stands, and turns particles back. */
  public boolean reflectsAt(int inward) {
    return wall(inward).filter(wall -> !wall.absorbs()).isPresent();
  }

  /** Returns the left end of the space. */
  public IExpr low() {
    return isPeriodic() ? F.C0 : wall(1).map(Wall::at).orElse(F.CNInfinity);
  }

  /** Returns the right end of the space. */
  public IExpr high() {
    return period.or(() -> wall(-1).map(Wall::at)).orElse(F.CInfinity);
  }

  /** Returns the integers at which a survivor can be, refusing a boundary that is no integer. */
  public Sites.Range sites() {
    return isPeriodic()
        ? new Sites.Range(0, Symja.integer(high(), "The ring's length") - 1)
        : new Sites.Range(
            wall(1).map(Wall::nearestSite).orElse(-Sites.FAR),
            wall(-1).map(Wall::nearestSite).orElse(Sites.FAR));
  }

  /** Refuses a boundary that is not on the integers. A ring may have a symbolic length. */
  public void requireIntegers() {
    if (!isPeriodic() || Symja.isConstant(high())) {
      sites();
    }
  }

  /** Tells whether the walls let a survivor be at a point. */
  public boolean admits(IExpr point) {
    return walls.stream().allMatch(wall -> wall.admits(point));
  }

  /**
   * Returns the part of a piece {low,high} of the real line that lies between the walls, unless it
   * has no length. A symbolic end is taken to lie between them.
   */
  public Optional<IExpr> clipped(IExpr piece) {
    IExpr from = Line.comparePoints(piece.first(), low()).orElse(1) < 0 ? low() : piece.first();
    IExpr to = Line.comparePoints(piece.second(), high()).orElse(-1) > 0 ? high() : piece.second();
    boolean isOutside =
        Line.comparePoints(to, low()).orElse(1) <= 0
            || Line.comparePoints(from, high()).orElse(-1) >= 0;
    return !isOutside && Line.comparePoints(from, to).orElse(-1) < 0
        ? Optional.of(F.List(from, to))
        : Optional.empty();
  }

  /** Checks and sorts the starts on the integers. Symbolic ones are taken in the order listed. */
  public List<IExpr> integerStarts(List<? extends IExpr> starts) {
    return Line.ascending(
        starts.stream()
            .map(
                x ->
                    Symja.isConstant(x) || x.isInterval()
                        ? F.ZZ(Symja.integer(x, "A starting position"))
                        : Line.real(x, "A starting position"))
            .map(this::start)
            .toList(),
        Line::comparePoints,
        "starting positions");
  }

  /** Checks a position on the integers, and reduces it on a ring. */
  public IExpr integerPosition(IExpr given, boolean symbolsAllowed) {
    return reduced(Line.site(given, symbolsAllowed));
  }

  /** Reduces a start on a ring, and refuses one on the wrong side of a wall. */
  public IExpr start(IExpr x) {
    for (Wall wall : walls) {
      if (!wall.admits(x)) {
        throw new RefusalException(
            "The start "
                + Symja.show(x)
                + " is on the wrong side of the wall at "
                + Symja.show(wall.at())
                + ". Start every particle to its "
                + (wall.inward() > 0 ? "right" : "left")
                + (wall.absorbs() ? "." : ", or on it."));
      }
    }
    // Symbolic starts, or those on a ring of symbolic length, are taken to lie within one turn.
    return Symja.isConstant(x) && Symja.isConstant(high()) ? reduced(x) : x;
  }

  /**
   * Reduces a point or an interval to [0,L) on a ring. An interval that passes the end becomes two
   * pieces.
   */
  public IExpr reduced(IExpr place) {
    if (!isPeriodic()) {
      return place;
    }
    IExpr at = high();
    if (place instanceof IInteger site && at instanceof IInteger length) {
      return site.mod(length);
    }
    if (!place.isInterval()) {
      return Symja.expand(F.Subtract(place, F.Times(turns(place), at)));
    }
    List<IExpr> pieces = new ArrayList<>();
    for (IExpr piece : Symja.arguments(place)) {
      if (piece.first().isDirectedInfinity() || piece.second().isDirectedInfinity()) {
        throw new RefusalException(
            "A ring has no room for " + Symja.show(place) + ". Give finite ends.");
      }
      IExpr low = reduced(piece.first());
      IExpr high = Symja.expand(F.Plus(low, piece.second(), F.Negate(piece.first())));
      pieces.add(F.List(low, Line.order(high, at) < 0 ? high : at));
      if (Line.order(high, at) >= 0) {
        IExpr over = Symja.expand(F.Subtract(high, at));
        pieces.add(F.List(F.C0, Line.order(over, at) < 0 ? over : at));
      }
    }
    return Line.union(pieces);
  }

  /** Returns how many whole lengths of the ring lie to the left of a point. */
  public IExpr turns(IExpr point) {
    IExpr at = high();
    IExpr turns = Symja.evaluate(F.Floor(F.Divide(point, at)));
    // Symja takes the floor of an irrational number in doubles.
    if (!turns.isInteger()
        || Line.order(F.Times(turns, at), point) > 0
        || Line.order(point, F.Times(Symja.plus(turns, F.C1), at)) >= 0) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          Symja.show(point)
              + " has no known place on the ring. Give numbers for it and for the length.");
    }
    return turns;
  }

  /** Refuses where the paper's ghost formula does not hold. */
  public void requireGhosts() {
    if (isPeriodic() || absorbs()) {
      throw new RefusalException(
          (isPeriodic()
                  ? "A ring is not planar: two particles can meet round the back"
                  : "An absorbing wall removes particles one at a time, with no ghost pair")
              + ", so ghosts, A and the proof do not apply. Ask about the survivors:"
              + " SurvivorWeight, SurvivorCountLaw, SurvivorCorrelation or VerifySurvivors.");
    }
  }

  /**
   * Returns the sites of the space that lie in an interval. On a ring an unbounded one holds them
   * all.
   */
  public Sites sitesIn(IExpr interval) {
    Sites wanted = Sites.of(interval);
    return (!isPeriodic() ? wanted : wanted.isBounded() ? Sites.of(reduced(interval)) : Sites.ALL)
        .within(sites());
  }
}
