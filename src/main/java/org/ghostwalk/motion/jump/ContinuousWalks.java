package org.ghostwalk.motion.jump;

import java.util.List;
import java.util.stream.Stream;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.Motion;
import org.ghostwalk.motion.PlotRange;
import org.ghostwalk.motion.Reachability;
import org.ghostwalk.motion.Routes;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.space.Line;
import org.ghostwalk.space.Sites;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Continuous-time walks on ℤ that jump right and left at constant rates. */
public record ContinuousWalks(
    List<IExpr> sources, IExpr time, IExpr right, IExpr left, Precision precision)
    implements Motion, Reachability {
  /** Checks the parameters and sorts the sources. */
  public static ContinuousWalks of(List<IExpr> sources, IExpr time, IExpr right, IExpr left) {
    return new ContinuousWalks(
        sources.stream()
            .mapToLong(x -> Line.integer(x, "A starting position"))
            .sorted()
            .<IExpr>mapToObj(F::ZZ)
            .toList(),
        Line.nonNegative(time, "The time"),
        Line.nonNegative(right, "The rate to the right"),
        Line.nonNegative(left, "The rate to the left"),
        Precision.of(List.of(time, right, left)));
  }

  /** Tells whether nothing moves. */
  boolean isFrozen() {
    return time.equals(F.C0) || (right.equals(F.C0) && left.equals(F.C0));
  }

  @Override
  public List<IExpr> answer(Routes routes) {
    if (!routes.wantsDigits() || !isNumeric()) {
      return routes.inClosedForm(new BesselForm(this, routes.job()));
    }
    return routes.inBalls(reader -> new WalkTransitions(this, routes.positions(), reader), this, 0);
  }

  @Override
  public boolean isNumeric() {
    return Stream.concat(sources.stream(), Stream.of(time, right, left)).allMatch(Line::isConstant);
  }

  @Override
  public Sites.Range reach(long site) {
    return new Sites.Range(
        isFrozen() || left.equals(F.C0) ? site : -Sites.FAR,
        isFrozen() || right.equals(F.C0) ? site : Sites.FAR);
  }

  @Override
  public IExpr position(IExpr given) {
    return Line.site(given, true);
  }

  @Override
  public Motion between(IExpr x, IExpr y) {
    return new ContinuousWalks(
        List.of(F.ZZ(Line.integer(x, "The starting position"))), time, right, left, precision);
  }

  @Override
  public PlotRange plotRange(Job job) {
    double up = PlotRange.number(right) * PlotRange.number(time);
    double down = PlotRange.number(left) * PlotRange.number(time);
    return PlotRange.around(PlotRange.Kind.SITES, sources, up - down, up + down);
  }
}
