package org.ghostwalk.motion.jump;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ghostwalk.motion.transition.RingTransitions;
import org.ghostwalk.motion.transition.SiteFunction;
import org.ghostwalk.motion.transition.Transitions;
import org.ghostwalk.motion.transition.WallTransitions;
import org.ghostwalk.motion.transition.WeightTable;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.ball.Ball;
import org.ghostwalk.ring.ball.BallRing;
import org.ghostwalk.space.Line;
import org.ghostwalk.space.Sites;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The weights of continuous-time walks on a window of sites, with one more site at each open end
 * that stands for all beyond it.
 *
 * <p>With ρ = r/l, S the free displacement and the wall at 0, absorption gives W(y) = P(S = y−x) −
 * ρ^y P(S = −y−x), and reflection gives P(X ≥ y) = P(S ≥ y−x) + ρ^y P(S &lt; −y−x).
 */
final class WalkTable {
  /** A path that moves by m sites makes at most 16·2^(|m|/8) turns round a ring. */
  private static final GrowthBound TURNS = new GrowthBound(4, 0.125);

  private final ContinuousWalks walks;
  private final ExpressionReader<Ball> reader;
  private final BallRing ring;
  private final List<Long> sources;
  private final List<Long> asked;
  private final Ball right;
  private final Ball left;

  WalkTable(ContinuousWalks walks, List<IExpr> positions, ExpressionReader<Ball> reader) {
    this.walks = walks;
    this.reader = reader;
    this.ring = (BallRing) reader.ring();
    this.sources = walks.sources().stream().map(x -> Line.integer(x, "A source")).toList();
    this.asked =
        positions.stream()
            .flatMap(position -> Sites.of(position).ranges().stream())
            .flatMap(range -> Stream.of(range.low(), range.high()))
            .filter(end -> Math.abs(end) != Sites.FAR)
            .toList();
    this.right = ring.multiply(reader.read(walks.right()), reader.read(walks.time()));
    this.left = ring.multiply(reader.read(walks.left()), reader.read(walks.time()));
  }

  /** Returns the distance from the first source to the last. */
  long span() {
    return sources.isEmpty() ? 0 : Iterables.getLast(sources) - sources.get(0);
  }

  /** Returns the greatest distance from a source to a position that is asked about. */
  long farthest() {
    return asked.stream()
        .flatMap(end -> sources.stream().map(x -> Math.abs(end - x)))
        .reduce(0L, Math::max);
  }

  /** Returns the transitions on a ring or at a wall. */
  Transitions<Ball> bounded() {
    if (!walks.boundary().isRing()) {
      return new WallTransitions<>(reader, walks.boundary().absorbs(), this::of);
    }
    long length = walks.boundary().site();
    Skellam law = new Skellam(ring, right, left, length, TURNS.rate());
    List<Long> sites = window(-law.reach(), length + law.reach());
    WeightTable<Ball> cover =
        new WeightTable<>(
            ring,
            Lists.transform(sites, F::ZZ),
            sources.stream()
                .map(x -> sites.stream().map(y -> law.between(y - x, y - x)).toList())
                .toList());
    return RingTransitions.of(reader, cover, length, law.tail().scale(1 + (long) TURNS.scale()));
  }

  /** Returns the table, with each site's weights multiplied by g if there is one. */
  WeightTable<Ball> of(Optional<SiteFunction> g) {
    if (sources.isEmpty()) {
      return new WeightTable<>(ring, List.of(), List.of());
    }
    GrowthBound growth =
        g.map(function -> GrowthBound.of(function, ring)).orElse(new GrowthBound(0, 0));
    Skellam law = new Skellam(ring, right, left, Math.max(span(), farthest()), growth.rate());
    long wall = walks.boundary().sites().low();
    long first = Math.max(wall, sources.get(0) - law.reach());
    long last = Iterables.getLast(sources) + law.reach();
    List<Long> sites = window(first == wall ? first : first - 1, last + 1);
    List<Ball> values =
        sites.stream()
            .map(y -> g.map(function -> reader.read(function.at(F.ZZ(y)))).orElse(Ball.ONE))
            .toList();
    // A wall that no walker is likely to reach changes the weights by no more than the tail.
    BiFunction<Long, Long, Ball> images =
        first == wall && !left.isExactZero()
            ? images(last)
            : (x, y) -> walks.boundary().isNone() ? Ball.ZERO : law.tail().scale(1);
    List<List<Ball>> rows = new ArrayList<>();
    for (long x : sources) {
      // Doubled, because two particles beyond the same end may have swapped or met.
      Ball beyond =
          law.tail().scale(2 + (long) Math.ceil(growth.scale() + growth.rate() * Math.abs(x)));
      rows.add(
          IntStream.range(0, sites.size())
              .mapToObj(
                  i -> {
                    long y = sites.get(i);
                    return y < first || y > last
                        ? beyond
                        : ring.multiply(
                            values.get(i), ring.add(law.between(y - x, y - x), images.apply(x, y)));
                  })
              .toList());
    }
    return new WeightTable<>(ring, Lists.transform(sites, F::ZZ), rows);
  }

  /** Returns what a wall adds to the weight from x to y, for sites up to the last. */
  private BiFunction<Long, Long, Ball> images(long last) {
    long wall = walks.boundary().site();
    int size = Math.toIntExact(2 * (last - wall) + 2);
    Skellam law = new Skellam(ring, right, left, size, 0);
    Ball ratio = ring.divide(right, left);
    List<Ball> powers =
        Stream.iterate(Ball.ONE, power -> ring.multiply(power, ratio)).limit(size).toList();
    if (walks.boundary().absorbs()) {
      return (x, y) ->
          ring.multiply(
                  powers.get((int) (y - wall)), law.between(2 * wall - x - y, 2 * wall - x - y))
              .negate();
    }
    // Entry k is P(S < −k).
    Ball[] under = new Ball[size + 1];
    under[size] = law.between(-Sites.FAR, -size - 1L);
    for (int k = size - 1; k >= 0; k--) {
      under[k] = ring.add(under[k + 1], law.between(-k - 1L, -k - 1L));
    }
    return (x, y) -> {
      int site = (int) (y - wall);
      int k = (int) (x - wall) + site;
      return ring.sum()
          .add(1, powers.get(site), under[k])
          .add(-1, powers.get(site + 1), under[k + 1])
          .total();
    };
  }

  private List<Long> window(long first, long last) {
    ring.require(
        Math.pow(sources.size(), 2) * (last - first), 3.0 * sources.size() * (last - first));
    return LongStream.rangeClosed(first, last).boxed().toList();
  }
}
