package org.ghostwalk.particles.process.jump;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.process.ParticleProcess;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The process of a walk on the integers that jumps right and left at constant rates, in exact form.
 */
public record JumpRates(IExpr right, IExpr left, Precision precision) implements ParticleProcess {
  /** Checks the rates. */
  public static JumpRates of(IExpr right, IExpr left) {
    return new JumpRates(
        Line.nonNegative(right, "The rate to the right"),
        Line.nonNegative(left, "The rate to the left"),
        Precision.of(List.of(right, left)));
  }

  @Override
  public Space space() {
    return Space.INTEGERS;
  }

  @Override
  public ContinuousWalks in(Setting setting) {
    return new ContinuousWalks(this, setting.onIntegers());
  }

  @Override
  public Optional<Moves> moves() {
    return Optional.of(
        new Moves(
            false,
            Optional.of(Symja.evaluate(Symja.plus(right, left))),
            site -> Moves.ofWalk(right, left)));
  }

  @Override
  public boolean isNumeric() {
    return Symja.isConstant(right) && Symja.isConstant(left);
  }

  @Override
  public void requireLawWithin(Boundary boundary) {
    boundary.requireIntegers();
  }
}
