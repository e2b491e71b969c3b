package org.ghostwalk.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.io.WholeFile;
import org.ghostwalk.motion.DiscreteMotion;
import org.ghostwalk.motion.PlotRange;
import org.ghostwalk.picture.Diagram;
import org.ghostwalk.picture.Scene;
import org.ghostwalk.picture.SurvivorChart;
import org.ghostwalk.picture.Svg;
import org.ghostwalk.picture.Tikz;
import org.ghostwalk.space.Planarity;
import org.ghostwalk.space.SpacetimeGraph;
import org.matheclipse.core.interfaces.IExpr;

/** A finished drawing. Castings and performances have a {@code picture} method of their own. */
public final class Picture {
  private final Supplier<String> svg;
  private final Supplier<String> tikz;

  Picture(Scene scene) {
    this.svg = () -> Svg.write(scene);
    this.tikz = () -> Tikz.write(scene);
  }

  private Picture(String chart) {
    this.svg = () -> chart;
    this.tikz =
        () -> {
          throw new RefusalException(
              "A survivor plot is written as SVG only. Use a name that ends in .svg.");
        };
  }

  /** Draws a discrete model's graph, with witness paths if it is not planar. */
  public static Picture of(Model model, Options options) {
    return options.run(
        "Draw a smaller model.",
        job -> {
          DiscreteMotion motion = model.motion().discrete();
          SpacetimeGraph graph = motion.graph(job);
          return new Picture(
              new Diagram(graph)
                  .model(
                      motion.evidentlyPlanar() ? Optional.empty() : Planarity.check(graph, job)));
        });
  }

  /** Plots the count law and the density profile of a model whose parameters are all numbers. */
  public static Picture survivorPlot(Model model, Options options) {
    return options.run(
        "Plot a smaller model.",
        job -> {
          SurvivorProfile profile = SurvivorProfile.of(model, options, job);
          List<IExpr> sites = profile.range().sites();
          boolean density = profile.range().kind() == PlotRange.Kind.CONTINUUM;
          boolean named = profile.range().kind() == PlotRange.Kind.TARGETS;
          return new Picture(
              SurvivorChart.svg(
                  new SurvivorChart.Series(
                      "number of survivors",
                      "weight",
                      profile.law().keySet().stream().map(Integer::doubleValue).toList(),
                      profile.law().values().stream().map(PlotRange::number).toList()),
                  new SurvivorChart.Series(
                      named ? "target, numbered in order" : "position",
                      density ? "density of survivors" : "weight of a survivor there",
                      IntStream.range(0, sites.size())
                          .mapToObj(i -> named ? i + 1.0 : PlotRange.number(sites.get(i)))
                          .toList(),
                      profile.values().stream().map(PlotRange::number).toList()),
                  density));
        });
  }

  /** Returns an SVG document. */
  public String svg() {
    return svg.get();
  }

  /** Returns a TikZ picture that pdflatex can compile alone or a paper can input. Not for plots. */
  public String tikz() {
    return tikz.get();
  }

  /**
   * Writes the picture whole or not at all, in the format that the name ends in: .svg or .tex.
   *
   * @param overwrite whether a file with other contents may be replaced
   */
  public void write(Path file, boolean overwrite) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".svg") && !name.endsWith(".tex")) {
      throw new RefusalException(
          "The format of "
              + file
              + " is not known. Use a name that ends in .svg, or in .tex for TikZ.");
    }
    WholeFile.write(file, name.endsWith(".svg") ? svg() : tikz(), overwrite);
  }
}
