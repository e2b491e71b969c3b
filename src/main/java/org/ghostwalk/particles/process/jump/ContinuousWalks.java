package org.ghostwalk.particles.process.jump;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.BallLaw;
import org.ghostwalk.particles.process.Cuts;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.process.Reachability;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.process.boundary.BoundedLaw;
import org.ghostwalk.particles.process.boundary.WallTable;
import org.ghostwalk.particles.process.closed.ExactLaw;
import org.ghostwalk.particles.process.modes.ModeLaw;
import org.ghostwalk.particles.process.modes.Walk;
import org.ghostwalk.particles.process.transition.DisplacementLaw;
import org.ghostwalk.particles.process.transition.Removals;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Continuous-time walks on ℤ that jump right and left at constant rates. A reflecting wall stops
 * the jumps that would pass it.
 */
public record ContinuousWalks(JumpRates process, Setting setting) implements Motion, Reachability {
  /** Checks the parameters and sorts the sources. */
  public static ContinuousWalks of(List<IExpr> sources, IExpr time, IExpr right, IExpr left) {
    return JumpRates.of(right, left).in(Setting.inContinuousTime(sources, time));
  }

  IExpr right() {
    return process.right();
  }

  IExpr left() {
    return process.left();
  }

  @Override
  public boolean isDeterministic() {
    return time().equals(F.C0) || (right().equals(F.C0) && left().equals(F.C0));
  }

  @Override
  public Optional<Supplier<ExactLaw>> closedForm(List<IExpr> positions, Job job) {
    return hasModes() ? Optional.empty() : Optional.of(() -> new BesselForm(this, positions, job));
  }

  @Override
  public Optional<Supplier<ModeLaw>> modes(List<IExpr> positions, Job job) {
    return hasModes() && setting.suitsModes()
        ? Optional.of(
            () ->
                new Walk(right(), left(), time(), /* inSteps= */ false)
                    .within(boundary(), sources(), job))
        : Optional.empty();
  }

  private boolean hasModes() {
    return boundary().isFinite() && !isDeterministic();
  }

  @Override
  public Optional<BallLaw> inBalls(List<IExpr> positions) {
    if (boundary().walls().size() == 2 && !right().equals(left())) {
      return Optional.of(new BallLaw(this::asChain, this, 0));
    }
    return Optional.of(
        new BallLaw(
            reader -> BoundedLaw.of(new WalkLaw(this, positions, reader), sources(), boundary()),
            this,
            boundary().isFinite()
                ? 0
                : DisplacementLaw.spread(
                    sources(), F.Times(Symja.plus(right(), left()), time()).evalf())));
  }

  @Override
  public Optional<Removals.InBalls> removalsInBalls() {
    return Optional.of((wall, ring) -> new JumpRemovals(this, ring).by(wall));
  }

  /** Unequal rates have no images between two walls, where the walk is a birth–death chain. */
  private Transitions<Ball> asChain(ExpressionReader<Ball> reader) {
    long first = boundary().low().toLongDefault();
    Sites states = Sites.between(first, boundary().high().toLongDefault());
    List<IExpr> sites = states.list(reader.ring().job());
    BiFunction<IExpr, Integer, List<IExpr>> rates =
        (rate, step) ->
            sites.stream()
                .map(
                    y ->
                        boundary().admits(y) && states.contains(y.toLongDefault() + step)
                            ? rate
                            : F.C0)
                .toList();
    ChainTransitions chain =
        ChainTransitions.onSites(
            sites, rates.apply(right(), 1), rates.apply(left(), -1), setting, reader);
    return new WallTable<>(
        reader, new WeightTable<>(reader.ring(), sites, chain.table().rows()), boundary());
  }

  /** Returns how many times likelier a displacement is than its opposite. */
  IExpr odds(IExpr displacement) {
    boolean forward = !displacement.isNegative();
    IExpr against = forward ? left() : right();
    if (right().equals(left()) || against.isZero()) {
      return right().equals(left()) ? F.C1 : F.CInfinity;
    }
    return Symja.evaluate(
        F.Power(F.Divide(forward ? right() : left(), against), displacement.abs()));
  }

  @Override
  public Sites.Range reach(long site) {
    Sites.Range space = boundary().sites();
    if (isDeterministic() || boundary().isPeriodic()) {
      return isDeterministic() ? new Sites.Range(site, site) : space;
    }
    return new Sites.Range(
        left().equals(F.C0) ? site : space.low(), right().equals(F.C0) ? site : space.high());
  }

  @Override
  public boolean isAbsorbedBy(int wall) {
    return boundary().absorbsAt(wall)
        && !isDeterministic()
        && !(wall > 0 ? left() : right()).equals(F.C0);
  }

  @Override
  public IExpr position(IExpr given) {
    return boundary().integerPosition(given, true);
  }

  @Override
  public Optional<Cuts> cuts(IExpr starts, List<IExpr> positions, Job job) {
    Sites occupied = boundary().sitesIn(starts);
    if (occupied.equals(Sites.ALL)) {
      return Optional.empty();
    }
    Cuts.Grid grid = new Cuts.Grid(boundary().sites(), 1, 0);
    Boundary walls = grid.walls(boundary());
    return Optional.of(
        new Cuts(
            new ContinuousWalks(
                new JumpRates(/* right= */ left(), /* left= */ right(), process.precision()),
                setting.from(grid.cutsBeside(positions, walls, job)).within(walls)),
            grid,
            occupied));
  }

  @Override
  public PlotRange plotRange(Job job) {
    double up = PlotRange.number(right()) * PlotRange.number(time());
    double down = PlotRange.number(left()) * PlotRange.number(time());
    return PlotRange.around(PlotRange.Kind.SITES, this, up - down, up + down);
  }
}
