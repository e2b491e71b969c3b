package org.ghostwalk.motion.jump;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.ghostwalk.motion.SiteFunction;
import org.ghostwalk.motion.Transitions;
import org.ghostwalk.motion.WeightTable;
import org.ghostwalk.motion.Weighted;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.ball.Ball;
import org.ghostwalk.ring.ball.BallRing;
import org.ghostwalk.space.Line;
import org.ghostwalk.space.Sites;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Continuous-time walks on ℤ, as balls. */
public final class WalkTransitions implements Transitions<Ball> {
  private final ExpressionReader<Ball> reader;
  private final BallRing ring;
  private final List<Long> sources;
  private final Ball right;
  private final Ball left;
  private final long span;
  private final Supplier<Skellam> step;

  /** Prepares for questions about the given positions. */
  public WalkTransitions(
      ContinuousWalks walks, List<IExpr> positions, ExpressionReader<Ball> reader) {
    this.reader = reader;
    this.ring = (BallRing) reader.ring();
    this.sources = walks.sources().stream().map(x -> Line.integer(x, "A source")).toList();
    this.right = ring.multiply(reader.read(walks.right()), reader.read(walks.time()));
    this.left = ring.multiply(reader.read(walks.left()), reader.read(walks.time()));
    this.span = sources.isEmpty() ? 0 : sources.get(sources.size() - 1) - sources.get(0);
    long farthest =
        positions.stream()
            .flatMap(position -> Sites.of(position).ranges().stream())
            .flatMapToLong(range -> LongStream.of(range.low(), range.high()))
            .filter(end -> Math.abs(end) != Sites.FAR)
            .flatMap(end -> sources.stream().mapToLong(x -> Math.abs(end - x)))
            .max()
            .orElse(0);
    this.step = Suppliers.memoize(() -> new Skellam(ring, right, left, farthest, 0));
  }

  @Override
  public ExpressionReader<Ball> reader() {
    return reader;
  }

  @Override
  public List<Ball> column(IExpr position) {
    return over(Sites.of(position));
  }

  @Override
  public List<Ball> below(IExpr position) {
    return over(Sites.below(position));
  }

  @Override
  public List<Ball> totals() {
    return Collections.nCopies(sources.size(), Ball.ONE);
  }

  /** By reflection A = P(S ≥ d) + P(S > d), where S is the change of the gap d. */
  @Override
  public SkewMatrix<Ball> pairwise() {
    ring.expectPfaffians(1, sources.size(), Ball.ONE);
    Ball rate = ring.add(right, left);
    Skellam gap = new Skellam(ring, rate, rate, span, 0);
    Map<Long, Ball> byGap = new HashMap<>(Map.of(0L, Ball.ONE));
    return new SkewMatrix<>(
        sources.size(),
        (i, j) ->
            byGap.computeIfAbsent(
                sources.get(j) - sources.get(i),
                d -> ring.add(gap.between(d, d), gap.between(d + 1, Sites.FAR).scale(1))));
  }

  /** Tabulates a window, with one more site at each end that stands for all that lies beyond it. */
  @Override
  public Weighted<Ball> weighted(SiteFunction g) {
    if (sources.isEmpty()) {
      return new WeightTable<>(ring, List.of(), List.<List<Ball>>of()).weighted();
    }
    GrowthBound growth = GrowthBound.of(g, ring);
    Skellam law = new Skellam(ring, right, left, span, growth.rate());
    long first = sources.get(0) - law.reach();
    long last = sources.get(sources.size() - 1) + law.reach();
    ring.require(
        Math.pow(sources.size(), 2) * (last - first), 3.0 * sources.size() * (last - first));
    List<IExpr> sites = LongStream.rangeClosed(first - 1, last + 1).<IExpr>mapToObj(F::ZZ).toList();
    List<Ball> values = reader.read(Lists.transform(sites, g::at));
    List<List<Ball>> rows = new ArrayList<>();
    for (long x : sources) {
      // Doubled, because two particles beyond the same end may have swapped or met.
      Ball beyond =
          law.tail().scale(1 + (long) Math.ceil(growth.scale() + growth.rate() * Math.abs(x)));
      rows.add(
          LongStream.rangeClosed(first - 1, last + 1)
              .mapToObj(
                  y ->
                      y < first || y > last
                          ? beyond
                          : ring.multiply(
                              values.get((int) (y - first + 1)), law.between(y - x, y - x)))
              .toList());
    }
    return new WeightTable<>(ring, sites, rows).weighted();
  }

  private List<Ball> over(Sites sites) {
    return sources.stream()
        .map(
            x ->
                ring.sum(
                    sites.ranges().stream()
                        .map(range -> step.get().between(range.low() - x, range.high() - x))
                        .toList()))
        .toList();
  }
}
