package org.ghostwalk.particles.process;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Wall;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The weight that a walker first reaches an absorbing wall at its first step, its second, and so
 * on.
 */
public final class FirstPassage {
  /** Gives the ways on from a site at a time. */
  public interface Ways {
    List<Moves.Move> from(long time, long site);
  }

  private FirstPassage() {}

  /**
   * Returns the weights for so many steps, where there is no other wall. Of the paths that are at
   * the wall after s steps, the share distance/s have not been there before.
   */
  public static <E> List<E> atOneWall(Ring<E> ring, E toward, E away, long distance, int steps) {
    List<E> weights = new ArrayList<>(Collections.nCopies(steps, ring.zero()));
    E turn = ring.multiply(toward, away);
    E path = distance <= steps ? ring.power(toward, distance) : ring.zero();
    BigInteger paths = BigInteger.ONE;
    for (long s = distance, back = 0; s <= steps; s += 2, back++) {
      weights.set((int) s - 1, ring.multiply(ring.integer(paths), path));
      paths =
          paths
              .multiply(BigInteger.valueOf(s * (s + 1)))
              .divide(BigInteger.valueOf((back + 1) * (distance + back + 1)));
      path = ring.multiply(path, turn);
    }
    return weights;
  }

  /** Returns the weights for so many steps, by following the walker's law from site to site. */
  public static <E> List<E> swept(
      ExpressionReader<E> reader, Ways ways, Motion motion, Wall wall, long start, int steps) {
    Ring<E> ring = reader.ring();
    Boundary boundary = motion.boundary();
    Sites.Range space = boundary.sites();
    ring.job()
        .require(
            200.0 * motion.actors() * steps * Math.min(steps, space.high() - space.low() + 1), 0);
    boolean inSteps = motion.onGraph().isPresent();
    List<E> weights = new ArrayList<>();
    Map<Long, E> law = Map.of(start, ring.one());
    for (int t = 0; t < steps; t++) {
      Map<Long, Sum<E>> next = new TreeMap<>();
      for (Map.Entry<Long, E> site : law.entrySet()) {
        for (Moves.Move move : ways.from(t, site.getKey())) {
          next.computeIfAbsent(move.end(site.getKey(), boundary, inSteps), key -> ring.sum())
              .add(1, site.getValue(), reader.read(move.weight()));
        }
      }
      weights.add(next.getOrDefault(wall.site(), ring.sum()).total());
      next.keySet().removeIf(site -> site < space.low() || site > space.high());
      law = new TreeMap<>(Maps.transformValues(next, Sum::total));
    }
    return weights;
  }

  /** Returns the weights from each source, for ways that are the same everywhere. */
  public static <E> List<List<E>> of(
      ExpressionReader<E> reader, List<Moves.Move> ways, Motion motion, Wall wall, int steps) {
    reader.ring().job().require(50.0 * motion.actors() * steps, 0);
    return motion.sources().stream()
        .map(IExpr::toLongDefault)
        .map(
            start ->
                motion.boundary().isFinite()
                    ? swept(reader, (time, site) -> ways, motion, wall, start, steps)
                    : atOneWall(
                        reader.ring(),
                        reader.read(weight(ways, -wall.inward())),
                        reader.read(weight(ways, wall.inward())),
                        Math.abs(start - wall.site()),
                        steps))
        .toList();
  }

  private static IExpr weight(List<Moves.Move> ways, int step) {
    return ways.stream().filter(move -> move.step() == step).findFirst().orElseThrow().weight();
  }
}
