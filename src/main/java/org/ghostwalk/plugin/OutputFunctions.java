package org.ghostwalk.plugin;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ghostwalk.api.Picture;
import org.ghostwalk.format.Tex;
import org.ghostwalk.plugin.call.Call;
import org.ghostwalk.plugin.call.Definition;
import org.ghostwalk.plugin.call.Models;
import org.ghostwalk.plugin.call.Option;
import org.ghostwalk.plugin.call.Values;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;

/** Pictures and TeX. */
final class OutputFunctions {
  private static final Option IMAGE_SIZE = new Option("ImageSize");
  private static final List<Option> FILE =
      List.of(Option.OVERWRITE_TARGET, IMAGE_SIZE, Option.CHECK_PLANARITY, Option.SIZE_LIMIT);

  private OutputFunctions() {}

  static List<Definition> definitions() {
    return List.of(
        new Definition("SpacetimeDiagram[x,file]", FILE, call -> save(call, () -> diagram(call))),
        new Definition(
            "SurvivorPlot[model,file]",
            FILE,
            call -> save(call, () -> Picture.survivorPlot(call.model(), call.options()))),
        new Definition("PaperTeX[expr]", List.of(), call -> F.stringx(Tex.write(call.get(0)))));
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
    return Picture.of(Models.read(model), call.options());
  }

  private static IExpr save(Call call, Supplier<Picture> picture) {
    Path file = call.file(1);
    Optional<Integer> width =
        call.option(IMAGE_SIZE).map(size -> Values.integer(size, "ImageSize"));
    Picture drawn = picture.get();
    width
        .map(drawn::withWidth)
        .orElse(drawn)
        .write(file, call.flag(Option.OVERWRITE_TARGET, false));
    return call.get(1);
  }
}
