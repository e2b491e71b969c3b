package org.ghostwalk.motion.brownian;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ghostwalk.motion.transition.RingTransitions;
import org.ghostwalk.motion.transition.SiteFunction;
import org.ghostwalk.motion.transition.Transitions;
import org.ghostwalk.motion.transition.Weighted;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.Sum;
import org.ghostwalk.ring.ball.Ball;
import org.ghostwalk.ring.ball.BallRing;
import org.ghostwalk.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Brownian motion on a ring, as balls: the images within R = s√(2·bits·log 2) of it, and a bound
 * for the others, whose mass is below 2^−bits. {@link RingTransitions} explains the two signs.
 */
final class BrownianRing implements Transitions<Ball> {
  private final BrownianMotions motions;
  private final ExpressionReader<Ball> reader;
  private final BallRing ring;
  private final boolean odd;
  private final IExpr length;
  private final int turns;
  private final Ball missing;
  private final BrownianForm form;
  private final Transitions<Ball> near;

  BrownianRing(BrownianMotions motions, ExpressionReader<Ball> reader, boolean odd) {
    this.motions = motions;
    this.reader = reader;
    this.ring = (BallRing) reader.ring();
    this.odd = odd;
    this.length = motions.boundary().at();
    double reach =
        Math.sqrt(2 * Math.log(2) * ring.cutoff())
            * ring.valueOf(F.Divide(motions.deviation(), length)).upper();
    ring.require(
        reach * ring.bits() * 20 * motions.actors() * motions.actors(), reach * motions.actors());
    this.turns = (int) reach + 1;
    this.missing = Ball.error(-ring.cutoff());
    this.form =
        new BrownianForm(
            motions,
            x -> {
              IExpr mean = mean(x);
              long made = Line.integer(motions.boundary().turns(mean), "The number of turns");
              return IntStream.rangeClosed(-turns, turns)
                  .mapToObj(
                      m ->
                          new BrownianForm.Image(
                              odd || (made + m) % 2 == 0 ? F.C1 : F.CN1, image(mean, m)))
                  .toList();
            });
    this.near = form.in(reader);
  }

  @Override
  public ExpressionReader<Ball> reader() {
    return reader;
  }

  @Override
  public boolean isDensity() {
    return true;
  }

  @Override
  public Optional<Transitions<Ball>> odd() {
    return Optional.of(new BrownianRing(motions, reader, true));
  }

  @Override
  public List<Ball> column(IExpr position) {
    // The densities left out are each below the tail over s, and lie L apart.
    return widened(
        near.column(position),
        position.isInterval()
            ? missing
            : ring.multiply(
                missing,
                ring.valueOf(
                    Symja.plus(F.Power(motions.deviation(), F.CN1), F.Power(length, F.CN1)))));
  }

  @Override
  public List<Ball> below(IExpr position) {
    return widened(near.below(position), missing);
  }

  @Override
  public List<Ball> totals() {
    return odd ? Collections.nCopies(motions.actors(), Ball.ONE) : below(length);
  }

  @Override
  public SkewMatrix<Ball> pairwise() {
    List<IExpr> sources = motions.sources();
    return new SkewMatrix<>(
        sources.size(),
        (i, j) -> {
          IExpr gap = F.Subtract(sources.get(j), sources.get(i));
          Ball back = closesFirst(F.Subtract(length, gap));
          return ring.add(closesFirst(gap), odd ? back.negate() : back);
        });
  }

  @Override
  public SkewMatrix<Ball> free() {
    if (!odd) {
      return new SkewMatrix<>(motions.actors(), (i, j) -> Ball.ONE);
    }
    return RingTransitions.oddFree(
        ring,
        motions.sources().stream()
            .map(this::mean)
            .map(
                mean -> {
                  Sum<Ball> made =
                      ring.sum()
                          .add(reader.read(motions.boundary().turns(mean)))
                          .add(1, missing, ring.integer(4L * (turns + 1)));
                  IntStream.rangeClosed(-turns, turns)
                      .forEach(
                          m ->
                              made.add(
                                  1,
                                  ring.integer(m),
                                  reader.read(form.mass(image(mean, m), F.C0, length))));
                  return made.total();
                })
            .toList());
  }

  @Override
  public Weighted<Ball> weighted(SiteFunction g) {
    return Weighted.ofSteps(this, g);
  }

  @Override
  public Weighted<Ball> within(IExpr interval) {
    ring.require(Math.pow(2.0 * turns * motions.actors(), 2) * ring.bits() * 10, 0);
    Weighted<Ball> inside = near.within(interval);
    return new Weighted<>(
        widened(inside.totals(), missing),
        inside.apart().map(entry -> ring.add(entry, missing.scale(2))));
  }

  /**
   * Returns the probability that a gap closes before it grows to L. The series alternates, and its
   * terms fall.
   */
  private Ball closesFirst(IExpr gap) {
    Sum<Ball> sum = ring.sum().add(missing);
    for (int m = 0; m <= turns; m++) {
      sum.add(reader.read(form.closing(Symja.plus(F.Times(F.ZZ(2L * m), length), gap))));
      sum.add(
          reader.read(form.closing(F.Subtract(F.Times(F.ZZ(2L * m + 2), length), gap))).negate());
    }
    return sum.total();
  }

  private IExpr mean(IExpr x) {
    return Symja.evaluate(Symja.plus(x, F.Times(motions.drift(), motions.time())));
  }

  /**
   * Returns the mean of the position on the ring, for a path that makes m turns more than its mean
   * does.
   */
  private IExpr image(IExpr mean, int m) {
    return Symja.expand(F.Subtract(motions.boundary().reduced(mean), F.Times(F.ZZ(m), length)));
  }

  private List<Ball> widened(List<Ball> values, Ball error) {
    return values.stream().map(value -> ring.add(value, error)).toList();
  }
}
