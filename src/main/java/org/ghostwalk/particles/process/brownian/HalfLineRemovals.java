package org.ghostwalk.particles.process.brownian;

import com.google.common.collect.Lists;
import java.util.List;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.process.transition.Removals;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What one wall removes of Brownian particles without drift. A particle at the distance x is gone
 * with the chance F(x) = erfc(x/σ√(2t)). For x &lt; y the nearer goes first, and both in time, with
 * the chance F(y) − 4·T(y/σ√t, x/y), where T is Owen's function.
 */
record HalfLineRemovals(BrownianMotions motions) implements Removals {
  @Override
  public <E> Weighted<E> by(Wall wall, ExpressionReader<E> reader) {
    Ring<E> ring = reader.ring();
    ring.job().require(1e4 * motions.actors() * motions.actors(), 0);
    List<IExpr> distances = motions.sources().stream().map(wall::distanceOf).toList();
    List<E> totals = reader.read(Lists.transform(distances, this::gone));
    return new Weighted<>(
        totals,
        new SkewMatrix<>(
            totals.size(),
            (i, j) -> {
              int near = wall.inward() > 0 ? i : j;
              int far = i + j - near;
              return distances.get(i).equals(distances.get(j))
                  ? ring.zero()
                  : ring.sum()
                      .add(1, ring.integer(2), totals.get(far))
                      .add(
                          -1,
                          ring.integer(8),
                          reader.read(owenT(distances.get(far), distances.get(near))))
                      .add(-1, totals.get(i), totals.get(j))
                      .total();
            }));
  }

  private IExpr gone(IExpr distance) {
    return motions.time().isInfinity()
        ? F.C1
        : motions.gaussians().scaled(F.C1D2).closing(distance);
  }

  private IExpr owenT(IExpr height, IExpr width) {
    return motions.time().isInfinity()
        ? F.Times(F.C1D2, F.Power(S.Pi, F.CN1), Symja.evaluate(F.ArcTan(F.Divide(width, height))))
        : motions.gaussians().owenT(height, width);
  }
}
