package org.ghostwalk.particles.process.lattice;

import java.util.List;
import org.matheclipse.core.interfaces.IExpr;

/** The same three weights everywhere: of a step to the right, of a rest, and of one to the left. */
public record RestingWeights(IExpr right, IExpr rest, IExpr left) implements LatticeWalks.Weights {
  @Override
  public IExpr at(long t, long x, long y) {
    return y > x ? right : y == x ? rest : left;
  }

  @Override
  public List<Integer> steps() {
    return List.of(-1, 0, 1);
  }

  @Override
  public List<IExpr> constant() {
    return List.of(right, rest, left);
  }
}
