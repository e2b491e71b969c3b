package org.ghostwalk.plugin.call;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.api.Edge;
import org.ghostwalk.api.Model;
import org.ghostwalk.api.Options;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Reads the inert expressions that describe models. */
public final class Models {
  private Models() {}

  /** Returns the names of all models. */
  public static List<String> heads() {
    return ModelTypes.ALL.stream().map(ModelType::name).toList();
  }

  static Optional<ModelType> typeOf(IExpr model) {
    String head = model.isAST() ? model.head().toString() : "";
    return ModelTypes.ALL.stream().filter(type -> type.name().equals(head)).findFirst();
  }

  /** Tells whether an expression is a model that measures time in this way. */
  public static boolean hasTime(IExpr model, ModelType.Time time) {
    return typeOf(model).filter(type -> type.time() == time).isPresent();
  }

  public static List<Definition> definitions() {
    return List.of(
        new Definition(
            Signature.of("ReadSpacetimeGraph", "file", "sources", "targets"),
            List.of(Option.CHARACTER_ENCODING),
            Models::readFile));
  }

  public static Model read(IExpr model) {
    ModelType type =
        typeOf(model)
            .orElseThrow(
                () ->
                    new RefusalException(
                        Symja.show(model)
                            + " is not a model. Use one of "
                            + String.join(", ", heads())
                            + "."));
    Call call = new Call((IAST) model, type.signature(), type.options(), Options.DEFAULT);
    Model read = type.reader().apply(call);
    read = call.option(Option.PERIODIC_BOUNDARY).map(read::withPeriodicBoundary).orElse(read);
    read = call.option(Option.ABSORBING_WALL).map(read::withAbsorbingWall).orElse(read);
    read = call.option(Option.REFLECTING_WALL).map(read::withReflectingWall).orElse(read);
    read = call.get(0).equals(S.All) ? read.withAllStarts() : read;
    read = call.get(0).isAST(S.Interval) ? read.withStartsIn(call.get(0)) : read;
    read =
        call.option(Option.ANNIHILATION_PROBABILITY)
            .map(read::withAnnihilationProbability)
            .orElse(read);
    return call.option(Option.INITIAL_DENSITY).map(read::withInitialDensity).orElse(read);
  }

  private static IExpr readFile(Call call) {
    Path file = call.file(0);
    List<IExpr> sources = Values.list(call.get(1), "The sources");
    List<IExpr> targets = Values.list(call.get(2), "The targets");
    Optional<Charset> encoding = call.option(Option.CHARACTER_ENCODING).map(Models::charset);
    List<IExpr> expected =
        encoding.isPresent()
            ? List.of()
            : Stream.concat(sources.stream(), targets.stream()).toList();
    List<Edge> edges = Edge.read(file, expected, encoding, call.options());
    Model.spacetimeGraph(edges, sources, targets);
    return F.ternaryAST3(
        SymjaInternals.symbol(ModelTypes.GRAPH.name()),
        Symja.list(edges, edge -> F.List(edge.from(), edge.to(), edge.weight())),
        call.get(1),
        call.get(2));
  }

  private static Charset charset(IExpr name) {
    try {
      return Charset.forName(name.toString());
    } catch (IllegalArgumentException e) {
      throw Values.wrong("CharacterEncoding", name, "a name such as \"UTF-8\" or \"windows-1250\"");
    }
  }

  /** Returns the options that some model has. */
  public static List<Option> options() {
    return ModelTypes.ALL.stream().flatMap(type -> type.options().stream()).distinct().toList();
  }
}
