package org.ghostwalk.plugin.call;

import com.google.common.collect.ImmutableMap;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private static final Map<String, String> FORMS =
      ImmutableMap.of(
          "LatticeWalks", "LatticeWalks[xs,T] or LatticeWalks[xs,T,weights]",
          "NorthEastPaths", "NorthEastPaths[sources,targets]",
          "SpacetimeGraph", "SpacetimeGraph[edges,sources,targets]",
          "BrownianMotions", "BrownianMotions[xs,t] or BrownianMotions[xs,t,{mu,sigma}]",
          "ContinuousWalks", "ContinuousWalks[xs,t] or ContinuousWalks[xs,t,{right,left}]",
          "BirthDeathChains", "BirthDeathChains[xs,t,births,deaths]");

  private Models() {}

  public static Set<String> heads() {
    return FORMS.keySet();
  }

  static boolean isContinuous(IExpr model) {
    return Set.of("BrownianMotions", "ContinuousWalks", "BirthDeathChains")
        .contains(model.head().toString());
  }

  public static List<Definition> definitions() {
    return List.of(
        new Definition(
            "ReadSpacetimeGraph[file,sources,targets]",
            List.of(Option.CHARACTER_ENCODING),
            Models::readFile));
  }

  public static Model read(IExpr model) {
    String head = model.isAST() ? model.head().toString() : "";
    String forms = FORMS.get(head);
    if (forms == null) {
      throw new RefusalException(
          Symja.show(model) + " is not a model. Use one of " + String.join(", ", heads()) + ".");
    }
    Call call = new Call((IAST) model, forms, options(head), Options.DEFAULT);
    Model read = motion(head, call);
    read = call.option(Option.PERIODIC_BOUNDARY).map(read::withPeriodicBoundary).orElse(read);
    read = call.option(Option.ABSORBING_WALL).map(read::withAbsorbingWall).orElse(read);
    read = call.option(Option.REFLECTING_WALL).map(read::withReflectingWall).orElse(read);
    read = call.get(0).equals(S.All) ? read.withAllStarts() : read;
    read =
        call.option(Option.ANNIHILATION_PROBABILITY)
            .map(read::withAnnihilationProbability)
            .orElse(read);
    return call.option(Option.INITIAL_DENSITY).map(read::withInitialDensity).orElse(read);
  }

  private static Model motion(String head, Call call) {
    List<IExpr> first =
        call.get(0).equals(S.All) && !head.equals("SpacetimeGraph")
            ? List.of()
            : Values.list(
                call.get(0),
                head.equals("SpacetimeGraph") ? "The edges" : "The starting positions");
    return switch (head) {
      case "LatticeWalks" -> lattice(first, call);
      case "NorthEastPaths" -> {
        List<IExpr> targets = Values.list(call.get(1), "The targets");
        yield weightFunction(call)
            .map(
                w ->
                    Model.northEastPaths(
                        first, targets, (from, to) -> Symja.evaluate(F.binaryAST2(w, from, to))))
            .orElseGet(() -> Model.northEastPaths(first, targets));
      }
      case "SpacetimeGraph" ->
          Model.spacetimeGraph(
              first.stream().map(Models::edge).toList(),
              Values.list(call.get(1), "The sources"),
              Values.list(call.get(2), "The targets"));
      case "BrownianMotions" -> {
        List<IExpr> two =
            call.size() == 2
                ? List.of(F.C0, F.C1)
                : Values.pair(call.get(2), "The parameters", "{mu,sigma}");
        yield Model.brownianMotions(first, call.get(1), two.get(0), two.get(1));
      }
      case "ContinuousWalks" -> {
        List<IExpr> two =
            call.size() == 2
                ? List.of(F.C1D2, F.C1D2)
                : Values.pair(call.get(2), "The rates", "{right,left}");
        yield Model.continuousWalks(first, call.get(1), two.get(0), two.get(1));
      }
      default ->
          Model.birthDeathChains(
              first,
              call.get(1),
              Values.list(call.get(2), "The birth rates"),
              Values.list(call.get(3), "The death rates"));
    };
  }

  private static Model lattice(List<IExpr> starts, Call call) {
    Optional<IExpr> function = weightFunction(call);
    if (function.isPresent()) {
      if (call.size() > 2) {
        throw new RefusalException(
            "The model has both the weights "
                + Symja.show(call.get(2))
                + " and EdgeWeight. Keep one of them.");
      }
      return Model.latticeWalks(
          starts,
          call.get(1),
          (t, x, y) -> Symja.evaluate(F.ternaryAST3(function.get(), F.ZZ(t), F.ZZ(x), F.ZZ(y))));
    }
    if (call.size() == 2) {
      return Model.latticeWalks(starts, call.get(1));
    }
    if (!call.get(2).isList()) {
      return Model.latticeWalks(starts, call.get(1), call.get(2));
    }
    List<IExpr> two =
        Values.pair(call.get(2), "The weights", "p or {p,q}; a walk that can rest is not planar");
    return Model.latticeWalks(starts, call.get(1), two.get(0), two.get(1));
  }

  private static Optional<IExpr> weightFunction(Call call) {
    Optional<IExpr> function = call.option(Option.EDGE_WEIGHT);
    if (function.filter(f -> f.isNumber() || f.isList() || f.isString()).isPresent()) {
      throw Values.wrong(
          "EdgeWeight", function.get(), "a symbol or a function; for a constant c, write c&");
    }
    return function;
  }

  private static Edge edge(IExpr edge) {
    if (edge.isList3()) {
      return new Edge(edge.first(), edge.second(), edge.last());
    }
    if (edge.isAST(S.Rule, 3) || edge.isAST(S.DirectedEdge, 3) || edge.isList2()) {
      return new Edge(edge.first(), edge.second(), F.C1);
    }
    throw Values.wrong("An edge", edge, "{from,to,weight} or from->to");
  }

  private static IExpr readFile(Call call) {
    Path file = call.file(0);
    List<IExpr> sources = Values.list(call.get(1), "The sources");
    List<IExpr> targets = Values.list(call.get(2), "The targets");
    List<Edge> edges =
        call.option(Option.CHARACTER_ENCODING)
            .map(name -> Edge.read(file, charset(name)))
            .orElseGet(
                () -> Edge.read(file, Stream.concat(sources.stream(), targets.stream()).toList()));
    Model.spacetimeGraph(edges, sources, targets);
    return F.ternaryAST3(
        SymjaInternals.symbol("SpacetimeGraph"),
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
    return List.of(
        Option.EDGE_WEIGHT,
        Option.ANNIHILATION_PROBABILITY,
        Option.INITIAL_DENSITY,
        Option.PERIODIC_BOUNDARY,
        Option.ABSORBING_WALL,
        Option.REFLECTING_WALL);
  }

  /** Returns the options of one model. */
  public static List<Option> options(String head) {
    boolean onLine = Set.of("LatticeWalks", "ContinuousWalks", "BrownianMotions").contains(head);
    return options().stream()
        .filter(
            option ->
                option.equals(Option.EDGE_WEIGHT)
                    ? head.equals("LatticeWalks") || head.equals("NorthEastPaths")
                    : onLine
                        || option.equals(Option.ANNIHILATION_PROBABILITY)
                        || option.equals(Option.INITIAL_DENSITY))
        .toList();
  }
}
