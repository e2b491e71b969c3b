package org.ghostwalk.particles.process.brownian;

import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;
import org.ghostwalk.particles.process.Reachability;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Where a Brownian particle can get to: anywhere between two ends. Only order and ties matter, so
 * points become their ranks, with room for any number of survivors between them.
 *
 * @param walls those that may remove a particle
 * @param boundary the same, with any end of the space that no particle reaches
 */
public record Continuum(Boundary walls, Boundary boundary) implements Reachability {
  private static final long ROOM = 1 << 24;

  @Override
  public Sites.Range reach(long site) {
    return new Sites.Range(-Sites.FAR, Sites.FAR);
  }

  @Override
  public boolean isAbsorbedBy(int wall) {
    return walls.absorbsAt(wall);
  }

  @Override
  public List<Sites> sites(List<IExpr> positions) {
    List<IExpr> points =
        Line.distinctAscending(positions.stream().flatMap(y -> Line.ends(y).stream()).toList());
    ToLongFunction<IExpr> rank =
        point -> ROOM * Collections.binarySearch(points, point, Line::order);
    ToLongFunction<IExpr> clipped =
        point ->
            Line.order(point, boundary.low()) <= 0
                ? -Sites.FAR
                : Line.order(point, boundary.high()) >= 0 ? Sites.FAR : rank.applyAsLong(point);
    return positions.stream()
        .map(
            y -> {
              if (y.isInterval()) {
                return new Sites(
                    Symja.arguments(y).stream()
                        .map(
                            piece ->
                                new Sites.Range(
                                    clipped.applyAsLong(piece.first()),
                                    clipped.applyAsLong(piece.second())))
                        .filter(range -> range.low() < range.high())
                        .toList());
              }
              return !boundary.admits(y)
                  ? Sites.NONE
                  : Sites.between(rank.applyAsLong(y), rank.applyAsLong(y));
            })
        .toList();
  }
}
