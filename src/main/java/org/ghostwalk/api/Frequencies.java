package org.ghostwalk.api;

import com.google.common.collect.Iterables;
import com.google.common.math.Stats;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.picture.Datum;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** Estimates the laws of a survivor plot from runs, each with its standard error. */
record Frequencies(List<? extends List<? extends IExpr>> runs) {
  private static final int BINS = 32;
  private static final double TAIL = 0.03;

  /** Returns how often each of some numbers of particles has survived. */
  List<Datum> counts(Collection<Integer> counts) {
    return counts.stream()
        .limit(runs.isEmpty() ? 0 : counts.size())
        .map(count -> mean(count, run -> run.size() == count ? 1 : 0))
        .toList();
  }

  /** Returns the survivors at each site of a range; on the real line, their density in bins. */
  List<Datum> profile(PlotRange range) {
    List<IExpr> sites = range.sites();
    if (runs.isEmpty()) {
      return List.of();
    }
    if (range.kind() != PlotRange.Kind.CONTINUUM) {
      return IntStream.range(0, sites.size())
          .mapToObj(
              i ->
                  mean(
                      range.kind() == PlotRange.Kind.TARGETS
                          ? i + 1
                          : PlotRange.number(sites.get(i)),
                      run -> run.contains(sites.get(i)) ? 1 : 0))
          .toList();
    }
    double first = PlotRange.number(sites.get(0));
    double width = (PlotRange.number(Iterables.getLast(sites)) - first) / BINS;
    return IntStream.range(0, BINS)
        .mapToObj(
            bin ->
                mean(
                    first + (bin + 0.5) * width,
                    run ->
                        (double)
                                run.stream()
                                    .filter(y -> Math.floor((y.evalf() - first) / width) == bin)
                                    .count()
                            / width))
        .toList();
  }

  /** Tells whether a plot would hide a count, or more than the far tail of the positions. */
  boolean exceed(Collection<Integer> counts, PlotRange range) {
    List<IExpr> all = runs.stream().<IExpr>flatMap(List::stream).toList();
    Predicate<IExpr> isShown =
        range.kind() == PlotRange.Kind.TARGETS
            ? range.sites()::contains
            : y ->
                range.sites().get(0).evalf() <= y.evalf()
                    && y.evalf() <= Iterables.getLast(range.sites()).evalf();
    return runs.stream().anyMatch(run -> !counts.contains(run.size()))
        || all.stream().filter(isShown.negate()).count() > TAIL * all.size();
  }

  /** Returns the least stretch that holds all the survivors. */
  Optional<IExpr> span() {
    List<IExpr> all = runs.stream().<IExpr>flatMap(List::stream).toList();
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Line.interval(Symja.exact(Collections.min(all)), Symja.exact(Collections.max(all))));
  }

  /** Refuses what is no run of a motion. */
  void requireOf(Motion motion) {
    runs.stream()
        .flatMap(List::stream)
        .filter(
            y ->
                motion.space().isOnLine()
                    && !(motion.space().isContinuous() ? y.isReal() : y.isInteger()))
        .findFirst()
        .ifPresent(
            y -> {
              throw new RefusalException(
                  Symja.show(y)
                      + " is no position of this model. Give the result of"
                      + " RandomSurvivors[model,n].");
            });
  }

  private Datum mean(double at, ToDoubleFunction<List<? extends IExpr>> value) {
    Stats stats = Stats.of(runs.stream().mapToDouble(value));
    return new Datum(
        Symja.decimal(at),
        Symja.decimal(stats.mean()),
        Symja.decimal(stats.populationStandardDeviation() / Math.sqrt(runs.size())));
  }
}
