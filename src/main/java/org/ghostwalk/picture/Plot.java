package org.ghostwalk.picture;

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
import org.ghostwalk.picture.Chart.Series;
import org.ghostwalk.picture.Chart.Style;
import org.ghostwalk.picture.Scene.Point;
import org.matheclipse.core.interfaces.IExpr;

/** Plots of formulas and of survivors: charts one above the other, and a legend below them. */
public final class Plot implements Drawing {
  /** A value at a position. */
  public record Sample(BigDecimal at, BigDecimal value) {}

  /** Which axes are logarithmic. */
  public record Scales(boolean logAcross, boolean logUp) {}

  /** What the positions of a density profile are. */
  public enum Sites {
    INTEGERS,
    REALS,
    NAMED
  }

  /** A wall, which is drawn as a vertical line if it is near the positions shown. */
  public record Wall(BigDecimal at, boolean absorbs) {}

  /** More marks than this would run together. */
  private static final int MOST_MARKS = 50;

  private static final int SHORT_LAW = 16;
  private static final double CHART_GAP = 6;

  /** Each gives a chart whose horizontal axis has a length. */
  private final List<DoubleFunction<Chart>> charts;

  private final List<Text> legends;

  private Plot(List<DoubleFunction<Chart>> charts, List<Text> legends) {
    this.charts = charts;
    this.legends = legends;
  }

  /**
   * Plots curves. A value that a logarithmic axis cannot show leaves a gap.
   *
   * @param ends those of the horizontal axis
   * @param integers whether all positions are integers
   * @param titles those of the two axes
   * @param legends a name for each curve, or none
   */
  public static Plot curves(
      List<List<Sample>> curves,
      List<BigDecimal> ends,
      boolean integers,
      Scales scales,
      List<IExpr> titles,
      List<IExpr> legends) {
    Predicate<Sample> shown = sample -> !scales.logUp() || sample.value().signum() > 0;
    List<Sample> all = curves.stream().flatMap(List::stream).toList();
    if (all.stream().noneMatch(shown)) {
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
          Axis up =
              Axis.of(
                  names.get(1),
                  Axis.Kind.VALUES,
                  scales.logUp(),
                  all.stream().filter(shown).map(Sample::value).toList(),
                  height,
                  false);
          return new Chart(
              across,
              up,
              IntStream.range(0, curves.size())
                  .mapToObj(
                      i ->
                          new Series(
                              style(curves.get(i), integers),
                              Pen.curve(i),
                              pieces(curves.get(i), shown, across, up)))
                  .toList(),
              width,
              height);
        };
    return new Plot(List.of(chart), legends.stream().map(Text::formula).toList());
  }

  /**
   * Plots a count law above a density profile.
   *
   * @param window the two ends of the stretch that the law counts in, or none
   * @param names those of the profile's positions, if they are named
   */
  public static Plot survivors(
      List<Sample> law,
      List<IExpr> window,
      List<Sample> profile,
      Sites sites,
      List<IExpr> names,
      List<Wall> walls) {
    List<Wall> near = walls.stream().filter(wall -> isNear(wall, profile)).toList();
    Text count =
        window.isEmpty()
            ? Text.plain("number of survivors")
            : Text.plain("number of survivors at positions ")
                .then(Text.formula(window.get(0)))
                .then(Text.plain(" to "))
                .then(Text.formula(window.get(1)));
    List<Sample> bars = visible(law);
    BigDecimal margin =
        bars.size() < 2
            ? BigDecimal.ONE
            : bars.get(1).at().subtract(bars.get(0).at()).multiply(new BigDecimal("0.6"));
    List<BigDecimal> ends =
        List.of(bars.get(0).at().subtract(margin), Iterables.getLast(bars).at().add(margin));
    List<Text> targets = names.stream().map(Text::name).toList();
    DoubleFunction<Chart> upper =
        width ->
            single(
                Axis.ofLabels(
                    count,
                    ends.get(0).doubleValue(),
                    ends.get(1).doubleValue(),
                    bars.stream()
                        .map(bar -> new Axis.Tick(bar.at().doubleValue(), Text.number(bar.at())))
                        .toList(),
                    width),
                "weight",
                Style.BARS,
                bars,
                width);
    DoubleFunction<Chart> lower =
        width ->
            sites == Sites.NAMED
                ? single(
                    Axis.ofLabels(
                        Text.plain("target"),
                        0.4,
                        targets.size() + 0.6,
                        IntStream.range(0, targets.size())
                            .mapToObj(i -> new Axis.Tick(i + 1, targets.get(i)))
                            .toList(),
                        width),
                    "weight of a survivor",
                    Style.BARS,
                    profile,
                    width)
                : profile(profile, sites == Sites.REALS, near, width);
    return new Plot(
        List.of(upper, lower),
        near.stream()
            .map(Wall::absorbs)
            .distinct()
            .map(absorbs -> Text.plain(absorbs ? "absorbing wall" : "reflecting wall"))
            .toList());
  }

  private static boolean isNear(Wall wall, List<Sample> profile) {
    BigDecimal low = profile.get(0).at();
    BigDecimal high = Iterables.getLast(profile).at();
    BigDecimal margin = high.subtract(low).divide(BigDecimal.valueOf(4)).max(BigDecimal.ONE);
    return wall.at().compareTo(low.subtract(margin)) >= 0
        && wall.at().compareTo(high.add(margin)) <= 0;
  }

  private static Chart profile(
      List<Sample> samples, boolean density, List<Wall> walls, double width) {
    Axis across =
        Axis.of(
            Text.plain("position"),
            density ? Axis.Kind.REALS : Axis.Kind.INTEGERS,
            false,
            Stream.concat(samples.stream().map(Sample::at), walls.stream().map(Wall::at)).toList(),
            width,
            true);
    Chart chart =
        single(
            across,
            density ? "density of survivors" : "weight of a survivor",
            style(samples, !density),
            samples,
            width);
    List<Series> series = new ArrayList<>(chart.series());
    for (boolean absorbs : walls.stream().map(Wall::absorbs).distinct().toList()) {
      series.add(
          new Series(
              Style.LINE,
              Pen.curve(absorbs ? 1 : 2),
              walls.stream()
                  .filter(wall -> wall.absorbs() == absorbs)
                  .map(wall -> across.coordinate(wall.at()))
                  .map(
                      x -> List.of(new Point(x, chart.up().low()), new Point(x, chart.up().high())))
                  .toList()));
    }
    return new Chart(across, chart.up(), series, width, chart.height());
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
                        legends.get(i), (scene, line) -> Chart.draw(scene, series.get(i), line)))
            .toList(),
        width);
  }

  private static Chart single(
      Axis across, String title, Style style, List<Sample> samples, double width) {
    double height = Math.max(100, 0.4 * width);
    Axis up =
        Axis.of(
            Text.plain(title),
            Axis.Kind.VALUES,
            false,
            Stream.concat(Stream.of(BigDecimal.ZERO), samples.stream().map(Sample::value)).toList(),
            height,
            false);
    return new Chart(
        across,
        up,
        List.of(new Series(style, Pen.curve(0), pieces(samples, sample -> true, across, up))),
        width,
        height);
  }

  /** A line through values that vanish at every other integer would be a zigzag of no meaning. */
  private static Style style(List<Sample> samples, boolean integers) {
    String signs =
        samples.stream()
            .map(sample -> sample.value().signum() == 0 ? "0" : "x")
            .collect(Collectors.joining());
    if (integers && signs.matches(".*x0+x.*")) {
      return Style.MARKS;
    }
    return integers && samples.size() <= MOST_MARKS ? Style.MARKED_LINE : Style.LINE;
  }

  private static List<List<Point>> pieces(
      List<Sample> samples, Predicate<Sample> shown, Axis across, Axis up) {
    List<List<Point>> pieces = new ArrayList<>(List.of(new ArrayList<>()));
    for (Sample sample : samples) {
      if (shown.test(sample)) {
        Iterables.getLast(pieces)
            .add(new Point(across.coordinate(sample.at()), up.coordinate(sample.value())));
      } else {
        pieces.add(new ArrayList<>());
      }
    }
    pieces.removeIf(List::isEmpty);
    return pieces;
  }

  /** Drops the bars at both ends of a long law that are under a ten-thousandth of the highest. */
  private static List<Sample> visible(List<Sample> law) {
    BigDecimal least =
        law.stream()
            .map(bar -> bar.value().abs())
            .reduce(BigDecimal.ZERO, BigDecimal::max)
            .scaleByPowerOfTen(-4);
    int[] kept =
        IntStream.range(0, law.size())
            .filter(i -> law.size() <= SHORT_LAW || law.get(i).value().abs().compareTo(least) >= 0)
            .toArray();
    return law.subList(kept[0], kept[kept.length - 1] + 1);
  }
}
