package org.ghostwalk.motion.jump;

import java.util.List;
import java.util.stream.Stream;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.Motion;
import org.ghostwalk.motion.PlotRange;
import org.ghostwalk.motion.Reachability;
import org.ghostwalk.motion.Routes;
import org.ghostwalk.motion.closed.ClosedForm;
import org.ghostwalk.motion.closed.ImageForm;
import org.ghostwalk.motion.transition.LawTransitions;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.space.Boundary;
import org.ghostwalk.space.Line;
import org.ghostwalk.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Continuous-time walks on ℤ that jump right and left at constant rates. A reflecting wall stops
 * the jumps to its left.
 */
public record ContinuousWalks(
    List<IExpr> sources,
    IExpr time,
    IExpr right,
    IExpr left,
    Boundary boundary,
    Precision precision)
    implements Motion, Reachability {
  /** Past this mean number of jumps, images serve at a wall in place of a table. */
  private static final double LONGEST_TABLE = 1e6;

  /** Checks the parameters and sorts the sources. */
  public static ContinuousWalks of(List<IExpr> sources, IExpr time, IExpr right, IExpr left) {
    return new ContinuousWalks(
        Boundary.NONE.integerStarts(sources),
        Line.nonNegative(time, "The time"),
        Line.nonNegative(right, "The rate to the right"),
        Line.nonNegative(left, "The rate to the left"),
        Boundary.NONE,
        Precision.of(List.of(time, right, left)));
  }

  /** Tells whether nothing moves. */
  boolean isFrozen() {
    return time.equals(F.C0) || (right.equals(F.C0) && left.equals(F.C0));
  }

  @Override
  public boolean isNumeric() {
    return Stream.concat(sources.stream(), Stream.of(time, right, left)).allMatch(Line::isConstant);
  }

  @Override
  public List<IExpr> answer(Routes routes) {
    // With nothing moving, an infinite system has zeros that only its closed form shows.
    if (routes.wantsDigits() && isNumeric() && !(isFrozen() && sources.isEmpty())) {
      double jumps = F.Times(Symja.plus(right, left), time).evalf();
      if (boundary.isNone()) {
        return routes.inBalls(
            reader -> new WalkTransitions(this, routes.positions(), reader),
            this,
            LawTransitions.spread(sources, jumps));
      }
      if (jumps > LONGEST_TABLE && !boundary.isRing() && right.equals(left)) {
        return routes.inBalls(closedForm(routes)::in, this, LawTransitions.spread(sources, jumps));
      }
      return routes.inBalls(
          reader -> new WalkTable(this, routes.positions(), reader).bounded(), this, 0);
    }
    return routes.inClosedForm(closedForm(routes));
  }

  private ClosedForm closedForm(Routes routes) {
    BesselForm form = new BesselForm(this, routes.positions(), routes.job());
    if (boundary.isNone()) {
      return form;
    }
    if (boundary.isRing() || !right.equals(left)) {
      throw ClosedForm.none(boundary.isRing() ? "A ring" : "A wall with unequal rates");
    }
    return new ImageForm(form, boundary, false, routes.job());
  }

  @Override
  public Sites.Range reach(long site) {
    Sites.Range space = boundary.sites();
    if (isFrozen() || boundary.isRing()) {
      return isFrozen() ? new Sites.Range(site, site) : space;
    }
    return new Sites.Range(
        left.equals(F.C0) ? site : space.low(), right.equals(F.C0) ? site : space.high());
  }

  @Override
  public boolean absorbs(long site) {
    return boundary.absorbs() && !isFrozen() && !left.equals(F.C0);
  }

  @Override
  public IExpr position(IExpr given) {
    return boundary.integerPosition(given, true);
  }

  @Override
  public Motion between(IExpr x, IExpr y) {
    return from(List.of(x), boundary);
  }

  @Override
  public Motion bounded(Boundary other) {
    other.site();
    return from(sources, other);
  }

  @Override
  public Motion everywhere() {
    return from(boundary.isRing() ? boundary.everySite(1) : List.of(), boundary);
  }

  @Override
  public PlotRange plotRange(Job job) {
    double up = PlotRange.number(right) * PlotRange.number(time);
    double down = PlotRange.number(left) * PlotRange.number(time);
    return PlotRange.around(PlotRange.Kind.SITES, this, up - down, up + down);
  }

  private Motion from(List<IExpr> starts, Boundary within) {
    return new ContinuousWalks(within.integerStarts(starts), time, right, left, within, precision);
  }
}
