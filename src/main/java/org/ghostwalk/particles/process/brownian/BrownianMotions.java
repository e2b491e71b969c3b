package org.ghostwalk.particles.process.brownian;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.BallLaw;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.process.boundary.StripModes;
import org.ghostwalk.particles.process.closed.ExactLaw;
import org.ghostwalk.particles.process.modes.BrownianSeries;
import org.ghostwalk.particles.process.modes.ModeLaw;
import org.ghostwalk.particles.process.transition.Removals;
import org.ghostwalk.particles.process.transition.SmoothKernel;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Brownian motions with a common drift and volatility. */
public record BrownianMotions(BrownianProcess process, Setting setting) implements Motion {
  /** Checks the parameters, and sorts the sources unless their order is symbolic. */
  public static BrownianMotions of(List<IExpr> sources, IExpr time, IExpr drift, IExpr volatility) {
    return BrownianProcess.of(drift, volatility).in(Setting.inContinuousTime(sources, time));
  }

  IExpr drift() {
    return process.drift();
  }

  IExpr volatility() {
    return process.volatility();
  }

  @Override
  public boolean isDeterministic() {
    return time().equals(F.C0) || volatility().equals(F.C0);
  }

  /** Returns the standard deviation of a displacement, unevaluated. */
  IExpr deviation() {
    return gaussians().deviation();
  }

  Gaussians gaussians() {
    return new Gaussians(volatility(), time());
  }

  @Override
  public Optional<Supplier<ExactLaw>> closedForm(List<IExpr> positions, Job job) {
    return hasModes() ? Optional.empty() : Optional.of(() -> new BrownianForm(this));
  }

  @Override
  public Optional<Supplier<ModeLaw>> modes(List<IExpr> positions, Job job) {
    return hasModes() ? Optional.of(() -> ModeLaw.of(series(positions), job)) : Optional.empty();
  }

  private boolean hasModes() {
    return boundary().isFinite() && !isDeterministic();
  }

  private BrownianSeries series(List<IExpr> positions) {
    return new BrownianSeries(
        sources(), boundary(), time(), drift(), Symja.evaluate(F.Sqr(volatility())), positions);
  }

  @Override
  public Optional<BallLaw> inBalls(List<IExpr> positions) {
    // The images that matter grow in number with the time, and the modes that do fall.
    boolean isLate =
        hasModes()
            && Line.comparePoints(
                        F.Times(F.C3, deviation()), F.Subtract(boundary().high(), boundary().low()))
                    .orElse(0)
                > 0;
    TransitionSource cheaper =
        isLate ? series(positions) : new BrownianForm(this).from(sources(), boundary());
    return Optional.of(new BallLaw(cheaper::in, new Continuum(boundary(), boundary()), 0));
  }

  @Override
  public Optional<Removals> removals() {
    if (!drift().isZero()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "With the drift "
              + Symja.show(drift())
              + " Ghostwalk has no formula for the order in which a wall removes two particles. Use"
              + " no drift, or ContinuousWalks with unequal rates.");
    }
    return boundary().isFinite() ? Optional.empty() : Optional.of(new HalfLineRemovals(this));
  }

  @Override
  public Optional<Removals.InBalls> removalsInBalls() {
    return boundary().isFinite()
        ? Optional.of(
            (wall, ring) ->
                new StripModes(sources(), boundary(), F.Sqr(volatility()), wall, ring)
                    .removals(time()))
        : Optional.empty();
  }

  @Override
  public IExpr position(IExpr given) {
    return boundary().reduced(Line.place(given));
  }

  @Override
  public SmoothKernel kernel(IExpr starts, IExpr loss) {
    if (isDeterministic() && loss.isInfinity()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "Brownian motion from every point needs a positive time and volatility. List the"
              + " starts.");
    }
    IExpr piece = boundary().clipped(starts.first()).orElseThrow();
    return new BrownianKernel(this, piece.first(), piece.second(), loss);
  }

  @Override
  public PlotRange plotRange(Job job) {
    double t = PlotRange.number(time());
    return PlotRange.around(
        PlotRange.Kind.CONTINUUM,
        this,
        t * PlotRange.number(drift()),
        t * Math.pow(PlotRange.number(volatility()), 2));
  }
}
