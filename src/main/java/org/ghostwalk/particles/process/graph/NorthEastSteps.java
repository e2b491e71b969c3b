package org.ghostwalk.particles.process.graph;

import java.util.Optional;
import java.util.function.BinaryOperator;
import org.ghostwalk.particles.process.ParticleProcess;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The process of a path in ℤ² with steps North and East.
 *
 * @param weights of a step from and to; without them each step has weight 1
 */
record NorthEastSteps(Optional<BinaryOperator<IExpr>> weights) implements ParticleProcess {
  @Override
  public Space space() {
    return Space.GRAPH;
  }

  @Override
  public NorthEastPaths in(Setting setting) {
    return NorthEastPaths.of(setting.sources(), Symja.arguments(setting.time()), weights);
  }

  @Override
  public boolean isNumeric() {
    return weights.isEmpty();
  }
}
