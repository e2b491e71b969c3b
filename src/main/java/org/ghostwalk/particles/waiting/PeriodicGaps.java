package org.ghostwalk.particles.waiting;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.process.transition.MeetingTransitions;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * A gap on a ring, by its modes. It is a symmetric walk that ends at 0 or at the ring's length. The
 * mode j has the shape sin(πj·gap/L). The odd modes give the chance of not having ended, and the
 * even ones tell at which end it has.
 */
final class PeriodicGaps implements GapLaws {
  private final BallRing ring;
  private final Space space;
  private final IExpr variance;
  private final IExpr length;
  private final SkewMatrix<IExpr> gaps;

  /** The number of modes, which on the real line is infinite. */
  private final long modes;

  private final long distinctGaps;
  private final Map<Long, Ball> rates = new HashMap<>();
  private final Map<IExpr, List<Ball>> shapes = new HashMap<>();
  private final Map<IExpr, Ball> sines = new HashMap<>();

  PeriodicGaps(List<IExpr> sources, IExpr length, Space space, IExpr variance, BallRing ring) {
    this.ring = ring;
    this.space = space;
    this.variance = variance;
    this.length = length;
    this.modes = space.isContinuous() ? Sites.FAR : length.toLongDefault() / space.spacing() - 1;
    this.gaps =
        new SkewMatrix<>(
            sources.size(),
            (i, j) -> Symja.evaluate(F.Divide(F.Subtract(sources.get(j), sources.get(i)), length)));
    this.distinctGaps = gaps.entries().stream().distinct().count();
  }

  @Override
  public MeetingTransitions<Ball> meetings(IRational time) {
    List<Ball> decays = decays(time);
    Ball rest = rest(decays, time);
    Map<IExpr, List<Ball>> known = new HashMap<>();
    Function<IExpr, List<Ball>> both =
        gap -> {
          if (gap.isZero()) {
            return List.of(Ball.ONE, Ball.ONE);
          }
          Sum<Ball> either = ring.sum().add(Ball.ONE).add(rest);
          Sum<Ball> signed =
              ring.sum().add(ring.reader().read(Line.difference(F.C1, gap.times(F.C2)))).add(rest);
          List<Ball> shape = shape(gap, decays.size());
          for (int j = 0; j < decays.size(); j++) {
            (j % 2 == 0 ? either : signed).add(-1, shape.get(j), decays.get(j));
          }
          return List.of(either.total(), signed.total());
        };
    return MeetingTransitions.of(
        ring.reader(),
        IntStream.of(0, 1)
            .mapToObj(parity -> gaps.map(gap -> known.computeIfAbsent(gap, both).get(parity)))
            .toList());
  }

  /**
   * The matrices of a full ring are circulant, so the Pfaffian is a product over every second mode.
   * The count law is thus that of independent pairs, each of which lives on as its mode decays.
   */
  @Override
  public Ball moreThan(int left, IRational time) {
    List<Ball> decays = decays(time);
    int odd = gaps.order() % 2;
    List<Ball> law = new ArrayList<>(Collections.nCopies((left - odd) / 2 + 1, Ball.ZERO));
    law.set(0, Ball.ONE);
    for (int j = odd; j < decays.size(); j += 2) {
      for (int pairs = law.size() - 1; pairs >= 0; pairs--) {
        Ball fewer = pairs == 0 ? Ball.ZERO : law.get(pairs - 1);
        law.set(
            pairs,
            ring.sum()
                .add(law.get(pairs))
                .add(1, decays.get(j), ring.subtract(fewer, law.get(pairs)))
                .total());
      }
    }
    return ring.add(
        ring.subtract(Ball.ONE, left < odd ? Ball.ZERO : ring.sum(law)), rest(decays, time));
  }

  @Override
  public double products(IRational time, boolean isFull) {
    return modesAt(time) * (decayProducts() + (isFull ? 0 : distinctGaps));
  }

  /** Estimates how many modes matter at a time. The rates grow about as j². */
  private double modesAt(IRational time) {
    return modes == 0 || time.isZero()
        ? 0
        : Math.min(
            (double) modes,
            1 + Math.sqrt(ring.cutoff() / ring.multiply(ring.valueOf(time), rate(1)).upper()));
  }

  /** On a lattice each mode needs an exponential of its own. */
  private double decayProducts() {
    return space.isContinuous() ? 3 : 10 * Math.sqrt(ring.bits());
  }

  /** No mode's coefficient exceeds 2. */
  @Override
  public Ball bound(IRational time) {
    List<Ball> decays = decays(time);
    return ring.sum().add(Ball.ONE).add(ring.sum(decays).scale(1)).add(rest(decays, time)).total();
  }

  /**
   * Two survivors descend from neighbours that have not met on either side, and each mode decays at
   * least as fast as the first.
   */
  @Override
  public Optional<Ball> tail(IRational time, int order) {
    List<Ball> decays = decays(time);
    Ball apart = ring.add(ring.sum(decays).scale(1), rest(decays, time));
    Ball later = modes == 0 ? Ball.ONE : ring.divide(ring.integer(order), rate(1));
    return Optional.of(
        GapLaws.tail(
            ring, ring.multiply(ring.integer(2L * gaps.order()), apart), later, time, order));
  }

  /** Returns how far each mode has decayed, up to one that is negligible. */
  private List<Ball> decays(IRational time) {
    // No sum over time gets by with fewer values than it keeps bits.
    ring.require(modesAt(time) * decayProducts() * ring.bits(), modesAt(time) * distinctGaps);
    Ball t = ring.valueOf(time);
    List<Ball> decays = new ArrayList<>();
    // On the real line the decays are q^(j²), and each quotient is q² times the last.
    Ball first = modes == 0 ? Ball.ONE : ring.exp(ring.multiply(t, rate(1)).negate());
    Ball quotient = first;
    while (decays.size() < modes
        && (decays.isEmpty() || Iterables.getLast(decays).magnitude() > -ring.cutoff())) {
      if (space.isContinuous()) {
        decays.add(ring.multiply(Iterables.getLast(decays, Ball.ONE), quotient));
        quotient = ring.multiply(quotient, ring.multiply(first, first));
      } else {
        decays.add(ring.exp(ring.multiply(t, rate(decays.size() + 1L)).negate()));
      }
    }
    return decays;
  }

  /**
   * Bounds the modes left out. The rates grow, and on the real line as j², so that the rest is at
   * most the last decay times 1/(first rate × time).
   */
  private Ball rest(List<Ball> decays, IRational time) {
    if (decays.size() == modes) {
      return Ball.ZERO;
    }
    Ball count =
        !space.isContinuous()
            ? ring.integer(modes)
            : ring.divide(Ball.ONE, ring.multiply(rate(1), ring.valueOf(time)));
    return Ball.error(ring.multiply(count, Iterables.getLast(decays)).magnitude() + 1);
  }

  private Ball rate(long j) {
    return rates.computeIfAbsent(
        j,
        key -> {
          IExpr angle = F.Divide(F.Times(F.ZZ(j * space.spacing()), S.Pi), F.Times(F.C2, length));
          IExpr loss = F.Times(variance, F.Sqr(F.Sin(angle)));
          return ring.valueOf(
              switch (space) {
                case REAL_LINE -> F.Times(F.C4, variance, F.Sqr(angle));
                case INTEGERS -> F.Times(F.C4, loss);
                default -> F.Negate(F.Log(F.Subtract(F.C1, loss)));
              });
        });
  }

  /** Returns the first coefficients of a gap, which is given as a share of the ring. */
  private List<Ball> shape(IExpr gap, int count) {
    List<Ball> shape = shapes.computeIfAbsent(gap, key -> new ArrayList<>());
    for (long j = shape.size() + 1L; j <= count; j++) {
      IExpr half = Symja.rational(j, 2 * (modes + 1));
      Ball size =
          space.isContinuous()
              ? ring.valueOf(F.Divide(F.C4, F.Times(F.ZZ(j), S.Pi)))
              : ring.divide(
                  sine(half.plus(F.C1D2)).scale(1),
                  ring.multiply(sine(half), ring.integer(modes + 1)));
      shape.add(ring.multiply(size, sine(gap.times(F.ZZ(j)))));
    }
    return shape;
  }

  private Ball sine(IExpr halfTurns) {
    return sines.computeIfAbsent(halfTurns, key -> ring.valueOf(F.Sin(F.Times(key, S.Pi))));
  }
}
