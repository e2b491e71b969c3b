package org.ghostwalk.particles.process.boundary;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A free law at one wall: the start and its mirror image, which counts against it if the wall
 * absorbs.
 */
final class HalfLineLaw<E> extends BoundedLaw<E> {
  /** A dry run of the sweep takes seconds for more starts, where a table is refused at once. */
  private static final int MOST_SWEPT = 1000;

  private final Wall wall;
  private final boolean drifts;
  private final boolean usesTable;

  HalfLineLaw(FreeLaw<E> law, List<IExpr> sources, Boundary boundary) {
    super(law, sources, boundary);
    this.wall = boundary.walls().get(0);
    this.drifts = !law.odds(F.C1).isOne();
    this.usesTable =
        !isDensity() && (drifts || !(law.isFinite() ? startsAreNear() : law.avoidsTables()));
  }

  @Override
  ImageSum<E> images() {
    return imagesOf(law);
  }

  /** With a drift, the image's factor makes the weight at an absorbing wall vanish. */
  private ImageSum<E> imagesOf(FreeLaw<E> free) {
    return ImageSum.complete(
        free,
        boundary,
        x -> {
          E factor = drifts ? reader().read(law.odds(Line.difference(wall.at(), x))) : ring().one();
          return List.of(
              new ImageSum.Image<>(ring().one(), x, false),
              new ImageSum.Image<>(
                  wall.absorbs() ? ring().negate(factor) : factor, reflected(x), true));
        });
  }

  private IExpr reflected(IExpr x) {
    return Line.difference(mirror(wall).times(F.C2), x);
  }

  @Override
  boolean usesTable() {
    return usesTable;
  }

  /**
   * Tells whether {@link WallMeetings} is quicker than a table. It takes about the square of the
   * greatest depth, and a table the reach for each pair.
   */
  private boolean startsAreNear() {
    double reach = span("A wall", Optional.empty(), 0).reach().evalf();
    return sources.size() <= MOST_SWEPT
        && sources.stream().allMatch(x -> depth(x) <= sources.size() * Math.sqrt(reach));
  }

  @Override
  Comparator<IExpr> order() {
    List<IExpr> known = new ArrayList<>(sources);
    known.add(wall.inward() > 0 ? 0 : known.size(), wall.at());
    known.addAll(
        wall.inward() > 0 ? 0 : known.size(),
        Lists.transform(Lists.reverse(sources), this::reflected));
    return (a, b) ->
        Line.comparePoints(a, b).isEmpty() && known.contains(a) && known.contains(b)
            ? Integer.compare(known.indexOf(a), known.indexOf(b))
            : Line.order(a, b);
  }

  @Override
  protected WeightTable<E> tabulate() {
    return table(span("A wall with a drift", Optional.empty(), 0), Optional.empty());
  }

  @Override
  BiFunction<IExpr, IExpr, E> points(FreeLaw.Span<E> span) {
    return drifts ? driftingPoints(span) : imagesOf(span.law())::weight;
  }

  /**
   * Returns the weights of walks with unequal rates. Count sites from the wall, and let S be the
   * free displacement and ρ the odds of a step inward. Absorption gives W(y) = P(S = y−x) − ρ^y P(S
   * = −y−x), and reflection gives P(X ≥ y) = P(S ≥ y−x) + ρ^y P(S &lt; −y−x).
   */
  private BiFunction<IExpr, IExpr, E> driftingPoints(FreeLaw.Span<E> span) {
    LongSummaryStatistics depths = sources.stream().mapToLong(this::depth).summaryStatistics();
    long reach = span.reach().toLongDefault();
    IExpr odds = law.odds(F.ZZ(wall.inward()));
    if (odds.isInfinity() || depths.getMin() > reach + 1) {
      // A wall that no walker is likely to reach changes the weights by no more than the rest.
      return (x, y) -> ring().add(span.law().weight(x, y), span.peak());
    }
    long size = 2 * (depths.getMax() + reach + 1);
    FreeLaw<E> wide = span("A wall with a drift", Optional.empty(), size).law();
    E ratio = reader().read(odds);
    List<E> powers =
        Stream.iterate(ring().one(), power -> ring().multiply(power, ratio)).limit(size).toList();
    BiFunction<IExpr, Integer, E> mirrored =
        (x, y) -> {
          IExpr image = F.ZZ(wall.site() - wall.inward() * (wall.absorbs() ? y : y + 1L));
          IExpr beyond =
              wall.inward() > 0
                  ? Line.interval(F.CNInfinity, image)
                  : Line.interval(image, F.CInfinity);
          return ring().multiply(powers.get(y), wide.weight(x, wall.absorbs() ? image : beyond));
        };
    return (x, site) -> {
      int y = (int) depth(site);
      return ring()
          .sum()
          .add(span.law().weight(x, site))
          .add(wall.absorbs() ? ring().zero() : mirrored.apply(x, y))
          .add(-1, mirrored.apply(x, wall.absorbs() ? y : y + 1), ring().one())
          .total();
    };
  }

  private long depth(IExpr site) {
    return wall.inward() * (Symja.integer(site, "A position at a wall") - wall.site());
  }

  @Override
  public Optional<Absorbed<E>> absorbed() {
    return absorbedByOneWall();
  }

  @Override
  public SkewMatrix<E> pairwise() {
    if (usesTable() || (isDensity() && wall.absorbs())) {
      return super.pairwise();
    }
    law.expectMeetings(sources.size());
    if (isDensity()) {
      return new SkewMatrix<>(
          sources.size(), (i, j) -> reflectedMeeting(sources.get(i), sources.get(j)));
    }
    List<E> atWall =
        absorbed()
            .map(lost -> wall.inward() > 0 ? lost.left() : lost.right())
            .orElseGet(() -> column(wall.at()));
    WallMeetings<E> meetings = new WallMeetings<>(law, wall.absorbs());
    List<Long> depths = sources.stream().map(this::depth).toList();
    if (wall.inward() > 0) {
      return meetings.of(depths, atWall);
    }
    SkewMatrix<E> mirrored = meetings.of(Lists.reverse(depths), Lists.reverse(atWall));
    int last = sources.size() - 1;
    return new SkewMatrix<>(last + 1, (i, j) -> mirrored.upper(last - j, last - i));
  }

  /** The difference and the sum of two reflected Brownian paths are independent. */
  private E reflectedMeeting(IExpr x, IExpr y) {
    E direct = law.meeting(x, y);
    E mirrored = wall.inward() > 0 ? law.meeting(reflected(x), y) : law.meeting(x, reflected(y));
    return ring().sum().add(direct).add(mirrored).add(-1, direct, mirrored).total();
  }
}
