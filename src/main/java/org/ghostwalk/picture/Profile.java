package org.ghostwalk.picture;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.ContinuousMotion;
import org.ghostwalk.motion.Motion;
import org.ghostwalk.motion.brownian.BrownianMotions;
import org.ghostwalk.motion.jump.BirthDeathChains;
import org.ghostwalk.motion.lattice.LatticeWalks;
import org.ghostwalk.ring.ball.Digits;
import org.ghostwalk.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;

/**
 * The sites at which a density profile is sampled: all of them, or evenly spaced ones if there are
 * many.
 *
 * @param axis what the abscissae are
 */
public record Profile(String axis, List<IExpr> sites, List<Double> abscissae) {
  private static final int MOST_SITES = 160;

  /** Beyond this many standard deviations a profile cannot be told from the axis. */
  private static final double DEVIATIONS = 4;

  /** Chooses the sites for a motion. */
  public static Profile of(Motion motion, Job job) {
    if (motion.actors() == 0) {
      throw new RefusalException(
          "The model has no particles, so there is nothing to plot. Give starting positions.");
    }
    if (motion instanceof LatticeWalks walks) {
      job.require(Math.pow((double) walks.steps(), 2), 0);
      return onLine(Lists.transform(walks.sitesAt(walks.steps()), F::ZZ));
    }
    if (motion instanceof BirthDeathChains chains) {
      return onLine(IntStream.range(0, chains.births().size()).<IExpr>mapToObj(F::ZZ).toList());
    }
    if (motion instanceof ContinuousMotion process) {
      List<Double> starts = doubles(process.sources());
      List<Double> p = doubles(process.parameters());
      boolean brownian = process instanceof BrownianMotions;
      double shift = p.get(0) * (brownian ? p.get(1) : p.get(1) - p.get(2));
      double spread =
          DEVIATIONS * Math.sqrt(p.get(0) * (brownian ? p.get(2) * p.get(2) : p.get(1) + p.get(2)))
              + (brownian ? 0 : 2);
      double low = starts.get(0) + shift - spread;
      double high = starts.get(starts.size() - 1) + shift + spread;
      // The chart takes its ticks from the spacing of the sites, so that must be a round number.
      double rough = Math.max((high - low) / MOST_SITES, brownian ? Double.MIN_NORMAL : 1);
      BigDecimal digit = Symja.decimal(rough).round(new MathContext(1, RoundingMode.UP));
      int leading = digit.unscaledValue().intValue();
      BigDecimal step =
          BigDecimal.valueOf(leading <= 2 ? leading : leading <= 5 ? 5 : 10, digit.scale());
      BigDecimal first = Symja.decimal(low).divide(step, -1, RoundingMode.FLOOR).multiply(step);
      return onLine(
          LongStream.rangeClosed(0, (long) ((high - first.doubleValue()) / step.doubleValue()) + 1)
              .<IExpr>mapToObj(i -> Symja.rational(first.add(step.multiply(BigDecimal.valueOf(i)))))
              .toList());
    }
    SpacetimeGraph graph = motion.discrete().graph(job);
    List<Integer> ranks = thin(IntStream.range(0, graph.targets().length()).boxed().toList());
    if (ranks.isEmpty()) {
      throw new RefusalException(
          "The model has no targets, so there is nothing to plot. Give some.");
    }
    return new Profile(
        "target, numbered in order",
        ranks.stream().map(graph::position).toList(),
        ranks.stream().map(rank -> rank + 1.0).toList());
  }

  /** Returns values to be plotted, refusing any that is not a real number of ordinary size. */
  public static List<Double> doubles(Collection<IExpr> values) {
    return values.stream()
        .map(
            value -> {
              double number =
                  Digits.sign(value).isEmpty()
                      ? Double.NaN
                      : value instanceof INumber real ? real.reDoubleValue() : value.evalf();
              if (!Double.isFinite(number)) {
                throw new RefusalException(
                    Symja.show(value)
                        + " cannot be plotted. Give every parameter a real value, and use"
                        + " probabilities as weights.");
              }
              return number;
            })
        .toList();
  }

  private static Profile onLine(List<IExpr> sites) {
    List<IExpr> kept = thin(sites);
    return new Profile("position", kept, doubles(kept));
  }

  private static <T> List<T> thin(List<T> all) {
    int stride = all.size() / (2 * MOST_SITES) + 1;
    return IntStream.iterate(0, i -> i < all.size(), i -> i + stride).mapToObj(all::get).toList();
  }
}
