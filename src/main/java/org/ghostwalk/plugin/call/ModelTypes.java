package org.ghostwalk.plugin.call;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.api.Edge;
import org.ghostwalk.api.Model;
import org.ghostwalk.api.Processes;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.plugin.call.ModelType.Time;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The register of models. A new one needs an entry in {@link #ALL}, and a reader of its arguments.
 */
public final class ModelTypes {
  private static final List<Option> REACTION =
      List.of(Option.ANNIHILATION_PROBABILITY, Option.INITIAL_DENSITY);
  private static final List<Option> BOUNDARY =
      List.of(Option.PERIODIC_BOUNDARY, Option.ABSORBING_WALL, Option.REFLECTING_WALL);
  private static final List<Option> WEIGHT = List.of(Option.EDGE_WEIGHT);

  /** The model that a file of edges is read into. */
  static final ModelType GRAPH =
      new ModelType(
          Signature.of("SpacetimeGraph", "edges", "sources", "targets"),
          REACTION,
          Time.NONE,
          ModelTypes::spacetimeGraph);

  /** Every model, in the order in which messages list them. */
  public static final List<ModelType> ALL =
      List.of(
          new ModelType(
              Signature.of("LatticeWalks", "xs", "T").or("xs", "T", "weights"),
              join(WEIGHT, join(REACTION, BOUNDARY)),
              Time.STEPS,
              ModelTypes::latticeWalks),
          new ModelType(
              Signature.of("NorthEastPaths", "sources", "targets"),
              join(WEIGHT, REACTION),
              Time.NONE,
              ModelTypes::northEastPaths),
          GRAPH,
          new ModelType(
              Signature.of("BrownianMotions", "xs", "t").or("xs", "t", "{mu,sigma}"),
              join(REACTION, BOUNDARY),
              Time.CONTINUOUS,
              ModelTypes::brownianMotions),
          new ModelType(
              Signature.of("ContinuousWalks", "xs", "t").or("xs", "t", "{right,left}"),
              join(REACTION, BOUNDARY),
              Time.CONTINUOUS,
              ModelTypes::continuousWalks),
          new ModelType(
              Signature.of("BirthDeathChains", "xs", "t", "births", "deaths"),
              REACTION,
              Time.CONTINUOUS,
              ModelTypes::birthDeathChains),
          new ModelType(
              Signature.of("OrnsteinUhlenbeckMotions", "xs", "t", "{mu,sigma,theta}"),
              join(REACTION, BOUNDARY),
              Time.CONTINUOUS,
              ModelTypes::ornsteinUhlenbeckMotions),
          new ModelType(
              Signature.of("GeometricBrownianMotions", "xs", "t", "{mu,sigma}"),
              join(REACTION, BOUNDARY),
              Time.CONTINUOUS,
              ModelTypes::geometricBrownianMotions),
          new ModelType(
              Signature.of("BrownianBridges", "xs", "t", "{y,h}"),
              join(REACTION, BOUNDARY),
              Time.CONTINUOUS,
              ModelTypes::brownianBridges),
          new ModelType(
              Signature.of("MarkovParticles", "xs", "w").or("xs", "w", "a"),
              REACTION,
              Time.CONTINUOUS,
              ModelTypes::markovParticles));

  private ModelTypes() {}

  private static List<Option> join(List<Option> first, List<Option> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /**
   * Returns the listed starts. {@code All} and an interval list none, and {@link Models#read} fills
   * them in.
   */
  private static List<IExpr> starts(Call call) {
    return call.get(0).equals(S.All) || call.get(0).isAST(S.Interval)
        ? List.of()
        : Values.list(call.get(0), "The starting positions");
  }

  private static Model northEastPaths(Call call) {
    List<IExpr> sources = starts(call);
    List<IExpr> targets = Values.list(call.get(1), "The targets");
    return weightFunction(call)
        .map(
            w ->
                Model.northEastPaths(
                    sources, targets, (from, to) -> Symja.evaluate(F.binaryAST2(w, from, to))))
        .orElseGet(() -> Model.northEastPaths(sources, targets));
  }

  private static Model spacetimeGraph(Call call) {
    return Model.spacetimeGraph(
        Values.list(call.get(0), "The edges").stream().map(ModelTypes::edge).toList(),
        Values.list(call.get(1), "The sources"),
        Values.list(call.get(2), "The targets"));
  }

  private static Model brownianMotions(Call call) {
    List<IExpr> starts = starts(call);
    List<IExpr> parameters =
        call.size() == 2
            ? List.of(F.C0, F.C1)
            : Values.pair(call.get(2), "The parameters", "{mu,sigma}");
    return Model.brownianMotions(starts, call.get(1), parameters.get(0), parameters.get(1));
  }

  private static Model continuousWalks(Call call) {
    List<IExpr> starts = starts(call);
    List<IExpr> rates =
        call.size() == 2
            ? List.of(F.C1D2, F.C1D2)
            : Values.pair(call.get(2), "The rates", "{right,left}");
    return rates.stream().anyMatch(ModelTypes::isFunction)
        ? Processes.continuousWalks(starts, call.get(1), ofSite(rates.get(0)), ofSite(rates.get(1)))
        : Model.continuousWalks(starts, call.get(1), rates.get(0), rates.get(1));
  }

  /** A name with no definitions is a symbolic rate. */
  private static boolean isFunction(IExpr rate) {
    return rate.isAST(S.Function)
        || (rate instanceof ISymbol name
            && (name.isBuiltInSymbol()
                ? name.isNumericFunctionAttribute()
                : !name.definition().isEmpty()));
  }

  private static LongFunction<IExpr> ofSite(IExpr rate) {
    if (!isFunction(rate)) {
      return site -> rate;
    }
    SiteFunction function = new SiteFunction(rate);
    return site -> function.at(F.ZZ(site));
  }

  private static Model ornsteinUhlenbeckMotions(Call call) {
    IExpr three = call.get(2);
    if (!three.isList3()) {
      throw Values.wrong("The parameters", three, "{mu,sigma,theta}");
    }
    return Processes.ornsteinUhlenbeckMotions(
        starts(call), call.get(1), three.first(), three.second(), three.last());
  }

  private static Model geometricBrownianMotions(Call call) {
    List<IExpr> two = Values.pair(call.get(2), "The parameters", "{mu,sigma}");
    return Processes.geometricBrownianMotions(starts(call), call.get(1), two.get(0), two.get(1));
  }

  private static Model brownianBridges(Call call) {
    List<IExpr> two = Values.pair(call.get(2), "The end and the horizon", "{y,h}");
    return Processes.brownianBridges(starts(call), call.get(1), two.get(0), two.get(1));
  }

  private static Model markovParticles(Call call) {
    return call.size() == 2
        ? Processes.markovParticles(starts(call), ofTwo(call.get(1), "The transition law"))
        : Processes.markovParticles(
            starts(call),
            ofTwo(call.get(1), "The transition law"),
            ofTwo(call.get(2), "The chance of meeting"));
  }

  private static BinaryOperator<IExpr> ofTwo(IExpr function, String what) {
    IExpr checked = function(function, what);
    return (x, y) -> Symja.evaluate(F.binaryAST2(checked, x, y));
  }

  private static IExpr function(IExpr given, String what) {
    if (given.isNumber() || given.isList() || given.isString()) {
      throw Values.wrong(what, given, "a symbol or a function; for a constant c, write c&");
    }
    return given;
  }

  private static Model birthDeathChains(Call call) {
    if (isFunction(call.get(2)) || isFunction(call.get(3))) {
      return Processes.birthDeathChains(
          starts(call), call.get(1), ofSite(call.get(2)), ofSite(call.get(3)));
    }
    return Model.birthDeathChains(
        starts(call),
        call.get(1),
        Values.list(call.get(2), "The birth rates"),
        Values.list(call.get(3), "The death rates"));
  }

  private static Model latticeWalks(Call call) {
    List<IExpr> starts = starts(call);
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
    if (call.get(2).isList3()) {
      return Model.latticeWalks(
          starts, call.get(1), call.get(2).first(), call.get(2).second(), call.get(2).last());
    }
    List<IExpr> two = Values.pair(call.get(2), "The weights", "p, {p,q} or {right,rest,left}");
    return Model.latticeWalks(starts, call.get(1), two.get(0), two.get(1));
  }

  private static Optional<IExpr> weightFunction(Call call) {
    return call.option(Option.EDGE_WEIGHT).map(given -> function(given, "EdgeWeight"));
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
}
