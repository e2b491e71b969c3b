package org.ghostwalk.particles.process.jump;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.function.PoissonLaw;
import org.ghostwalk.particles.process.FirstPassage;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.process.transition.Removals;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What a wall removes of continuous-time walkers. Each walker is removed at some jump of its own.
 * Two walkers together jump at twice the rate, and each such jump is either's with the chance 1/2.
 */
final class JumpRemovals {
  private static final int FIRST_JUMPS = 256;

  private final ContinuousWalks walks;
  private final BallRing ring;

  /** The laws of the number of jumps of one walker, and of two. */
  private final PoissonLaw own;

  private final PoissonLaw both;

  /** How many jumps of each walker are followed. */
  private int jumps;

  /** Holds the chance that a walker is removed in time, but by a later jump. */
  private Ball error;

  JumpRemovals(ContinuousWalks walks, BallRing ring) {
    this.walks = walks;
    this.ring = ring;
    Ball mean = ring.valueOf(F.Times(Symja.plus(walks.right(), walks.left()), walks.time()));
    if (!walks.boundary().isFinite()) {
      require(PoissonLaw.terms(mean.upper(), ring.cutoff()));
    }
    this.own = new PoissonLaw(ring, mean);
    this.both = new PoissonLaw(ring, mean.scale(1));
    this.jumps = own.last();
    this.error = own.atLeast(jumps + 1);
    // Between two walls the walkers may be gone long before. The bits kept are those that a sum
    // near 1 can show.
    for (int fewer = FIRST_JUMPS; walks.boundary().isFinite() && fewer < jumps; fewer *= 2) {
      require(fewer);
      Ball left = leftAfter(fewer);
      if (left.magnitude() < Integer.SIZE - ring.cutoff()) {
        jumps = fewer;
        error = left.asError();
      }
    }
    require(jumps);
  }

  Weighted<Ball> by(Wall wall) {
    List<List<Ball>> arrivals = arrivals(wall, jumps);
    List<Ball> inTime = ring.map(jumps, before -> own.atLeast(before + 1));
    List<Ball> totals = arrivals.stream().map(row -> ring.add(dot(row, inTime), error)).toList();
    List<List<Ball>> earlier = earlier(arrivals);
    List<IExpr> sources = walks.sources();
    return Removals.inOrderOf(
        wall,
        ring,
        new Weighted<>(
            totals,
            new SkewMatrix<>(
                walks.actors(),
                (i, j) ->
                    sources.get(i).equals(sources.get(j))
                        ? Ball.ZERO
                        : ring.sum()
                            .add(dot(earlier.get(i), arrivals.get(j)).scale(1))
                            .add(-1, totals.get(i), totals.get(j))
                            .add(error.scale(2))
                            .total())));
  }

  private void require(double count) {
    ring.require((4.0 + walks.actors()) * count * count, walks.actors() * count);
  }

  private List<List<Ball>> arrivals(Wall wall, int count) {
    IExpr rate = Symja.plus(walks.right(), walks.left());
    return FirstPassage.of(
        ring.reader(),
        Moves.ofWalk(
            Symja.evaluate(F.Divide(walks.right(), rate)),
            Symja.evaluate(F.Divide(walks.left(), rate))),
        walks,
        wall,
        count);
  }

  /** Returns the mean number of free walkers that are left after so many jumps of each. */
  private Ball leftAfter(int count) {
    return ring.subtract(
        ring.integer(walks.actors()),
        ring.sum(
            walks.boundary().walls().stream()
                .filter(Wall::absorbs)
                .flatMap(wall -> arrivals(wall, count).stream())
                .flatMap(List::stream)
                .toList()));
  }

  /**
   * Returns, for each walker and each jump of another, the chance that this jump comes in time, and
   * that the walker is gone by then. The other's jump number l + 1 follows k of the walker's own
   * with the chance C(k+l,k)/2^(k+l+1).
   */
  private List<List<Ball>> earlier(List<List<Ball>> arrivals) {
    List<List<Ball>> byJump =
        ring.map(
            jumps,
            l -> {
              List<Ball> afterOwnJump = new ArrayList<>();
              Ball rest = own.atLeast(l + 1);
              Ball order = Ball.ONE.scale(-l - 1L);
              for (int k = 0; k < jumps; k++) {
                rest = ring.add(rest, ring.multiply(order, both.atLeast(k + l + 1)).negate());
                afterOwnJump.add(rest);
                order =
                    ring.divide(
                        ring.multiply(order, ring.integer(k + l + 1L)), ring.integer(2L * k + 2));
              }
              return arrivals.stream().map(row -> dot(row, afterOwnJump)).toList();
            });
    return ring.map(arrivals.size(), i -> Lists.transform(byJump, column -> column.get(i)));
  }

  private Ball dot(List<Ball> a, List<Ball> b) {
    Sum<Ball> sum = ring.sum();
    IntStream.range(0, jumps).forEach(k -> sum.add(1, a.get(k), b.get(k)));
    return sum.total();
  }
}
