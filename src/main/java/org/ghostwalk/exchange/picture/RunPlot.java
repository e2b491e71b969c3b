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
    double ring = isRing ? ends.get(1) : Double.POSITIVE_INFINITY;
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
                    pieces(paths.get(i), ring).stream()
                        .filter(piece -> !piece.isEmpty())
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

  /** Takes a path that goes round a ring to one end, and on from the other. */
  private static List<List<Event>> pieces(List<Event> path, double ring) {
    List<List<Event>> pieces =
        new ArrayList<>(List.of(new ArrayList<>(path.subList(0, Math.min(1, path.size())))));
    for (int i = 1; i < path.size(); i++) {
      Event from = path.get(i - 1);
      Event to = path.get(i);
      double step = to.position() - from.position();
      if (Math.abs(step) > ring / 2) {
        double exit = step < 0 ? ring : 0;
        double time =
            from.time()
                + (to.time() - from.time())
                    * Math.abs(exit - from.position())
                    / (ring - Math.abs(step));
        Iterables.getLast(pieces).add(new Event(time, exit));
        pieces.add(new ArrayList<>(List.of(new Event(time, ring - exit))));
      }
      Iterables.getLast(pieces).add(to);
    }
    return pieces;
  }

  private static Stream<Event> thinned(List<Event> piece, int stride) {
    return IntStream.range(0, piece.size())
        .filter(i -> i % stride == 0 || i == piece.size() - 1)
        .mapToObj(piece::get);
  }
}
