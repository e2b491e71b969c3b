package org.ghostwalk.particles.process.lattice;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.process.ParticleProcess;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.process.WeightWarnings;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Planarity;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The process of a walk on the integers with steps ±1. */
public record LatticeSteps(LatticeWalks.Weights weights) implements ParticleProcess {
  @Override
  public Space space() {
    return rests() ? Space.INTEGERS : Space.ONE_PARITY;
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
    if (weights.constant().isEmpty()) {
      return Optional.empty();
    }
    List<Moves.Move> same = weights.moves(0, 0);
    Optional<IExpr> variance =
        rests()
            ? Optional.empty()
            : Optional.of(
                Symja.evaluate(F.Times(F.C4, same.get(0).weight(), same.get(1).weight())));
    return Optional.of(new Moves(true, variance, site -> same));
  }

  @Override
  public boolean isNumeric() {
    return !weights.constant().isEmpty() && weights.constant().stream().allMatch(Symja::isConstant);
  }

  @Override
  public Precision precision() {
    return Precision.of(weights.constant());
  }

  @Override
  public void requireLawWithin(Boundary boundary) {
    boundary.requireIntegers();
  }

  @Override
  public List<IExpr> startsIn(IExpr interval, Boundary boundary) {
    return boundary.sitesIn(interval).asStarts(keepsParityWithin(boundary) ? 2 : 1);
  }

  /** Tells whether the distance between two walkers stays even, if it is at first. */
  boolean keepsParityWithin(Boundary boundary) {
    return !rests()
        && !(boundary.isPeriodic() && BinomialBasis.ifEven(Symja.expand(boundary.high())).isZero());
  }

  /** Refuses walks for which no start makes the formulas hold. */
  void requireParityKeptWithin(Boundary boundary) {
    if (rests()) {
      throw new RefusalException(
          "Walkers that can rest can swap without meeting, so the formulas do not hold. Use"
              + " ContinuousWalks."
              + Planarity.BY_CHAIN);
    }
    if (!keepsParityWithin(boundary)) {
      throw new RefusalException(
          "The ring's length "
              + Symja.show(boundary.high())
              + " is odd, so walkers can swap without meeting. Doubling the ring and the positions"
              + " gives Herman's protocol, in which a token stays or moves on. Or use"
              + " ContinuousWalks."
              + Planarity.BY_CHAIN);
    }
  }

  private boolean rests() {
    return weights.steps().contains(0);
  }

  @Override
  public boolean hasConstantTotal() {
    return weights instanceof LatticeWalks.Homogeneous;
  }

  /** Returns a line for each likely mistake in the weights. */
  List<String> weightWarnings() {
    if (!(weights instanceof LatticeWalks.Homogeneous same)) {
      return List.of();
    }
    boolean outside =
        same.equals(LatticeWalks.Homogeneous.biased(same.right()))
            && !Line.mayBeProbability(Symja.exact(same.right()));
    return outside
        ? List.of(
            "The probability p is "
                + Symja.show(same.right())
                + ", which is outside [0,1]. For weights that are no probabilities, write {p,q}.")
        : WeightWarnings.of(List.of(same.right(), same.left()));
  }
}
