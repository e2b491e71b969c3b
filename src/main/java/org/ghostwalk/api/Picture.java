package org.ghostwalk.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.files.WholeFile;
import org.ghostwalk.exchange.picture.Diagram;
import org.ghostwalk.exchange.picture.Drawing;
import org.ghostwalk.exchange.picture.Plot.Sample;
import org.ghostwalk.exchange.picture.SurvivorPlot;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.DiscreteMotion;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.space.Planarity;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** A finished drawing. Castings and performances have a {@code picture} method of their own. */
public final class Picture {
  private static final double NARROWEST = 150;

  /** Well inside TeX's largest dimension. */
  private static final double WIDEST = 3000;

  /** An axis subtracts two exponents, and the difference must fit in an int. */
  private static final int MOST_DECADES = 1_000_000_000;

  private final Drawing drawing;
  private final double width;

  Picture(Drawing drawing) {
    this(drawing, Drawing.COLUMN);
  }

  private Picture(Drawing drawing, double width) {
    this.drawing = drawing;
    this.width = width;
  }

  /**
   * Draws a discrete model's graph, with witness paths if it is not planar.
   *
   * @param model a model with a spacetime graph
   * @param options the limits on the work
   * @return the diagram
   * @throws RefusalException if the model is continuous, or too large to draw
   */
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

  /**
   * Draws one run, with time upwards.
   *
   * @param model the model that was run
   * @param run the result of {@link Sampling#run}
   * @param options the limits on the work
   * @return the diagram
   * @throws RefusalException if the run is too large to draw
   */
  public static Picture of(Model model, RandomRun run, Options options) {
    return options.run(
        "Draw a smaller model.", job -> new Picture(RunPicture.of(model.motion(), run, job)));
  }

  /**
   * Plots the count law above the density profile.
   *
   * @param model a model whose parameters are all numbers
   * @param options the limits on the work
   * @return the plot
   * @throws RefusalException if a value is not a real number, or the model is too large
   */
  public static Picture survivorPlot(Model model, Options options) {
    return survivorPlot(model, List.of(), options);
  }

  /**
   * Lays the frequencies in some runs over the exact laws, with their standard errors.
   *
   * @param model a model whose parameters are all numbers
   * @param runs the result of {@link Sampling#survivors(int)}. For an infinite system, the stretch
   *     that they cover is plotted
   * @param options the limits on the work
   * @return the plot
   * @throws RefusalException if a value is not a real number, or the model is too large
   */
  public static Picture survivorPlot(
      Model model, List<? extends List<? extends IExpr>> runs, Options options) {
    Frequencies sampled = new Frequencies(runs);
    sampled.requireOf(model.motion());
    return options.run(
        "Plot a smaller model.",
        job -> {
          SurvivorProfile profile = SurvivorProfile.of(model, sampled, options, job);
          if (sampled.exceed(profile.law().keySet(), profile.range())) {
            job.notice(
                "Some samples lie outside the exact laws, and are not shown. They must be runs of"
                    + " this model, and have no window if it is finite.");
          }
          List<IExpr> sites = profile.range().sites();
          SurvivorPlot.Sites kind =
              switch (profile.range().kind()) {
                case SITES -> SurvivorPlot.Sites.INTEGERS;
                case CONTINUUM -> SurvivorPlot.Sites.REALS;
                case TARGETS -> SurvivorPlot.Sites.NAMED;
              };
          return new Picture(
              SurvivorPlot.of(
                  new SurvivorPlot.Values(
                      profile.law().entrySet().stream()
                          .map(
                              bar ->
                                  new Sample(
                                      BigDecimal.valueOf(bar.getKey()), decimal(bar.getValue())))
                          .toList(),
                      sampled.counts(profile.law().keySet())),
                  profile
                      .window()
                      .map(
                          window ->
                              Symja.arguments(window.first()).stream()
                                  .map(Picture::decimal)
                                  .toList())
                      .orElse(List.of()),
                  new SurvivorPlot.Values(
                      IntStream.range(0, sites.size())
                          .mapToObj(
                              i ->
                                  new Sample(
                                      kind == SurvivorPlot.Sites.NAMED
                                          ? BigDecimal.valueOf(i + 1L)
                                          : decimal(sites.get(i)),
                                      decimal(profile.values().get(i))))
                          .toList(),
                      sampled.profile(profile.range())),
                  kind,
                  kind == SurvivorPlot.Sites.NAMED ? sites : List.of(),
                  model.motion().boundary().walls().stream()
                      .map(wall -> new SurvivorPlot.Wall(decimal(wall.at()), wall.absorbs()))
                      .toList(),
                  hasProbabilities(model, job)));
        });
  }

  /**
   * Plots formulas against a parameter, from right digits however small the values are.
   *
   * @param plot the formulas, the range and the style
   * @param options the limits on the work for each value
   * @return the plot
   * @throws RefusalException if a value is not a real number, or cannot be worked out
   */
  public static Picture formulaPlot(FormulaPlot plot, Options options) {
    return options.run("Plot over a smaller range.", job -> new Picture(plot.plot(job)));
  }

  /**
   * Lays the picture out for another width. Its text keeps its size.
   *
   * @param points the greatest width; by default it is 345, that of LaTeX's article class
   * @return the same picture at that width
   * @throws RefusalException if the width is not from 150 to 3000
   */
  public Picture withWidth(double points) {
    if (!(points >= NARROWEST && points <= WIDEST)) {
      throw new RefusalException(
          "A picture cannot be " + points + " points wide. Give a width from 150 to 3000.");
    }
    return new Picture(drawing, points);
  }

  /**
   * Hides a diagram's ghosts, so that only the living particles' paths are drawn.
   *
   * @return the same picture without them
   */
  public Picture withoutGhosts() {
    return new Picture(drawing.withoutGhosts(), width);
  }

  /**
   * Names a plot's axes. A string is set as text, and anything else as mathematics.
   *
   * @param labels across and up, for the lowest chart; or four, for both charts of a survivor plot
   * @return the same picture with those names
   * @throws RefusalException for a diagram, or a wrong number of labels
   */
  public Picture withAxisLabels(List<? extends IExpr> labels) {
    return new Picture(drawing.withAxisLabels(List.copyOf(labels)), width);
  }

  /**
   * Writes the picture as SVG.
   *
   * @return the document, whose labels are text
   */
  public String svg() {
    return drawing.svg(width);
  }

  /**
   * Writes the picture as TikZ, with pgfplots for a plot.
   *
   * @return a file that pdflatex can compile alone, or a paper can input
   */
  public String tikz() {
    return drawing.tex(width);
  }

  /**
   * Writes the picture whole or not at all.
   *
   * @param file a name that ends in .svg or .tex, which chooses the format
   * @param overwrite whether a file with other contents may be replaced
   * @throws RefusalException if the format is not known, or the file cannot be written
   */
  public void write(Path file, boolean overwrite) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".svg") && !name.endsWith(".tex")) {
      throw new RefusalException(
          "The format of "
              + Symja.shorten(file)
              + " is not known. Use a name that ends in .svg, or in .tex for TikZ.");
    }
    WholeFile.write(file, name.endsWith(".svg") ? svg() : tikz(), overwrite);
  }

  private static boolean hasProbabilities(Model model, Job job) {
    return SymjaInternals.succeedsQuietly(() -> model.motion().requireProbabilities(job));
  }

  /** Returns a real value, even one that a double cannot hold. */
  static BigDecimal decimal(IExpr value) {
    if (value instanceof IRational number) {
      return new BigDecimal(number.toBigNumerator())
          .divide(new BigDecimal(number.toBigDenominator()), MathContext.DECIMAL128);
    }
    if (!(value instanceof ApfloatNum big)) {
      return Symja.decimal(PlotRange.number(value));
    }
    if (big.apfloatValue().signum() != 0 && Math.abs(big.apfloatValue().scale()) > MOST_DECADES) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "A value of about 10^"
              + (big.apfloatValue().scale() - 1)
              + " cannot be plotted: its exponent is past the limit of 10^9. Plot its logarithm, or"
              + " use a smaller range.");
    }
    return new BigDecimal(big.apfloatValue().toString());
  }
}
