package org.ghostwalk.particles.process.lattice;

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

/** The process of a walk on the integers with steps ±1. */
public record LatticeSteps(LatticeWalks.Weights weights) implements ParticleProcess {
  @Override
  public Space space() {
    return Space.ONE_PARITY;
  }

  @Override
  public LatticeWalks in(Setting setting) {
    IExpr time = setting.time();
    if (!time.isInfinity()
        && (Symja.isConstant(time) || !time.equals(Line.nonNegative(time, "The number of steps")))
        && Symja.integer(time, "The number of steps") < 0) {
      throw new RefusalException(
          "The number of steps is "
              + Symja.show(time)
              + ", which is negative. Give a natural number or a symbol.");
    }
    return new LatticeWalks(this, setting.onIntegers());
  }

  @Override
  public Optional<Moves> moves() {
    if (!(weights instanceof LatticeWalks.Homogeneous given)) {
      return Optional.empty();
    }
    LatticeWalks.Homogeneous same = given.exact();
    return Optional.of(
        new Moves(
            true,
            Optional.of(Symja.evaluate(F.Times(F.C4, same.right(), same.left()))),
            site -> Moves.ofWalk(same.right(), same.left())));
  }

  @Override
  public boolean isNumeric() {
    return weights instanceof LatticeWalks.Homogeneous same
        && Symja.isConstant(same.right())
        && Symja.isConstant(same.left());
  }

  @Override
  public Precision precision() {
    return weights instanceof LatticeWalks.Homogeneous same
        ? Precision.of(List.of(same.right(), same.left()))
        : Precision.EXACT;
  }

  @Override
  public void requireLawWithin(Boundary boundary) {
    boundary.requireIntegers();
    if (boundary.isPeriodic() && BinomialBasis.ifEven(Symja.expand(boundary.high())).isZero()) {
      throw new RefusalException(
          "The ring's length "
              + Symja.show(boundary.high())
              + " is odd, so walkers can swap without meeting. Doubling the ring and the positions"
              + " gives Herman's protocol, in which a token stays or moves on. Or use"
              + " ContinuousWalks.");
    }
  }

  @Override
  public boolean hasConstantTotal() {
    return weights instanceof LatticeWalks.Homogeneous;
  }
}
