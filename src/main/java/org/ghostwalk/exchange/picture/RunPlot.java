package org.ghostwalk.exchange.picture;

import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.picture.Chart.Series;
import org.ghostwalk.exchange.picture.Chart.Style;
import org.ghostwalk.exchange.picture.Scene.Point;
import org.ghostwalk.symja.Symja;

/** The paths of one run on a line, with time upwards. */
public final class RunPlot {
  /** A point of spacetime. */
  public record Event(double time, double position) {}

  /** TeX's memory holds about so many points, and a page shows no more. */
  private static final int MOST_POINTS = 20_000;

  private static final int LEAST_POINTS_A_PATH = 10;

  private RunPlot() {}

  /**
   * Plots paths.
   *
   * @param marked the points at which particles meet or are removed
   * @param ends the positions of the walls, or of the two ends of a ring
   * @param isRing whether a path that leaves at one end comes back at the other
   */
  public static Plot of(
      List<List<Event>> paths, List<Event> marked, List<Double> ends, boolean isRing, double time) {
    if (paths.size() > MOST_POINTS / LEAST_POINTS_A_PATH) {
      throw new RefusalException(
          "The run has "
              + paths.size()
              + " particles, and a diagram holds up to "
              + MOST_POINTS / LEAST_POINTS_A_PATH
              + ". Draw a smaller one.");
    }
    double jump = isRing ? (ends.get(1) - ends.get(0)) / 2 : Double.POSITIVE_INFINITY;
    int stride = paths.stream().mapToInt(List::size).sum() / MOST_POINTS + 1;
    List<BigDecimal> positions =
        Stream.concat(paths.stream().flatMap(List::stream).map(Event::position), ends.stream())
            .map(Symja::decimal)
            .toList();
    DoubleFunction<Chart> chart =
        width -> {
          double height = 0.75 * width;
          Axis across =
              Axis.of(
                  Text.letter("x", ""),
                  Axis.Kind.REALS,
                  false,
                  positions.isEmpty() ? List.of(BigDecimal.ZERO) : positions,
                  width,
                  true);
          Axis up =
              Axis.of(
                  Text.letter("t", ""),
                  Axis.Kind.REALS,
                  false,
                  List.of(BigDecimal.ZERO, Symja.decimal(time > 0 ? time : 1)),
                  height,
                  false);
          Function<Event, Point> place =
              event ->
                  new Point(
                      across.coordinate(Symja.decimal(event.position())),
                      up.coordinate(Symja.decimal(event.time())));
          Pen black = new Pen(Scene.BLACK, Pen.Shape.THIN, List.of());
          List<Series> series = new ArrayList<>();
          for (int i = 0; i < paths.size(); i++) {
            series.add(
                new Series(
                    Style.HAIR,
                    Pen.curve(i),
                    pieces(paths.get(i), jump).stream()
                        .map(piece -> thinned(piece, stride).map(place).toList())
                        .toList()));
          }
          series.add(
              new Series(
                  Style.LINE,
                  black,
                  ends.stream()
                      .filter(any -> !isRing)
                      .map(x -> Stream.of(new Event(0, x), new Event(time, x)).map(place).toList())
                      .toList()));
          series.add(
              new Series(
                  Style.MARKS,
                  black,
                  marked.isEmpty() ? List.of() : List.of(marked.stream().map(place).toList())));
          return new Chart(across, up, series, width, height);
        };
    return new Plot(List.of(chart), List.of());
  }

  /** Breaks a path where it goes round a ring. */
  private static List<List<Event>> pieces(List<Event> path, double jump) {
    List<List<Event>> pieces = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      if (i == 0 || Math.abs(path.get(i).position() - path.get(i - 1).position()) > jump) {
        pieces.add(new ArrayList<>());
      }
      Iterables.getLast(pieces).add(path.get(i));
    }
    return pieces;
  }

  private static Stream<Event> thinned(List<Event> piece, int stride) {
    return IntStream.range(0, piece.size())
        .filter(i -> i % stride == 0 || i == piece.size() - 1)
        .mapToObj(piece::get);
  }
}
