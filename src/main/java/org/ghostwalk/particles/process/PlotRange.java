package org.ghostwalk.particles.process;

import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;

/**
 * The sites at which a density profile is sampled: all of them, or evenly spaced ones if there are
 * many.
 */
public record PlotRange(Kind kind, List<IExpr> sites) {
  /** What the sites are. */
  public enum Kind {
    /** Integers, each with a weight. */
    SITES,
    /** Points of the real line, each with a density. */
    CONTINUUM,
    /** A graph's targets in their order, by name. */
    TARGETS
  }

  private static final int MOST_SITES = 160;

  /** Beyond this many standard deviations a profile cannot be told from the axis. */
  private static final double DEVIATIONS = 4;

  /** Thins a list of all the sites there are. */
  public static PlotRange of(Kind kind, List<IExpr> all) {
    if (all.isEmpty()) {
      throw new RefusalException(
          "The model has no targets, so there is nothing to plot. Give some.");
    }
    int stride = all.size() / (2 * MOST_SITES) + 1;
    return new PlotRange(
        kind,
        IntStream.iterate(0, i -> i < all.size(), i -> i + stride).mapToObj(all::get).toList());
  }

  /**
   * Samples, at round numbers, the stretch that displacements with this mean and variance cover.
   */
  public static PlotRange around(Kind kind, Motion motion, double mean, double variance) {
    double spread = DEVIATIONS * Math.sqrt(variance) + (kind == Kind.CONTINUUM ? 0 : 2);
    double low = number(motion.sources().get(0)) + mean - spread;
    double high = number(Iterables.getLast(motion.sources())) + mean + spread;
    return covering(kind, motion.boundary(), low, high, spread);
  }

  /**
   * Samples the part of a stretch that lies within a boundary.
   *
   * @param spread the least length shown beside a wall
   */
  public static PlotRange covering(
      Kind kind, Boundary boundary, double low, double high, double spread) {
    if (boundary.isNone()) {
      return between(kind, low, high);
    }
    double left = boundary.low().isNegativeInfinity() ? -Double.MAX_VALUE : number(boundary.low());
    double right = boundary.high().isInfinity() ? Double.MAX_VALUE : number(boundary.high());
    PlotRange range =
        boundary.isPeriodic()
            ? between(kind, left, right)
            : between(
                kind,
                Math.max(left, Math.min(low, right - spread)),
                Math.min(right, Math.max(high, left + spread)));
    // A wall's own position is shown, but the end of a ring is its beginning.
    return new PlotRange(
        kind,
        range.sites().stream()
            .filter(
                y ->
                    Line.order(y, boundary.low()) >= 0
                        && Line.order(y, boundary.high()) < (boundary.isPeriodic() ? 0 : 1))
            .toList());
  }

  /** Samples a stretch of the line at round numbers. */
  private static PlotRange between(Kind kind, double low, double high) {
    double rough =
        Math.max((high - low) / MOST_SITES, kind == Kind.CONTINUUM ? Double.MIN_NORMAL : 1);
    BigDecimal digit = Symja.decimal(rough).round(new MathContext(1, RoundingMode.UP));
    int leading = digit.unscaledValue().intValue();
    BigDecimal step =
        BigDecimal.valueOf(leading <= 2 ? leading : leading <= 5 ? 5 : 10, digit.scale());
    BigDecimal first = Symja.decimal(low).divide(step, -1, RoundingMode.FLOOR).multiply(step);
    return of(
        kind,
        LongStream.rangeClosed(0, (long) ((high - first.doubleValue()) / step.doubleValue()) + 1)
            .<IExpr>mapToObj(i -> Symja.rational(first.add(step.multiply(BigDecimal.valueOf(i)))))
            .toList());
  }

  /** Returns a value to be plotted, refusing one that is not a real number of ordinary size. */
  public static double number(IExpr value) {
    double number =
        Digits.sign(value).isEmpty()
            ? Double.NaN
            : value instanceof INumber real ? real.reDoubleValue() : value.evalf();
    if (!Double.isFinite(number)) {
      throw new RefusalException(
          Symja.show(value)
              + " cannot be plotted. Give every parameter a real value, and use probabilities as"
              + " weights.");
    }
    return number;
  }
}
