package org.ghostwalk.motion.brownian;

import java.util.List;
import java.util.stream.Stream;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.Motion;
import org.ghostwalk.motion.PlotRange;
import org.ghostwalk.motion.Routes;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.space.Line;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Brownian motions with a common drift and volatility. */
public record BrownianMotions(
    List<IExpr> sources, IExpr time, IExpr drift, IExpr volatility, Precision precision)
    implements Motion {
  /** Checks the parameters, and sorts the sources unless their order is symbolic. */
  public static BrownianMotions of(List<IExpr> sources, IExpr time, IExpr drift, IExpr volatility) {
    return new BrownianMotions(
        Line.ascending(
            sources.stream().map(x -> Line.real(x, "A starting position")).toList(),
            Line::comparePoints,
            "starting positions"),
        Line.nonNegative(time, "The time"),
        Line.real(drift, "The drift"),
        Line.nonNegative(volatility, "The volatility"),
        Precision.of(sources).with(Precision.of(List.of(time, drift, volatility))));
  }

  /** Tells whether nothing random happens. */
  public boolean isDeterministic() {
    return time.equals(F.C0) || volatility.equals(F.C0);
  }

  @Override
  public boolean isNumeric() {
    return Stream.concat(sources.stream(), Stream.of(time, drift, volatility))
        .allMatch(Line::isConstant);
  }

  @Override
  public boolean isDensity() {
    return true;
  }

  @Override
  public List<IExpr> answer(Routes routes) {
    BrownianForm form = new BrownianForm(this);
    return routes.wantsDigits() && isNumeric() && !isDeterministic()
        ? routes.inBalls(form::in, new Continuum(F.CNInfinity, F.CInfinity, false), 0)
        : routes.inClosedForm(form);
  }

  @Override
  public IExpr position(IExpr given) {
    return Line.place(given);
  }

  @Override
  public Motion between(IExpr x, IExpr y) {
    return new BrownianMotions(
        List.of(Line.real(x, "The starting position")),
        time,
        drift,
        volatility,
        precision.with(Precision.of(List.of(x))));
  }

  @Override
  public PlotRange plotRange(Job job) {
    double t = PlotRange.number(time);
    return PlotRange.around(
        PlotRange.Kind.CONTINUUM,
        sources,
        t * PlotRange.number(drift),
        t * Math.pow(PlotRange.number(volatility), 2));
  }
}
