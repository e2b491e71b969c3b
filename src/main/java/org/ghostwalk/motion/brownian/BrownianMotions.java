package org.ghostwalk.motion.brownian;

import java.util.List;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.Motion;
import org.ghostwalk.motion.PlotRange;
import org.ghostwalk.motion.Routes;
import org.ghostwalk.motion.closed.ClosedForm;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.space.Boundary;
import org.ghostwalk.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Brownian motions with a common drift and volatility. All parameters are held in exact form. */
public record BrownianMotions(
    List<IExpr> sources,
    IExpr time,
    IExpr drift,
    IExpr volatility,
    Boundary boundary,
    Precision precision)
    implements Motion {
  /** Checks the parameters, and sorts the sources unless their order is symbolic. */
  public static BrownianMotions of(List<IExpr> sources, IExpr time, IExpr drift, IExpr volatility) {
    return new BrownianMotions(
            List.of(),
            Line.nonNegative(time, "The time"),
            Line.real(drift, "The drift"),
            Line.nonNegative(volatility, "The volatility"),
            Boundary.NONE,
            Precision.of(List.of(time, drift, volatility)))
        .from(sources, Boundary.NONE);
  }

  /** Tells whether nothing random happens. */
  boolean isDeterministic() {
    return time.equals(F.C0) || volatility.equals(F.C0);
  }

  /** Returns the standard deviation of a displacement, unevaluated. */
  IExpr deviation() {
    return F.Times(volatility, F.Sqrt(time));
  }

  @Override
  public boolean isNumeric() {
    return Stream.concat(sources.stream(), Stream.of(time, drift, volatility, boundary.at()))
        .allMatch(Line::isConstant);
  }

  @Override
  public boolean isDensity() {
    return true;
  }

  @Override
  public List<IExpr> answer(Routes routes) {
    if (routes.wantsDigits() && isNumeric() && !isDeterministic()) {
      return routes.inBalls(
          reader ->
              boundary.isRing()
                  ? new BrownianRing(this, reader, false)
                  : BrownianForm.of(this).in(reader),
          new Continuum(boundary.low(), boundary.high(), boundary.absorbs()),
          0);
    }
    if (boundary.isRing() && !isDeterministic()) {
      throw ClosedForm.none("A ring");
    }
    return routes.inClosedForm(BrownianForm.of(this));
  }

  @Override
  public IExpr position(IExpr given) {
    return boundary.reduced(Line.place(given));
  }

  @Override
  public Motion between(IExpr x, IExpr y) {
    return from(List.of(x), boundary);
  }

  @Override
  public Motion bounded(Boundary other) {
    if (!drift.isZero() && (other.reflects() || volatility.isZero())) {
      throw new RefusalException(
          "With the drift "
              + Symja.show(drift)
              + (other.reflects() ? " at a reflecting wall" : " and no volatility")
              + " there is no formula by images. Use no drift, or ContinuousWalks with unequal"
              + " rates.");
    }
    return from(sources, other);
  }

  @Override
  public Motion everywhere() {
    return from(List.of(), boundary);
  }

  @Override
  public PlotRange plotRange(Job job) {
    double t = PlotRange.number(time);
    return PlotRange.around(
        PlotRange.Kind.CONTINUUM,
        this,
        t * PlotRange.number(drift),
        t * Math.pow(PlotRange.number(volatility), 2));
  }

  private BrownianMotions from(List<IExpr> starts, Boundary within) {
    return new BrownianMotions(
        Line.ascending(
            starts.stream().map(x -> within.start(Line.real(x, "A starting position"))).toList(),
            Line::comparePoints,
            "starting positions"),
        time,
        drift,
        volatility,
        within,
        precision.with(Precision.of(starts)).with(within.precision()));
  }
}
