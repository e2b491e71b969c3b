package org.ghostwalk.particles.formula;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.SmoothKernel;
import org.ghostwalk.particles.process.transition.Steps;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.PositionMap;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The laws of infinitely many particles on the real line. They are the limits of {@link
 * InfiniteLaws}, with derivatives of K = 1 − R for its differences.
 *
 * @param <E> the ring's elements
 */
final class ContinuumLaws<E> implements SurvivorLaws<E> {
  private final ParticleSystem system;
  private final ExpressionReader<E> reader;
  private final Ring<E> ring;
  private final IExpr starts;
  private final SmoothKernel kernel;
  private final Boundary boundary;

  private final PositionMap chart;

  ContinuumLaws(ParticleSystem given, ExpressionReader<E> reader) {
    this.system = given.standard();
    this.chart = given.motion().chart(given.motion().time());
    this.reader = reader;
    this.ring = reader.ring();
    this.starts = system.starts().interval().orElseThrow();
    this.kernel = system.motion().kernel(starts, system.loss());
    this.boundary = system.motion().boundary();
  }

  @Override
  public E weight(List<IExpr> survivors) {
    throw ParticleSystem.whole();
  }

  @Override
  public List<E> countLaw() {
    throw ParticleSystem.whole();
  }

  /** A point has one row for the cut there, and one for the derivative at it. */
  @Override
  public E correlation(List<IExpr> given) {
    List<IExpr> positions = given.stream().map(chart::of).toList();
    if (!given.stream().allMatch(chart::covers) || !positions.stream().allMatch(boundary::admits)) {
      return ring.zero();
    }
    ring.job().require(1e6 * positions.size() * positions.size(), 0);
    ring.expectPfaffians(1, 2 * positions.size(), ring.one());
    Map<List<Integer>, List<List<E>>> blocks = new HashMap<>();
    E pfaffian =
        ring.pfaffian(
            new SkewMatrix<>(
                2 * positions.size(),
                (i, j) ->
                    ring.subtract(
                        ring.integer(i % 2 + j % 2 == 0 ? 1 : 0),
                        blocks
                            .computeIfAbsent(
                                List.of(i / 2, j / 2),
                                key ->
                                    kernel.derivatives(
                                        reader, positions.get(i / 2), positions.get(j / 2), 2))
                            .get(i % 2)
                            .get(j % 2))));
    return ring.multiply(
        ring.multiply(pfaffian, ring.product(reader.read(Lists.transform(given, chart::slope)))),
        ring.power(
            ring.negate(reader.read(system.reaction().inverseOfOnePlusTheta())), positions.size()));
  }

  @Override
  public E product(SiteFunction g) {
    List<Steps.Step> steps =
        g.stepsOtherThanOne().stream()
            .flatMap(
                step ->
                    boundary.clipped(chart.of(F.List(step.low(), step.high()))).stream()
                        .map(piece -> new Steps.Step(piece.first(), piece.second(), step.value())))
            .toList();
    if (steps.stream()
        .allMatch(
            step ->
                Symja.expand(Symja.plus(step.value(), system.reaction().annihilation()))
                    .isZero())) {
      return parities(steps);
    }
    return inBalls(
            "A product whose g has other values than 1 and -AnnihilationProbability",
            steps.get(0).low(),
            Iterables.getLast(steps).high(),
            window -> List.of(window.product(steps)))
        .get(0);
  }

  /** Returns E (−θ)^N for some stretches: the Pfaffian of K between their ends. */
  private E parities(List<Steps.Step> steps) {
    List<IExpr> ends = new ArrayList<>();
    for (Steps.Step step : steps) {
      if (!ends.remove(step.low())) {
        ends.add(step.low());
      }
      ends.add(step.high());
    }
    ends.forEach(this::requireFinitelyMany);
    ring.job().require(1e6 * ends.size() * ends.size(), 0);
    return ring.pfaffian(
        new SkewMatrix<>(
            ends.size(),
            (i, j) ->
                ring.subtract(
                    ring.one(),
                    kernel.derivatives(reader, ends.get(i), ends.get(j), 1).get(0).get(0))));
  }

  @Override
  public List<E> windowLaw(IExpr window, int most, int digits) {
    if (window.argSize() > 1) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "The window "
              + Symja.show(window)
              + " has several pieces. For infinitely many Brownian particles give one, or use"
              + " SurvivorProduct.");
    }
    return boundary
        .clipped(chart.of(window.first()))
        .map(
            piece ->
                inBalls(
                    "The count law of a window",
                    piece.first(),
                    piece.second(),
                    part -> part.law(digits)))
        .orElse(List.of(ring.one()));
  }

  @SuppressWarnings("unchecked") // The elements of a ring of balls are balls.
  private List<E> inBalls(
      String what, IExpr low, IExpr high, Function<ContinuumWindow, List<Ball>> values) {
    requireFinitelyMany(low);
    requireFinitelyMany(high);
    if (kernel.scale().isZero()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          what
              + " needs a positive time and volatility. Without them the particles are the Poisson"
              + " start.");
    }
    if (!(ring instanceof BallRing balls)) {
      throw FreeLaw.noClosedForm(what);
    }
    return (List<E>) values.apply(new ContinuumWindow(system, kernel, balls, low, high));
  }

  /** Refuses an infinite end of a window towards which the starts have no end either. */
  private void requireFinitelyMany(IExpr end) {
    if (end.isDirectedInfinity()
        && Symja.arguments(boundary.clipped(starts.first()).orElseThrow()).contains(end)) {
      throw ParticleSystem.whole();
    }
  }
}
