package org.ghostwalk.particles.process.graph;

import java.util.List;
import org.ghostwalk.algebra.ring.Binomials;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.particles.process.transition.TabledTransitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * North/East paths of weight 1, with no graph: there are C(u+v, u) of them across u columns and v
 * rows.
 */
final class PathCounts<E> extends TabledTransitions<E> {
  private final NorthEastPaths paths;

  PathCounts(NorthEastPaths paths, ExpressionReader<E> reader) {
    super(reader);
    this.paths = paths;
  }

  @Override
  public List<E> column(IExpr position) {
    return paths.starts().stream()
        .map(from -> count(from, NorthEastPaths.Point.of(position)))
        .toList();
  }

  @Override
  public List<E> below(IExpr position) {
    int rank = table().sites().indexOf(position);
    return table().rows().stream().map(row -> ring().sum(row.subList(0, rank))).toList();
  }

  @Override
  protected WeightTable<E> tabulate() {
    return new WeightTable<>(
        ring(),
        paths.sites(ring().job()),
        paths.starts().stream()
            .map(from -> paths.targets().stream().map(to -> count(from, to)).toList())
            .toList());
  }

  private E count(NorthEastPaths.Point from, NorthEastPaths.Point to) {
    long fewer = Math.min(to.u() - from.u(), to.v() - from.v());
    long steps = to.u() - from.u() + to.v() - from.v();
    if (fewer < 0) {
      return ring().zero();
    }
    double bits = fewer * Math.log(Math.E * steps / Math.max(1, fewer) + 1) / Math.log(2);
    ring().job().require(fewer * bits / 64 * paths.actors() * paths.actors(), bits);
    return ring().integer(Binomials.of(steps, fewer, ring().job()));
  }
}
