package org.ghostwalk.particles.process.jump;

import com.google.common.collect.Iterables;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.process.boundary.WallTable;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.space.Sites;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Walks whose rates depend on the site, as a finite chain. The space is cut on each open side, and
 * one more site there keeps whatever leaves. A walker of the chain differs from the true one only
 * if it ends on such a site, so that chance bounds the error of every probability.
 */
final class CutTransitions implements Transitions<Ball> {
  private static final int FIRST_MARGIN = 16;

  /** A cut that still loses this share of the walkers may never hold them, and gets less time. */
  private static final int MUCH_LOST_BITS = 10;

  private static final int LESS_TIME = 100;

  private final SiteWalks walks;
  private final BallRing ring;
  private final Transitions<Ball> cut;

  /** Holds every number no greater in size than one walker's chance of passing a cut. */
  private final Ball error;

  CutTransitions(SiteWalks walks, ExpressionReader<Ball> reader) {
    if (walks.boundary().isPeriodic()) {
      throw SiteWalks.onlyByChain("on a ring");
    }
    this.walks = walks;
    this.ring = BallRing.of(reader);
    Sites.Range room = walks.room();
    long first =
        walks.actors() == 0
            ? Math.min(Math.max(0, room.low()), room.high())
            : walks.sources().get(0).toLongDefault();
    long last = walks.actors() == 0 ? first : Iterables.getLast(walks.sources()).toLongDefault();
    long below = FIRST_MARGIN;
    long above = FIRST_MARGIN;
    long lostAt = 0;
    int caution = 1;
    while (true) {
      Sites.Range kept =
          new Sites.Range(Math.max(room.low(), first - below), Math.min(room.high(), last + above));
      WeightTable<Ball> table = table(kept, caution, lostAt, reader);
      Ball left = kept.low() == room.low() ? Ball.ZERO : ring.sum(table.column(0));
      Ball right =
          kept.high() == room.high() ? Ball.ZERO : ring.sum(table.column(table.sites().size() - 1));
      Ball lost = ring.add(left, right);
      if (isSmall(left) && isSmall(right)) {
        this.cut = new WallTable<>(reader, table, walks.boundary());
        this.error = lost.asError();
        return;
      }
      below *= isSmall(left) ? 1 : 2;
      above *= isSmall(right) ? 1 : 2;
      lostAt = isSmall(right) ? kept.low() : kept.high();
      caution = lost.magnitude() > -MUCH_LOST_BITS ? LESS_TIME : 1;
    }
  }

  private boolean isSmall(Ball chance) {
    return chance.isExactZero() || chance.magnitude() < Short.SIZE - ring.cutoff();
  }

  /** Returns W on some sites, and on one more at each end, which keeps what reaches it. */
  private WeightTable<Ball> table(
      Sites.Range kept, int caution, long lostAt, ExpressionReader<Ball> reader) {
    List<IExpr> sites = Sites.between(kept.low() - 1, kept.high() + 1).list(ring.job());
    IntFunction<List<IExpr>> rates =
        step ->
            sites.stream()
                .map(IExpr::toLongDefault)
                .map(
                    y ->
                        y < kept.low()
                                || y > kept.high()
                                || new Moves.Move(step, F.C1).end(y, walks.boundary(), false) == y
                            ? F.C0
                            : walks.process().rate(y, step))
                .toList();
    ChainTransitions chain =
        ChainTransitions.onSites(sites, rates.apply(1), rates.apply(-1), walks.setting(), reader);
    if (caution > 1 && !ring.job().allows(caution * ring.productSteps() * chain.products(), 0)) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "The particles often get past the site "
              + lostAt
              + ", and no cut within the size limit holds them. They may reach infinity in this"
              + " time. Use a shorter time or lower rates.");
    }
    return new WeightTable<>(ring, sites, chain.table().rows());
  }

  @Override
  public ExpressionReader<Ball> reader() {
    return cut.reader();
  }

  @Override
  public List<Ball> column(IExpr position) {
    return widened(cut.column(position), error);
  }

  @Override
  public List<Ball> below(IExpr position) {
    return widened(cut.below(position), error);
  }

  @Override
  public List<Ball> totals() {
    return walks.boundary().absorbs()
        ? widened(cut.totals(), error)
        : Collections.nCopies(walks.actors(), Ball.ONE);
  }

  @Override
  public SkewMatrix<Ball> pairwise() {
    return cut.pairwise().map(entry -> ring.add(entry, error.scale(2)));
  }

  @Override
  public Optional<Absorbed<Ball>> absorbed() {
    return cut.absorbed()
        .map(walls -> new Absorbed<>(widened(walls.left(), error), widened(walls.right(), error)));
  }

  @Override
  public Weighted<Ball> weighted(SiteFunction g) {
    Sum<Ball> bound = ring.sum().add(Ball.ONE);
    if (!error.isExactZero()) {
      reader().read(g.values(ring.job())).forEach(value -> bound.add(1, value, value));
    }
    return widened(cut.weighted(g), bound.total());
  }

  @Override
  public Weighted<Ball> within(IExpr interval) {
    return widened(cut.within(interval), Ball.ONE);
  }

  /** Lacks what lies beyond the cuts, so it serves only a plot. */
  @Override
  public WeightTable<Ball> table() {
    return cut.table();
  }

  /** A function that is at most this in size changes by twice that, for either of two walkers. */
  private Weighted<Ball> widened(Weighted<Ball> weights, Ball bound) {
    Ball one = ring.multiply(error, bound).scale(1);
    Ball two = ring.multiply(one, bound).scale(1);
    return new Weighted<>(
        widened(weights.totals(), one), weights.apart().map(entry -> ring.add(entry, two)));
  }

  private List<Ball> widened(List<Ball> values, Ball by) {
    return values.stream().map(value -> ring.add(value, by)).toList();
  }
}
