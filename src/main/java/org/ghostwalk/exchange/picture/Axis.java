package org.ghostwalk.exchange.picture;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One axis of a plot. A coordinate is a value divided by a power of ten, or its logarithm, so that
 * values far outside a double's range can be plotted.
 *
 * @param shift the power of ten that a linear axis counts in
 * @param minor the coordinates of unlabelled ticks
 */
record Axis(
    Text title,
    boolean log,
    int shift,
    double low,
    double high,
    List<Tick> ticks,
    List<Double> minor) {
  record Tick(double at, Text text) {}

  Axis titled(Text newTitle) {
    return new Axis(newTitle, log, shift, low, high, ticks, minor);
  }

  /** What an axis's values are, which decides its ends and its ticks. */
  enum Kind {
    /** Values of a formula: the axis takes in zero if that is near, and has a margin. */
    VALUES,
    /** A range of real numbers, from end to end. */
    REALS,
    /** A range of integers, from end to end. */
    INTEGERS
  }

  /** The least room for a tick, in points. */
  private static final double ROOM = 24;

  /** Returns the least of 1, 2 and 5 times a power of ten that is not below a positive number. */
  static BigDecimal roundStep(double least) {
    BigDecimal digit =
        new BigDecimal(least * (1 - 1e-9)).round(new MathContext(1, RoundingMode.UP));
    int leading = digit.unscaledValue().intValue();
    return BigDecimal.valueOf(leading <= 2 ? leading : leading <= 5 ? 5 : 10, digit.scale())
        .stripTrailingZeros();
  }

  /**
   * Covers some values, which must be positive on a logarithmic axis.
   *
   * @param length the axis's length in points
   * @param across whether its labels stand side by side
   */
  static Axis of(
      Text title, Kind kind, boolean log, List<BigDecimal> values, double length, boolean across) {
    int largest =
        values.stream()
            .filter(value -> value.signum() != 0)
            .mapToInt(Axis::exponent)
            .max()
            .orElse(0);
    int shift = log || (largest >= -3 && largest < (kind == Kind.INTEGERS ? 9 : 5)) ? 0 : largest;
    DoubleSummaryStatistics range =
        values.stream().mapToDouble(value -> coordinate(value, log, shift)).summaryStatistics();
    double low = range.getMin();
    double high = range.getMax();
    if (kind == Kind.VALUES && !log) {
      low = low > 0 && low < 0.6 * high ? 0 : low;
      high = high < 0 && high > 0.6 * low ? 0 : high;
    }
    boolean flat = high - low <= 1e-12 * Math.max(log ? 1 : 0, Math.abs(high));
    double margin =
        flat
            ? (high == 0 || log || kind == Kind.INTEGERS ? 1 : Math.abs(high) / 2)
            : kind == Kind.VALUES ? (high - low) / 25 : 0;
    low -= low == 0 && !log && kind == Kind.VALUES ? 0 : margin;
    high += margin;
    Text named =
        shift == 0
            ? title
            : title
                .then(Text.plain(title.width() == 0 ? "in units of " : ", in units of "))
                .then(Text.powerOfTen(shift));
    for (double most = length / ROOM; ; most /= 1.25) {
      List<Tick> ticks =
          log
              ? logTicks(low, high, most)
              : linearTicks(
                  low,
                  high,
                  Math.max((high - low) / most, kind == Kind.INTEGERS && shift == 0 ? 1 : 0));
      Axis axis =
          new Axis(
              named, log, shift, low, high, ticks, log ? minorTicks(low, high, length) : List.of());
      if (axis.hasRoom(length, across)) {
        return axis;
      }
    }
  }

  /** Labels the given places, leaving out as many as it takes for the others to fit. */
  static Axis ofLabels(Text title, double low, double high, List<Tick> labels, double length) {
    for (int stride = 1; ; stride++) {
      List<Tick> ticks =
          Lists.partition(labels, stride).stream().map(group -> group.get(0)).toList();
      Axis axis = new Axis(title, false, 0, low, high, ticks, List.of());
      if (axis.hasRoom(length, true)) {
        return axis;
      }
    }
  }

  double coordinate(BigDecimal value) {
    return coordinate(value, log, shift);
  }

  /** Returns how far along the axis a coordinate lies, from 0 to 1. */
  double share(double coordinate) {
    return (coordinate - low) / (high - low);
  }

  private static double coordinate(BigDecimal value, boolean log, int shift) {
    return log
        ? exponent(value)
            + StrictMath.log10(value.scaleByPowerOfTen(-exponent(value)).doubleValue())
        : value.scaleByPowerOfTen(-shift).doubleValue();
  }

  private static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  private boolean hasRoom(double length, boolean across) {
    return IntStream.range(1, ticks.size())
        .allMatch(
            i ->
                length * (share(ticks.get(i).at()) - share(ticks.get(i - 1).at()))
                    >= (across
                        ? 7 + (ticks.get(i).text().width() + ticks.get(i - 1).text().width()) / 2
                        : 13));
  }

  /** All the labels have the same number of decimals. */
  private static List<Tick> linearTicks(double low, double high, double leastStep) {
    return multiples(low, high, roundStep(leastStep))
        .map(value -> new Tick(value.doubleValue(), Text.number(value)))
        .toList();
  }

  private static List<Tick> logTicks(double low, double high, double most) {
    if (high - low >= 2) {
      return multiples(low, high, roundStep(Math.max(1, (high - low) / most)))
          .map(power -> new Tick(power.doubleValue(), Text.powerOfTen(power.longValue())))
          .toList();
    }
    int decade = (int) Math.floor(low);
    double first = StrictMath.pow(10, low - decade);
    double last = StrictMath.pow(10, high - decade);
    List<Integer> digits = most > 6 ? List.of(1, 2, 5) : most > 2 ? List.of(1, 3) : List.of();
    Stream<BigDecimal> values =
        high - low < 1.05
            ? multiples(first, last, roundStep((last - first) / most))
            : IntStream.range(0, 3)
                .boxed()
                .flatMap(power -> digits.stream().map(digit -> BigDecimal.valueOf(digit, -power)))
                .filter(
                    value ->
                        value.doubleValue() >= first * (1 - 1e-9)
                            && value.doubleValue() <= last * (1 + 1e-9));
    return values
        .map(
            value ->
                new Tick(
                    decade + StrictMath.log10(value.doubleValue()),
                    label(value.scaleByPowerOfTen(decade), Math.abs(decade) > 4)))
        .toList();
  }

  private static Text label(BigDecimal value, boolean scientific) {
    return scientific
        ? Text.number(value.scaleByPowerOfTen(-exponent(value)))
            .then(Text.plain("×"))
            .then(Text.powerOfTen(exponent(value)))
        : Text.number(value);
  }

  private static List<Double> minorTicks(double low, double high, double length) {
    return length / (high - low) < ROOM
        ? List.of()
        : LongStream.rangeClosed((long) Math.floor(low), (long) high)
            .boxed()
            .flatMap(
                decade ->
                    IntStream.range(1, 10).mapToObj(digit -> decade + StrictMath.log10(digit)))
            .filter(at -> at >= low && at <= high)
            .toList();
  }

  private static Stream<BigDecimal> multiples(double low, double high, BigDecimal step) {
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step.doubleValue() - 1e-9),
            (long) Math.floor(high / step.doubleValue() + 1e-9))
        .mapToObj(k -> step.multiply(BigDecimal.valueOf(k)));
  }
}
