package org.ghostwalk.exchange.picture;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.exchange.picture.Chart.Series;
import org.ghostwalk.exchange.picture.Chart.Style;
import org.ghostwalk.exchange.picture.Plot.Sample;
import org.ghostwalk.exchange.picture.Scene.Point;
import org.matheclipse.core.interfaces.IExpr;

/** The count law above the density profile. */
public final class SurvivorPlot {

  /** What the positions of a density profile are. */
  public enum Sites {
    INTEGERS,
    REALS,
    NAMED
  }

  /** A wall, which is drawn as a vertical line if it is near the positions shown. */
  public record Wall(BigDecimal at, boolean absorbs) {}

  /** Exact values, and those estimated from runs, if there are any. */
  public record Values(List<Sample> exact, List<Datum> sampled) {}

  private static final int SHORT_LAW = 16;

  private SurvivorPlot() {}

  /**
   * Plots a count law above a density profile.
   *
   * @param window the two ends of the stretch that the law counts in, or none
   * @param names those of the profile's positions, if they are named
   * @param probabilities whether the weights are probabilities
   */
  public static Plot of(
      Values law,
      List<BigDecimal> window,
      Values profile,
      Sites sites,
      List<IExpr> names,
      List<Wall> walls,
      boolean probabilities) {
    String measure = probabilities ? "probability" : "weight";
    List<Wall> near = walls.stream().filter(wall -> isNear(wall, profile.exact())).toList();
    Text count =
        window.isEmpty()
            ? Text.plain("number of survivors")
            : Text.plain("number of survivors at positions ")
                .then(Text.number(window.get(0)))
                .then(Text.plain(" to "))
                .then(Text.number(window.get(1)));
    List<Sample> bars = visible(law.exact());
    Values counts =
        new Values(
            bars,
            law.sampled().stream()
                .filter(datum -> bars.stream().anyMatch(bar -> bar.at().compareTo(datum.at()) == 0))
                .toList());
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
                measure,
                Style.BARS,
                counts,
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
                    measure + " of a survivor",
                    Style.BARS,
                    profile,
                    width)
                : profile(profile, sites == Sites.REALS, near, measure, width);
    return new Plot(
        List.of(upper, lower),
        Stream.concat(
                profile.sampled().stream().limit(1).map(any -> Text.plain("simulation")),
                near.stream()
                    .map(Wall::absorbs)
                    .distinct()
                    .map(absorbs -> Text.plain(absorbs ? "absorbing wall" : "reflecting wall")))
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
      Values values, boolean density, List<Wall> walls, String measure, double width) {
    Axis across =
        Axis.of(
            Text.plain("position"),
            density ? Axis.Kind.REALS : Axis.Kind.INTEGERS,
            false,
            Stream.concat(values.exact().stream().map(Sample::at), walls.stream().map(Wall::at))
                .toList(),
            width,
            true);
    Chart chart =
        single(
            across,
            density ? "density of survivors" : measure + " of a survivor",
            Plot.style(values.exact(), !density),
            values,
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

  private static Chart single(Axis across, String title, Style style, Values values, double width) {
    double height = Math.max(100, 0.4 * width);
    Axis up =
        Axis.of(
            Text.plain(title),
            Axis.Kind.VALUES,
            false,
            Streams.concat(
                    Stream.of(BigDecimal.ZERO),
                    values.exact().stream().map(Sample::value),
                    values.sampled().stream().flatMap(Datum::extent))
                .toList(),
            height,
            false);
    List<Series> series =
        new ArrayList<>(
            List.of(
                new Series(
                    style, Pen.curve(0), Plot.pieces(values.exact(), sample -> true, across, up))));
    if (!values.sampled().isEmpty()) {
      series.add(Datum.bars(values.sampled(), Pen.curve(1), across, up));
      series.add(Datum.marks(values.sampled(), Pen.curve(1), across, up));
    }
    return new Chart(across, up, series, width, height);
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
