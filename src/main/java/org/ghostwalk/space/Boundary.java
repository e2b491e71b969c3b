package org.ghostwalk.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.ring.ball.constant.Digits;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What bounds the line: nothing, a wall on the left, or its own other end.
 *
 * @param at the wall's position or the ring's length, in exact form
 */
public record Boundary(Kind kind, IExpr at, Precision precision) {
  public static final Boundary NONE = new Boundary(Kind.NONE, F.CNInfinity, Precision.EXACT);

  /** The kinds of boundary. */
  public enum Kind {
    NONE,
    PERIODIC,
    ABSORBING,
    REFLECTING
  }

  /** Checks a wall's position or a ring's length. */
  public static Boundary of(Kind kind, IExpr given) {
    IExpr at =
        Line.real(given, kind == Kind.PERIODIC ? "The ring's length" : "The wall's position");
    if (kind == Kind.PERIODIC && Digits.sign(at).orElse(0) <= 0) {
      throw new RefusalException(
          "The ring's length is " + Symja.show(given) + ". Give a positive number.");
    }
    return new Boundary(kind, at, Precision.of(List.of(given)));
  }

  public boolean isNone() {
    return kind == Kind.NONE;
  }

  public boolean isRing() {
    return kind == Kind.PERIODIC;
  }

  public boolean absorbs() {
    return kind == Kind.ABSORBING;
  }

  public boolean reflects() {
    return kind == Kind.REFLECTING;
  }

  /** Returns the wall's site or the ring's length on the integers, refusing any other number. */
  public long site() {
    return Line.integer(at, isRing() ? "The ring's length" : "The wall's position");
  }

  /** Returns the left end of the space. */
  public IExpr low() {
    return isRing() ? F.C0 : at;
  }

  /** Returns the right end of the space. */
  public IExpr high() {
    return isRing() ? at : F.CInfinity;
  }

  /** Returns the integers at which a survivor can be. */
  public Sites.Range sites() {
    return isRing()
        ? new Sites.Range(0, site() - 1)
        : new Sites.Range(isNone() ? -Sites.FAR : site() + (absorbs() ? 1 : 0), Sites.FAR);
  }

  /** Checks and sorts the starts on the integers. Symbolic ones are taken in the order listed. */
  public List<IExpr> integerStarts(List<? extends IExpr> starts) {
    return Line.ascending(
        starts.stream()
            .map(
                x ->
                    Line.isConstant(x) || x.isInterval()
                        ? F.ZZ(Line.integer(x, "A starting position"))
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
    if (!isNone() && !isRing() && Line.comparePoints(x, at).orElse(1) < (absorbs() ? 1 : 0)) {
      throw new RefusalException(
          "The start "
              + Symja.show(x)
              + " is on the wrong side of the wall at "
              + Symja.show(at)
              + ". Start every particle to its right"
              + (absorbs() ? "." : ", or on it."));
    }
    return reduced(x);
  }

  /**
   * Reduces a point or an interval to [0,L) on a ring. An interval that passes the end becomes two
   * pieces.
   */
  public IExpr reduced(IExpr place) {
    if (!isRing()) {
      return place;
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
    IExpr turns = Symja.evaluate(F.Floor(F.Divide(point, at)));
    // Symja takes the floor of an irrational number in doubles.
    if (!turns.isInteger()
        || Line.order(F.Times(turns, at), point) > 0
        || Line.order(point, F.Times(Symja.plus(turns, F.C1), at)) >= 0) {
      throw new RefusalException(
          Symja.show(point) + " has no known place on the ring. Give a number.");
    }
    return turns;
  }

  /** Refuses where the paper's ghost formula does not hold. */
  public void requireGhosts() {
    if (isRing() || absorbs()) {
      throw new RefusalException(
          (isRing()
                  ? "A ring is not planar: two particles can meet round the back"
                  : "An absorbing wall removes particles one at a time, with no ghost pair")
              + ", so ghosts, A and the proof do not apply. Ask about the survivors:"
              + " SurvivorWeight, SurvivorCountLaw, SurvivorCorrelation or VerifySurvivors.");
    }
  }

  /** Returns the sites of a ring that are multiples of a spacing, as the starts of a model. */
  public List<IExpr> everySite(int spacing) {
    long length = site();
    // A model is built before any question, so no SizeLimit applies to it yet.
    if (length / spacing > 1_000_000) {
      throw new RefusalException(
          "A ring of length "
              + length
              + " has more than 10^6 starts, which is the limit for All. Use a shorter ring, or the"
              + " whole line.");
    }
    return LongStream.iterate(0, y -> y < length, y -> y + spacing).<IExpr>mapToObj(F::ZZ).toList();
  }
}
