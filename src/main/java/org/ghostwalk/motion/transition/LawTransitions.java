package org.ghostwalk.motion.transition;

import com.google.common.collect.Iterables;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.ball.Ball;
import org.ghostwalk.ring.ball.BallRing;
import org.ghostwalk.space.Line;
import org.ghostwalk.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A homogeneous walk on the integers, as balls, from the laws of a displacement and of the change
 * of a gap.
 */
public abstract class LawTransitions implements Transitions<Ball> {
  private final ExpressionReader<Ball> reader;
  private final List<Long> sources;
  private final int spacing;

  protected LawTransitions(ExpressionReader<Ball> reader, List<IExpr> sources, int spacing) {
    this.reader = reader;
    this.sources = sources.stream().map(x -> Line.integer(x, "A source")).toList();
    this.spacing = spacing;
  }

  /** Returns the weight of a displacement from low to high. */
  protected abstract Ball displacement(long low, long high);

  /** Returns the probability that a gap changes by low to high sites. */
  protected abstract Ball gap(long low, long high);

  /** Returns the change of a gap past which its law is negligible. */
  protected abstract long gapReach();

  /** Returns the weight of all paths from one source. */
  protected Ball total() {
    return Ball.ONE;
  }

  /** Tells whether a particle that started on a multiple of the spacing can be at a site. */
  protected boolean occupied(long site) {
    return true;
  }

  /**
   * Returns log₂ of how many times farther particles move than they start apart, given the variance
   * of a displacement.
   */
  public static double spread(List<IExpr> sources, double variance) {
    double span =
        sources.size() < 2
            ? Double.POSITIVE_INFINITY
            : Iterables.getLast(sources).evalf() - sources.get(0).evalf();
    return Math.max(
        0, Math.log(Math.sqrt(variance) * sources.size() / Math.max(1, span)) / Math.log(2));
  }

  @Override
  public final ExpressionReader<Ball> reader() {
    return reader;
  }

  @Override
  public final BallRing ring() {
    return (BallRing) reader.ring();
  }

  @Override
  public final List<Ball> column(IExpr position) {
    return over(Sites.of(position));
  }

  @Override
  public final List<Ball> below(IExpr position) {
    return over(Sites.below(position));
  }

  @Override
  public final List<Ball> totals() {
    return Collections.nCopies(sources.size(), total());
  }

  /** By reflection A = P(S ≥ d) + P(S > d), where S is the change of the gap d. */
  @Override
  public final SkewMatrix<Ball> pairwise() {
    ring().expectPfaffians(1, sources.size(), Ball.ONE);
    Ball both = ring().multiply(total(), total());
    Map<Long, Ball> byGap = new HashMap<>(Map.of(0L, both));
    return new SkewMatrix<>(
        sources.size(),
        (i, j) ->
            byGap.computeIfAbsent(
                (sources.get(j) - sources.get(i)) / spacing,
                d -> ring().multiply(both, ring().add(gap(d, d), gap(d + 1, Sites.FAR).scale(1)))));
  }

  @Override
  public final EndlessLine<Ball> endless(IExpr loss) {
    IExpr s = Symja.expand(F.Subtract(F.C1, loss));
    double size = Math.min(1, reader.read(s).upper());
    return new EndlessLine<>(
        spacing,
        y -> occupied(Line.integer(y, "A position")) ? Ball.ONE : Ball.ZERO,
        (distance, derivative) -> {
          long d = Line.integer(distance, "A distance");
          if (d == 0 || s.isZero() || s.isOne() || s.isMinusOne()) {
            return EndlessLine.parity(reader, this::gap, s, d, 0);
          }
          long terms =
              (long)
                  Math.min(
                      (double) (gapReach() + d),
                      ring().cutoff() * Math.log(2) / Math.abs(Math.log(size)));
          ring().require(terms * (double) ring().bits(), (double) terms);
          Ball rest =
              ring()
                  .multiply(ring().power(reader.read(s), terms + 1), gap(terms + 1 - d, Sites.FAR));
          return ring()
              .add(
                  EndlessLine.parity(reader, this::gap, s, d, terms),
                  rest.isExactZero() ? rest : Ball.error(rest.magnitude() + 1));
        });
  }

  private List<Ball> over(Sites sites) {
    return sources.stream()
        .map(
            x ->
                ring()
                    .sum(
                        sites.ranges().stream()
                            .map(range -> displacement(range.low() - x, range.high() - x))
                            .toList()))
        .toList();
  }
}
