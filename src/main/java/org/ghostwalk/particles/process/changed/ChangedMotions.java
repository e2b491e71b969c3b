package org.ghostwalk.particles.process.changed;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.BallLaw;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.process.Reachability;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.process.brownian.BrownianMotions;
import org.ghostwalk.particles.process.brownian.Continuum;
import org.ghostwalk.particles.process.closed.ExactLaw;
import org.ghostwalk.particles.process.modes.ModeLaw;
import org.ghostwalk.particles.process.transition.Removals;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.PositionMap;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** A changed process's law at a time: that of its Brownian motions, seen through a chart. */
public record ChangedMotions(ChangedProcess process, Setting setting, BrownianMotions brownian)
    implements Motion {
  /** A profile is plotted over so many standard deviations of the Brownian motion. */
  private static final int DEVIATIONS = 4;

  /** A logarithm's upper tail would leave no room for the rest. */
  private static final int DEVIATIONS_UPWARD = 2;

  @Override
  public PositionMap chart(IExpr time) {
    return process.chart().apply(time);
  }

  @Override
  public Motion standard() {
    return brownian;
  }

  @Override
  public boolean isDeterministic() {
    return brownian.isDeterministic();
  }

  @Override
  public IExpr position(IExpr given) {
    return Line.place(given);
  }

  @Override
  public Optional<Supplier<ExactLaw>> closedForm(List<IExpr> positions, Job job) {
    return brownian
        .closedForm(images(positions), job)
        .map(
            law ->
                () ->
                    (sources, boundary) -> {
                      PositionMap first = chart(F.C0);
                      TransitionSource behind =
                          law.get()
                              .from(sources.stream().map(first::of).toList(), first.of(boundary));
                      return new TransitionSource() {
                        @Override
                        public <E> Transitions<E> in(ExpressionReader<E> reader) {
                          return seen(behind.in(reader));
                        }
                      };
                    });
  }

  @Override
  public Optional<BallLaw> inBalls(List<IExpr> positions) {
    Reachability space = new Continuum(boundary(), chart(time()).withFloor(boundary()));
    return brownian
        .inBalls(images(positions))
        .map(law -> new BallLaw(law.transitions().andThen(this::seen), space, law.spread()));
  }

  @Override
  public Optional<Supplier<ModeLaw>> modes(List<IExpr> positions, Job job) {
    return brownian
        .modes(images(positions), job)
        .map(
            modes ->
                () -> {
                  ModeLaw law = modes.get();
                  return new ModeLaw(seen(law.transitions()), law.writer());
                });
  }

  @Override
  public Optional<Removals> removals() {
    return brownian
        .removals()
        .map(
            behind ->
                new Removals() {
                  @Override
                  public <E> Weighted<E> by(Wall wall, ExpressionReader<E> reader) {
                    return behind.by(image(wall), reader);
                  }
                });
  }

  @Override
  public Optional<Removals.InBalls> removalsInBalls() {
    return brownian.removalsInBalls().map(behind -> (wall, ring) -> behind.by(image(wall), ring));
  }

  @Override
  public PlotRange plotRange(Job job) {
    PositionMap chart = chart(time());
    BiFunction<IExpr, Integer, Double> end =
        (start, deviations) ->
            PlotRange.number(
                Symja.evaluate(
                    chart.inverse(
                        F.Plus(
                            start,
                            F.Times(process.brownian().drift(), brownian.time()),
                            F.Times(
                                F.ZZ(deviations),
                                process.brownian().volatility(),
                                F.Sqrt(brownian.time()))))));
    double low = end.apply(brownian.sources().get(0), -DEVIATIONS);
    double high =
        end.apply(
            Iterables.getLast(brownian.sources()),
            chart.logarithmic() ? DEVIATIONS_UPWARD : DEVIATIONS);
    return PlotRange.covering(PlotRange.Kind.CONTINUUM, boundary(), low, high, (high - low) / 2);
  }

  private <E> Transitions<E> seen(Transitions<E> behind) {
    return new ChangedTransitions<>(behind, chart(time()), actors());
  }

  private Wall image(Wall wall) {
    return brownian.boundary().wall(wall.inward()).orElseThrow();
  }

  private List<IExpr> images(List<IExpr> positions) {
    PositionMap chart = chart(time());
    return positions.stream()
        .filter(y -> y.isInterval() || chart.covers(y))
        .map(chart::of)
        .toList();
  }
}
