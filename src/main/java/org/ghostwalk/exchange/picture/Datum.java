package org.ghostwalk.exchange.picture;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.ghostwalk.exchange.picture.Chart.Series;
import org.ghostwalk.exchange.picture.Chart.Style;
import org.ghostwalk.exchange.picture.Scene.Point;

/**
 * A measured point.
 *
 * @param error half the length of its error bar; 0 for none
 */
public record Datum(BigDecimal at, BigDecimal value, BigDecimal error) {
  /** Returns the ends of the error bar, and the value. */
  Stream<BigDecimal> extent() {
    return Stream.of(value.subtract(error), value, value.add(error));
  }

  /** Returns the marks of some data. A logarithmic axis leaves out what is not positive. */
  static Series marks(List<Datum> data, Pen pen, Axis across, Axis up) {
    List<Point> points =
        shown(data, up)
            .map(datum -> new Point(across.coordinate(datum.at), up.coordinate(datum.value)))
            .toList();
    return new Series(Style.MARKS, pen, points.isEmpty() ? List.of() : List.of(points));
  }

  /** Returns their error bars. One that reaches 0 on a logarithmic axis ends at its foot. */
  static Series bars(List<Datum> data, Pen pen, Axis across, Axis up) {
    return new Series(
        Style.HAIR,
        pen,
        shown(data, up)
            .filter(datum -> datum.error.signum() > 0)
            .map(
                datum ->
                    datum
                        .extent()
                        .map(
                            value ->
                                new Point(
                                    across.coordinate(datum.at),
                                    up.log() && value.signum() <= 0
                                        ? up.low()
                                        : up.coordinate(value)))
                        .toList())
            .toList());
  }

  private static Stream<Datum> shown(List<Datum> data, Axis up) {
    return data.stream().filter(datum -> !up.log() || datum.value.signum() > 0);
  }
}
