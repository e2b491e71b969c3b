package org.ghostwalk.particles.process.brownian;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.process.ParticleProcess;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Brownian motion with a drift and a volatility, in exact form. */
public record BrownianProcess(IExpr drift, IExpr volatility, Precision precision)
    implements ParticleProcess {
  /** Checks the parameters. */
  public static BrownianProcess of(IExpr drift, IExpr volatility) {
    return new BrownianProcess(
        Line.real(drift, "The drift"),
        Line.nonNegative(volatility, "The volatility"),
        Precision.of(List.of(drift, volatility)));
  }

  @Override
  public Space space() {
    return Space.REAL_LINE;
  }

  @Override
  public BrownianMotions in(Setting setting) {
    Boundary boundary = setting.boundary();
    List<IExpr> starts =
        setting.sources().stream()
            .map(x -> boundary.start(Line.real(x, "A starting position")))
            .toList();
    return new BrownianMotions(
        this,
        setting
            .from(Line.ascending(starts, Line::comparePoints, "starting positions"))
            .givenTo(Precision.of(setting.sources()).with(boundary.precision())));
  }

  @Override
  public Optional<Moves> moves() {
    return Optional.of(
        new Moves(false, Optional.of(Symja.evaluate(F.Sqr(volatility))), site -> List.of()));
  }

  @Override
  public boolean isNumeric() {
    return Symja.isConstant(drift) && Symja.isConstant(volatility);
  }

  @Override
  public void requireLawWithin(Boundary boundary) {
    if (!drift.isZero()
        && (boundary.reflects() || boundary.walls().size() == 2 || volatility.isZero())) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "With the drift "
              + Symja.show(drift)
              + (boundary.reflects()
                  ? " at a reflecting wall"
                  : volatility.isZero() ? " and no volatility" : " between two walls")
              + " Ghostwalk has no formula. Use no drift, or ContinuousWalks with unequal"
              + " rates.");
    }
  }

  @Override
  public List<IExpr> startsIn(IExpr interval, Boundary boundary) {
    if (boundary.isFinite() || (!boundary.isNone() && !drift.isZero())) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "Brownian motion from every point of an interval takes no ring and one wall at most, and"
              + " no drift beside it. List the starts, or use ContinuousWalks.");
    }
    if (interval.argSize() > 1 || boundary.clipped(interval.first()).isEmpty()) {
      throw new RefusalException(
          "The starts cannot be "
              + Symja.show(interval)
              + ". Give one piece, of which some length lies in the space.");
    }
    return List.of();
  }
}
