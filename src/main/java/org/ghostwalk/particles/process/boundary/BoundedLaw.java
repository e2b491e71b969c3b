package org.ghostwalk.particles.process.boundary;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.TabledTransitions;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The transitions of a free law within a boundary. A subclass says where the images stand, and how
 * two particles meet. On the integers the sum of images is tabulated where that is cheaper.
 *
 * @param <E> the ring's elements
 */
public abstract class BoundedLaw<E> extends TabledTransitions<E> {

  final FreeLaw<E> law;
  final List<IExpr> sources;
  final Boundary boundary;
  private final Supplier<List<E>> totals = Suppliers.memoize(this::surviving);

  BoundedLaw(FreeLaw<E> law, List<IExpr> sources, Boundary boundary) {
    super(law.reader());
    this.law = law;
    this.sources = sources;
    this.boundary = boundary;
  }

  /** Returns the transitions from ascending starts. Beside a drift only one wall can stand. */
  public static <E> Transitions<E> of(FreeLaw<E> law, List<IExpr> sources, Boundary boundary) {
    if (boundary.isPeriodic()) {
      return new PeriodicLaw<>(law, sources, boundary);
    }
    return switch (boundary.walls().size()) {
      case 0 -> new WholeLineLaw<>(law, sources);
      case 1 -> new HalfLineLaw<>(law, sources, boundary);
      default -> new StripLaw<>(law, sources, boundary);
    };
  }

  abstract ImageSum<E> images();

  /** Tells whether the answers are read off a table of all the sites that matter. */
  abstract boolean usesTable();

  /** Returns an order of the images and the walls that holds even if they are symbolic. */
  Comparator<IExpr> order() {
    return Line::order;
  }

  @Override
  public final boolean isDensity() {
    return law.space().isContinuous();
  }

  @Override
  public List<E> column(IExpr position) {
    return usesTable() ? super.column(position) : each(x -> images().weight(x, position));
  }

  @Override
  public List<E> below(IExpr position) {
    return column(
        Line.interval(
            F.CNInfinity,
            isDensity() ? position : F.ZZ(Symja.integer(position, "A position at a wall") - 1)));
  }

  @Override
  public List<E> totals() {
    return totals.get();
  }

  private List<E> surviving() {
    return boundary.absorbs() ? column(Line.EVERYWHERE) : each(x -> law.total());
  }

  @Override
  public SkewMatrix<E> pairwise() {
    return freeLessApart();
  }

  @Override
  protected Weighted<E> everywhere() {
    return isDensity() ? within(Line.EVERYWHERE) : super.everywhere();
  }

  @Override
  public Weighted<E> within(IExpr interval) {
    if (isDensity()) {
      ring()
          .job()
          .require(
              1000
                  * Math.pow(
                      sources.stream().mapToDouble(x -> images().images().apply(x).size()).sum(),
                      2),
              0);
      return new Weighted<>(
          column(interval),
          new SkewMatrix<>(
              sources.size(),
              (i, j) -> images().apart(sources.get(i), sources.get(j), interval, order())));
    }
    return usesTable() || law.isFinite()
        ? super.within(interval)
        : Weighted.ofSites(this, interval);
  }

  @Override
  public Weighted<E> weighted(SiteFunction g) {
    if (isDensity()) {
      return Weighted.ofSteps(this, g);
    }
    if (boundary.isFinite()) {
      return super.weighted(g);
    }
    return law.span(Optional.of(g), 0)
        .map(span -> table(span, Optional.of(g)).weighted())
        .or(() -> Weighted.ofConstantEnds(this, g, boundary.sites()))
        .orElseThrow(
            () ->
                FreeLaw.noClosedForm(
                    "A product over the survivors that is not one constant far away, or a window"
                        + " with an infinite end,"));
  }

  @Override
  protected WeightTable<E> tabulate() {
    return table(span("A table of the sites", Optional.empty(), 0), Optional.empty());
  }

  @Override
  public E beyondTable() {
    return span("A table of the sites", Optional.empty(), 0).rest().apply(0);
  }

  /** Returns the weight from a start to a site, for all that lie within a span of the starts. */
  abstract BiFunction<IExpr, IExpr, E> points(FreeLaw.Span<E> span);

  final FreeLaw.Span<E> span(String what, Optional<SiteFunction> g, long least) {
    return law.span(g, least).orElseThrow(() -> FreeLaw.noClosedForm(what));
  }

  /**
   * Tabulates the weights, times g if there is one. If the span leaves some weight out, one more
   * site at each open end stands for all beyond it.
   */
  final WeightTable<E> table(FreeLaw.Span<E> span, Optional<SiteFunction> g) {
    long reach = span.reach().toLongDefault();
    boolean staysNear = ring().isZero(span.peak()) && !boundary.isPeriodic();
    List<Long> near = sitesWithin(reach);
    List<Long> sites = new ArrayList<>(near);
    if (!near.isEmpty() && !boundary.isFinite() && !ring().isZero(span.peak())) {
      sites.add(0, near.get(0) - 1);
      sites.add(Iterables.getLast(near) + 1);
      sites.removeIf(y -> y < boundary.sites().low() || y > boundary.sites().high());
    }
    ring()
        .job()
        .require(
            20.0 * sources.size() * sources.size() * sites.size(),
            200.0 * sources.size() * sites.size());
    List<IExpr> names = sites.stream().<IExpr>map(F::ZZ).toList();
    Optional<List<E>> factors =
        g.map(function -> reader().read(Lists.transform(names, function::at)));
    BiFunction<IExpr, IExpr, E> points = points(span);
    List<List<E>> rows = new ArrayList<>();
    for (IExpr x : sources) {
      List<E> row = new ArrayList<>();
      for (int i = 0; i < sites.size(); i++) {
        if (sites.get(i) < near.get(0) || sites.get(i) > Iterables.getLast(near)) {
          row.add(span.rest().apply(x.toLongDefault()));
        } else if (staysNear && Math.abs(sites.get(i) - x.toLongDefault()) > reach) {
          row.add(ring().zero());
        } else {
          E weight = points.apply(x, names.get(i));
          row.add(factors.isEmpty() ? weight : ring().multiply(weight, factors.get().get(i)));
        }
      }
      rows.add(row);
    }
    return new WeightTable<>(ring(), names, rows);
  }

  /** Returns, ascending, the sites of the space that are so near to some start. */
  private List<Long> sitesWithin(long reach) {
    Sites.Range space = boundary.sites();
    long length = space.high() - space.low() + 1;
    ring().job().require(50.0 * Math.min(length, 2 * reach), 100.0 * Math.min(length, 2 * reach));
    Set<Long> sites = new TreeSet<>();
    long next = boundary.isPeriodic() ? -Sites.FAR : space.low();
    for (IExpr source : sources) {
      long x = source.toLongDefault();
      long y = x - reach;
      y = y >= next ? y : next + Math.floorMod(y - next, law.space().spacing());
      long last = Math.min(x + reach, boundary.isPeriodic() ? y + length : space.high());
      for (; y <= last; y += law.space().spacing()) {
        sites.add(boundary.isPeriodic() ? Math.floorMod(y, length) : y);
      }
      next = y;
    }
    return List.copyOf(sites);
  }

  /** Returns how many whole lengths it takes to cover a span's reach, refusing too many. */
  final int lengthsIn(FreeLaw.Span<E> span, IExpr length) {
    double lengths = Symja.evaluate(F.Divide(span.reach(), length)).evalf() * (1 + 1e-9);
    ring()
        .job()
        .require(
            (isDensity() ? 1e5 : 100) * lengths * sources.size(), 200 * lengths * sources.size());
    return (int) lengths + 1;
  }

  /**
   * Returns the weight that a distance falls to 0 before it grows to a length, by reflection at
   * both. The series alternates and its terms fall, so the first one left out bounds the error.
   *
   * @param falls gives the weight that a distance falls to 0 when nothing bounds it
   */
  final E fallsFirst(Function<IExpr, E> falls, IExpr distance, IExpr length, int terms, E error) {
    Sum<E> sum = ring().sum().add(error).add(error);
    for (long m = 0; m <= terms; m++) {
      sum.add(falls.apply(Symja.expand(Symja.plus(F.Times(F.ZZ(2 * m), length), distance))));
      sum.add(
          -1,
          falls.apply(Symja.expand(F.Subtract(F.Times(F.ZZ(2 * m + 2), length), distance))),
          ring().one());
    }
    return sum.total();
  }

  /**
   * Returns where a wall's mirror stands. A walk in continuous time is reflected by a jump that is
   * not made, so its mirror is half a site outside.
   */
  final IExpr mirror(Wall wall) {
    return law.space() == Space.INTEGERS && !wall.absorbs()
        ? Symja.rational(2 * wall.site() - wall.inward(), 2)
        : wall.at();
  }

  /** Returns the weight that the walls have removed, where only one of them absorbs. */
  final Optional<Absorbed<E>> absorbedByOneWall() {
    return boundary.walls().stream()
        .filter(Wall::absorbs)
        .findFirst()
        .map(
            wall -> {
              List<E> lost =
                  totals().stream().map(kept -> ring().subtract(law.total(), kept)).toList();
              List<E> none = each(x -> ring().zero());
              return wall.inward() > 0 ? new Absorbed<>(lost, none) : new Absorbed<>(none, lost);
            });
  }

  final List<E> each(Function<IExpr, E> value) {
    return sources.stream().map(value).toList();
  }
}
