package org.ghostwalk.api;

import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.picture.Datum;
import org.ghostwalk.exchange.picture.Dependence;
import org.ghostwalk.exchange.picture.Plot;
import org.ghostwalk.exchange.picture.Plot.Sample;
import org.ghostwalk.exchange.picture.Poles;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * What to plot against a parameter, and how. It is immutable; {@link Picture#formulaPlot} draws it.
 */
public final class FormulaPlot {
  /**
   * The number of intervals between samples. It divides a power of ten, so that samples are short.
   */
  private static final int INTERVALS = 125;

  private static final int MOST_CURVES = 24;
  private static final int MOST_POINTS = 2000;
  private static final MathContext ENDS = new MathContext(15);

  private record Range(ISymbol parameter, BigDecimal from, BigDecimal to, int step) {}

  private final IExpr formulas;
  private final Range range;
  private final Plot.Scales scales;
  private final List<IExpr> titles;
  private final List<IExpr> legends;

  private FormulaPlot(
      IExpr formulas, Range range, Plot.Scales scales, List<IExpr> titles, List<IExpr> legends) {
    this.formulas = formulas;
    this.range = range;
    this.scales = scales;
    this.titles = titles;
    this.legends = legends;
  }

  /**
   * Describes a plot on linear axes. Only integers are sampled if the parameter counts steps.
   *
   * @param formulas a closed form or an unevaluated question, or a list or an association of them.
   *     A list of points {x,y} among them is data, in which y may be {@code Around[y,dy]}
   * @param parameter the symbol that varies, which must have no value
   * @param from its least value
   * @param to its greatest value
   * @return the description
   * @throws RefusalException if the parameter has a value, or the ends are not real numbers in
   *     rising order
   */
  public static FormulaPlot of(IExpr formulas, ISymbol parameter, IExpr from, IExpr to) {
    if (parameter.hasAssignedSymbolValue()) {
      throw new RefusalException(
          parameter + " has a value, so it cannot vary. Clear it, or use another symbol.");
    }
    Range range =
        new Range(parameter, Picture.decimal(from).round(ENDS), Picture.decimal(to).round(ENDS), 0);
    if (range.from().compareTo(range.to()) >= 0) {
      throw new RefusalException(
          "The range from "
              + Symja.show(from)
              + " to "
              + Symja.show(to)
              + " is empty. Give the lower end first.");
    }
    return new FormulaPlot(
        formulas,
        range,
        new Plot.Scales(false, false),
        List.of(parameter, F.stringx("")),
        List.of());
  }

  /**
   * Samples only integers a multiple of a step apart, from the least in the range.
   *
   * @param step such as 2, for a value that vanishes after an odd number of steps
   * @return a description with that step
   * @throws RefusalException if the step is not positive
   */
  public FormulaPlot withStep(int step) {
    if (step < 1) {
      throw new RefusalException("The step cannot be " + step + ". Give a positive integer.");
    }
    return new FormulaPlot(
        formulas,
        new Range(range.parameter(), range.from(), range.to(), step),
        scales,
        titles,
        legends);
  }

  /**
   * Chooses logarithmic axes. A value that is not positive leaves a gap on one.
   *
   * @param across whether the parameter's axis is logarithmic
   * @param up whether the values' axis is
   * @return a description with those axes
   * @throws RefusalException if the parameter's axis is logarithmic and its range is not positive
   */
  public FormulaPlot withLogAxes(boolean across, boolean up) {
    if (across
        && (range.from().doubleValue() <= 0 || Double.isInfinite(range.to().doubleValue()))) {
      throw new RefusalException(
          "A logarithmic axis cannot run from "
              + range.from()
              + " to "
              + range.to()
              + ". Give a range above 0, between 10^-300 and 10^300.");
    }
    return new FormulaPlot(formulas, range, new Plot.Scales(across, up), titles, legends);
  }

  /**
   * Names the axes. A string is set as text, and anything else as mathematics.
   *
   * @param across the name of the parameter's axis; by default the parameter
   * @param up the name of the values' axis; by default none
   * @return a description with those names
   */
  public FormulaPlot withAxisLabels(IExpr across, IExpr up) {
    return new FormulaPlot(formulas, range, scales, List.of(across, up), legends);
  }

  /**
   * Names the curves. By default those of an association are named by their keys.
   *
   * @param names a string or a formula for each curve
   * @return a description with that legend
   */
  public FormulaPlot withLegends(List<? extends IExpr> names) {
    return new FormulaPlot(formulas, range, scales, titles, List.copyOf(names));
  }

  Plot plot(Job job) {
    List<PlotParts.Part> given = new PlotParts(range.parameter()).of(formulas);
    List<Dependence> parts =
        given.stream().map(part -> new Dependence(part.formula(), range.parameter(), job)).toList();
    IExpr fraction =
        Symja.rational(
            spaced()
                .filter(at -> at.scale() > 0)
                .findFirst()
                .orElse(range.from().add(new BigDecimal("0.5"))));
    boolean integers =
        range.step() > 0
            || IntStream.range(0, parts.size())
                .anyMatch(i -> given.get(i).data().isEmpty() && parts.get(i).counts(fraction));
    List<BigDecimal> positions = integers ? integers() : reals();
    Map<List<IExpr>, Plot.Entry> curves = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      List<IExpr> root =
          Stream.concat(
                  Stream.of(F.ZZ(i + 1)),
                  given.get(i).name().stream().map(name -> F.Rule(name, S.Null)))
              .<IExpr>map(step -> step)
              .toList();
      if (given.get(i).data().isEmpty()) {
        sampled(parts.get(i), root, positions, integers)
            .forEach((path, samples) -> curves.put(path, new Plot.Entry(samples, List.of())));
      } else {
        curves.put(root, new Plot.Entry(List.of(), inRange(given.get(i).data(), job)));
      }
      requireFew(curves.size());
    }
    if (curves.isEmpty() || (!legends.isEmpty() && legends.size() != curves.size())) {
      throw new RefusalException(
          curves.isEmpty()
              ? "There is nothing to plot. Give a formula."
              : "There are "
                  + curves.size()
                  + " curves, and the legend names "
                  + legends.size()
                  + ". Give a name for each.");
    }
    if (scales.logUp()
        && curves.values().stream()
            .flatMap(
                entry ->
                    Stream.concat(
                        entry.samples().stream().map(Sample::value),
                        entry.data().stream().map(Datum::value)))
            .anyMatch(value -> value.signum() < 0)) {
      job.notice("Some values are negative, and the logarithmic axis leaves them out.");
    }
    List<IExpr> keys =
        curves.keySet().stream()
            .map(Iterables::getLast)
            .filter(IExpr::isRule)
            .map(IExpr::first)
            .toList();
    return Plot.curves(
        List.copyOf(curves.values()),
        integers && given.stream().allMatch(part -> part.data().isEmpty())
            ? List.of(positions.get(0), Iterables.getLast(positions))
            : List.of(range.from(), range.to()),
        integers,
        scales,
        titles,
        legends.isEmpty() && keys.size() == curves.size() ? keys : legends);
  }

  /** Returns the samples of each curve that a formula gives. */
  private Map<List<IExpr>, List<Sample>> sampled(
      Dependence part, List<IExpr> root, List<BigDecimal> positions, boolean integers) {
    Set<List<IExpr>> broken = new HashSet<>();
    Map<List<IExpr>, List<Sample>> curves = new LinkedHashMap<>();
    for (BigDecimal at : positions) {
      values(part, root, at)
          .forEach(
              (path, value) -> {
                List<Sample> curve = curves.computeIfAbsent(path, key -> new ArrayList<>());
                value.ifPresentOrElse(
                    finite -> curve.add(new Sample(at, finite, broken.remove(path))),
                    () -> broken.add(path));
              });
      requireFew(curves.size());
    }
    curves.replaceAll(
        (path, samples) -> {
          if (samples.isEmpty()) {
            throw new RefusalException(
                "A curve is infinite at every sample, and cannot be plotted.");
          }
          return integers
              ? samples
              : Poles.marked(
                  samples, at -> values(part, root, at).getOrDefault(path, Optional.empty()));
        });
    return curves;
  }

  private static void requireFew(int curves) {
    if (curves > MOST_CURVES) {
      throw new RefusalException("A plot holds up to " + MOST_CURVES + " curves. Select some.");
    }
  }

  private List<Datum> inRange(List<Datum> data, Job job) {
    List<Datum> shown =
        data.stream()
            .filter(
                datum ->
                    datum.at().round(ENDS).compareTo(range.from()) >= 0
                        && datum.at().round(ENDS).compareTo(range.to()) <= 0)
            .toList();
    if (shown.isEmpty() || shown.size() > MOST_POINTS) {
      throw new RefusalException(
          "A list of data has "
              + shown.size()
              + " points in the range of the plot. Give from 1 to "
              + MOST_POINTS
              + ".");
    }
    if (shown.size() < data.size()) {
      job.notice("Some points lie outside the range of the plot, and are left out.");
    }
    return shown;
  }

  /** Returns each curve's value at a position, or none if it is infinite there. */
  private Map<List<IExpr>, Optional<BigDecimal>> values(
      Dependence part, List<IExpr> root, BigDecimal at) {
    part.job().tick(1);
    Map<List<IExpr>, Optional<BigDecimal>> values = new LinkedHashMap<>();
    try {
      collect(part.at(Symja.rational(at)), root, values);
    } catch (RefusalException e) {
      throw e.at("At " + range.parameter() + "=" + at.toPlainString() + ": ");
    }
    return values;
  }

  /** A curve is known by its path through lists and associations. */
  private static void collect(
      IExpr value, List<IExpr> path, Map<List<IExpr>, Optional<BigDecimal>> values) {
    if (value.isList() || value.isAssociation()) {
      for (int i = 1; i < value.size(); i++) {
        IExpr step =
            value instanceof IAssociation association
                ? F.Rule(association.getRule(i).first(), S.Null)
                : F.ZZ(i);
        collect(
            ((IAST) value).get(i), Stream.concat(path.stream(), Stream.of(step)).toList(), values);
      }
    } else {
      values.put(
          path,
          value.isDirectedInfinity() ? Optional.empty() : Optional.of(Picture.decimal(value)));
    }
  }

  /** An end at 0 is only approached, since many closed forms divide by the time. */
  private List<BigDecimal> reals() {
    BigDecimal near = range.to().subtract(range.from()).scaleByPowerOfTen(-3);
    return spaced()
        .map(at -> at.signum() != 0 ? at : range.to().signum() > 0 ? near : near.negate())
        .distinct()
        .toList();
  }

  private List<BigDecimal> integers() {
    BigDecimal first = range.from().setScale(0, RoundingMode.CEILING);
    BigDecimal step = BigDecimal.valueOf(Math.max(1, range.step()));
    BigDecimal last = range.to().subtract(first).divide(step, 0, RoundingMode.FLOOR);
    if (last.signum() < 0) {
      throw new RefusalException(
          range.parameter()
              + " must be an integer here, and its range holds none. Widen the range.");
    }
    Stream<BigDecimal> indices =
        last.compareTo(BigDecimal.valueOf(INTERVALS)) <= 0
            ? IntStream.rangeClosed(0, last.intValue()).mapToObj(BigDecimal::valueOf)
            : spaced()
                .map(
                    at ->
                        at.subtract(first)
                            .divide(step, 0, RoundingMode.HALF_UP)
                            .max(BigDecimal.ZERO)
                            .min(last));
    return indices.distinct().map(index -> first.add(index.multiply(step))).toList();
  }

  /** Returns short decimals that are evenly spaced along the axis, from end to end. */
  private Stream<BigDecimal> spaced() {
    double low = scales.logAcross() ? StrictMath.log(range.from().doubleValue()) : 0;
    double span = scales.logAcross() ? StrictMath.log(range.to().doubleValue()) - low : 0;
    BigDecimal interval = range.to().subtract(range.from()).divide(BigDecimal.valueOf(INTERVALS));
    // Over less than a factor of e, evenly spaced values serve a logarithmic axis too.
    return IntStream.rangeClosed(0, INTERVALS)
        .mapToObj(
            i ->
                span > 1 && i % INTERVALS != 0
                    ? new BigDecimal(StrictMath.exp(low + span * i / INTERVALS), new MathContext(4))
                    : range.from().add(interval.multiply(BigDecimal.valueOf(i))))
        .map(BigDecimal::stripTrailingZeros);
  }
}
