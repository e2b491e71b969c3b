package org.ghostwalk.particles.process.changed;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.process.ParticleProcess;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.process.brownian.BrownianProcess;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.PositionMap;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A process whose position at the time t, seen through a chart, is that of a Brownian motion at
 * another time. Two particles then meet exactly when their Brownian motions do.
 *
 * @param clock gives the Brownian motion's time
 * @param chart gives the map from positions at a time to the Brownian motion's
 */
public record ChangedProcess(
    BrownianProcess brownian,
    UnaryOperator<IExpr> clock,
    Function<IExpr, PositionMap> chart,
    List<IExpr> parameters)
    implements ParticleProcess {
  /** Returns dX = θ(μ − X)dt + σ dB. */
  public static ChangedProcess ornsteinUhlenbeck(IExpr mean, IExpr volatility, IExpr reversion) {
    IExpr mu = Line.real(mean, "The mean");
    IExpr theta = Line.real(reversion, "The rate of reversion");
    UnaryOperator<IExpr> growth = t -> Symja.evaluate(F.Exp(F.Times(theta, t)));
    return new ChangedProcess(
        BrownianProcess.of(F.C0, volatility),
        t ->
            theta.isZero()
                ? t
                : Symja.evaluate(
                    F.Divide(F.Subtract(F.Sqr(growth.apply(t)), F.C1), F.Times(F.C2, theta))),
        t -> new PositionMap(mu, theta.isZero() ? F.C1 : growth.apply(t), false),
        List.of(mean, volatility, reversion));
  }

  /** Returns dX = μX dt + σX dB. */
  public static ChangedProcess geometric(IExpr drift, IExpr volatility) {
    IExpr sigma = Line.nonNegative(volatility, "The volatility");
    return new ChangedProcess(
        BrownianProcess.of(
            Symja.expand(F.Subtract(Line.real(drift, "The drift"), F.Times(F.C1D2, F.Sqr(sigma)))),
            sigma),
        t -> t,
        t -> PositionMap.LOGARITHM,
        List.of(drift, volatility));
  }

  /** Returns standard Brownian motion that is pinned to a point at a horizon. */
  public static ChangedProcess bridge(IExpr end, IExpr horizon) {
    IExpr y = Line.real(end, "The bridges' end");
    IExpr h = Line.nonNegative(horizon, "The bridges' horizon");
    UnaryOperator<IExpr> stretch =
        t -> {
          if (Line.comparePoints(t, h).orElse(-1) >= 0 || h.isZero()) {
            throw new RefusalException(
                "The time "
                    + Symja.show(t)
                    + " is not before the horizon "
                    + Symja.show(horizon)
                    + ", at which all bridges meet. Give an earlier time.");
          }
          return Symja.evaluate(F.Divide(h, F.Subtract(h, t)));
        };
    return new ChangedProcess(
        BrownianProcess.of(F.C0, F.C1),
        t -> Symja.evaluate(F.Times(stretch.apply(t), t)),
        t -> new PositionMap(y, stretch.apply(t), false),
        List.of(end, horizon));
  }

  @Override
  public Space space() {
    return Space.REAL_LINE;
  }

  @Override
  public ChangedMotions in(Setting setting) {
    PositionMap first = chart.apply(F.C0);
    List<IExpr> starts =
        Line.ascending(
            setting.sources().stream()
                .map(x -> setting.boundary().start(covered(x, "A starting position")))
                .toList(),
            Line::comparePoints,
            "starting positions");
    return new ChangedMotions(
        this,
        setting
            .from(starts)
            .givenTo(Precision.of(setting.sources()).with(setting.boundary().precision())),
        brownian.in(
            Setting.of(Lists.transform(starts, first::of), brownianTime(setting.time()))
                .within(first.of(setting.boundary()))));
  }

  private IExpr brownianTime(IExpr time) {
    IExpr own = clock.apply(time);
    try {
      return Line.time(own);
    } catch (RefusalException cause) {
      throw new RefusalException(
              "The time "
                  + Symja.show(time)
                  + " is past a horizon, or needs the sign of a symbol. Give an earlier time, or"
                  + " numbers.")
          .causedBy(cause);
    }
  }

  private IExpr covered(IExpr given, String what) {
    IExpr point = Line.real(given, what);
    if (!chart.apply(F.C0).covers(point)) {
      throw new RefusalException(
          what
              + " is "
              + Symja.show(given)
              + ", but this process lives on the positive numbers. Give one of them.");
    }
    return point;
  }

  @Override
  public boolean isNumeric() {
    return parameters.stream().allMatch(Symja::isConstant);
  }

  @Override
  public Precision precision() {
    return Precision.of(parameters);
  }

  @Override
  public void requireLawWithin(Boundary boundary) {
    if (boundary.isPeriodic()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "This process is not the same everywhere, so it cannot be wound round a ring. Use"
              + " BrownianMotions.");
    }
    PositionMap first = chart.apply(F.C0);
    PositionMap later = chart.apply(F.Dummy("time"));
    for (Wall wall : boundary.walls()) {
      covered(wall.at(), "The wall's position");
      if (!later.equals(first) && !Line.difference(wall.at(), first.centre()).isZero()) {
        throw new RefusalException(
            RefusalException.Kind.UNSUPPORTED,
            "The wall at "
                + Symja.show(wall.at())
                + " is a curve for the Brownian motion behind this process, and Ghostwalk has no"
                + " formula for that. Put it at "
                + Symja.show(first.centre())
                + ".");
      }
    }
    if (!brownian.drift().isZero() && (boundary.reflects() || boundary.isFinite())) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "The Brownian motion behind this process has the drift "
              + Symja.show(brownian.drift())
              + ", for which Ghostwalk has no formula at a reflecting wall or between two walls."
              + " Use one absorbing wall.");
    }
    brownian.requireLawWithin(first.of(boundary));
  }

  @Override
  public List<IExpr> startsIn(IExpr interval, Boundary boundary) {
    PositionMap first = chart.apply(F.C0);
    covered(
        Iterables.getLast(Line.ends(interval)).isInfinity()
            ? F.C1
            : Iterables.getLast(Line.ends(interval)),
        "The last start");
    return brownian.startsIn(first.of(interval), first.of(boundary));
  }
}
