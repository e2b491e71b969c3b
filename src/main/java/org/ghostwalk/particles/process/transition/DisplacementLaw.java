package org.ghostwalk.particles.process.transition;

import com.google.common.collect.Iterables;
import java.util.List;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A homogeneous walk on the integers, as balls, from the laws of a displacement and of the change
 * of a gap.
 */
public abstract class DisplacementLaw implements FreeLaw<Ball> {
  private final ExpressionReader<Ball> reader;

  private final Space space;

  protected DisplacementLaw(ExpressionReader<Ball> reader, Space space) {
    this.reader = reader;

    this.space = space;
  }

  /** Returns the weight of a displacement from low to high. */
  protected abstract Ball displacement(long low, long high);

  /** Returns the probability that a gap changes by low to high sites. */
  protected abstract Ball gap(long low, long high);

  /** Returns the change of a gap past which its law is negligible. */
  protected abstract long gapReach();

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

  protected final BallRing ring() {
    return BallRing.of(reader);
  }

  @Override
  public final Space space() {
    return space;
  }

  @Override
  public final Ball weight(IExpr x, IExpr place) {
    return over(x, Sites.of(place));
  }

  @Override
  public final Ball below(IExpr x, IExpr point) {
    return over(x, Sites.below(point));
  }

  /** By reflection A = P(S ≥ d) + P(S > d), where S is the change of the gap d. */
  @Override
  public final Ball meeting(IExpr x, IExpr y) {
    long d = (y.toLongDefault() - x.toLongDefault()) / space.spacing();
    return ofPairs(d == 0 ? Ball.ONE : ring().add(gap(d, d), gap(d + 1, Sites.FAR).scale(1)));
  }

  private Ball ofPairs(Ball probability) {
    return ring().product(List.of(total(), total(), probability));
  }

  @Override
  public final EndlessLine<Ball> endless(IExpr loss) {
    IExpr s = Symja.expand(F.Subtract(F.C1, loss));
    double size = Math.min(1, reader.read(s).upper());
    return EndlessLine.byDistance(
        space.spacing(),
        y -> occupied(Symja.integer(y, "A position")) ? Ball.ONE : Ball.ZERO,
        distance -> {
          long d = Symja.integer(distance, "A distance");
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

  private Ball over(IExpr start, Sites sites) {
    long x = start.toLongDefault();
    return ring()
        .sum(
            sites.ranges().stream()
                .map(range -> displacement(range.low() - x, range.high() - x))
                .toList());
  }
}
