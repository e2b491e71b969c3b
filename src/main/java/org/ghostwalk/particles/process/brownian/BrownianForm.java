package org.ghostwalk.particles.process.brownian;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.particles.process.closed.ClosedForm;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Free Brownian motion, in Gaussians, the complementary error function and Owen's T. */
record BrownianForm(BrownianMotions motions) implements ClosedForm {
  @Override
  public Space space() {
    return Space.REAL_LINE;
  }

  @Override
  public IExpr weight(IExpr x, IExpr place) {
    if (place.isInterval()) {
      return F.mapFunction(
          S.Plus, (IAST) place, piece -> mass(mean(x), piece.first(), piece.second()));
    }
    if (motions.isDeterministic()) {
      throw new RefusalException(
          "With zero time or volatility the particles have no density at "
              + Symja.show(place)
              + ". Ask for an Interval, or make both positive.");
    }
    return motions.gaussians().density(F.Subtract(place, mean(x)));
  }

  @Override
  public IExpr below(IExpr x, IExpr point) {
    return mass(mean(x), F.CNInfinity, point);
  }

  @Override
  public IExpr meeting(IExpr x, IExpr y) {
    IExpr gap = Line.difference(y, x);
    return motions.isDeterministic()
        ? Symja.evaluate(F.KroneckerDelta(gap))
        : motions.gaussians().closing(gap);
  }

  @Override
  public IExpr odds(IExpr displacement) {
    return Symja.evaluate(
        F.Exp(F.Divide(F.Times(F.C2, motions.drift(), displacement), F.Sqr(motions.volatility()))));
  }

  @Override
  public IExpr apart(IExpr x, IExpr y, IExpr interval, Comparator<IExpr> order) {
    IExpr low = interval.first().first();
    IExpr high = interval.first().second();
    IExpr a = mean(x);
    IExpr b = mean(y);
    return motions.isDeterministic()
        ? F.Times(mass(a, low, high), mass(b, low, high))
        : F.Plus(
            F.Subtract(apartBelow(x, y, high, order), apartBelow(x, y, low, order)),
            F.Times(mass(b, F.CNInfinity, low), mass(a, low, high)),
            F.Times(F.CN1, mass(a, F.CNInfinity, low), mass(b, low, high)));
  }

  /** In balls of n bits, all but 2^−n of the mass lies within √(2n·log 2) standard deviations. */
  @Override
  public <E> Optional<FreeLaw.Span<E>> span(FreeLaw<E> law) {
    if (!(law.reader().ring() instanceof BallRing balls)) {
      return Optional.empty();
    }
    @SuppressWarnings("unchecked") // The elements of a ring of balls are balls.
    E rest = (E) Ball.error(-balls.cutoff());
    return Optional.of(
        new FreeLaw.Span<>(
            law,
            mean(F.C0),
            F.Times(
                F.ZZ((long) Math.sqrt(2 * Math.log(2) * balls.cutoff()) + 1), motions.deviation()),
            x -> rest,
            law.reader()
                .ring()
                .multiply(rest, law.reader().read(F.Power(motions.deviation(), F.CN1)))));
  }

  /** Returns the probability of an interval, for one Gaussian. */
  private IExpr mass(IExpr mean, IExpr low, IExpr high) {
    return motions.isDeterministic()
        ? Symja.evaluate(F.Boole(F.LessEqual(low, mean, high)))
        : motions.gaussians().mass(mean, low, high, Digits::sign);
  }

  /**
   * Returns {@link Gaussians#apartBelow} for two starts, whose order beside the end must be known.
   */
  private IExpr apartBelow(IExpr x, IExpr y, IExpr end, Comparator<IExpr> known) {
    int order = known.compare(y, x);
    Map<IExpr, Integer> signs = new HashMap<>(Map.of(Line.difference(mean(y), mean(x)), order));
    if (order != 0 && !end.isDirectedInfinity()) {
      signs.put(Line.difference(end, mean(y)), known.compare(end, mean(y)));
    }
    return motions
        .gaussians()
        .apartBelow(
            mean(x),
            mean(y),
            end,
            length ->
                signs.containsKey(length)
                    ? OptionalInt.of(Integer.signum(signs.get(length)))
                    : Digits.sign(length));
  }

  private IExpr mean(IExpr x) {
    return motions.drift().isZero()
        ? x
        : Symja.evaluate(Symja.plus(x, F.Times(motions.drift(), motions.time())));
  }
}
