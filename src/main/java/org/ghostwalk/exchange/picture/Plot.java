package org.ghostwalk.exchange.picture;

import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.picture.Chart.Series;
import org.ghostwalk.exchange.picture.Chart.Style;
import org.ghostwalk.exchange.picture.Scene.Point;
import org.matheclipse.core.interfaces.IExpr;

/** Plots of formulas and of survivors: charts one above the other, and a legend below them. */
public final class Plot implements Drawing {
  /**
   * A value at a position.
   *
   * @param afterPole whether a curve breaks before it
   */
  public record Sample(BigDecimal at, BigDecimal value, boolean afterPole) {
    /** Makes a sample that is joined to the one before. */
    public Sample(BigDecimal at, BigDecimal value) {
      this(at, value, false);
    }
  }

  /** One entry of a plot: the samples of a curve, or else measured points. */
  public record Entry(List<Sample> samples, List<Datum> data) {}

  /** Which axes are logarithmic. */
  public record Scales(boolean logAcross, boolean logUp) {}

  /** More marks than this would run together. */
  private static final int MOST_MARKS = 50;

  private static final double CHART_GAP = 6;

  /** Each gives a chart whose horizontal axis has a length. */
  private final List<DoubleFunction<Chart>> charts;

  private final List<Text> legends;

  Plot(List<DoubleFunction<Chart>> charts, List<Text> legends) {
    this.charts = charts;
    this.legends = legends;
  }

  /**
   * Plots curves and data. A value that a logarithmic axis cannot show leaves a gap.
   *
   * @param ends those of the horizontal axis
   * @param integers whether all positions are integers
   * @param titles those of the two axes
   * @param legends a name for each entry, or none
   */
  public static Plot curves(
      List<Entry> entries,
      List<BigDecimal> ends,
      boolean integers,
      Scales scales,
      List<IExpr> titles,
      List<IExpr> legends) {
    Predicate<Sample> shown = sample -> !scales.logUp() || sample.value().signum() > 0;
    List<BigDecimal> all =
        entries.stream()
            .flatMap(
                entry ->
                    Stream.concat(
                        entry.samples().stream().map(Sample::value),
                        entry.data().stream().flatMap(Datum::extent)))
            .filter(value -> !scales.logUp() || value.signum() > 0)
            .toList();
    if (all.isEmpty()) {
      throw new RefusalException(
          "No value is positive, so a logarithmic axis would be empty. Use a linear one.");
    }
    List<Text> names = titles.stream().map(Text::formula).toList();
    DoubleFunction<Chart> chart =
        width -> {
          double height = 0.6 * width;
          Axis across =
              Axis.of(
                  names.get(0),
                  integers ? Axis.Kind.INTEGERS : Axis.Kind.REALS,
                  scales.logAcross(),
                  ends,
                  width,
                  true);
          Axis up = Axis.of(names.get(1), Axis.Kind.VALUES, scales.logUp(), all, height, false);
          // The legend belongs to the last series, so the error bars come first.
          List<Series> series = new ArrayList<>();
          for (int i = 0; i < entries.size(); i++) {
            List<Sample> curve = entries.get(i).samples();
            series.add(0, Datum.bars(entries.get(i).data(), Pen.curve(i), across, up));
            series.add(
                curve.isEmpty()
                    ? Datum.marks(entries.get(i).data(), Pen.curve(i), across, up)
                    : new Series(
                        style(curve, integers), Pen.curve(i), pieces(curve, shown, across, up)));
          }
          return new Chart(across, up, series, width, height);
        };
    return new Plot(List.of(chart), legends.stream().map(Text::formula).toList());
  }

  @Override
  public String svg(double width) {
    Map<Point, Chart> placed = placed(width);
    Scene scene = scene(placed);
    scene.add(legend(placed, width), 0, 0);
    return Svg.write(scene, width);
  }

  @Override
  public String tex(double width) {
    Map<Point, Chart> placed = placed(width);
    Scene legend = legend(placed, width);
    Scene whole = scene(placed);
    whole.add(legend, 0, 0);
    StringBuilder body = new StringBuilder();
    placed.forEach((origin, chart) -> body.append(Pgfplots.write(chart, origin)));
    return Tikz.file("pgfplots", whole.bounds(), width, body + Tikz.commands(legend));
  }

  @Override
  public Drawing withAxisLabels(List<IExpr> labels) {
    if (labels.size() % 2 != 0 || labels.size() > 2 * charts.size()) {
      throw new RefusalException(
          "There are "
              + labels.size()
              + " labels for "
              + 2 * charts.size()
              + " axes. Give two for a chart.");
    }
    List<DoubleFunction<Chart>> named = new ArrayList<>(charts);
    for (int i = 0; i < labels.size(); i += 2) {
      int index = charts.size() - (labels.size() - i) / 2;
      Text across = Text.formula(labels.get(i));
      Text up = Text.formula(labels.get(i + 1));
      named.set(index, width -> charts.get(index).apply(width).titled(across, up));
    }
    return new Plot(named, legends);
  }

  /** Shortens the axes until their labels fit too, and returns each chart by its origin. */
  private Map<Point, Chart> placed(double width) {
    Map<Point, Chart> placed = new LinkedHashMap<>();
    for (double length = width; ; ) {
      placed.clear();
      double floor = 0;
      for (DoubleFunction<Chart> source : charts) {
        Chart chart = source.apply(length);
        Scene.Bounds box = chart.scene().bounds();
        placed.put(new Point(0, floor - box.top()), chart);
        floor -= box.height() + CHART_GAP;
      }
      double excess = scene(placed).bounds().width() - width;
      length -= Math.ceil(excess);
      if (excess <= 0 || length < width / 2) {
        return placed;
      }
    }
  }

  private static Scene scene(Map<Point, Chart> placed) {
    Scene scene = new Scene();
    placed.forEach((origin, chart) -> scene.add(chart.scene(), origin.x(), origin.y()));
    return scene;
  }

  private Scene legend(Map<Point, Chart> placed, double width) {
    List<Series> all = Iterables.getLast(placed.values()).series();
    List<Series> series = all.subList(all.size() - legends.size(), all.size());
    return Legend.below(
        scene(placed).bounds(),
        IntStream.range(0, legends.size())
            .mapToObj(
                i ->
                    new Legend.Entry(
                        legends.get(i),
                        (scene, line) ->
                            Chart.draw(
                                scene,
                                series.get(i),
                                series.get(i).style() == Style.MARKS
                                    ? List.of(line.get(0).towards(line.get(1), 0.5, 0))
                                    : line)))
            .toList(),
        width);
  }

  /** A line through values that vanish at every other integer would be a zigzag of no meaning. */
  static Style style(List<Sample> samples, boolean integers) {
    String signs =
        samples.stream()
            .map(sample -> sample.value().signum() == 0 ? "0" : "x")
            .collect(Collectors.joining());
    if (integers && signs.matches(".*x0+x.*")) {
      return Style.MARKS;
    }
    return integers && samples.size() <= MOST_MARKS ? Style.MARKED_LINE : Style.LINE;
  }

  static List<List<Point>> pieces(
      List<Sample> samples, Predicate<Sample> shown, Axis across, Axis up) {
    List<List<Point>> pieces = new ArrayList<>(List.of(new ArrayList<>()));
    for (Sample sample : samples) {
      if (sample.afterPole() || !shown.test(sample)) {
        pieces.add(new ArrayList<>());
      }
      if (shown.test(sample)) {
        Iterables.getLast(pieces)
            .add(new Point(across.coordinate(sample.at()), up.coordinate(sample.value())));
      }
    }
    pieces.removeIf(List::isEmpty);
    return pieces;
  }
}
