package org.ghostwalk.particles.process.jump;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.BallLaw;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.process.Reachability;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.process.transition.Removals;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Wall;
import org.matheclipse.core.interfaces.IExpr;

/** Continuous-time walks whose rates depend on the site. They have digits only. */
record SiteWalks(SiteRates process, Setting setting) implements Motion, Reachability {
  /** A rate of zero is looked for so far from a start. */
  private static final int LOOKAHEAD = 256;

  /** A plot shows the sites that a walker leaves with a chance below 2^−this. */
  private static final int PLOT_BITS = 12;

  /** Returns the sites at which a survivor can be. */
  Sites.Range room() {
    Sites.Range within = boundary().sites();
    return new Sites.Range(Math.max(within.low(), process.lowest()), within.high());
  }

  @Override
  public Optional<BallLaw> inBalls(List<IExpr> positions) {
    return Optional.of(new BallLaw(reader -> new CutTransitions(this, reader), this, 0));
  }

  @Override
  public Optional<Removals> removals() {
    throw onlyByChain("for the order in which a wall removes two particles");
  }

  static RefusalException onlyByChain(String what) {
    return new RefusalException(
        RefusalException.Kind.UNSUPPORTED,
        "With rates that depend on the site Ghostwalk has no formula "
            + what
            + ". On a ring or between two walls, use Method->\"Chain\".");
  }

  @Override
  public long capacity(IExpr interval) {
    return Sites.of(interval).count(room(), 1, 0);
  }

  @Override
  public Sites.Range reach(long site) {
    return boundary().isPeriodic()
        ? room()
        : new Sites.Range(farthest(site, -1, room().low()), farthest(site, 1, room().high()));
  }

  private long farthest(long start, int step, long end) {
    return LongStream.iterate(start, site -> site + step)
        .limit(LOOKAHEAD)
        .filter(site -> site == end || time().isZero() || process.rate(site, step).isZero())
        .findFirst()
        .orElse(end);
  }

  @Override
  public boolean isAbsorbedBy(int wall) {
    return !time().isZero()
        && boundary()
            .wall(wall)
            .filter(Wall::absorbs)
            .filter(end -> !process.rate(end.nearestSite(), -wall).isZero())
            .isPresent();
  }

  @Override
  public List<IExpr> sites(Job job) {
    Sites all = new Sites(List.of(room()));
    return all.isBounded() ? all.list(job) : sources();
  }

  @Override
  public IExpr position(IExpr given) {
    return boundary().integerPosition(given, false);
  }

  @Override
  public PlotRange plotRange(Job job) {
    PlotRange.number(time());
    BallRing ring = Constants.ring(job, Long.SIZE, new Indeterminates());
    WeightTable<Ball> table = new CutTransitions(this, ring.reader()).table();
    List<IExpr> likely =
        IntStream.range(0, table.sites().size())
            .filter(i -> ring.sum(table.column(i)).magnitude() > -PLOT_BITS)
            .mapToObj(table.sites()::get)
            .toList();
    return PlotRange.of(
        PlotRange.Kind.SITES,
        likely.isEmpty()
            ? sources()
            : Sites.of(Line.interval(likely.get(0), Iterables.getLast(likely))).list(job));
  }
}
