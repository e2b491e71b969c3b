package org.ghostwalk.picture;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.AWTError;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The count law and the density profile side by side, drawn by XChart with no display. */
public final class SurvivorChart {
  private static final int WIDTH = 480;
  private static final int HEIGHT = 360;
  private static final int MOST_LABELS = 16;
  private static final Color BLUE = new Color(0x0072B2);

  /** Values against positions, with the axes' names. */
  public record Series(String across, String up, List<Double> positions, List<Double> values) {}

  private SurvivorChart() {}

  /** Returns the SVG document; the profile has a marker at each site unless it is a density. */
  public static String svg(Series wholeLaw, Series profile, boolean density) {
    Series law = wholeLaw.values().size() > MOST_LABELS ? visible(wholeLaw) : wholeLaw;
    try {
      CategoryChart bars = new CategoryChart(WIDTH, HEIGHT);
      bars.setTitle("Count law");
      bars.setXAxisTitle(law.across());
      bars.setYAxisTitle(law.up());
      bars.addSeries("law", law.positions().stream().map(Double::intValue).toList(), law.values())
          .setFillColor(BLUE);
      style(bars.getStyler(), law);
      // XChart misplaces the labels of bars when asked to thin them, so all are shown.
      bars.getStyler().setXAxisLabelRotation(law.values().size() > MOST_LABELS ? 90 : 0);
      XYChart line = new XYChart(WIDTH, HEIGHT);
      line.setTitle("Density profile");
      line.setXAxisTitle(profile.across());
      line.setYAxisTitle(profile.up());
      line.addSeries("profile", profile.positions(), profile.values())
          .setMarker(density ? SeriesMarkers.NONE : SeriesMarkers.CIRCLE)
          .setMarkerColor(BLUE)
          .setLineColor(BLUE);
      style(line.getStyler(), profile);
      VectorGraphics2D graphics = new VectorGraphics2D();
      bars.paint(graphics, WIDTH, HEIGHT);
      graphics.translate(WIDTH, 0);
      line.paint(graphics, WIDTH, HEIGHT);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      new SVGProcessor()
          .getDocument(graphics.getCommands(), new PageSize(2.0 * WIDTH, HEIGHT))
          .writeTo(bytes);
      return bytes.toString(StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (LinkageError | AWTError | InternalError e) {
      throw new RefusalException(
          "Java cannot lay out text here ("
              + e.getMessage()
              + "). Install a font and fontconfig, and start Java with -Djava.awt.headless=true.");
    }
  }

  /** Drops the bars at both ends that are lower than a ten-thousandth of the highest. */
  private static Series visible(Series law) {
    double highest = law.values().stream().mapToDouble(Math::abs).max().orElse(0);
    int[] kept =
        IntStream.range(0, law.values().size())
            .filter(i -> Math.abs(law.values().get(i)) >= highest / 1e4)
            .toArray();
    int end = kept[kept.length - 1] + 1;
    return new Series(
        law.across(),
        law.up(),
        law.positions().subList(kept[0], end),
        law.values().subList(kept[0], end));
  }

  private static void style(AxesChartStyler styler, Series series) {
    styler.setLegendVisible(false).setChartBackgroundColor(Color.WHITE).setMarkerSize(5);
    styler.setLocale(Locale.ROOT).setYAxisMin(Math.min(0, Collections.min(series.values())));
  }
}
