package org.ghostwalk.particles.process.jump;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Cuts;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.process.Reachability;
import org.ghostwalk.particles.process.Routes;
import org.ghostwalk.particles.process.Stationary;
import org.ghostwalk.particles.process.boundary.BoundedLaw;
import org.ghostwalk.particles.process.boundary.WallTable;
import org.ghostwalk.particles.process.transition.DisplacementLaw;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Continuous-time walks on ℤ that jump right and left at constant rates. A reflecting wall stops
 * the jumps that would pass it.
 */
public record ContinuousWalks(
    List<IExpr> sources,
    IExpr time,
    IExpr right,
    IExpr left,
    Boundary boundary,
    Precision precision)
    implements Motion, Reachability {

  /** Checks the parameters and sorts the sources. */
  public static ContinuousWalks of(List<IExpr> sources, IExpr time, IExpr right, IExpr left) {
    return new ContinuousWalks(
        Boundary.NONE.integerStarts(sources),
        Line.time(time),
        Line.nonNegative(right, "The rate to the right"),
        Line.nonNegative(left, "The rate to the left"),
        Boundary.NONE,
        Precision.of(List.of(time, right, left)));
  }

  /** Tells whether nothing moves. */
  boolean isFrozen() {
    return time.equals(F.C0) || (right.equals(F.C0) && left.equals(F.C0));
  }

  @Override
  public boolean isNumeric() {
    return Stream.concat(sources.stream(), Stream.of(time, right, left, boundary.high()))
        .allMatch(Symja::isConstant);
  }

  @Override
  public List<IExpr> answer(Routes routes) {
    // Particles that do not move never feel the boundary.
    Boundary felt = isFrozen() && !sources.isEmpty() ? Boundary.NONE : boundary;
    // With nothing moving there are zeros that only a closed form shows.
    if (!routes.wantsDigits() || !isNumeric() || isFrozen()) {
      BesselForm form = new BesselForm(this, routes.positions(), routes.job());
      return routes.inClosedForm(form, form.from(sources, felt));
    }
    if (felt.walls().size() == 2 && !right.equals(left)) {
      return routes.inBalls(this::asChain, this, 0);
    }
    return routes.inBalls(
        reader -> BoundedLaw.of(new WalkLaw(this, routes.positions(), reader), sources, felt),
        this,
        felt.isFinite()
            ? 0
            : DisplacementLaw.spread(sources, F.Times(Symja.plus(right, left), time).evalf()));
  }

  /** Unequal rates have no images between two walls, where the walk is a birth–death chain. */
  private Transitions<Ball> asChain(ExpressionReader<Ball> reader) {
    long first = boundary.low().toLongDefault();
    Sites states = Sites.between(first, boundary.high().toLongDefault());
    List<IExpr> sites = states.list(reader.ring().job());
    BiFunction<IExpr, Integer, List<IExpr>> rates =
        (rate, step) ->
            sites.stream()
                .map(
                    y ->
                        boundary.admits(y) && states.contains(y.toLongDefault() + step)
                            ? rate
                            : F.C0)
                .toList();
    BirthDeathChains chains =
        new BirthDeathChains(
            sources.stream().map(x -> Line.difference(x, F.ZZ(first))).toList(),
            time,
            rates.apply(right, 1),
            rates.apply(left, -1),
            precision);
    return new WallTable<>(
        reader,
        new WeightTable<>(
            reader.ring(), sites, new ChainTransitions(chains, reader).table().rows()),
        boundary);
  }

  /** Returns how many times likelier a displacement is than its opposite. */
  IExpr odds(IExpr displacement) {
    boolean forward = !displacement.isNegative();
    IExpr against = forward ? left : right;
    if (right.equals(left) || against.isZero()) {
      return right.equals(left) ? F.C1 : F.CInfinity;
    }
    return Symja.evaluate(F.Power(F.Divide(forward ? right : left, against), displacement.abs()));
  }

  @Override
  public Sites.Range reach(long site) {
    Sites.Range space = boundary.sites();
    if (isFrozen() || boundary.isPeriodic()) {
      return isFrozen() ? new Sites.Range(site, site) : space;
    }
    return new Sites.Range(
        left.equals(F.C0) ? site : space.low(), right.equals(F.C0) ? site : space.high());
  }

  @Override
  public boolean isAbsorbedBy(int wall) {
    return boundary.wall(wall).filter(Wall::absorbs).isPresent()
        && !isFrozen()
        && !(wall > 0 ? left : right).equals(F.C0);
  }

  @Override
  public IExpr position(IExpr given) {
    return boundary.integerPosition(given, true);
  }

  @Override
  public Motion between(IExpr x, IExpr y) {
    return from(List.of(x), boundary);
  }

  @Override
  public Motion bounded(Boundary other) {
    other.requireIntegers();
    return from(sources, other);
  }

  @Override
  public Motion filling(IExpr interval) {
    return from(boundary.sitesIn(interval).asStarts(1), boundary);
  }

  @Override
  public Optional<Cuts> cuts(IExpr starts, List<IExpr> positions, Job job) {
    Sites occupied = boundary.sitesIn(starts);
    if (occupied.equals(Sites.ALL)) {
      return Optional.empty();
    }
    Cuts.Grid grid = new Cuts.Grid(boundary.sites(), 1, 0);
    Boundary walls = grid.walls(boundary);
    return Optional.of(
        new Cuts(
            new ContinuousWalks(
                grid.cutsBeside(positions, walls, job),
                time,
                /* right= */ left,
                /* left= */ right,
                walls,
                precision),
            grid,
            occupied));
  }

  @Override
  public Optional<Stationary> stationary() {
    return Optional.of(
        new Stationary(
            time,
            t -> new ContinuousWalks(sources, t, right, left, boundary, precision),
            1,
            Optional.of(Symja.evaluate(Symja.plus(right, left))),
            site -> Stationary.moves(right, left)));
  }

  @Override
  public PlotRange plotRange(Job job) {
    double up = PlotRange.number(right) * PlotRange.number(time);
    double down = PlotRange.number(left) * PlotRange.number(time);
    return PlotRange.around(PlotRange.Kind.SITES, this, up - down, up + down);
  }

  private Motion from(List<IExpr> starts, Boundary within) {
    return new ContinuousWalks(within.integerStarts(starts), time, right, left, within, precision);
  }
}
