package org.ghostwalk.plugin;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ghostwalk.api.FormulaPlot;
import org.ghostwalk.api.Model;
import org.ghostwalk.api.Picture;
import org.ghostwalk.exchange.text.Figure;
import org.ghostwalk.exchange.text.Tex;
import org.ghostwalk.plugin.call.Call;
import org.ghostwalk.plugin.call.Definition;
import org.ghostwalk.plugin.call.Models;
import org.ghostwalk.plugin.call.Option;
import org.ghostwalk.plugin.call.Signature;
import org.ghostwalk.plugin.call.Values;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Pictures and TeX. */
final class OutputFunctions {
  private static final Option IMAGE_SIZE = new Option("ImageSize");
  private static final Option SCALING_FUNCTIONS = new Option("ScalingFunctions");
  private static final Option PLOT_LEGENDS = new Option("PlotLegends");
  private static final Option AXES_LABEL = new Option("AxesLabel");
  private static final Option SHOW_GHOSTS = new Option("ShowGhosts");

  private OutputFunctions() {}

  static List<Definition> definitions() {
    return List.of(
        new Definition(
            Signature.of("SpacetimeDiagram", "x").or("x", "file"),
            List.of(
                SHOW_GHOSTS,
                Option.OVERWRITE_TARGET,
                IMAGE_SIZE,
                Option.CHECK_PLANARITY,
                Option.SIZE_LIMIT),
            call ->
                deliver(
                    call,
                    1,
                    () ->
                        call.flag(SHOW_GHOSTS, true)
                            ? diagram(call)
                            : diagram(call).withoutGhosts())),
        new Definition(
            Signature.of("SurvivorPlot", "model")
                .or("model", "file")
                .or("model", "samples")
                .or("model", "samples", "file"),
            List.of(
                AXES_LABEL,
                Option.OVERWRITE_TARGET,
                IMAGE_SIZE,
                Option.CHECK_PLANARITY,
                Option.SIZE_LIMIT),
            call -> deliver(call, hasSamples(call) ? 2 : 1, () -> survivorPlot(call))),
        new Definition(
            Signature.of("FormulaPlot", "exprs", "{t,a,b}").or("exprs", "{t,a,b}", "file"),
            List.of(
                SCALING_FUNCTIONS,
                PLOT_LEGENDS,
                AXES_LABEL,
                Option.OVERWRITE_TARGET,
                IMAGE_SIZE,
                Option.SIZE_LIMIT),
            call -> deliver(call, 2, () -> Picture.formulaPlot(plot(call), call.options())),
            call -> 1),
        new Definition(
            Signature.of("PaperTeX", "expr"),
            List.of(),
            call -> F.stringx(Tex.write(call.get(0)))));
  }

  private static Picture diagram(Call call) {
    IExpr x = call.get(0);
    if (ProofData.is(x, ProofData.CASTING)) {
      return ProofFunctions.open(call, ProofData.CASTING).casting().picture();
    }
    if (ProofData.is(x, ProofData.PERFORMANCE)) {
      return ProofFunctions.open(call, ProofData.PERFORMANCE).performance().picture();
    }
    if (ProofData.is(x, ProofData.COALESCENCE)) {
      return ProofFunctions.open(call, ProofData.COALESCENCE).coalescence().picture();
    }
    IExpr model =
        x instanceof IAssociation failure && failure.isKey(F.stringx("Model"))
            ? failure.getValue(F.stringx("Model"))
            : x;
    Model read = Models.read(model);
    return SamplingFunctions.read(x)
        .map(run -> Picture.of(read, run, call.options()))
        .orElseGet(() -> Picture.of(read, call.options()));
  }

  private static boolean hasSamples(Call call) {
    return call.size() > 2 || (call.size() == 2 && call.get(1).isList());
  }

  private static FormulaPlot plot(Call call) {
    List<IExpr> range = Symja.arguments(call.get(1));
    if (!call.get(1).isList()
        || range.size() < 3
        || range.size() > 4
        || !(range.get(0) instanceof ISymbol parameter)
        || parameter.isConstantAttribute()) {
      throw Values.wrong(
          "The range", call.get(1), "{t,a,b} or {t,a,b,step}, with a symbol t that has no value");
    }
    FormulaPlot plot = FormulaPlot.of(call.get(0), parameter, range.get(1), range.get(2));
    if (range.size() == 4) {
      plot = plot.withStep(Values.integer(range.get(3), "The step"));
    }
    IExpr scaling = call.option(SCALING_FUNCTIONS).orElse(S.None);
    plot =
        scaling.isList2()
            ? plot.withLogAxes(isLog(scaling.first()), isLog(scaling.second()))
            : plot.withLogAxes(false, isLog(scaling));
    Optional<IExpr> labels = call.option(AXES_LABEL);
    if (labels.isPresent()) {
      List<IExpr> both = axisLabels(labels.get());
      plot = plot.withAxisLabels(both.get(0), both.get(1));
    }
    return plot.withLegends(
        call.option(PLOT_LEGENDS)
            .filter(names -> !names.equals(S.None))
            .map(names -> Values.list(names, "PlotLegends"))
            .orElse(List.of()));
  }

  private static Picture survivorPlot(Call call) {
    IExpr given = call.option(AXES_LABEL).orElse(F.CEmptyList);
    List<IExpr> labels =
        (given.isList() && Symja.arguments(given).stream().allMatch(IExpr::isList)
                ? Symja.arguments(given)
                : List.of(given))
            .stream().flatMap(pair -> axisLabels(pair).stream()).toList();
    List<List<IExpr>> runs =
        !hasSamples(call)
            ? List.of()
            : Values.list(call.get(1), "The samples").stream()
                .map(run -> Values.list(run, "A run of RandomSurvivors[model,n]"))
                .toList();
    return Picture.survivorPlot(call.model(), runs, call.options()).withAxisLabels(labels);
  }

  private static List<IExpr> axisLabels(IExpr pair) {
    return Values.pair(pair, "AxesLabel", "two labels, as in {T,\"probability\"}").stream()
        .map(label -> label.equals(S.None) ? F.stringx("") : label)
        .toList();
  }

  private static boolean isLog(IExpr scaling) {
    String name = scaling.toString().toLowerCase(Locale.ROOT);
    if (!Set.of("log", "log10", "linear", "none").contains(name)) {
      throw Values.wrong(
          "ScalingFunctions",
          scaling,
          "\"Log\" for the values, or \"Log\" or None for each of the two axes");
    }
    return name.startsWith("log");
  }

  /**
   * Writes a picture to the file that an argument names, or returns it if there is no such
   * argument.
   */
  private static IExpr deliver(Call call, int fileArgument, Supplier<Picture> picture) {
    Optional<Path> file =
        call.size() > fileArgument ? Optional.of(call.file(fileArgument)) : Optional.empty();
    Optional<Integer> width =
        call.option(IMAGE_SIZE).map(size -> Values.integer(size, "ImageSize"));
    Picture drawn = picture.get();
    Picture sized = width.map(drawn::withWidth).orElse(drawn);
    if (file.isEmpty()) {
      return new Figure(sized.svg(), sized.tikz()).value();
    }
    sized.write(file.get(), call.flag(Option.OVERWRITE_TARGET, false));
    return call.get(fileArgument);
  }
}
