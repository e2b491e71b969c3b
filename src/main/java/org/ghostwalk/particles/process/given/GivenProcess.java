package org.ghostwalk.particles.process.given;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.ParticleProcess;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Space;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A process of which only two functions are known.
 *
 * @param transition the density or the probability of going from x to y
 * @param meeting the chance that particles from x &lt; y meet
 */
public record GivenProcess(
    BinaryOperator<IExpr> transition, Optional<BinaryOperator<IExpr>> meeting)
    implements ParticleProcess {
  /** Returns the particles from some starts. The functions hold the time, so none is given. */
  public Motion from(List<? extends IExpr> starts) {
    return in(Setting.of(starts, F.C1));
  }

  @Override
  public Space space() {
    return Space.REAL_LINE;
  }

  @Override
  public Motion in(Setting setting) {
    return new GivenMotion(
        this,
        setting
            .from(
                Line.ascending(
                    setting.sources().stream()
                        .map(x -> Line.real(x, "A starting position"))
                        .toList(),
                    Line::comparePoints,
                    "starting positions"))
            .givenTo(Precision.of(setting.sources())));
  }

  /** Only the functions' values can show a symbol. */
  @Override
  public boolean isNumeric() {
    return true;
  }

  @Override
  public List<IExpr> startsIn(IExpr interval, Boundary boundary) {
    throw new RefusalException(
        "A process of your own has no known sites, so its starts cannot be All or an Interval. List"
            + " them.");
  }
}
