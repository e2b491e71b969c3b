package org.ghostwalk.exchange.picture;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import org.ghostwalk.exchange.picture.Scene.Point;

/** Writes a chart as a pgfplots axis, with the data in it for an author to restyle. */
final class Pgfplots {
  private static final String AXIS =
      """
      \\begin{axis}[at={(%spt,%spt)},anchor=south west,scale only axis,width=%spt,height=%spt,clip=false,
        axis x line*=bottom,axis y line*=left,axis on top=false,tick align=outside,scaled ticks=false,
        axis line style={line width=0.6pt},tick style={black,line width=0.6pt},
        major tick length=3pt,minor tick length=1.5pt,ymajorgrids,grid style={black!19,line width=0.3pt},
        every axis x label/.style={at={(0.5,0)},yshift=-25pt,anchor=mid},
        every axis y label/.style={at={(0,0.5)},xshift=-%spt,rotate=90,anchor=mid},
        every x tick label/.append style={inner sep=0pt,yshift=-8pt,anchor=mid},
        every y tick label/.append style={inner sep=2pt},
      %s%s]
      %s\\end{axis}
      """;

  /** TeX cannot resolve a range that is a smaller part of its ends than this. */
  private static final double RESOLUTION = 1e-3;

  private Pgfplots() {}

  /** Returns the axis environment, with the axes meeting at a point. */
  static String write(Chart chart, Point origin) {
    return AXIS.formatted(
        Scene.number(origin.x()),
        Scene.number(origin.y()),
        Scene.number(chart.width()),
        Scene.number(chart.height()),
        Scene.number(chart.titleOffset()),
        options("x", chart.across()),
        options("y", chart.up()),
        chart.series().stream()
            .flatMap(series -> series.pieces().stream().map(piece -> plot(chart, series, piece)))
            .collect(Collectors.joining()));
  }

  private static String options(String name, Axis axis) {
    return (isTrue(axis)
            ? ""
            : "  % The "
                + name
                + " coordinates are "
                + (axis.log() ? "decimal logarithms, " : "")
                + "counted from "
                + (axis.log() ? "that of " : "")
                + "the axis's lower end.\n")
        + "  %1$smode=%2$s,%1$smin=%3$s,%1$smax=%4$s,%1$slabel={%5$s},\n  %1$stick=%6$s,\n  %1$sticklabels={%7$s},\n  minor %1$stick={%8$s},\n"
            .formatted(
                name,
                axis.log() && isTrue(axis) ? "log" : "normal",
                number(axis, axis.low()),
                number(axis, axis.high()),
                axis.title().tex(),
                axis.ticks().isEmpty()
                    ? "\\empty"
                    : axis.ticks().stream()
                        .map(tick -> number(axis, tick.at()))
                        .collect(Collectors.joining(",", "{", "}")),
                axis.ticks().stream()
                    .map(tick -> "{" + tick.text().tex() + "}")
                    .collect(Collectors.joining(",")),
                axis.minor().stream().map(at -> number(axis, at)).collect(Collectors.joining(",")));
  }

  private static String plot(Chart chart, Chart.Series series, List<Point> piece) {
    String colour = Tikz.colour(series.pen().colour());
    String line = "draw=" + colour + ",line width=1.3pt" + Tikz.dashes(series.pen().dashes());
    String marks =
        ",mark=*,mark size="
            + Scene.number(Chart.MARK)
            + "pt,mark options={solid,line width=0.7pt,draw="
            + colour
            + ",fill="
            + colour
            + "}";
    String style =
        switch (series.style()) {
          case LINE -> piece.size() > 1 ? line : line + marks;
          case MARKED_LINE -> line + marks;
          case HAIR -> "draw=" + colour + ",line width=" + Scene.number(Chart.HAIR) + "pt";
          case MARKS -> "only marks" + marks;
          case BARS ->
              "ybar,draw=none,fill="
                  + colour
                  + ",bar width="
                  + Scene.number(chart.barWidth(series))
                  + "pt";
        };
    return Lists.partition(piece, 4).stream()
        .map(
            row ->
                row.stream()
                    .map(
                        p ->
                            "("
                                + number(chart.across(), p.x())
                                + ","
                                + number(chart.up(), p.y())
                                + ")")
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("\n  ", "\\addplot[" + style + "] coordinates {\n  ", "};\n"));
  }

  /** Tells whether pgfplots can be given the values themselves. */
  private static boolean isTrue(Axis axis) {
    double size = Math.max(axis.log() ? 10 : 0, Math.max(-axis.low(), axis.high()));
    return axis.high() - axis.low() > RESOLUTION * size && (!axis.log() || size < 300);
  }

  private static String number(Axis axis, double coordinate) {
    double value =
        !isTrue(axis)
            ? coordinate - axis.low()
            : axis.log() ? StrictMath.pow(10, coordinate) : coordinate;
    BigDecimal rounded = new BigDecimal(value, new MathContext(9)).stripTrailingZeros();
    return (Math.abs(rounded.scale()) < 12 ? rounded.toPlainString() : rounded.toString())
        .replace('E', 'e');
  }
}
