package org.ghostwalk.particles.process.brownian;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.process.Routes;
import org.ghostwalk.particles.process.Stationary;
import org.ghostwalk.particles.process.transition.SmoothKernel;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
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
  /** The chance of moving so many standard deviations is about 2^-115000. */
  private static final int FAR_DEVIATIONS = 400;

  /** Checks the parameters, and sorts the sources unless their order is symbolic. */
  public static BrownianMotions of(List<IExpr> sources, IExpr time, IExpr drift, IExpr volatility) {
    return new BrownianMotions(
            List.of(),
            Line.time(time),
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
    return gaussians().deviation();
  }

  Gaussians gaussians() {
    return new Gaussians(volatility, time);
  }

  @Override
  public boolean isNumeric() {
    return Stream.concat(
            sources.stream(), Stream.of(time, drift, volatility, boundary.low(), boundary.high()))
        .allMatch(Symja::isConstant);
  }

  @Override
  public boolean isDensity() {
    return true;
  }

  @Override
  public List<IExpr> answer(Routes routes) {
    BrownianForm form = new BrownianForm(this);
    // Particles that do not move never feel the boundary.
    TransitionSource source =
        form.from(sources, isDeterministic() && !sources.isEmpty() ? Boundary.NONE : boundary);
    if (!routes.wantsDigits() || !isNumeric() || isDeterministic()) {
      return routes.inClosedForm(form, source);
    }
    return !boundary.isFinite() && routes.positions().stream().anyMatch(this::hasFarEnd)
        ? routes.inBallsOrClosedForm(form, source, new Continuum(boundary))
        : routes.inBalls(source::in, new Continuum(boundary), 0);
  }

  /**
   * Tells whether a window ends so far from every particle that the chance of getting there, if it
   * is found as a difference from 1, is lost at any working precision.
   */
  private boolean hasFarEnd(IExpr window) {
    return window.isInterval()
        && Line.ends(window).stream()
            .filter(end -> !end.isDirectedInfinity())
            .anyMatch(end -> sources.stream().allMatch(x -> isFar(x, end)));
  }

  private boolean isFar(IExpr source, IExpr end) {
    IExpr distance = F.Abs(F.Subtract(end, Symja.plus(source, F.Times(drift, time))));
    return Digits.sign(F.Subtract(distance, F.Times(F.ZZ(FAR_DEVIATIONS), deviation()))).orElse(0)
        > 0;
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
    if (!drift.isZero() && (other.reflects() || other.walls().size() == 2 || volatility.isZero())) {
      throw new RefusalException(
          "With the drift "
              + Symja.show(drift)
              + (other.reflects()
                  ? " at a reflecting wall"
                  : volatility.isZero() ? " and no volatility" : " between two walls")
              + " Ghostwalk has no formula. Use no drift, or ContinuousWalks with unequal"
              + " rates.");
    }
    return from(sources, other);
  }

  @Override
  public Motion filling(IExpr interval) {
    if (boundary.isFinite() || (!boundary.isNone() && !drift.isZero())) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "Brownian motion from every point of an interval takes one wall at most, and no drift"
              + " beside it. List the starts, or use ContinuousWalks.");
    }
    if (interval.argSize() > 1 || boundary.clipped(interval.first()).isEmpty()) {
      throw new RefusalException(
          "The starts cannot be "
              + Symja.show(interval)
              + ". Give one piece, of which some length lies in the space.");
    }
    return from(List.of(), boundary);
  }

  @Override
  public SmoothKernel kernel(IExpr starts, IExpr loss) {
    if (isDeterministic() && loss.isInfinity()) {
      throw new RefusalException(
          "Brownian motion from every point needs a positive time and volatility. List the"
              + " starts.");
    }
    IExpr piece = boundary.clipped(starts.first()).orElseThrow();
    return new BrownianKernel(this, piece.first(), piece.second(), loss);
  }

  @Override
  public Optional<Stationary> stationary() {
    return Optional.of(
        new Stationary(
            time,
            t -> new BrownianMotions(sources, t, drift, volatility, boundary, precision),
            0,
            Optional.of(Symja.evaluate(F.Sqr(volatility))),
            site -> List.of()));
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
